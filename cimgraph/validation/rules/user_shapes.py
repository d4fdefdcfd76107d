"""The shapes that users bring."""

from collections.abc import Mapping

from cimgraph.cimxml.search import find_sources
from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.profiles.families import namespace_moves
from cimgraph.profiles.namespaces import moved_text
from cimgraph.rdf.terms import OWL, TYPE, text_of
from cimgraph.shacl.cache import cached_shapes
from cimgraph.shacl.shapes import SUFFIXES, Shapes
from cimgraph.validation.findings import Unchecked
from cimgraph.validation.releases.manifest import is_manifest
from cimgraph.validation.releases.registry import located
from cimgraph.validation.rules.rule_files import in_namespaces


def shape_sources(path: AnyPath) -> list[Source]:
    found, _ = find_sources([located(path)], (*SUFFIXES, ".toml"))
    sources = [source for source in found if is_manifest(source) or not source.name.lower().endswith(".toml")]
    if not sources:
        raise InputError(f"no shapes found; expected files that end in {', '.join(SUFFIXES)}", file=str(path))
    return sources


def read_shapes(sources: list[Source], namespaces: Mapping[str, str]) -> Shapes:
    return Shapes.union(_read(source, namespaces) for source in sources)


def _read(source: Source, namespaces: Mapping[str, str]) -> Shapes:
    content = source.read_bytes()
    if b"urn:cimgraph:" in content:
        content = in_namespaces(content.decode("latin-1"), namespaces).encode("latin-1", "replace")
    # Shapes that name the model's own namespace too tell the two apart on purpose.
    moves = namespace_moves(namespaces.get("cim")).items()
    if foreign := {old: new for old, new in moves if old.encode() in content and new.encode() not in content}:
        content = moved_text(content.decode("latin-1"), foreign).encode("latin-1", "replace")
    return cached_shapes(content, source.name)


def unresolved_imports(shapes: Shapes, sources: list[Source]) -> list[Unchecked]:
    """Imports are never fetched: one counts as resolved if a supplied file has that name or declares that ontology."""
    names = {source.name.rpartition("/")[2] for source in sources}
    known = {node for node in shapes.nodes if OWL + "Ontology" in shapes.all(node, TYPE) or node in shapes.declarers}
    known |= {text_of(version) for node in shapes.nodes for version in shapes.all(node, OWL + "versionIRI")}
    imports = {text_of(imported) for node in shapes.nodes for imported in shapes.all(node, OWL + "imports")}
    return [
        Unchecked("owl:imports", f"{iri} is never fetched; supply it with --shapes")
        for iri in sorted(imports - known)
        if iri.rpartition("/")[2] not in names and not iri.startswith("http://www.w3.org/")
    ]
