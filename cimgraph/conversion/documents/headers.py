"""The headers of converted documents: new identifiers, profiles and dependencies."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.namespaces import MD
from cimgraph.conversion.deriving import made_iri
from cimgraph.conversion.documents.outputs import Output
from cimgraph.conversion.documents.routing import profiles_of
from cimgraph.conversion.drafts import Drafts
from cimgraph.conversion.mapping import mapping
from cimgraph.differences.superseding import PROFILE, SUPERSEDES, model_id, role
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import among
from cimgraph.rdf.statements import NODE, TEXT, Statement, Statements
from cimgraph.rdf.terms import TYPE

_DEPENDS = ("model.dependenton", "requires")
_TIMES = ("model.created", "model.scenariotime")
_AUTHORITY, _DEPENDENT_ON = MD + "Model.modelingAuthoritySet", MD + "Model.DependentOn"
_ASSEMBLED = "urn:cimgraph:authority:assembled"


class NewVersionHeaders:
    """An identifier follows from the old one, so documents that are converted apart still find each other."""

    def __init__(self, drafts: Drafts, outputs: Sequence[Output], source: Family) -> None:
        self._drafts, self._outputs, self._family = drafts, outputs, drafts.family
        self._old_uris = {uri for profile in source.profiles.values() for uri in profile.uris}
        self._supplied = {each for draft in drafts if draft.source.header for each in draft.source.header.model_ids}

    def header(self, output: Output) -> Header:
        iri, old = self._identifier(output), output.sources[0].source.header
        said = list(self._carried(output, old)) if old else []
        if old is None or (output.keywords and not any(role(each) in PROFILE for each in said)):
            said += self._profiles(output)
        said += (Statement("", _DEPENDENT_ON, model, NODE, 0) for model in self._dependencies(output))
        header = _header(iri, old, said)
        self._drafts.record.note("derived", TYPE, [iri], "a new identifier, profile and dependencies", header.type)
        required = (each.iri for each in self._family.header_vocabulary.properties_of(header.type) if each.min)
        for name in sorted(set(required) - {each.property for each in said}):
            self._drafts.record.note("missing", name, [iri], "the source's header has none", header.type)
        return header

    def _identifier(self, output: Output) -> str:
        models = sorted(model_id(each.source) for each in output.sources if not each.source.is_boundary)
        profile = () if output.is_main else output.keywords
        return self._successor(*(models or [model_id(output.sources[0].source)]), *profile)

    def _successor(self, *seeds: str) -> str:
        return made_iri(self._family.name, *seeds)

    def _carried(self, output: Output, old: Header) -> Iterator[Statement]:
        note, iri = self._drafts.record.note, [self._identifier(output)]
        authority = self._new_authority(output)
        for each in _in_order(old):
            name = role(each) if each.subject == old.iri else ""
            if name in _DEPENDS:
                continue
            if name in PROFILE and each.value.strip() in self._old_uris:
                yield from self._profiles(output)
            elif name in SUPERSEDES:
                note("dropped", each.property, iri, "it names a model of the old version", old.type)
            elif name in _TIMES and (time := _in_utc(each.value)) != each.value:
                note("changed", each.property, iri, "to UTC, which is assumed where no zone was given", old.type)
                yield each._replace(value=time)
            elif not (each.property == _AUTHORITY and authority) and (name not in PROFILE or output.is_main):
                yield each
        if authority:
            note("derived", _AUTHORITY, iri, "taken from the documents that it joins or depends on", old.type)
            yield Statement("", _AUTHORITY, authority, TEXT, 0)

    def _new_authority(self, output: Output) -> str | None:
        """For a document that has none, or that joins those of several: whoever solved the whole."""
        given = {each.source.authority for each in output.sources if not each.source.is_boundary}
        if not given or (len(given) == 1 and None not in given):
            return None
        solvers = {draft.source.authority for draft in self._drafts if "SV" in draft.keywords}
        if len(solvers) == 1 and None not in solvers and len(given) > 1:
            return solvers.pop()
        below = (each for draft in output.sources for each in self._drafts.dependencies(draft))
        given = (given | {each.source.authority for each in below if "EQ" in each.keywords}) - {None}
        return _ASSEMBLED if len(given) > 1 else next(iter(given), None)

    def _profiles(self, output: Output) -> list[Statement]:
        uris = (self._family.profiles[keyword].uris[0] for keyword in output.keywords)
        return [Statement("", MD + "Model.profile", uri, TEXT, 0) for uri in uris]

    def _dependencies(self, output: Output) -> list[str]:
        """Of the profiles that it may depend on, the documents whose objects it uses, else those that were named."""
        headers = [each.source.header for each in output.sources if each.source.header]
        absent = [
            self._successor(each) for header in headers for each in header.dependencies if each not in self._supplied
        ]
        named = {other for each in output.sources for other in (each, *self._drafts.dependencies(each))}
        others = [other for other in self._outputs if other is not output]
        if not output.keywords:
            direct = {each for header in headers for each in header.dependencies}
            found = [
                each for each in others if each.is_main and direct & {model_id(one.source) for one in each.sources}
            ]
            return [*map(self._identifier, found), *absent]
        for number, keywords in enumerate(mapping(self._family.name).dependencies.get(output.keywords[0], ())):
            candidates = [other for other in others if not set(keywords).isdisjoint(other.keywords)]
            found = [other for other in candidates if not output.is_main and other.sources == output.sources]
            found = found or [other for other in candidates if _uses(output, other)]
            found = found or [other for other in candidates if not named.isdisjoint(other.sources)]
            if found:
                return [*map(self._identifier, found), *(absent if number else ())]
        return absent


def _uses(output: Output, other: Output) -> bool:
    """Whether it mentions an object that the other defines, or describes one that the other describes too."""
    shares_objects = among(output.subjects, other.subjects).any()
    return bool(shares_objects or among(output.references, other.body.definitions.subject_codes).any())


def same_version_headers(drafts: Drafts, outputs: Sequence[Output]) -> dict[Output, Header | None]:
    """A changed document gets a new identifier, and so does each that depends on one."""
    changed = {output.sources[0] for output in outputs if output.is_changed}
    renewed = [draft for draft in drafts if not changed.isdisjoint((draft, *drafts.dependencies(draft)))]
    successors = {
        model: made_iri("connectivity-nodes", header.iri)
        for header in filter(None, (draft.source.header for draft in renewed))
        for model in header.model_ids
    }
    headers: dict[Output, Header | None] = {}
    for output in outputs:
        headers[output] = old = output.sources[0].source.header
        if old and old.iri in successors:
            said = [each for each in _in_order(old) if role(each) not in SUPERSEDES]
            said = [each._replace(value=successors.get(each.value, each.value)) for each in said]
            said += (Statement("", MD + "Model.profile", uri, TEXT, 0) for uri in _gained_uris(drafts, output, old))
            headers[output] = _header(successors[old.iri], old, said)
            drafts.record.note("derived", TYPE, [successors[old.iri]], "a new identifier and dependencies", old.type)
    return headers


def _gained_uris(drafts: Drafts, output: Output, old: Header) -> Iterator[str]:
    """In CGMES 2.4.15 the ConnectivityNodes have a profile of their own, the last URI of its keyword."""
    node = drafts.family.namespaces["cim"] + "ConnectivityNode"
    if any(
        drafts.class_of.get(each) == node
        for each in set(drafts.created.values()).intersection(output.body.definitions.subjects)
    ):
        for keyword in profiles_of(drafts.family, node):
            profile = drafts.family.profiles[keyword]
            if profile.boundary == output.sources[0].source.is_boundary:
                output.keywords = tuple(dict.fromkeys((*output.keywords, keyword)))
                if keyword not in output.sources[0].keywords or profile.boundary:
                    yield from (uri for uri in profile.uris[-1:] if uri not in old.profiles)


def _in_order(header: Header) -> list[Statement]:
    said = (each for each in header.statements if (each.subject, each.property) != (header.iri, TYPE))
    return sorted(said, key=lambda each: each.line)


def _header(iri: str, old: Header | None, said: Sequence[Statement]) -> Header:
    """Statements without a subject, and those of the old header, are about the new one."""
    header = Header(iri, old.type if old else MD + "FullModel", 1, Statements())
    statements, own = header.statements, ("", old.iri if old else "")
    statements.descriptions.add(iri, iri, 1)
    statements.add(iri, TYPE, header.type, NODE, 1)
    distinct = dict.fromkeys((iri if each.subject in own else each.subject, *each[1:4]) for each in said)
    for line, (subject, property_, value, kind) in enumerate(distinct, 2):
        statements.add(subject, property_, value, kind, line)
        if kind == NODE:
            statements.spellings[value] = old.statements.spellings.get(value, value) if old else value
    return header


def _in_utc(written: str) -> str:
    """
    >>> _in_utc("2014-06-01T10:30:00"), _in_utc("2014-06-01T10:30:00+02:00"), _in_utc("soon")
    ('2014-06-01T10:30:00Z', '2014-06-01T08:30:00Z', 'soon')
    """
    try:
        time = datetime.fromisoformat(written.strip())
        if "T" not in written or written.endswith("Z"):
            return written
        return time.astimezone(UTC).isoformat().replace("+00:00", "Z") if time.tzinfo else written.strip() + "Z"
    except (ValueError, OverflowError):
        return written
