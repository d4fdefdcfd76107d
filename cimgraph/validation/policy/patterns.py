"""Patterns in a configuration."""

import re
from collections.abc import Callable, Iterable


def matcher(patterns: Iterable[str]) -> Callable[[str], object]:
    """Only `*` is special, because names are full of brackets and question marks.

    >>> [bool(matcher(["T[1]*"])(name)) for name in ("T[1] 400 kV", "T1 400 kV")]
    [True, False]
    """
    choices = [".*".join(map(re.escape, pattern.split("*"))) for pattern in patterns]
    return re.compile("|".join(choices) if choices else "(?!)", re.DOTALL).fullmatch
