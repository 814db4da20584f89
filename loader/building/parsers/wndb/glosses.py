"""Telling a gloss's definition from its examples."""

import re

# A quotation after "e.g." or inside a sentence belongs to the definition.
_FIRST_EXAMPLE = re.compile(
    r'(?<!e\.g\.)(?<!as in)[;:]\s*"|(?<!e\.g\.)(?<!i\.e\.)[,.)]\s*"(?=[^"]*"\s*(?:;|-|$))'
)
_BETWEEN = re.compile(r';\s*(?=")|(?<=")\s*;|(?<=")[\s,:]+(?=")')


def split(gloss: str) -> tuple[str, list[str]]:
    """The definition and the examples. An example's author is left to the raw gloss.

    >>> split('a short rest; "nap; then work"- A. Writer; "a cat nap"')
    ('a short rest', ['nap; then work', 'a cat nap'])
    """
    start = _examples_start(gloss) if '"' in gloss else None
    if start is None:
        return gloss.rstrip("; "), []
    definition = [gloss[:start].rstrip(";:, ")]
    examples = []
    for piece in _BETWEEN.split(gloss[start:]):
        piece = piece.strip("; ")
        if piece.startswith('"'):
            example, quote, _ = piece[1:].rpartition('"')
            examples.append(example if quote else piece[1:])
        elif piece.endswith('"') and piece.count('"') == 1:  # its opening quote is missing
            examples.append(piece[:-1])
        elif piece and not piece.startswith("-"):
            definition.append(piece)
    return "; ".join(definition), [example.strip() for example in examples if example.strip()]


def _examples_start(gloss: str) -> int | None:
    unbalanced = gloss.count("(") != gloss.count(")")
    brackets = quotes = start = 0
    for match in _FIRST_EXAMPLE.finditer(gloss):
        passed, start = gloss[start : match.end() - 1], match.end() - 1
        brackets += passed.count("(") - passed.count(")")
        quotes += passed.count('"')
        in_brackets, in_quotes = brackets > 0, quotes % 2 and gloss[match.start()] != ";"
        if (unbalanced or not in_brackets) and not in_quotes:
            return start
    return None
