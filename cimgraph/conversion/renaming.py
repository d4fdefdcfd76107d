"""Restating drafts in the terms of another CIM version, and setting aside what that version lacks."""

from cimgraph.conversion.columns import append, grouped, not_about, take, with_values
from cimgraph.conversion.drafts import Draft, Drafts
from cimgraph.conversion.equivalences import shipped_equivalences
from cimgraph.conversion.mapping import mapping
from cimgraph.profiles.families import Family, families
from cimgraph.profiles.spelling import is_cim_namespace
from cimgraph.rdf.statements import NODE, Column, Statements
from cimgraph.rdf.terms import TYPE, local_name, namespace_of


def terms_of(family: Family) -> set[str]:
    vocabulary = family.vocabulary
    literals = (literal for each in vocabulary.enumerations.values() for literal in each)
    return {*vocabulary.classes, *vocabulary.properties, *literals}


def without_extensions(family: Family) -> Family:
    """A user's own terms and profiles pass through a conversion as they are."""
    return families()[family.name].in_namespace(family.namespaces["cim"])


class Renaming(dict[str, str]):
    """The IRI in `target` of each term. One that `target` lacks only changes its namespace; a foreign one stays."""

    def __init__(self, source: Family, target: Family) -> None:
        standard = families()[source.name], families()[target.name]
        # Renames are stated against CGMES 3.0, so they lead from any version to any other only by way of it.
        self._equivalences = shipped_equivalences(*dict.fromkeys((*standard, families()["cgmes3"])))
        self._to_standard, self._from_standard = _moves(source, standard[0]), _moves(standard[1], target)
        self._known, self._known_before = terms_of(target), terms_of(without_extensions(source))
        self._cim = target.namespaces["cim"]
        self._namespaces = {old: new for each in (source, standard[0]) for old, new in _moves(each, target).items()}

    def __missing__(self, term: str) -> str:
        moved = self.namespace(namespace_of(term)) + local_name(term)
        counterparts = self._equivalences.counterparts(_moved(term, self._to_standard))
        candidates = [moved, *(_moved(each, self._from_standard) for each in counterparts)]
        if self.is_term(term):  # a file may have a term of the new version early, as an extension
            candidates.append(self._cim + local_name(term))
        self[term] = next(filter(self._known.__contains__, candidates), moved)
        return self[term]

    def namespace(self, namespace: str) -> str:
        return self._namespaces.get(namespace, self._cim if is_cim_namespace(namespace) else namespace)

    def is_term(self, iri: str) -> bool:
        """Rather than an object."""
        namespace = namespace_of(iri)
        return namespace in self._namespaces or is_cim_namespace(namespace)

    def lost(self) -> set[str]:
        """Of the terms met so far, those that the source's vocabulary has and the target's has not, as renamed."""
        return {new for old, new in self.items() if old in self._known_before and new not in self._known}


def _moves(source: Family, target: Family) -> dict[str, str]:
    shared = (prefix for prefix in ("cim", "eu") if prefix in source.namespaces and prefix in target.namespaces)
    return {source.namespaces[prefix]: target.namespaces[prefix] for prefix in shared}


def _moved(term: str, moves: dict[str, str]) -> str:
    namespace = namespace_of(term)
    return moves.get(namespace, namespace) + local_name(term)


def rename(drafts: Drafts, target: Family) -> Renaming:
    names = Renaming(drafts.family, target)
    profiles = mapping(target.name).profiles
    for draft in drafts:
        keywords = dict.fromkeys(profiles.get(keyword, keyword) for keyword in draft.keywords)
        draft.keywords = tuple(filter(target.profiles.__contains__, keywords))
        for statements in draft.sections:
            _rename(statements, names, drafts)
    drafts.class_of.update(zip(drafts.class_of, list(map(names.__getitem__, drafts.class_of.values())), strict=True))
    drafts.family = target
    return names


def rename_strays(drafts: Drafts) -> None:
    """The documents that were left in another CIM version than the rest."""
    cim = drafts.family.namespaces["cim"]
    for draft in drafts:
        if any(each != cim and is_cim_namespace(each) for each in map(namespace_of, set(draft.body.types.values))):
            _rename(draft.body, Renaming(draft.source.family or drafts.family, drafts.family), drafts)


def _rename(statements: Statements, names: Renaming, drafts: Drafts) -> None:
    columns, statements.columns = statements.columns, {}
    for (property_, kind), column in columns.items():
        known = drafts.family.vocabulary.properties.get(property_)
        if kind == NODE and not (known and known.kind == "reference"):
            terms = {value: names[value] for value in set(column.values) if property_ == TYPE or names.is_term(value)}
            column = with_values(column, map(terms.get, column.values, column.values))
        if local_name(names[property_]) != local_name(property_):
            drafts.record.note("renamed", property_, column.subjects, f"now {local_name(names[property_])}")
        append(statements, (names[property_], kind), column)


def drop_lost(drafts: Drafts, names: Renaming) -> None:
    """Objects of a lost class go whole, with the references to them."""
    lost, title = names.lost(), drafts.family.title
    why_dropped = mapping(drafts.family.name).why_dropped
    gone = {subject for subject, class_ in drafts.class_of.items() if class_ in lost}
    drafts.record.note("dropped", TYPE, sorted(gone), f"{title} has no such class")
    for draft in drafts:
        for statements in draft.sections:
            for key in list(statements.columns) if gone else ():
                append(draft.dropped, key, take(statements, key, gone))
            for (property_, kind), column in list(statements.columns.items()):
                if property_ in lost:
                    del statements.columns[property_, kind]
                    append(draft.dropped, (property_, kind), column)
                    reason = why_dropped(local_name(property_)) or f"{title} has no such property"
                    if statements is draft.body:
                        drafts.record.note("dropped", property_, column.subjects, reason)
                elif kind == NODE and property_ != TYPE:
                    _drop_values(drafts, draft, statements, property_, lost, f"{title} has no such value")
                    _drop_values(drafts, draft, statements, property_, gone, "it refers to a dropped object")
    for draft in drafts:
        draft.body.definitions = not_about(draft.body.definitions, gone)
        draft.body.descriptions = not_about(draft.body.descriptions, gone)
    for subject in gone:
        drafts.owner_of.pop(subject, None)


def _drop_values(
    drafts: Drafts, draft: Draft, statements: Statements, property_: str, values: set[str], reason: str
) -> None:
    key = property_, NODE
    if values and not values.isdisjoint(statements.columns.get(key, Column()).values):
        column = statements.columns.pop(key)
        for is_dropped, rows in grouped(column, list(map(values.__contains__, column.values))):
            append(draft.dropped if is_dropped else statements, key, rows)
            if is_dropped:
                drafts.record.note("dropped", property_, rows.subjects, reason)
