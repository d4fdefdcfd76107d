"""cimgraph validate"""

import argparse
import sys
from pathlib import Path
from typing import Any

from cimgraph.cli.common import (
    add_joining_options,
    add_model_options,
    add_output_option,
    add_shapes_option,
    emit,
    expanded,
    load_model,
)
from cimgraph.errors import InputError
from cimgraph.reports.formats import FORMATS, format_for

_USUAL_CONFIG = Path("cimgraph.toml")


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    add_joining_options(parser)
    add_shapes_option(parser)
    parser.add_argument(
        "--include-defects", action="store_true", help="also count findings of ENTSO-E shapes with known defects"
    )
    parser.add_argument("--judge-inferred", action="store_true", help="let the results of --infer affect the verdict")
    parser.add_argument("--no-builtin", action="store_true", help="use only the rules of --shapes")
    parser.add_argument(
        "--engine",
        choices=("screened", "exhaustive"),
        default="screened",
        help="exhaustive lets pySHACL visit every object: the same findings, slowly",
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
    parser.add_argument("--baseline", metavar="OLD.json", help="an earlier JSON report; only new findings fail")
    parser.add_argument("-f", "--format", choices=FORMATS, help="default: by the suffix of -o, else text")
    add_output_option(parser)
    parser.add_argument(
        "--list",
        action="extend",
        default=[],
        type=_rule_patterns,
        metavar="RULE",
        help="in the text report, show every finding of this rule; * stands for any text",
    )
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="in the text report, explain each rule and give the files' SHA-256"
    )


def add_judging_options(parser: argparse.ArgumentParser) -> None:
    config = parser.add_mutually_exclusive_group()
    config.add_argument(
        "--config",
        default=_USUAL_CONFIG if _USUAL_CONFIG.is_file() else None,
        metavar="FILE",
        help=f"rules, severities, thresholds and waivers (default: ./{_USUAL_CONFIG} if present)",
    )
    config.add_argument(
        "--no-config", dest="config", action="store_const", const=None, help=f"do not read ./{_USUAL_CONFIG}"
    )
    for option, meaning in (
        ("--select", "check only these rules, such as datatype,452-*"),
        ("--ignore", "do not check these rules"),
    ):
        parser.add_argument(option, action="extend", default=[], type=_rule_patterns, metavar="RULES", help=meaning)
    parser.add_argument(
        "--set", action="append", default=[], type=_threshold, metavar="NAME=VALUE", help="change a threshold"
    )
    parser.add_argument(
        "--fail-on",
        choices=("violation", "warning", "info", "never"),
        help="the lowest severity that gives exit status 1 (default: violation)",
    )


def add_gate_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--gate", metavar="NAME", help="predict this gate's verdict in place of the built-in rules: qocdc"
    )
    parser.add_argument(
        "--reference-lists", metavar="FILE", help="your own lists of TSOs, codes and so on for the gate"
    )
    parser.add_argument(
        "--boundary", action="append", default=[], metavar="PATH", help="a boundary set in place of the model's own"
    )
    parser.add_argument("--solve", action="store_true", help="import the case into pypowsybl and run a power flow")
    parser.add_argument(
        "--solve-time-limit",
        type=float,
        default=300,
        metavar="SECONDS",
        help="the time limit for --solve (default: 300)",
    )


def gate_options(args: argparse.Namespace, format: str) -> dict[str, Any]:
    """What `add_gate_options` parsed, as keywords. A mistake is raised before any model is read."""
    if format == "qar" and not args.gate:
        from cimgraph.reports.formats.qar import NEEDS_GATE

        raise InputError(NEEDS_GATE)
    if args.solve:
        from cimgraph.validation.solver.process import require_solver

        require_solver()
    given = {name: getattr(args, name) for name in ("gate", "reference_lists", "solve", "solve_time_limit")}
    return given | {"boundary": tuple(expanded(args.boundary))}


def run(args: argparse.Namespace) -> int:
    from cimgraph.reports.phrases import headline

    format, is_to_file = format_for(args.output, args.format), args.output not in (None, "", "-")
    if format == "xlsx" and not is_to_file:
        raise InputError("a workbook needs a file; add -o report.xlsx")
    if args.list and format != "text":
        raise InputError(f"--list is for the text report; {format} holds every finding, and --select narrows it")
    gate = gate_options(args, format)
    report = load_model(args).validate(
        shapes=args.shapes,
        builtin=not args.no_builtin,
        engine=args.engine,
        time_limit=args.time_limit,
        include_defects=args.include_defects,
        judge_inferred=args.judge_inferred,
        settings=dict(args.set),
        config=args.config,
        baseline=args.baseline,
        fail_on=args.fail_on,
        select=args.select,
        ignore=args.ignore,
        **gate,
    )
    if format == "xlsx":
        report.write(args.output, format)
    else:
        text = report.serialize(format, verbose=args.verbose, list_rules=args.list)
        emit(text.encode(errors="backslashreplace") if is_to_file else text, args.output)
        if format == "sarif":
            _say_if_cut(text)
    if args.output or (format.endswith("csv") and (args.select or args.ignore)):
        print(headline(report), file=sys.stderr)
    if format.endswith("csv") and report.configuration.file:  # the one format that cannot say so itself
        print(f"Configuration: {report.configuration.file}", file=sys.stderr)
    return report.exit_status


def _say_if_cut(sarif: str) -> None:
    from cimgraph.reports.formats.sarif import cut_notice

    if notice := cut_notice(sarif):
        print(f"cimgraph: {notice}", file=sys.stderr)


def _rule_patterns(text: str) -> list[str]:
    if patterns := [each.strip() for each in text.split(",") if each.strip()]:
        return patterns
    raise argparse.ArgumentTypeError("expected rule ids such as datatype or 452-*, with commas between them")


def _threshold(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip(), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected NAME=NUMBER such as highest-loading=110, not {text!r}") from None
