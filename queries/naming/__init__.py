"""From what a user calls a thing to its nodes."""
