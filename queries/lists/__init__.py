"""Asking a query of many things: reading them from a file, and answering in batches."""
