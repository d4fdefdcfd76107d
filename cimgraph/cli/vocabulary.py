"""cimgraph vocabulary"""

import argparse

from cimgraph.cli.common import add_output_option, emit, input_paths
from cimgraph.errors import InputError
from cimgraph.suffixes import chosen_format


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", metavar="RDFS", help="schema files, as RDF/XML or Turtle")
    parser.add_argument("--family", metavar="NAME", help="write the vocabulary of this built-in family")
    parser.add_argument("--equivalences", action="store_true", help="the equivalences between CIM versions, as OWL")
    parser.add_argument(
        "-f", "--format", choices=("vocab", "owl"), help="OWL is in Turtle (default: owl for -o *.ttl or *.owl)"
    )
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.profiles.families import family
    from cimgraph.profiles.rdfs import import_rdfs
    from cimgraph.profiles.vocabulary_file import vocabulary_text

    if sum(map(bool, (args.paths, args.family, args.equivalences))) != 1:
        raise InputError("give either schema files, or --family, or --equivalences")
    by_suffix = {".ttl": "owl", ".owl": "owl"} | ({} if args.equivalences else {".vocab": "vocab"})
    if chosen_format(args.output, args.format, by_suffix, "owl" if args.equivalences else "vocab") == "owl":
        emit(_ontology(args), args.output)
    elif args.equivalences:
        raise InputError("the equivalences can be written only as OWL")
    else:
        vocabulary = family(args.family).vocabulary if args.family else import_rdfs(input_paths(args))
        emit(vocabulary_text(vocabulary), args.output)
    return 0


def _ontology(args: argparse.Namespace) -> str:
    from cimgraph.linked import ontology
    from cimgraph.profiles.families import family
    from cimgraph.profiles.rdfs import import_rdfs

    if args.paths:
        return ontology.vocabulary_ontology(import_rdfs(input_paths(args)))
    return ontology.family_ontology(family(args.family)) if args.family else ontology.equivalence_ontology()
