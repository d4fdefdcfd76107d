"""Putting each statement into the document whose profile holds it."""

from collections.abc import Callable, Hashable, Iterable
from functools import cache
from typing import TypeVar

from cimgraph.conversion.columns import Key, about, append, grouped, not_about, rows_where
from cimgraph.conversion.documents.outputs import Output, Outputs
from cimgraph.conversion.drafts import Draft, Drafts
from cimgraph.conversion.mapping import Step, mapping
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import Codes, among, joined
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.statements import NODE, Column
from cimgraph.rdf.terms import TYPE, is_blank, local_name, namespace_of

_Label = TypeVar("_Label", bound=Hashable)


@cache
def profiles_of(family: Family, term: str) -> tuple[str, ...]:
    """Those that write the property, or that define the objects of the class."""

    def holds(keyword: str) -> bool:
        vocabulary = family.profiles[keyword].vocabulary
        if class_ := vocabulary.classes.get(term):
            return class_.concrete and not class_.described
        return term in vocabulary.properties and vocabulary.properties[term].written

    return tuple(filter(holds, family.profiles))


class Router:
    """Fills the outputs. The drafts' own statements stay in their documents, unless it `moves` them."""

    def __init__(self, drafts: Drafts, outputs: Outputs, *, moves: bool) -> None:
        self._drafts, self._outputs, self._family = drafts, outputs, drafts.family
        self._moves = moves
        self._note = drafts.record.note
        self._own: dict[Draft, Codes] = {}  # the objects that a draft defines, and its compounds
        self._homes: dict[Draft, dict[str, Output | None]] = {}  # the output that defines each of a draft's objects
        for draft in drafts:
            self._place_objects(draft)
        self._homeless = {iri for iri in drafts.created.values() if not self._home_of(iri)}

    def fill(self) -> None:
        for draft in self._drafts:
            for key, column in draft.body.columns.items():
                self._route_own(draft, key, column)
        for draft in self._drafts:
            for step, statements in draft.derived.items():
                for key, column in statements.columns.items():
                    self._route_derived(draft, step, key, column)

    def _place_objects(self, draft: Draft) -> None:
        main, home_of = self._outputs.main[draft], self._homes.setdefault(draft, {})
        for statements in draft.sections:
            is_own = statements is draft.body
            types = about(statements.types, draft.source.defined) if is_own else statements.types
            stays = is_own and not (self._moves and draft.keywords and not draft.source.is_boundary)
            homes = {class_: main if stays else self._output(draft, class_) for class_ in dict.fromkeys(types.values)}
            homes = {class_: home or (main if is_own else None) for class_, home in homes.items()}
            home_of.update(zip(types.subjects, map(homes.__getitem__, types.values), strict=True))
        # A compound stays with the object that holds it.
        holders = dict(self._holders(draft))
        for compound, holder in holders.items():
            for _ in holders:
                if holder not in holders:
                    break
                holder = holders[holder]
            home_of[compound] = home_of.get(holder, main)
        self._own[draft] = joined((draft.source.defined_codes, Dictionary.current().of_nodes(list(holders))))
        for output, rows in _by(draft.body.definitions, lambda subject: home_of.get(subject, main)):
            if output:
                output.body.definitions.extend(rows)

    def _home_of(self, subject: str) -> Output | None:
        owner = self._drafts.owner_of.get(subject)
        return self._homes[owner].get(subject) if owner else None

    def _holders(self, draft: Draft) -> Iterable[tuple[str, str]]:
        for (property_, kind), column in draft.body.columns.items():
            if kind == NODE and property_ != TYPE and not profiles_of(self._family, property_):
                yield from ((value, subject) for subject, value, _ in column if is_blank(value))

    def _output(self, draft: Draft, term: str) -> Output | None:
        """That for a class or a property of one of the draft's objects."""
        keywords = profiles_of(self._family, term)
        own = [keyword for keyword in keywords if keyword in draft.keywords]
        wanted = own or [keyword for keyword in keywords if not self._family.profiles[keyword].boundary]
        return self._outputs.of(draft, wanted[0]) if wanted and draft.keywords else None

    def _route_own(self, draft: Draft, key: Key, column: Column) -> None:
        property_, main = key[0], self._outputs.main[draft]
        keywords = profiles_of(self._family, property_)
        if main is None:
            what = column if property_ == TYPE else not_about(column, draft.source.defined)
            self._note("dropped", property_, what.subjects, "it belongs in a TP document, and none was given")
        elif not self._moves or not draft.keywords or draft.source.is_boundary:
            append(main.body, key, column)
        elif not keywords or self._is_common(keywords):
            is_own = among(column.subject_codes, self._own[draft])
            own, described = rows_where(column, is_own), rows_where(column, ~is_own)
            for output, rows in _by(own, self._homes[draft].get):
                append((output or main).body, key, rows)
            if keywords and set(keywords).isdisjoint(main.keywords):
                self._note("dropped", property_, described.subjects, f"{main.keywords[0]} no longer repeats it")
            else:
                append(main.body, key, described)
        elif not set(keywords).isdisjoint(draft.keywords):
            append((self._output(draft, property_) or main).body, key, column)
        else:
            self._move(draft, key, column, main)
        if self._moves and not keywords and namespace_of(property_) in self._family.namespaces.values():
            self._note("kept", property_, column.subjects, "neither version has it in a profile")

    def _move(self, draft: Draft, key: Key, column: Column, main: Output) -> None:
        """To a document of another profile. Without one it stays, unless the mapping says that it is not needed."""
        property_, profile = key[0], profiles_of(self._family, key[0])[0]
        for owner, rows in _by(column, self._drafts.owner_of.get):
            if output := self._output(owner or draft, property_):
                append(output.body, key, rows)
            elif reason := mapping(self._family.name).why_dropped(local_name(property_)):
                self._note("dropped", property_, rows.subjects, reason)
            else:
                append(main.body, key, rows)
                self._note("kept", property_, rows.subjects, f"it belongs in {profile}, and no {profile} was given")

    def _route_derived(self, draft: Draft, step: Step, key: Key, column: Column) -> None:
        """What has no document to go to is left out, unless it takes the place of a value of the source."""
        property_, keywords = key[0], profiles_of(self._family, key[0])
        column = not_about(column, self._homeless)
        if key[1] == NODE and not self._homeless.isdisjoint(column.values):
            column = rows_where(column, [value not in self._homeless for value in column.values])
        if property_ == TYPE or self._is_common(keywords):
            groups = _by(column, self._homes[draft].get)
        elif draft.source.is_boundary and {"TP", "TPBD"} & set(keywords) and key[1] == NODE:
            # It goes where its TopologicalNode is defined.
            groups = list(grouped(column, list(map(self._home_of, column.values))))
        else:
            is_foreign = draft.source.is_boundary and {"SV", *draft.keywords}.isdisjoint(keywords)
            groups = [(None if is_foreign else self._output(draft, property_), column)]
        for home, rows in groups:
            output = home or (self._outputs.main[draft] if step.replaces else None)
            if output and rows:
                append(output.body, key, rows)
                output.is_changed = True
                noted = rows if property_ == TYPE else not_about(rows, set(draft.derived[step].types.subjects))
                self._note("changed" if step.replaces else "derived", property_, noted.subjects, step.reason)
            elif draft.source.is_boundary and keywords == ("SSH",) and self._drafts.supplies("SSH"):
                self._note("missing", property_, rows.subjects, "a boundary set has no SSH")

    def _is_common(self, keywords: tuple[str, ...]) -> bool:
        """Whether the property is one such as the name, which stands wherever an object is defined."""
        return sum(not self._family.profiles[keyword].boundary for keyword in keywords) > 1


def _by(column: Column, label_of: Callable[[str], _Label]) -> list[tuple[_Label, Column]]:
    return list(grouped(column, list(map(label_of, column.subjects))))
