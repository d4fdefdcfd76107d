"""cimgraph export"""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from cimgraph.cli.common import add_joining_options, add_model_options, emit, input_paths, loading_options
from cimgraph.errors import InputError
from cimgraph.suffixes import chosen_format
from cimgraph.text import printable

if TYPE_CHECKING:
    from cimgraph.cimxml.sources import Skipped
    from cimgraph.model.document import Document


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    add_joining_options(parser)
    formats = "cimxml", "turtle", "trig", "nquads", "jsonld", "cim-jsonld", "geojson"
    parser.add_argument("-f", "--format", choices=formats, help="default: by the suffix of -o, else cimxml")
    parser.add_argument(
        "--derived", action="store_true", help="write one graph, and add the facts that `cimgraph shapes` needs"
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        required=True,
        help="a file, or - for standard output; for cimxml and cim-jsonld a folder or .zip",
    )


def run(args: argparse.Namespace) -> int:
    from cimgraph.cimxml.saving import refuse_inputs
    from cimgraph.exporting import export, format_for, rdf_text
    from cimgraph.loading import load_dataset
    from cimgraph.workspace.opening import inputs_of

    is_geojson = args.format == "geojson" or (args.format is None and args.output.lower().endswith(".geojson"))
    if is_geojson:
        chosen_format(args.output, "geojson", dict.fromkeys((".geojson", ".json"), "geojson"), "geojson")
    else:
        format_for(args.output, args.format)  # refuses a misleading name before the model is read
    inputs = inputs_of(input_paths(args))
    dataset = load_dataset(inputs, **loading_options(args))
    if args.with_files or args.infer:
        from cimgraph.linked.joining import joined

        dataset = joined(dataset, args.with_files, args.infer)
    if is_geojson:
        from cimgraph.linked.geojson import geojson

        if args.derived:
            raise InputError("GeoJSON cannot hold derived facts; choose turtle, trig, nquads or jsonld")
        refuse_inputs([Path(args.output)], inputs.sources)
        text, notes = geojson(dataset)
        emit(text, args.output)
        for note in notes:
            warn(note)
        return 0
    graph = None
    if args.derived:
        from cimgraph.validation.portable.facts import with_derived_facts

        graph = with_derived_facts(dataset)
    if args.output != "-" or args.format in (None, "cimxml", "cim-jsonld"):
        export(dataset, args.output, args.format, inputs=inputs.sources, graph=graph)
    else:
        sys.stdout.writelines(rdf_text(dataset, args.format, graph))
    warn_of_unread(dataset.documents, dataset.skipped)
    if format_for(args.output, args.format) in ("cimxml", "cim-jsonld"):
        warn_of_joined(dataset.documents)
    return 0


def warn_of_unread(documents: Iterable["Document"], skipped: Iterable["Skipped"]) -> None:
    from cimgraph.cimxml.saving import unread
    from cimgraph.model.changed_files import origin

    for file, reason in skipped:
        warn(f"{file}: skipped: {reason}")
    for document in documents:
        for flaw in unread(document.parsed):
            source, line = origin(document, flaw.line)
            warn(f"{source.file}:{line}: left out. {flaw.message}")


def warn_of_joined(documents: Iterable["Document"]) -> None:
    from cimgraph.cimxml.saving import joined_left_out

    for file, reason in joined_left_out(document.parsed for document in documents):
        warn(f"{file}: {reason}")


def warn(text: str) -> None:
    print(printable(f"cimgraph: warning: {text}"), file=sys.stderr)
