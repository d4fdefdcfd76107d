"""cimgraph load"""

import argparse
import sys
from collections import Counter
from collections.abc import Sequence

from cimgraph.cli.common import add_context_option, input_paths
from cimgraph.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help="CIMXML files, folders, zips or workspaces")
    parser.add_argument("--workspace", required=True, metavar="DIR", help="the folder; it is created if needed")
    parser.add_argument(
        "--replace", action="store_true", help="also replace newer versions and other scenario times of the authority"
    )
    add_context_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.workspace.editing import add

    changes = add(args.workspace, input_paths(args), notify, replace=args.replace, contexts=dict(args.context))
    print_changes(changes)
    return 3 if any(change.what == "unread" for change in changes) else 0


def notify(note: str) -> None:
    print(f"cimgraph: {printable(note)}", file=sys.stderr)


def print_changes(changes: Sequence[tuple[str, str, str]]) -> None:
    for what, file, detail in changes:
        print(printable(f"{what:<9} {file}{': ' * bool(detail)}{detail}"))
    print(", ".join(f"{count:,} {what}" for what, count in Counter(change[0] for change in changes).items()))
