"""Comparing language tags."""

import re

# NLTK's three-letter codes, and the common code for Mandarin.
_CODES = {
    "arb": "ar", "bul": "bg", "cat": "ca", "cmn": "zh", "dan": "da", "deu": "de", "ell": "el", "eng": "en",
    "eus": "eu", "fin": "fi", "fra": "fr", "glg": "gl", "heb": "he", "hrv": "hr", "ind": "id", "isl": "is",
    "ita": "it", "jpn": "ja", "lit": "lt", "nld": "nl", "nno": "nn", "nob": "nb", "pol": "pl", "por": "pt",
    "ron": "ro", "slk": "sk", "slv": "sl", "spa": "es", "swe": "sv", "tha": "th",
}  # fmt: skip


def speaks(tag: str, wanted: str) -> bool:
    """Whether a language tag such as `cmn-Hans` is the one asked for, as `cmn`, `zh` or in full."""
    spoken, *rest = re.split("[-_]", tag.lower())
    asked, *asked_rest = re.split("[-_]", wanted.lower())
    return _CODES.get(spoken, spoken) == _CODES.get(asked, asked) and set(asked_rest) <= set(rest)
