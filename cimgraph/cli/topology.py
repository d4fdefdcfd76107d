"""cimgraph topology"""

import argparse
import sys
from pathlib import Path

from cimgraph.cli.common import add_model_options, add_output_option, emit, input_paths, load_model
from cimgraph.errors import InputError
from cimgraph.suffixes import chosen_format
from cimgraph.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    parser.add_argument(
        "-f", "--format", choices=("text", "json", "svg"), help="default: by the suffix of -o, else text"
    )
    add_output_option(parser)
    parser.add_argument("--substation", metavar="NAME_OR_ID", help="list or draw only this substation")
    parser.add_argument("--write-tp", metavar="FILE", help="also write the buses as a CGMES TP document")


def run(args: argparse.Namespace) -> int:
    from cimgraph.reports.topology import format_for

    format_ = format_for(args.output, args.format)
    if args.write_tp:
        _check_target(Path(args.write_tp), args)
    topology = load_model(args).topology()
    result = topology.serialize(format_, substation=args.substation)
    if args.write_tp:
        topology.write_tp(args.write_tp)
    for note in topology.notes if format_ == "svg" else ():
        print(f"cimgraph: {printable(note)}", file=sys.stderr)
    emit(result, args.output)
    return 0


def _check_target(target: Path, args: argparse.Namespace) -> None:
    chosen_format(target, None, dict.fromkeys((".xml", ".rdf"), "cimxml"), "cimxml")
    if args.output and target.resolve() == Path(args.output).resolve():
        raise InputError("-o and --write-tp name the same file", file=str(target))
    inputs = [Path(path).resolve() for path in input_paths(args)]
    if target.is_file() and any(target.resolve().is_relative_to(path) for path in inputs):
        raise InputError("the TP would overwrite an input", file=str(target))
