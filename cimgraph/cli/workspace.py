"""cimgraph workspace"""

import argparse
import json
from typing import Any

from cimgraph.cli.common import add_output_option, emit, text_or_json
from cimgraph.cli.info import case_table
from cimgraph.cli.load import notify, print_changes
from cimgraph.errors import InputError
from cimgraph.text import counted, printable, text_table


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=("list", "remove", "reindex"))
    parser.add_argument("folder", metavar="DIR", help="the workspace")
    parser.add_argument("documents", nargs="*", metavar="DOCUMENT", help="to remove: a name, model identifier or hash")
    parser.add_argument("--case", metavar="NAME", help="to remove: the documents that only this case has")
    parser.add_argument("-f", "--format", choices=("text", "json"), help="default: by the suffix of -o, else text")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.workspace.editing import reindex, remove
    from cimgraph.workspace.listing import listing

    is_json = text_or_json(args.output, args.format) == "json"
    if (args.action == "remove") != bool(args.documents or args.case):
        raise InputError("remove takes documents or --case; list and reindex take neither")
    if args.action == "remove":
        print_changes(remove(args.folder, args.documents, notify, case=args.case))
        return 0
    if args.action == "reindex":
        reindex(args.folder, notify)
    found = listing(args.folder)
    if is_json:
        emit(json.dumps(found, indent=1) + "\n", args.output)
    else:
        emit(_text(found) if args.action == "list" else _headline(found), args.output)
    return 0


def _headline(found: dict[str, Any]) -> str:
    documents, cases = len(found["documents"]), len(found["cases"])
    indexed = sum(case["indexed"] for case in found["cases"])
    return f"{counted(documents, 'document')} in {counted(cases, 'case')}, {indexed} indexed\n"


def _text(found: dict[str, Any]) -> str:
    if not found["documents"]:
        return _headline(found)
    rows = [
        (each["file"], "+".join(each["profiles"]), each["authority"], each["scenario_time"], each["version"])
        for each in found["documents"]
    ]
    headings = "document", "profiles", "authority", "scenario time", "version"
    table = text_table(headings, [[printable(cell or "") for cell in row] for row in rows])
    return "\n".join((_headline(found), table, case_table(found["cases"])))
