"""cimgraph diff"""

import argparse
from pathlib import Path

from cimgraph.cli.common import emit, input_paths


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 no differences; 1 differences; 2 unusable input"
    parser.add_argument("old", metavar="OLD", help="a file, folder or zip")
    parser.add_argument("new", metavar="NEW", help="a file, folder or zip")
    parser.add_argument("--family", metavar="NAME", help="the profile family, instead of detecting it")
    parser.add_argument(
        "--vocabulary", action="append", default=[], metavar="FILE", help="your own profile or extension (RDFS too)"
    )
    parser.add_argument("--headers", action="store_true", help="count changed headers as differences too")
    parser.add_argument("-f", "--format", choices=("text", "json", "cimxml"), default="text")
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="a file; for cimxml also a folder or .zip, with a model for each document"
    )


def run(args: argparse.Namespace) -> int:
    from cimgraph.cimxml.saving import is_single_file, refuse_inputs, save_documents
    from cimgraph.cimxml.writer import document_bytes
    from cimgraph.model.comparison import compare
    from cimgraph.model.difference_models import difference_models
    from cimgraph.model.loading import load_dataset
    from cimgraph.model.origins import documents_read
    from cimgraph.reports.changes import Changes

    old, new = (
        load_dataset(input_paths(argparse.Namespace(paths=[path])), family=args.family, vocabularies=args.vocabulary)
        for path in (args.old, args.new)
    )
    inputs = documents_read([*old.parts, *new.parts])
    refuse_inputs([Path(args.output or "")], inputs)
    pairs = compare(old.parts, new.parts)
    changes = Changes(pairs, headers_count=args.headers)
    if args.format != "cimxml":
        emit(changes.json() if args.format == "json" else changes.text(), args.output)
    elif args.output in (None, "-"):
        emit(document_bytes(difference_models(pairs, as_one=True)[0]), None)
    else:
        as_one = is_single_file(args.output) or changes.same
        save_documents(difference_models(pairs, as_one=as_one), args.output, inputs)
    return 0 if changes.same else 1
