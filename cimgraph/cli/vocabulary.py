"""cimgraph vocabulary"""

import argparse

from cimgraph.cli.common import add_output_option, emit, input_paths


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="RDFS", help="schema files, as RDF/XML or Turtle")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.profiles.vocabulary import import_rdfs, vocabulary_text

    emit(vocabulary_text(import_rdfs(input_paths(args))), args.output)
    return 0
