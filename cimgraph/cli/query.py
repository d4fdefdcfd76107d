"""cimgraph query"""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from cimgraph.cli.common import add_joining_options, add_model_options, add_output_option, emit, load_model
from cimgraph.errors import InputError
from cimgraph.sparql.execution.stoppable import start_early
from cimgraph.sparql.results import FORMATS, QueryResult, encoded, format_for
from cimgraph.text import text_table


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser, required=False)
    add_joining_options(parser)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("-q", "--query", metavar="TEXT", help="a SPARQL query")
    source.add_argument("--file", metavar="Q.rq", help="a file with a SPARQL query")
    source.add_argument("--named", metavar="NAME", help="a built-in query")
    source.add_argument("--list", action="store_true", help="list the built-in queries; needs no PATH")
    source.add_argument("--show", metavar="NAME", help="print a built-in query, to adapt it; needs no PATH")
    parser.add_argument(
        "-p", "--parameter", action="append", default=[], metavar="KEY=VALUE", help="a parameter for --named or --show"
    )
    parser.add_argument("--allow-service", action="store_true", help="let SERVICE reach the network")
    parser.add_argument(
        "--time-limit", type=float, metavar="SECONDS", help="stop the query after this time (default: no limit)"
    )
    parser.add_argument("-f", "--format", choices=FORMATS, help="default: by the suffix of -o, else table")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    format_ = format_for(args.output, args.format)
    if format_ == "xlsx" and args.output in (None, "", "-"):
        raise InputError("a workbook needs a file; add -o answer.xlsx")
    if args.parameter and args.named is None and args.show is None:
        raise InputError("-p needs --named or --show")
    if args.list:
        emit(_listing(format_), args.output)
    elif args.show is not None:
        emit(_shown(args), args.output)
    elif not args.paths:
        raise InputError("give at least one file, folder or zip")
    else:
        start_early()
        result = _own_answer(args) if args.named is None else _named_answer(args)
        emit(encoded(result, format_) if format_ == "xlsx" else result.serialize(format_), args.output)
    return 0


def _own_answer(args: argparse.Namespace) -> QueryResult:
    text = args.query if args.file is None else _read_query(args.file)
    model = load_model(args)
    try:
        return model.query(text, allow_service=args.allow_service, time_limit=args.time_limit)
    except InputError as error:
        raise InputError(error.cause, file=args.file or error.file, line=error.line) from None


def _named_answer(args: argparse.Namespace) -> QueryResult:
    from cimgraph.network.named import named_query

    parameters = _parameters(args.parameter)
    named_query(args.named).check(parameters)  # before a big model is read
    return load_model(args).query(named=args.named, parameters=parameters, time_limit=args.time_limit)


def _shown(args: argparse.Namespace) -> str:
    from cimgraph.api import dataset_of
    from cimgraph.network.named import named_query

    query, parameters = named_query(args.show), _parameters(args.parameter)
    return query.filled(parameters, dataset_of(load_model(args)) if args.paths and parameters else None)


def _listing(format_: str) -> str:
    from cimgraph.network.named import named_queries

    if format_ == "json":
        return json.dumps([asdict(query) for query in named_queries()], indent=2) + "\n"
    if format_ != "table":
        raise InputError(f"the list cannot be written as {format_}; use table or json")
    rows = []
    for query in named_queries():
        parameters = (each.name if each.required else f"[{each.name}]" for each in query.parameters)
        rows.append((query.name, " ".join(parameters), query.summary))
    return text_table(("query", "parameters", "description"), rows)


def _parameters(written: list[str]) -> dict[str, str]:
    parameters: dict[str, str] = {}
    for each in written:
        key, equals, value = each.partition("=")
        if not equals:
            raise InputError(f"-p takes KEY=VALUE, not {each!r}")
        if key.strip() in parameters:
            raise InputError(f"the parameter {key.strip()} is given twice")
        parameters[key.strip()] = value
    return parameters


def _read_query(file: str) -> str:
    from cimgraph.cimxml.encoding import Decoder
    from cimgraph.cimxml.sources import Source

    with Source(file, Path(file)).open() as stream:
        return "".join(Decoder(stream, file))
