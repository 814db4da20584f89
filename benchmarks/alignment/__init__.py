"""Counting, fitting and measuring for the alignment. docs/alignment.md has the commands."""
