"""cimgraph shapes"""

import argparse
from pathlib import Path

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.suffixes import refuse_as_folder


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--family", required=True, metavar="NAME", help="the profile family")
    parser.add_argument(
        "--profile",
        action="append",
        default=[],
        metavar="KEYWORD",
        help="only this profile, such as EQ or header (default: all)",
    )
    parser.add_argument(
        "--vocabulary",
        action="append",
        default=[],
        metavar="FILE",
        help="your own profile or extension, as .vocab or RDFS",
    )
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="a .ttl file for all rules; or a folder, which also gets the structural shapes of each profile",
    )


def run(args: argparse.Namespace) -> int:
    from cimgraph.profiles.families import family
    from cimgraph.profiles.structure import portable_shapes
    from cimgraph.profiles.vocabulary_file import read_vocabulary
    from cimgraph.validation.portable.shapes import all_rules_turtle

    refuse_as_folder(args.output, "a folder or a .ttl file", but=[".ttl"])
    chosen = family(args.family)
    for path in args.vocabulary:
        chosen = chosen.extended(read_vocabulary(path))
    known = [*chosen.profiles, "header"]
    for keyword in args.profile:
        if keyword not in known:
            raise InputError(f"{chosen.name} has no profile '{keyword}'; choose from {', '.join(known)}")
    keywords = [keyword for keyword in args.profile or known if keyword != "header"]
    folder = Path(args.output)
    if folder.suffix.lower() == ".ttl" and not folder.is_dir():
        write_atomically(folder, all_rules_turtle(chosen, keywords))
        print(folder)
        return 0
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot create the folder: {error.strerror}", file=args.output) from error
    files = {name: turtle for each in args.profile or known for name, turtle in portable_shapes(chosen, each).items()}
    if not args.profile:
        files[f"{chosen.name}-all-rules.ttl"] = all_rules_turtle(chosen, keywords)
    for name, turtle in files.items():
        write_atomically(folder / name, turtle)
        print(folder / name)
    return 0
