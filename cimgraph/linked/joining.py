"""A model with the user's files, the alignments and what follows from them, each as a graph of its own."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path, PurePosixPath
from urllib.parse import quote

from cimgraph.cimxml.search import find_sources
from cimgraph.cimxml.sources import AnyPath, Skipped, Source
from cimgraph.errors import InputError
from cimgraph.linked.alignments import ALIGNMENTS, aligned, constructed
from cimgraph.linked.rdf_files import SYNTAXES, read_rdf, text_in
from cimgraph.model.dataset import Dataset
from cimgraph.model.joined_graphs import INFERRED_GRAPH, Joining, Origin
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import OWL, TYPE, text_of

_FILE_GRAPH, _ALIGNMENT_GRAPH = "urn:cimgraph:with/", "urn:cimgraph:graph:"


def joined(dataset: Dataset, files: Iterable[AnyPath], infer: str | None = None) -> Dataset:
    """`files` are RDF files, CONSTRUCT queries (.rq), folders or zips of those, and names of alignments."""
    if infer not in (None, "rdfs", "owl-rl"):
        raise InputError(f"unknown kind of inference {infer!r}; choose rdfs or owl-rl")
    wanted = list(files)
    sources, skipped = _sources([each for each in wanted if each not in ALIGNMENTS])
    queries = [source for source in sources if source.name.lower().endswith(".rq")]
    # What an earlier reasoner found would be taken for stated, and then replaced.
    graphs = {name: table for name, table in dataset.additions.items() if not infer or name != INFERRED_GRAPH}
    prefixes, origins = dict(dataset.joining.prefixes), dict(dataset.joining.origins)
    for source in sources:
        if source not in queries:
            name = _free_name(source, graphs)
            graphs[name], declared, origins[name] = read_rdf(source, name, f"w{len(graphs)}x")
            prefixes = declared | prefixes
    skipped += _missing_imports(graphs, origins)
    own = list(graphs.values())
    for alignment in (each for each in ALIGNMENTS if each in wanted):
        graphs[_ALIGNMENT_GRAPH + alignment], declared = aligned(alignment, dataset, own)
        prefixes = declared | prefixes
    for source in queries:
        name = _free_name(source, graphs)
        so_far = Dataset(dataset.documents, (), graphs, Joining(prefixes))
        graphs[name], declared = constructed(text_in(source), source.name, so_far)
        prefixes = declared | prefixes
    joining = Joining(prefixes, origins)
    if infer:
        from cimgraph.linked.inference import inferred

        graphs[INFERRED_GRAPH], inconsistencies = inferred(Dataset(dataset.documents, (), graphs, joining), infer)
        joining = replace(joining, inconsistencies=inconsistencies, has_reasoned=True)
    read = {Path(source.name).resolve() for source in sources}
    still_skipped = (each for each in dataset.skipped if Path(each.file).resolve() not in read)
    return Dataset(dataset.documents, [*still_skipped, *skipped], graphs, joining)


def _sources(paths: list[AnyPath]) -> tuple[list[Source], list[Skipped]]:
    suffixes = (*SYNTAXES, ".rq")
    sources: dict[object, Source] = {}
    skipped: list[Skipped] = []
    for path in paths:
        if not Path(path).exists():
            raise InputError(f"no such file; the alignments are {', '.join(ALIGNMENTS)}", file=str(path))
        found, passed_over = find_sources([path], suffixes)
        if not found:
            raise InputError(f"no file here ends in one of {', '.join(suffixes)}", file=str(path))
        sources |= {(source.path or source.name, source.members, source.content): source for source in found}
        skipped += passed_over
    return list(sources.values()), skipped


def _free_name(source: Source, graphs: dict[str, Table]) -> str:
    name = _FILE_GRAPH + quote(PurePosixPath(source.name).name, errors="replace")
    return next(each for each in (name, *(f"{name}/{n + 2}" for n in range(len(graphs)))) if each not in graphs)


def _missing_imports(graphs: dict[str, Table], origins: dict[str, Origin]) -> Iterator[Skipped]:
    supplied = {version for table in graphs.values() for version in table.relation(OWL + "versionIRI").values}
    supplied.update(*(table.relation(TYPE).inverse[OWL + "Ontology"] for table in graphs.values()))
    for name, origin in origins.items():
        for iri in sorted(map(text_of, graphs[name].relation(OWL + "imports").values - supplied)):
            yield Skipped(iri, f"{origin.file} imports it, but imports are never fetched; supply it with --with")
