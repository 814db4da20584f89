"""What several parsers need. No format is read here."""
