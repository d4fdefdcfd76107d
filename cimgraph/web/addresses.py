"""The addresses of pages."""

from urllib.parse import urlencode


def address(path: str, /, **parameters: str | int | list[int] | list[str] | None) -> str:
    """
    >>> address("/search", q="A&B", page=None)
    '/search?q=A%26B'
    """
    values = {name: value for name, value in parameters.items() if value}
    given = urlencode(values, doseq=True, safe=":/", errors="replace")
    return f"{path}?{given}" if given else path


def as_sent(file: str) -> str:
    """A file's name as it comes back from a page or an address, which hold only Unicode."""
    return file.encode(errors="replace").decode()


def object_address(iri: str) -> str:
    return address("/object", id=iri)
