"""Giving each file of a release its scope."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache, partial

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.profiles.families import Family
from cimgraph.profiles.vocabulary import Vocabulary, merge
from cimgraph.rdf.arrays import NO_CODES, Codes, among, joined, only, without
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import CodeColumns, Table
from cimgraph.rdf.terms import SH, SUBCLASS_OF, TYPE, Term
from cimgraph.shacl.results import Outcome
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.engines import EngineName, outcomes
from cimgraph.validation.findings import Unchecked
from cimgraph.validation.jobs import Job, Plan
from cimgraph.validation.releases.defects import set_aside
from cimgraph.validation.releases.members import Member, members_of
from cimgraph.validation.releases.release import Release, ShapesFile
from cimgraph.validation.rules.rule_files import rule_at

_OPTIONAL_PROFILES = ("OP", "SC")


def plan_release(
    plan: Plan, dataset: Dataset, release: Release, include_defects: bool, engine: EngineName, time_limit: float
) -> tuple[list[Job], dict[Document, tuple[str, ...]]]:
    """The release's jobs, and the documents that it covers with their profiles."""
    members = list(members_of(release, dataset))
    scopes = _Scopes(dataset, release, members, partial(outcomes, engine=engine, time_limit=time_limit))
    jobs = []
    for file in release.files if members else ():
        concerned = [member for member in members if file in member.files]
        unmet = [need for need in file.needs if not any(need in member.keywords for member in members)]
        if file.scope == "none" or unmet or not concerned:
            own = [] if concerned else [release.keywords.get(file.profile, file.profile)]
            reason = file.reason or "needs " + " and ".join(dict.fromkeys(own + unmet))
            plan.not_applicable.append(Unchecked(file.name, reason))
            continue
        try:
            shapes = file.shapes
        except InputError as error:
            plan.not_run.append(Unchecked(file.name, str(error)))
            continue
        owners = {str(shape): root for root in shapes.roots for shape in shapes.all(root, SH + "property") or [root]}
        plan.rules += (rule_at(shapes, shape, root, release.title) for shape, root in owners.items())
        if release.described is not None:
            jobs += _described_jobs(release, file, scopes, concerned)
            continue
        for job in scopes.jobs(file, concerned):
            if job.within and file.scope == "document" and release.keywords.get(file.profile) == "EQ":
                job.shapes = _without_undeclared(plan, job.shapes, job.within)
            jobs.append(
                job if include_defects else replace(job, set_aside=partial(set_aside, release.name, job.within))
            )
    # Shapes for the header alone do not check a document, unless the release has no others.
    on_bodies = {file for file in release.files if file.scope not in ("header", "none")}
    covered = (member for member in members if not (on_bodies and on_bodies.isdisjoint(member.files)))
    return jobs, {member.document: member.keywords for member in (members if release.described is None else covered)}


def _described_jobs(release: Release, file: ShapesFile, scopes: "_Scopes", concerned: list[Member]) -> list[Job]:
    """For a release of which we know only what it says of itself."""
    jobs = list(scopes.jobs(file, concerned))
    if file.scope == "document":
        jobs += scopes.jobs(file.on_referrers(), concerned)
    vocabulary = _classes(release, next((each.document.family for each in concerned if each.document.family), None))
    if not file.needs_hierarchy(vocabulary):
        return jobs
    links = ((each.iri, SUBCLASS_OF, parent) for each in vocabulary.classes.values() for parent in each.parents)
    hierarchy = Table.from_triples(links)
    return [replace(job, graph=Graph([*job.graph.tables, hierarchy], job.graph.prefixes)) for job in jobs]


@lru_cache(maxsize=2)
def _classes(release: Release, family: Family | None) -> Vocabulary:
    known = [release.vocabulary(), *([family.vocabulary] if family else [])]
    return merge(Vocabulary(each.classes) for each in known)


