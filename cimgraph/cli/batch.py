"""cimgraph batch"""

import argparse
from pathlib import Path

from cimgraph.cli.common import add_profile_options, add_shapes_option
from cimgraph.cli.load import notify
from cimgraph.cli.validate import add_gate_options, add_judging_options, gate_options
from cimgraph.cores import usable_cores
from cimgraph.errors import InputError
from cimgraph.reports.formats import FORMATS
from cimgraph.suffixes import refuse_as_folder


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "exit status: 0 all conform; 1 violations; 2 unusable options; 3 no violation, but not all checked"
    parser.add_argument("folder", metavar="DIR", help="loose files, a folder or zip for each case, or a workspace")
    parser.add_argument(
        "-o", "--output", required=True, metavar="DIR", help="the folder for the reports and the summary"
    )
    parser.add_argument(
        "-f", "--format", choices=FORMATS, default="json", help="the format of the reports (default: json)"
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "--workers", type=int, metavar="N", help="the number of processes on this machine (default: one for each core)"
    )
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler's workers")
    parser.add_argument("--no-resume", action="store_true", help="also check the cases that have not changed")
    add_profile_options(parser)
    add_shapes_option(parser)
    parser.add_argument("--no-builtin", action="store_true", help="use only the rules of --shapes")
    parser.add_argument(
        "--include-defects", action="store_true", help="also count findings of ENTSO-E shapes with known defects"
    )
    parser.add_argument(
        "--time-limit",
        type=float,
        default=60,
        metavar="SECONDS",
        help="the time limit for each SPARQL query in a shape (default: 60)",
    )
    add_judging_options(parser)
    add_gate_options(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.batch.job import Settings
    from cimgraph.batch.running import run_batch
    from cimgraph.batch.summary import as_text

    if (args.workers is not None and args.workers < 1) or not args.time_limit > 0:
        raise InputError("--workers and --time-limit must be above 0")
    refuse_as_folder(args.output)
    settings = Settings(
        format=args.format,
        family=args.family,
        vocabularies=tuple(args.vocabulary),
        contexts={url: str(Path(file).absolute()) for url, file in args.context},
        shapes=tuple(args.shapes),
        builtin=not args.no_builtin,
        include_defects=args.include_defects,
        time_limit=args.time_limit,
        config=args.config and str(args.config),
        thresholds=dict(args.set),
        fail_on=args.fail_on,
        select=tuple(args.select),
        ignore=tuple(args.ignore),
        **gate_options(args, args.format),
    )
    summary, status = run_batch(
        Path(args.folder),
        Path(args.output),
        settings,
        workers=args.workers or usable_cores(),
        scheduler=args.scheduler,
        resume=not args.no_resume,
        notify=notify,
    )
    print(as_text(summary), end="")
    return status
