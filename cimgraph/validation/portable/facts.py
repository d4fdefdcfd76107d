"""The merged model with all that the built-in rules read besides, as one graph for other SHACL tools."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import isfinite

from cimgraph.cimxml.namespaces import CG, DOC
from cimgraph.model.dataset import Dataset
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import derive
from cimgraph.profiles.families import Family, families
from cimgraph.profiles.namespaces import moved_text
from cimgraph.profiles.structure import STRUCTURAL_RULES
from cimgraph.profiles.structure.one_graph import IS_CONCRETE, REPEATS
from cimgraph.rdf.literals import is_well_formed, literal_of, number_of
from cimgraph.rdf.terms import RDFS, TYPE, Literal, Triple
from cimgraph.rdf.writing import Objects
from cimgraph.validation.rules.catalogue import general_rules
from cimgraph.validation.rules.rule_files import family_shapes, mentioned_iris, rules_by_root, unmet_needs
from cimgraph.validation.validator import Options, validate

MODEL, SUPPLIED = CG + "model", DOC + "supplied"
_READ_BY_STRUCTURE = (DOC + "describedIn", DOC + "profile")


def rules_on_files(family: Family) -> set[str]:
    """The rules that ask how a file is written or what one file holds. A merged graph keeps no evidence for them."""
    shapes = family_shapes(family, {})
    by_root = rules_by_root(shapes, family.name)
    scoped = {
        rule.id for root in by_root if shapes.one(root, CG + "scope") == CG + "document" for rule in by_root[root]
    }
    return (general_rules(family).keys() - {rule.id for rule in STRUCTURAL_RULES}) | scoped | {"outside-profile"}


def fault_property(rule: str, severity: str) -> str:
    return f"urn:cimgraph:{severity}#{rule}"


def with_derived_facts(dataset: Dataset) -> Objects:
    objects: Objects = {}
    for subject, property_, value in _in_standard_namespaces(dataset):
        if isinstance(value, Literal) and (is_well_formed(value) is False or not isfinite(number_of(value) or 0)):
            value = Literal(value.text)  # rdflib would mend `True` or `1_000`, respell INF, and stop at NaN
        objects.setdefault(subject, {}).setdefault(property_, {})[value] = None
    return objects


def _in_standard_namespaces(dataset: Dataset) -> Iterator[Triple]:
    """The shapes are written for those, and would find no targets in others."""
    others = (each.family for each in dataset.merged_models if each.family and not each.family.is_standard)
    moves = {old: new for each in others for old, new in families()[each.name].moves.items()}
    for triple in _triples(dataset):
        if moves:
            subject, property_, value = triple
            value = value if isinstance(value, Literal) else moved_text(value, moves)
            triple = moved_text(subject, moves), moved_text(property_, moves), value
        yield triple


def _triples(dataset: Dataset) -> Iterator[Triple]:
    for document in dataset.documents:
        yield from dataset.header_table(document)
    for table in dataset.additions.values():
        yield from table
    for merged in dataset.merged_models:
        yield from merged.graph_of(merged.documents).triples(None, None, None)
        if merged.family:
            yield from _derived(merged, merged.family)
            yield from _about_terms(merged, merged.family)
    yield from _faults_of_files(dataset)


def _derived(merged: MergedModel, family: Family) -> Iterator[Triple]:
    shapes = family_shapes(family, {})
    roots = (
        root
        for root in rules_by_root(shapes, family.name)
        if not unmet_needs(shapes.texts(root, CG + "needs"), merged.keywords)
    )
    read = set(_READ_BY_STRUCTURE).union(*(mentioned_iris(shapes, root, merged.prefixes) for root in roots))
    for table in derive(merged, read):
        yield from table
    for name in sorted(iri for iri in read if iri.startswith(DOC)):
        yield from merged.graph.triples(None, name, None)
    yield from ((MODEL, SUPPLIED, Literal(keyword)) for keyword in sorted(merged.keywords))


def _about_terms(merged: MergedModel, family: Family) -> Iterator[Triple]:
    known, classes = family.vocabulary.properties, family.vocabulary.classes
    used = {value for _, _, value in merged.graph.triples(None, TYPE, None)}
    yield from (
        (iri, IS_CONCRETE, literal_of(each.concrete or each.compound)) for iri, each in classes.items() if iri in used
    )
    for document in merged.documents:
        counts = Counter((subject, name) for subject, name, _ in document.table if name != TYPE)
        yield from ((subject, REPEATS, name) for (subject, name), count in counts.items() if count > 1)
        yield from ((name, RDFS + "domain", known[name].domain) for name in document.table.properties if name in known)


def _faults_of_files(dataset: Dataset) -> Iterable[Triple]:
    rules = set().union(*(rules_on_files(each.family) for each in dataset.merged_models if each.family))
    for finding in validate(dataset, Options(is_selected=rules.__contains__)).findings:
        place = ":".join(str(each) for each in (finding.file, finding.line) if each)
        text = f"{place}: {finding.message}".encode(errors="backslashreplace").decode()
        yield finding.focus or MODEL, fault_property(finding.rule, finding.severity), Literal(text)
