"""cimgraph info"""

import argparse
import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

from cimgraph.cli.common import add_model_options, add_output_option, emit, input_paths, loading_options, text_or_json
from cimgraph.text import counted, printable, text_table


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("--cases", action="store_true", help="list only the cases; this reads only the headers")
    parser.add_argument("-f", "--format", choices=("text", "json"), help="default: by the suffix of -o, else text")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.cases.case import select
    from cimgraph.cases.summary import case_record, summarise
    from cimgraph.loading import load_dataset, load_documents
    from cimgraph.workspace.opening import inputs_of

    is_json = text_or_json(args.output, args.format) == "json"
    inputs = inputs_of(input_paths(args), dict(args.context))
    cases = inputs.cases if args.case is None else [select(inputs.cases, args.case)]
    summary: dict[str, Any] = {"cases": list(map(case_record, cases))}
    if not args.cases:
        options = loading_options(args)
        authority = options.pop("authority")
        if authority is None:
            summary |= summarise(load_documents(inputs, **options))
        else:
            summary |= summarise(load_dataset(inputs, authority=authority, **options))
    if is_json:
        emit(json.dumps(summary, indent=1) + "\n", args.output)
    else:
        emit(case_table(summary["cases"]) if args.cases else _text(summary), args.output)
    return 0


def case_table(cases: list[dict[str, Any]]) -> str:
    headings = "case", "scenario time", "documents", "authorities", "only in this case"
    uses = Counter(file for case in cases for file in case["documents"])
    rows = []
    for case in cases:
        own = [file.rpartition("/")[2] for file in case["documents"] if uses[file] == 1]
        cells = case["name"], case["scenario_time"] or "", str(len(case["documents"])), ", ".join(case["authorities"])
        rows.append([printable(cell) for cell in (*cells, ", ".join(own[:3] + ["..."] * (len(own) > 3)))])
    width = None if len(cases) > 1 else -1
    return text_table(headings[:width], [row[:width] for row in rows])


def _text(summary: dict[str, Any]) -> str:
    classes = summary["classes"]
    totals = (
        counted(len(summary["documents"]), "document"),
        counted(len(summary["authorities"]), "authority", "authorities"),
        counted(sum(classes.values()), "object"),
    )
    lines = [", ".join(totals), *(line for document in summary["documents"] for line in _document_lines(document))]
    lines += (f"skipped {each['file']}: {each['reason']}" for each in summary["skipped"])
    table = text_table(("class", "objects"), [(printable(name), f"{count:,}") for name, count in classes.items()])
    return "".join(printable(line) + "\n" for line in lines) + "\n" + case_table(summary["cases"]) + "\n" + table


def _document_lines(document: dict[str, Any]) -> Iterator[str]:
    profiles = f"{document['family']} {'+'.join(document['profiles'])}"
    facts = [
        ("profiles", profiles if document["profiles"] else f"not recognised: {document['unrecognised']}"),
        ("model", document["graph"]),
        ("authority", document["authority"]),
        ("scenario", document["scenario_time"]),
        ("version", document["version"]),
        ("content", f"{counted(document['objects'], 'object')}, {counted(document['statements'], 'statement')}"),
        *(("depends on", each["file"] or f"{each['model']} (not supplied)") for each in document["dependencies"]),
    ]
    yield from ("", document["file"])
    yield from (f"  {label:<11} {value}" for label, value in facts if value)
