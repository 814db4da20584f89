"""What a graph holds."""
