"""The report of a conversion, as text and as JSON."""

import json
import textwrap
from collections.abc import Iterator
from itertools import groupby

from cimgraph.conversion.converting import Conversion
from cimgraph.conversion.record import ACTIONS, Entry
from cimgraph.text import counted, printable

_HEADINGS = {
    "missing": "Missing: {target} requires it, and the source cannot give it",
    "unmet": "Unmet: the data breaks a rule that is new in {target}",
    "dropped": "Dropped",
    "changed": "Changed",
    "derived": "Derived",
    "renamed": "Renamed",
    "kept": "Kept, but outside the document's profile",
}
_WIDTH = 110


def conversion_json(conversion: Conversion) -> str:
    documents = [
        {
            "file": each.parsed.file,
            "id": each.parsed.header.iri if each.parsed.header else None,
            "profiles": each.profiles,
            "sources": each.sources,
        }
        for each in conversion.documents
    ]
    report: dict[str, object] = {"from": conversion.source.name, "to": conversion.target.name, "documents": documents}
    for action in ACTIONS:
        report[action] = [
            {
                "class": each.class_name or None,
                "property": each.property or None,
                "count": each.objects,
                "reason": each.reason,
                "example": each.example,
            }
            for each in conversion.entries
            if each.action == action
        ]
    return json.dumps(report, indent=1) + "\n"


def conversion_text(conversion: Conversion) -> str:
    return "".join(printable(line) + "\n" for line in _lines(conversion))


def _lines(conversion: Conversion) -> Iterator[str]:
    source, target = conversion.source, conversion.target
    goal = "node-breaker form" if target is source else target.title
    yield f"Converted {source.title} to {goal}: {counted(len(conversion.documents), 'document')}."
    yield from (f"  {'+'.join(each.profiles) or '?':<5} {each.parsed.file}" for each in conversion.documents)
    for action, entries in groupby(conversion.entries, key=lambda each: each.action):
        yield from ("", _HEADINGS[action].format(target=target.title))
        groups: dict[tuple[str, str], list[Entry]] = {}
        for each in entries:
            groups.setdefault((each.property or f"{each.class_name or 'Some'} objects", each.reason), []).append(each)
        for (what, reason), group in groups.items():
            yield from textwrap.wrap(f"{what}: {reason}", _WIDTH, initial_indent="  ", subsequent_indent="    ")
            counts = ", ".join(f"{each.objects:,}\N{NO-BREAK SPACE}{each.class_name or 'untyped'}" for each in group)
            wrapped = textwrap.wrap(counts, _WIDTH, initial_indent=" " * 6, subsequent_indent=" " * 6)
            yield from (line.replace("\N{NO-BREAK SPACE}", " ") for line in wrapped)
