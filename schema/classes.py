"""What the name of a VerbNet class tells."""

import re
from functools import lru_cache


@lru_cache(maxsize=2**12)
def tree_of(vn_class: str) -> str:
    """The top class of a class's tree. A subclass's name is its parent's, a hyphen and a number.

    >>> tree_of("hurt-40.8.3-1-1"), tree_of("indicate-78")
    ('hurt-40.8.3', 'indicate-78')
    """
    return re.sub(r"(?<=\d)(-\d+)+$", "", vn_class)


def in_line(one: str, other: str) -> bool:
    """Whether two classes are the same, or one is above the other."""
    return one == other or one.startswith(f"{other}-") or other.startswith(f"{one}-")
