"""A comparison of two models by object, as text, JSON or an Excel workbook."""

import io
import json
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import zip_longest
from typing import Any

from cimgraph.cimxml.namespaces import ID
from cimgraph.conversion.comparing import Comparison
from cimgraph.differences.comparison import Change, Pair
from cimgraph.differences.facts import Facts
from cimgraph.model.changed_files import origin
from cimgraph.model.document import Document
from cimgraph.model.locator import Locator
from cimgraph.rdf.statements import NODE, Statement
from cimgraph.rdf.terms import TYPE, is_blank, local_name
from cimgraph.text import counted, printable, text_table

_MARKS = {"removed": "-", "added": "+", "changed": "~"}
_CHANGES = ("added", "removed", "changed")
# Headings and their widths.
_CLASS_COLUMNS = {"Class": 36, "Added": 12, "Removed": 12, "Changed": 12}
_VALUE_COLUMNS = {"Change": 11, "Class": 24, "Name": 28, "Property": 36, "Old": 30, "New": 30}
_VALUE_COLUMNS |= {"Old file": 36, "Old line": 10, "New file": 36, "New line": 10, "Object": 46}
_DOCUMENT_COLUMNS = {"Old file": 50, "New file": 50, "Header property": 28, "Old": 46, "New": 46}
_Value = dict[str, Any]


class _Side:
    """The old or the new model."""

    def __init__(self, documents: Sequence[Document], facts: Sequence[Facts]) -> None:
        self.locator = Locator(documents)
        self._facts = facts

    def has(self, subject: Hashable) -> bool:
        return any(subject in facts.subjects for facts in self._facts)

    def value(self, statement: Statement, documents: Sequence[Document], facts: Facts) -> _Value:
        if len(documents) > 1:
            places = self.locator.statements(statement.subject, statement.property)
            documents = [
                place.holder
                for place in places
                if place.holder in documents and place.line == origin(place.holder, statement.line)[1]
            ]
        document, line = origin(documents[0], statement.line)
        name = self.locator.name_of(statement.value) if statement.kind == NODE else None
        return {"value": _written(statement, facts), "name": name, "file": document.file, "line": line}


def _written(statement: Statement, facts: Facts) -> str:
    if statement.kind != NODE or not is_blank(statement.value):
        return statement.value
    inside = (each for each in facts.within([statement]) if each.subject == statement.value)
    shown = (f"{local_name(each.property)} {_written(each, facts)}" for each in inside if each.property != TYPE)
    return "{" + "; ".join(sorted(shown)) + "}"


