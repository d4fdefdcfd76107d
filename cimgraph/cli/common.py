"""Options and output that several commands share."""

import argparse
import glob
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError

if TYPE_CHECKING:
    from cimgraph.api import Model


def add_model_options(parser: argparse.ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument(
        "paths", nargs="+" if required else "*", metavar="PATH", help="CIMXML files, folders, zips or workspaces"
    )
    add_selecting_options(parser)
    add_profile_options(parser)


def add_selecting_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--case", metavar="NAME", help="one of several cases, by name, scenario time or file")
    parser.add_argument("--authority", metavar="NAME", help="only this authority's model, with the boundary")


def add_profile_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--family", metavar="NAME", help="the profile family, instead of detecting it")
    parser.add_argument(
        "--vocabulary", action="append", default=[], metavar="FILE", help="your own profile or extension (RDFS too)"
    )


def add_joining_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--with", dest="with_files", action="append", default=[], metavar="FILE", help="add your own ontology or data"
    )
    parser.add_argument("--infer", choices=("rdfs", "owl-rl"), help="reason over the model and what --with adds")


def add_output_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write here instead of to standard output")


def load_model(args: argparse.Namespace) -> "Model":
    from cimgraph.api import load

    joining = {name: getattr(args, name) for name in ("with_files", "infer") if name in args}
    return load(*input_paths(args), **loading_options(args), **joining)


def loading_options(args: argparse.Namespace) -> dict[str, Any]:
    """What `add_model_options` parsed, as keywords of `load` and `load_dataset`."""
    return {"case": args.case, "authority": args.authority, "family": args.family, "vocabularies": args.vocabulary}


def input_paths(args: argparse.Namespace) -> list[str]:
    """The paths with wildcards expanded, which Windows' shells leave to the program."""
    paths = [
        found
        for path in args.paths
        for found in ([path] if Path(path).exists() else sorted(glob.glob(path)) or [path])  # noqa: PTH207
    ]
    output = Path(getattr(args, "output", None) or "")
    if output.is_file() and any(Path(path).exists() and output.samefile(path) for path in paths):
        raise InputError("the output would overwrite an input", file=str(output))
    return paths


def emit(content: str | bytes, output: str | None) -> None:
    if output and output != "-":
        write_atomically(output, content)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.buffer.write(content)
