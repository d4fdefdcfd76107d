"""The one exception that bad input raises."""


class InputError(Exception):
    """Input that cannot be used, with its place where that is known.

    >>> str(InputError("mismatched tag", file="grid_EQ.xml", line=12))
    'grid_EQ.xml:12: mismatched tag'
    """

    def __init__(self, cause: str, *, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part)
        return f"{place}: {self.cause}" if place else self.cause
