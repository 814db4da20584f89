"""Cells for CSV files that people open in a spreadsheet."""

import orjson


def spreadsheet_cell(value: object) -> object:
    """A value for `csv.writer`. Lists are JSON, and text that would be run as a formula gets an apostrophe."""
    if isinstance(value, bool | list | dict):
        return orjson.dumps(value).decode()
    if isinstance(value, str) and value.lstrip("'").startswith(("=", "+", "-", "@", "\t", "\r")):
        return f"'{value}"
    return value
