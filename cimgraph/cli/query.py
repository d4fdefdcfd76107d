"""cimgraph query"""

import argparse
from pathlib import Path

from cimgraph.cli.common import add_joining_options, add_model_options, add_output_option, emit, load_model
from cimgraph.errors import InputError

_FORMATS = {"table": ".txt", "csv": ".csv", "tsv": ".tsv", "json": ".json", "xml": ".xml", "turtle": ".ttl"}


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    add_joining_options(parser)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("-q", "--query", metavar="TEXT", help="a SPARQL query")
    source.add_argument("--file", metavar="Q.rq", help="a file with a SPARQL query")
    parser.add_argument("--allow-service", action="store_true", help="let SERVICE reach the network")
    parser.add_argument("-f", "--format", choices=_FORMATS, help="default: by the suffix of -o, else table")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    text = args.query if args.file is None else _read_query(args.file)
    model = load_model(args)
    try:
        result = model.query(text, allow_service=args.allow_service)
    except InputError as error:
        raise InputError(error.cause, file=args.file or error.file, line=error.line) from None
    suffix = Path(args.output or "").suffix.lower()
    format_ = args.format or next((name for name, usual in _FORMATS.items() if usual == suffix), "table")
    emit(result.serialize(format_), args.output)
    return 0


def _read_query(file: str) -> str:
    from cimgraph.cimxml.encoding import Decoder
    from cimgraph.cimxml.sources import Source

    with Source(file, Path(file)).open() as stream:
        return "".join(Decoder(stream, file))
