"""cimgraph apply"""

import argparse
import sys

from cimgraph.cli.common import add_case_option, add_profile_options, expanded, input_paths
from cimgraph.cli.export import warn, warn_of_joined, warn_of_unread
from cimgraph.errors import InputError
from cimgraph.text import counted, printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 applied; 2 conflicts or unusable input, and nothing was written"
    parser.add_argument("paths", nargs="+", metavar="PATH", help="CIMXML files, folders, zips or workspaces")
    add_case_option(parser)
    add_profile_options(parser)
    parser.add_argument(
        "--difference",
        action="extend",
        nargs="+",
        required=True,
        metavar="FILE",
        help="difference models, in any order",
    )
    parser.add_argument("--undo", action="store_true", help="undo the differences; PATH is the model that they gave")
    parser.add_argument("--force", action="store_true", help="list conflicts, but apply the differences anyway")
    parser.add_argument("-o", "--output", metavar="DIR", required=True, help="a folder or .zip for all documents")


def run(args: argparse.Namespace) -> int:
    from cimgraph.cimxml.saving import save_documents
    from cimgraph.differences.applying import with_differences_applied
    from cimgraph.differences.conflicts import ConflictError
    from cimgraph.loading import load_documents
    from cimgraph.model.namespaces import in_one_namespace
    from cimgraph.workspace.manifest import refuse_as_output
    from cimgraph.workspace.opening import inputs_of

    refuse_as_output(args.output)
    profiles = {"family": args.family, "vocabularies": args.vocabulary}
    bases_given = inputs_of(input_paths(args), dict(args.context))
    full = load_documents(bases_given, case=args.case, **profiles)
    changes = load_documents(expanded(args.difference), **profiles)
    models, differences = full.documents, changes.documents
    for document in differences:
        if not document.parsed.difference:
            raise InputError("this is not a difference model; give full models before --difference", file=document.file)
    # A difference model may lie in the model's folder too. One that was not asked for is no part of the result.
    given = {document.parsed.sha256 for document in differences}
    for document in models:
        if document.parsed.difference and document.parsed.sha256 not in given:
            warn(f"{document.file} is not named by --difference; left out")
    bases = [document for document in models if not document.parsed.difference]
    differences = in_one_namespace([*bases, *differences])[len(bases) :]

    def list_conflicts(error: ConflictError) -> None:
        for line, message in error.conflicts:
            print(printable(f"{error.file}:{line}: {message}"), file=sys.stderr)

    def overrule(error: ConflictError) -> None:
        list_conflicts(error)
        warn(f"{error.file}: {error.summary} overruled by --force; validate the result")

    try:
        results = with_differences_applied(
            [*bases, *differences], undo=args.undo, overrule=overrule if args.force else None, warn=warn
        )
    except ConflictError as error:
        list_conflicts(error)
        raise InputError(f"{error.summary}; nothing was written", file=error.file) from None
    inputs = [*bases_given.sources, *(document.parsed.source for document in differences)]
    save_documents([document.parsed for document in results], args.output, inputs)
    warn_of_unread(results, full.skipped + changes.skipped)
    warn_of_joined(results)
    changed = sum(document not in bases for document in results)
    print(printable(f"Wrote {counted(len(results), 'document')} to {args.output}, {changed} changed."), file=sys.stderr)
    return 0
