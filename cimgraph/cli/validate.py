"""cimgraph validate"""

import argparse
import sys

from cimgraph.cli.common import add_joining_options, add_model_options, add_output_option, emit, load_model
from cimgraph.reports.formats import FORMATS, format_for


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    add_joining_options(parser)
    parser.add_argument(
        "--shapes", action="append", default=[], metavar="FILE_OR_DIR", help="your own SHACL, or an ENTSO-E release"
    )
    parser.add_argument(
        "--include-defects", action="store_true", help="count findings of ENTSO-E shapes known to be wrong"
    )
    parser.add_argument("--judge-inferred", action="store_true", help="let what --infer finds count for the verdict")
    parser.add_argument("--no-builtin", action="store_true", help="check only the given shapes")
    parser.add_argument(
        "--engine",
        choices=("screened", "exhaustive"),
        default="screened",
        help="exhaustive lets pySHACL visit every object: the same findings, slowly",
    )
    parser.add_argument(
        "--time-limit", type=float, default=60, metavar="SECONDS", help="for each query of a shape (default: 60)"
    )
    parser.add_argument("-f", "--format", choices=FORMATS, help="default: by the suffix of -o, else text")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.reports.text import headline

    report = load_model(args).validate(
        shapes=args.shapes,
        builtin=not args.no_builtin,
        engine=args.engine,
        time_limit=args.time_limit,
        include_defects=args.include_defects,
        judge_inferred=args.judge_inferred,
    )
    emit(report.serialize(args.format or format_for(args.output)), args.output)
    if args.output:
        print(headline(report), file=sys.stderr)
    return report.exit_status
