"""The addresses of pages."""

from urllib.parse import urlencode


def address(path: str, /, **parameters: str | int | list[int] | list[str] | None) -> str:
    """
    >>> address("/search", q="A&B", page=None)
    '/search?q=A%26B'
    """
    given = urlencode({name: value for name, value in parameters.items() if value}, doseq=True, safe=":/")
    return f"{path}?{given}" if given else path


def object_address(iri: str) -> str:
    return address("/object", id=iri)
