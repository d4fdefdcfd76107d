"""cimgraph info"""

import argparse
import json
from collections.abc import Iterator
from typing import Any

from cimgraph.cli.common import add_model_options, add_output_option, emit, input_paths
from cimgraph.text import counted, printable, text_table


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument("-f", "--format", choices=("text", "json"), default="text")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.model.loading import load_documents
    from cimgraph.model.summary import summarise

    summary = summarise(load_documents(input_paths(args), family=args.family, vocabularies=args.vocabulary))
    emit(json.dumps(summary, indent=1) + "\n" if args.format == "json" else _text(summary), args.output)
    return 0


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
    return "".join(printable(line) + "\n" for line in lines) + "\n" + table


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
