"""Options and output that several commands share."""

import argparse
import glob
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.suffixes import chosen_format

if TYPE_CHECKING:
    from cimgraph.api import Model

_FURTHER_INPUTS = "with_files", "vocabulary", "shapes", "config", "file"  # a baseline may be renewed in place


def add_model_options(parser: argparse.ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument(
        "paths", nargs="+" if required else "*", metavar="PATH", help="CIMXML files, folders, zips or workspaces"
    )
    add_selecting_options(parser)
    add_profile_options(parser)


def add_case_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--case", metavar="NAME", help="one of several cases, by name, scenario time or file")


def add_selecting_options(parser: argparse.ArgumentParser) -> None:
    add_case_option(parser)
    parser.add_argument("--authority", metavar="NAME", help="only this authority's model, with the boundary")


def add_profile_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--family", metavar="NAME", help="the profile family, instead of detecting it")
    parser.add_argument(
        "--vocabulary",
        action="append",
        default=[],
        metavar="FILE",
        help="your own profile or extension, as .vocab or RDFS",
    )
    add_context_option(parser)


def add_context_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--context",
        action="append",
        default=[],
        type=_url_and_file,
        metavar="URL=FILE",
        help="the local copy of a remote JSON-LD context",
    )


def _url_and_file(text: str) -> tuple[str, str]:
    url, _, file = text.rpartition("=")
    if not url or not file:
        raise argparse.ArgumentTypeError(f"expected URL=FILE, not {text!r}")
    return url, file


def add_joining_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--with", dest="with_files", action="append", default=[], metavar="FILE", help="add your own ontology or data"
    )
    parser.add_argument("--infer", choices=("rdfs", "owl-rl"), help="reason over the model and what --with adds")


def add_shapes_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--shapes",
        action="append",
        default=[],
        metavar="FILE_OR_DIR",
        help="your own SHACL, or a published release such as ENTSO-E's",
    )


def add_output_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write here instead of to standard output")


def load_model(args: argparse.Namespace) -> "Model":
    from cimgraph.api import load

    joining = {name: getattr(args, name) for name in ("with_files", "infer") if name in args}
    return load(*input_paths(args), **loading_options(args), **joining)


def loading_options(args: argparse.Namespace) -> dict[str, Any]:
    """What `add_model_options` parsed, as keywords of `load` and `load_dataset`."""
    return {
        "case": args.case,
        "authority": args.authority,
        "family": args.family,
        "vocabularies": args.vocabulary,
        "contexts": dict(args.context),
    }


def input_paths(args: argparse.Namespace) -> list[str]:
    """The paths of the model. Raises if the output would destroy an input."""
    paths = expanded(args.paths)
    output = Path(getattr(args, "output", None) or "")
    if output.is_file():
        others = [path for name in _FURTHER_INPUTS for path in _listed(getattr(args, name, None))]
        if any(_is_read(output, Path(path)) for path in (*paths, *others)):
            raise InputError("the output would overwrite an input", file=str(output))
    return paths


def expanded(paths: Iterable[str]) -> list[str]:
    """With wildcards expanded, which Windows' shells leave to the program."""
    return [
        found
        for path in paths
        for found in ([path] if Path(path).exists() else sorted(glob.glob(path)) or [path])  # noqa: PTH207
    ]


def _listed(option: list[str] | str | Path | None) -> list[str]:
    return option if isinstance(option, list) else [str(option)] if option else []


def _is_read(file: Path, given: Path) -> bool:
    """A report may lie in a model's folder and be written again; a document may not."""
    from cimgraph.cases.entries import scan
    from cimgraph.cimxml.sources import CIMXML_SUFFIXES, Source
    from cimgraph.workspace.manifest import MANIFEST, is_workspace

    if not given.is_dir():
        return given.exists() and file.samefile(given)
    if is_workspace(given):
        return file.resolve() == (given / MANIFEST).resolve()
    if file.suffix.lower() not in CIMXML_SUFFIXES or not file.resolve().is_relative_to(given.resolve()):
        return False
    return any(entry.is_readable for entry in scan([Source(str(file), file)])[0])


def text_or_json(output: str | None, format: str | None) -> str:
    return chosen_format(output, format, {".txt": "text", ".json": "json"}, "text")


def emit(content: str | bytes, output: str | None) -> None:
    if output and output != "-":
        write_atomically(output, content)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.buffer.write(content)