class Changes:
    def __init__(self, comparison: Comparison, *, headers_count: bool = False) -> None:
        self._pairs = pairs = comparison.objects
        self._notes = list(comparison.notes)
        # Between versions every header differs.
        self._shows_headers = headers_count or not comparison.is_across_versions
        self._old = _Side([document for pair in pairs for document in pair.old], [pair.change.old for pair in pairs])
        self._new = _Side([document for pair in pairs for document in pair.new], [pair.change.new for pair in pairs])
        self.objects = self._objects()
        self.documents = [each for pair in comparison.documents for each in self._documents(pair)]
        unequal = any(each["header"] or not (each["old"] and each["new"]) for each in self.documents)
        self.same = not self.objects and not (headers_count and unequal)

    def json(self) -> str:
        counts = Counter(each["change"] for each in self.objects)
        summary = {"same": self.same, "counts": {name: counts[name] for name in _MARKS}}
        classes = [dict(zip(("class", *_CHANGES), row, strict=True)) for row in self._by_class()]
        details = {"classes": classes, "notes": self._notes, "documents": self.documents, "objects": self.objects}
        return json.dumps(summary | details, indent=1) + "\n"

    def text(self) -> str:
        classes = ((printable(class_ or "(none)"), counts) for class_, *counts in self._by_class())
        rows = [(class_, *(f"{each:,}" for each in counts)) for class_, counts in classes]
        table = text_table(list(_CLASS_COLUMNS), rows) + "\n" if rows else ""
        return table + "".join(printable(line) + "\n" for line in self._lines())

    def xlsx(self) -> bytes:
        from cimgraph.spreadsheets import workbook_in

        output = io.BytesIO()
        with workbook_in(output) as sheets:
            summary = sheets.sheet("Summary", _CLASS_COLUMNS)
            sheets.row(summary, 0, [self._outcome()], sheets.style({"bold": True, "font_size": 14}))
            for row, note in enumerate(self._notes, 1):
                sheets.row(summary, row, [f"Note: {note}."])
            sheets.table(summary, len(self._notes) + 2, _CLASS_COLUMNS, self._by_class())
            sheets.list("Changes", _VALUE_COLUMNS, (row for each in self.objects for row in _value_rows(each)))
            sheets.list("Documents", _DOCUMENT_COLUMNS, (row for each in self.documents for row in _header_rows(each)))
        return output.getvalue()

    def _by_class(self) -> list[tuple[Any, ...]]:
        counts = Counter((each["class"], each["change"]) for each in self.objects)
        classes = dict.fromkeys(class_ for class_, _ in counts)
        return [(class_, *(counts[class_, change] for change in _CHANGES)) for class_ in classes]

    def _objects(self) -> list[dict[str, Any]]:
        objects: dict[Hashable, dict[str, Any]] = {}
        for pair in self._pairs:
            for (subject, _), (iri, entry) in self._properties(pair, pair.change).items():
                if subject not in objects:
                    is_old = self._old.has(subject) or (is_blank(iri) and bool(entry["old"]))
                    is_new = self._new.has(subject) or (is_blank(iri) and bool(entry["new"]))
                    locator = (self._new if is_new else self._old).locator
                    class_ = locator.class_of(iri)
                    objects[subject] = {
                        "change": "changed" if is_old and is_new else "added" if is_new else "removed",
                        "id": iri,
                        "class": class_ and local_name(class_),
                        "name": locator.name_of(iri),
                        "properties": [],
                    }
                objects[subject]["properties"].append(entry)
        return sorted(objects.values(), key=lambda each: (each["class"] or "", each["name"] or "", each["id"]))

    def _properties(self, pair: Pair, change: Change) -> dict[tuple[Hashable, ...], tuple[str, dict[str, Any]]]:
        found: dict[tuple[Hashable, ...], tuple[str, dict[str, Any]]] = {}
        for key, side, documents, said, facts in (
            ("old", self._old, pair.old, change.removed, change.old),
            ("new", self._new, pair.new, change.added, change.new),
        ):
            for fact, statement in said.items():
                entry: dict[str, Any] = {
                    "property": local_name(fact.property),
                    "iri": fact.property,
                    "old": [],
                    "new": [],
                }
                entry = found.setdefault(fact[:2], (statement.subject, entry))[1]
                entry[key].append(side.value(statement, documents, facts))
        return dict(sorted(found.items(), key=lambda item: (item[0][1] != TYPE, item[1][1]["property"])))

    def _documents(self, pair: Pair) -> Iterator[dict[str, Any]]:
        if not pair.is_matched:
            yield from ({"old": document.file, "new": None, "header": []} for document in pair.old)
            yield from ({"old": None, "new": document.file, "header": []} for document in pair.new)
            return
        old, new = pair.old[0], pair.new[0]
        header = [entry for _, entry in self._properties(pair, pair.header_change).values()]
        ids = [_identifier(document) for document in (old, new)]
        if [each["value"] for each in ids[0]] != [each["value"] for each in ids[1]]:
            header.insert(0, {"property": "identifier", "iri": None, "old": ids[0], "new": ids[1]})
        yield {"old": old.file, "new": new.file, "header": header}

    def _lines(self) -> Iterator[str]:
        for each in self.documents:
            if not (each["old"] and each["new"]):
                yield f"Only in the {'old' if each['old'] else 'new'} model: {each['old'] or each['new']}"
            elif each["header"] and self._shows_headers:
                yield f"Header of {each['old']} -> {each['new']}"
                yield from (_property_line(entry, "changed") for entry in each["header"])
        for each in self.objects:
            name = each["name"] and repr(each["name"])
            yield " ".join(filter(None, (_MARKS[each["change"]], each["class"], name, each["id"].removeprefix(ID))))
            lines = (_property_line(entry, each["change"]) for entry in each["properties"] if _is_news(entry, each))
            yield from dict.fromkeys(lines)
        yield from (f"Note: {note}." for note in self._notes)
        yield self._outcome()

    def _outcome(self) -> str:
        counts = Counter(each["change"] for each in self.objects)
        totals = ", ".join(f"{counts[name]:,} {name}" for name in _CHANGES)
        if self.objects:
            return f"{counted(len(self.objects), 'object differs', 'objects differ')}: {totals}."
        if any(each["header"] for each in self.documents):
            return "No object differs, but headers do."
        return "No differences." if self.same else "No object differs, but the documents do."


def _value_rows(changed: dict[str, Any]) -> Iterator[tuple[Any, ...]]:
    """Values stay text, as they were written."""
    for entry in changed["properties"]:
        for old, new in zip_longest(entry["old"], entry["new"], fillvalue=_Value()):
            what = changed["change"], changed["class"], changed["name"], _property_name(entry)
            places = old.get("file"), old.get("line"), new.get("file"), new.get("line")
            yield *what, _shown(old) if old else None, _shown(new) if new else None, *places, changed["id"]


def _header_rows(documents: dict[str, Any]) -> Iterator[tuple[Any, ...]]:
    files = documents["old"], documents["new"]
    for entry in documents["header"]:
        yield *files, entry["property"], *(", ".join(map(_shown, entry[side])) for side in ("old", "new"))
    if not documents["header"]:
        yield files


def _property_name(entry: dict[str, Any]) -> str:
    return "class" if entry["iri"] == TYPE else str(entry["property"])


def _identifier(document: Document) -> list[_Value]:
    if document.header is None or is_blank(document.header.iri):
        return []
    return [{"value": document.header.iri, "name": None, "file": document.file, "line": document.header.line}]


def _is_news(entry: dict[str, Any], changed: dict[str, Any]) -> bool:
    return bool(entry["iri"] != TYPE or changed["change"] == "changed")


def _property_line(entry: dict[str, Any], change: str) -> str:
    sides = {"added": ("new",), "removed": ("old",), "changed": ("old", "new")}[change]
    values = (", ".join(map(_shown, entry[side])) or "(none)" for side in sides)
    return f"    {_property_name(entry)}: {' -> '.join(values)}"


def _shown(value: _Value) -> str:
    text = str(value["value"])
    if text.startswith((ID, "http://iec.ch/")) and "#" in text and " " not in text:
        text = local_name(text)
    text = text if text and text == text.strip() else repr(text)
    return f"{value['name']!r} {text}" if value["name"] else text
