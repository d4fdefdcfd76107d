"""What `xml:base` means for identifiers.

The documents of one model often differ in their base, so `rdf:ID="x"` and `"#x"` name one object in all of them.
An absolute IRI is never changed: where one spells out the base, the object goes by that IRI everywhere.
"""

from collections.abc import Iterator
from urllib.parse import urljoin

from cimgraph.cimxml.identifiers import iri_of, is_cim_iri
from cimgraph.cimxml.namespaces import ID
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.rdf.arrays import union
from cimgraph.rdf.dictionary import Dictionary


def with_bases_resolved(files: list[ParsedFile]) -> list[ParsedFile]:
    bases = {each.base for each in files if each.base and not is_cim_iri(each.base)}
    if not bases or not any(node.startswith(ID) for node in _nodes(files)):  # a UUID depends on no base
        return files
    files = [each.renamed(dict(_relative_paths(each))) if each.base in bases else each for each in files]
    starts = {start for base in bases for start in (base + "#", _folder(base)) if start}
    nodes = set(_nodes(files))
    spelt_out = sorted((node, start) for start in starts for node in nodes if node.startswith(start))
    names = {iri_of("#" + node[len(start) :]): node for node, start in spelt_out if "#" not in node[len(start) :]}
    names = {short: node for short, node in names.items() if short in nodes and short.startswith(ID)}
    return [each.renamed(names) for each in files]


def _nodes(files: list[ParsedFile]) -> list[str]:
    dictionary = Dictionary.current()
    return dictionary.texts(union(section.node_codes for each in files for section in each.sections))


def resolved(written: str, base: str) -> str:
    """A relative path, made absolute. `_x` is taken for an identifier that lacks its `#`.

    >>> [resolved(each, "http://grid.example/a/EQ") for each in ("N1", "../N1", "#N1", "_N1")]
    ['http://grid.example/a/N1', 'http://grid.example/N1', '#N1', '_N1']
    """
    text = written.strip()
    is_path = text[:1] not in ("", "_") and "#" not in text and iri_of(text).startswith(ID)
    return joined(base, text) if is_path and _folder(base) and not is_cim_iri(base) else written


def joined(base: str, reference: str) -> str:
    try:
        return urljoin(base, reference)
    except ValueError:
        return reference


def _folder(base: str) -> str:
    folder = joined(base, ".")
    return folder if folder.endswith("/") and "://" in folder else ""


def _relative_paths(file: ParsedFile) -> Iterator[tuple[str, str]]:
    for section in file.sections if _folder(file.base) else ():
        for written in {*section.descriptions.values, *section.spellings.values()}:
            if "#" not in written and (absolute := resolved(written, file.base)) != written:
                yield iri_of(written), iri_of(absolute)