class _Scopes:
    """Jobs on the same data share a graph, and so its indexes and its store."""

    def __init__(
        self,
        dataset: Dataset,
        release: Release,
        members: list[Member],
        run: Callable[[list[Job]], Iterable[tuple[Job, Outcome]]],
    ) -> None:
        self._run = run
        self._dataset = dataset
        self._members = members
        covered = {member.document for member in members}
        # Network Code datasets refer to the objects of a grid model.
        self._context = (
            [] if release.family else [document for document in dataset.documents if document not in covered]
        )
        self._graphs: dict[tuple[Member, str, bool], Graph] = {}

    def jobs(self, file: ShapesFile, concerned: list[Member]) -> Iterator[Job]:
        if file.scope == "merged":
            roots = file.shapes.roots
            if file.per_authority and len(self._authorities) > 1:
                model_wide = [root for root in roots if SH + "targetNode" in file.shapes[root]]
                broken = self._broken_when_merged(file.shapes, model_wide)
                yield from (
                    Job("release", file.shapes, graph, broken, document)
                    for document, graph in self._authorities.items()
                )
                roots = [root for root in roots if root not in model_wide]
            yield Job("release", file.shapes, self._merged, roots, excluded=self._context_objects)
            return
        for member in concerned:
            graph = self._graph(member, file)
            foreign = graph.tables[-1].codes(TYPE)[0] if file.resolve else NO_CODES
            yield Job("release", file.shapes, graph, within=member.document, excluded=foreign)

    def _graph(self, member: Member, file: ShapesFile) -> Graph:
        key = member, file.scope, file.resolve
        if key not in self._graphs:
            tables = [member.header] if file.scope == "header" else [member.header, member.body]
            if file.resolve:
                tables += *self._surroundings(member), Table({TYPE: partial(self._classes_of_targets, member.document)})
            self._graphs[key] = Graph(tables, self._dataset.prefixes)
        return self._graphs[key]

    @cached_property
    def _merged(self) -> Graph:
        tables = [table for member in self._members for table in (member.header, member.body)]
        tables += (
            table
            for document in self._context
            for table in (self._dataset.header_table(document), _as_context(document))
        )
        return Graph(tables, self._dataset.prefixes)

    def _broken_when_merged(self, shapes: Shapes, roots: list[str]) -> list[str]:
        done = self._run([Job("release", shapes, self._merged, [root]) for root in roots])
        return [root for job, outcome in done if outcome.results or outcome.failures for root in job.roots or ()]

    @cached_property
    def _authorities(self) -> dict[Document, Graph]:
        """Each equipment model with the documents that add to its objects, and the boundary."""
        graphs = {}
        for owner in (member.document for member in self._members if "EQ" in member.keywords):
            tables = [
                member.body
                for member in self._members
                if member.document is owner
                or member.document.is_boundary
                or among(member.document.parsed.body.descriptions.subject_codes, owner.defined_codes).any()
            ]
            graphs[owner] = Graph(tables, self._dataset.prefixes)
        return graphs

    @cached_property
    def _context_objects(self) -> Codes:
        return without(_subjects(self._context), _subjects(member.document for member in self._members))

    def _surroundings(self, member: Member) -> Iterator[Table]:
        """What only other profiles say, and the boundary, but no class: else their objects would become targets."""
        document = member.document
        own = {TYPE, *member.body.properties}.union(*(profile.vocabulary.properties for profile in document.profiles))
        for other in self._members if document.family else ():
            names = set(other.body.properties) - ({TYPE} if other.document.is_boundary and other is not member else own)
            columns = partial(_about_others, member, other) if other.document.is_boundary else other.body.codes
            yield Table({name: partial(columns, name) for name in names}, on_request=True)

    def _classes_of_targets(self, document: Document) -> CodeColumns:
        """The classes that the objects which this document only refers to have where they are defined."""
        wanted = without(joined(map(document.table.nodes, document.table.properties)), _subjects([document]))
        subjects, classes = [], []
        for other in self._dataset.documents:
            types = other.table.pairs(TYPE)
            rows = among(types.subjects, only(other.defined_codes, wanted))
            subjects.append(types.subjects[rows])
            classes.append(types.values[rows])
        return joined(subjects), joined(classes)


def _as_context(document: Document) -> Table:
    """Without the classes that SSH gives, which are often only cim:Equipment."""
    if not document.table.overriding:
        return document.table
    return Table({name: partial(document.table.codes, name) for name in document.table.properties if name != TYPE})


def _about_others(member: Member, boundary: Member, property_: str) -> CodeColumns:
    subjects, values = boundary.body.codes(property_)
    rows = ~member.body.pairs(TYPE).index.has(subjects)
    return subjects[rows], values[rows]


def _without_undeclared(plan: Plan, shapes: Shapes, document: Document) -> Shapes:
    """CGMES 2.4.15 has one file for the equipment core and its optional profiles, which requires the values of all."""
    if document.family is None:
        return shapes
    declared = set().union(*(profile.vocabulary.properties for profile in document.profiles))
    optional = [profile for profile in document.family.profiles.values() if profile.keyword in _OPTIONAL_PROFILES]
    owners: dict[Term, str] = {
        name: each.keyword for each in optional for name in each.vocabulary.properties.keys() - declared
    }
    relaxed = {}
    for node, properties in shapes.nodes.items():
        if SH + "minCount" in properties and (owner := owners.get(shapes.one(node, SH + "path") or "")):
            relaxed[node] = {name: values for name, values in properties.items() if name != SH + "minCount"}
            plan.not_applicable.append(
                Unchecked(f"required values of {owner}", f"{document.file} does not declare {owner}")
            )
    return Shapes(shapes.nodes | relaxed) if relaxed else shapes


def _subjects(documents: Iterable[Document]) -> Codes:
    return joined(document.parsed.body.types.subject_codes for document in documents)
