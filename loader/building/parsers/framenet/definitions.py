"""The markup inside FrameNet's definitions, which is often not well-formed."""

import html
import re

_EXAMPLE = re.compile(r"<ex>(.*?)(?:</ex>|(?=<ex>)|$)", re.DOTALL)
_TAG = re.compile(r"</?[A-Za-z][^<>]*>")
_NULL_INSTANTIATION = re.compile(r"<fex [^<>]*>\s*[CDI]NI\s*</fex>")


def plain(markup: str) -> tuple[str, list[str]]:
    """A definition as plain text, and the examples taken out of it.

    >>> plain("<def-root>A <fen>Cook</fen> works. <ex>Ann <t>cooks</t>.</ex></def-root>")
    ('A Cook works.', ['Ann cooks.'])
    """
    examples = [_text(_NULL_INSTANTIATION.sub("", example)) for example in _EXAMPLE.findall(markup)]
    return _text(_EXAMPLE.sub(" ", markup)), [example for example in examples if example]


def _text(markup: str) -> str:
    return " ".join(html.unescape(_TAG.sub("", markup)).split())
