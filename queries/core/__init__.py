"""What every query is made of: its declaration, arguments, session and rows."""
