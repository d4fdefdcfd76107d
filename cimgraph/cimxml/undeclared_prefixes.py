"""Reading a file that uses a prefix without declaring it, so that only the elements with that prefix are lost."""

import re
from collections.abc import Iterable, Iterator

MARK = "?"  # around the prefix, in a namespace that no IRI can be
_USE = re.compile(r"<([^\W\d][\w.-]{0,40}):|\s([^\W\d][\w.-]{0,40}):[\w.-]{1,100}\s{0,9}=")
_ROOT = re.compile(r"<[\w.-]+:RDF(?=\s)[^>]*")
_INDISPENSABLE = {"xml", "xmlns", "rdf", "cim"}
_MOST = 100


def used_prefixes(chunks: Iterable[str]) -> list[str]:
    found: set[str] = set()
    tail = ""
    for chunk in chunks:
        found.update(element or attribute for element, attribute in set(_USE.findall(tail + chunk)))
        tail = chunk[-200:]
        if len(found) > _MOST:
            break
    return sorted(found - _INDISPENSABLE)[:_MOST]


def declaring(prefixes: list[str], chunks: Iterable[str]) -> Iterator[str]:
    """The text, with each of the prefixes declared on the root unless it is already."""

    def completed(root: re.Match[str]) -> str:
        absent = (each for each in prefixes if not re.search(rf"xmlns:{re.escape(each)}\s*=", root[0]))
        return root[0] + "".join(f' xmlns:{each}="{MARK}{each}{MARK}"' for each in absent)

    for number, chunk in enumerate(chunks):
        yield chunk if number or not prefixes else _ROOT.sub(completed, chunk, count=1)


def as_written(name: str) -> str:
    """
    >>> as_written("?eu?BoundaryPoint")
    'eu:BoundaryPoint'
    """
    return name[1:].replace(MARK, ":", 1) if name.startswith(MARK) else name
