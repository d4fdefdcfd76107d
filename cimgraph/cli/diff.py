"""cimgraph diff"""

import argparse
import sys
from pathlib import Path

from cimgraph.cli.common import (
    add_profile_options,
    add_selecting_options,
    emit,
    expanded,
    loading_options,
)
from cimgraph.cli.export import warn_of_unread
from cimgraph.errors import InputError
from cimgraph.suffixes import chosen_format

_BY_SUFFIX = {".txt": "text", ".json": "json", ".xml": "cimxml", ".zip": "cimxml", ".xlsx": "xlsx"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 no differences; 1 differences; 2 unusable input"
    parser.add_argument("old", metavar="OLD", help="a file, folder, zip or workspace")
    parser.add_argument("new", metavar="NEW", help="a file, folder, zip or workspace")
    add_selecting_options(parser)
    parser.add_argument("--new-case", metavar="NAME", help="the case to take from NEW (default: the same as --case)")
    add_profile_options(parser)
    parser.add_argument("--headers", action="store_true", help="count changed headers as differences too")
    parser.add_argument(
        "-f", "--format", choices=("text", "json", "xlsx", "cimxml"), help="default: by the suffix of -o, else text"
    )
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="a file; for cimxml also a folder or .zip, with a model for each document"
    )


def run(args: argparse.Namespace) -> int:
    from cimgraph.cimxml.saving import is_single_file, refuse_inputs, save_documents
    from cimgraph.cimxml.writer import document_bytes
    from cimgraph.conversion.comparing import Comparison, compare_models
    from cimgraph.differences.comparison import compare
    from cimgraph.differences.writing import difference_models
    from cimgraph.loading import load_dataset
    from cimgraph.reports.changes import Changes
    from cimgraph.workspace.manifest import refuse_as_output
    from cimgraph.workspace.opening import inputs_of

    format_ = _format(args)
    before, after = (inputs_of(expanded([path])) for path in (args.old, args.new))
    inputs = [*before.sources, *after.sources]
    old = load_dataset(before, **loading_options(args))
    new = load_dataset(after, **loading_options(args) | {"case": args.new_case or args.case})
    refuse_inputs([Path(args.output or "")], inputs)
    warn_of_unread(old.documents + new.documents, old.skipped + new.skipped)
    if format_ != "cimxml":
        changes = Changes(compare_models(old.documents, new.documents), headers_count=args.headers)
        emit(getattr(changes, format_)(), args.output)
        return 0 if changes.same else 1
    pairs = compare(old.documents, new.documents)  # a difference model changes documents, not a merged model
    changes = Changes(Comparison(pairs, pairs), headers_count=args.headers)
    if args.output in (None, "-"):
        emit(document_bytes(difference_models(pairs, as_one=True)[0]), None)
    else:
        refuse_as_output(args.output)
        as_one = is_single_file(args.output) or changes.same
        save_documents(difference_models(pairs, as_one=as_one), args.output, inputs)
    return 0 if changes.same else 1


def _format(args: argparse.Namespace) -> str:
    format_ = chosen_format(args.output, args.format, _BY_SUFFIX, "text")
    if format_ == "xlsx" and args.output in (None, "-") and sys.stdout.isatty():
        raise InputError("an Excel workbook needs a file; add -o changes.xlsx")
    return format_
