"""cimgraph convert"""

import argparse
from pathlib import Path

from cimgraph.cli.common import add_model_options, emit, input_paths, loading_options, text_or_json
from cimgraph.cli.export import warn_of_joined, warn_of_unread
from cimgraph.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 converted; 2 unusable input"
    add_model_options(parser)
    parser.add_argument("--to", choices=("cgmes3",), help="from CGMES 2.4.15 to 3.0, which is always node-breaker")
    parser.add_argument("--connectivity-nodes", action="store_true", help="from bus-branch to node-breaker form")
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help="a folder or .zip for the new model")
    parser.add_argument("--report", metavar="FILE", help="write the report here instead of to standard output")
    parser.add_argument(
        "-f",
        "--format",
        choices=("text", "json"),
        help="the report's format (default: by the suffix of --report, else text)",
    )


def run(args: argparse.Namespace) -> int:
    from cimgraph.cimxml.saving import refuse_inputs, save_documents
    from cimgraph.conversion.converting import convert
    from cimgraph.exporting import format_for
    from cimgraph.loading import load_dataset
    from cimgraph.reports.conversion import conversion_json, conversion_text
    from cimgraph.workspace.manifest import refuse_as_output
    from cimgraph.workspace.opening import inputs_of

    if not (args.to or args.connectivity_nodes):
        raise InputError("say what to do: --to cgmes3 or --connectivity-nodes")
    paths, output, report = input_paths(args), Path(args.output), Path(args.report or "")
    if format_for(output, None) != "cimxml":
        raise InputError("convert writes CIMXML; name a folder or a .zip", file=args.output)
    if output.is_dir() and any(Path(path).is_dir() and output.samefile(path) for path in paths):
        raise InputError("the new model would mix with the old one; name another folder", file=args.output)
    if args.report and report.resolve() == output.resolve():
        raise InputError("the report would overwrite the new model", file=args.report)
    is_json = text_or_json(args.report, args.format) == "json"
    refuse_as_output(output)
    inputs = inputs_of(paths)
    refuse_inputs([report], inputs.sources)
    dataset = load_dataset(inputs, **loading_options(args))
    conversion = convert(dataset.documents, args.to)
    save_documents([each.parsed for each in conversion.documents], args.output, inputs.sources)
    warn_of_unread(dataset.documents, dataset.skipped)
    warn_of_joined(dataset.documents)
    emit(conversion_json(conversion) if is_json else conversion_text(conversion), args.report)
    return 0
