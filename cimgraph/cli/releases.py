"""cimgraph releases"""

import argparse

from cimgraph.cli.common import emit
from cimgraph.errors import InputError
from cimgraph.text import text_table


def configure(parser: argparse.ArgumentParser) -> None:
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--add", nargs=2, metavar=("NAME", "DIR_OR_ZIP"), help="keep a copy, for --shapes NAME")
    action.add_argument("--remove", metavar="NAME")


def run(args: argparse.Namespace) -> int:
    from cimgraph.validation.releases import registry
    from cimgraph.validation.releases.layout import recognise
    from cimgraph.validation.rules.user_shapes import shape_sources

    if args.add:
        name, path = args.add
        sources = shape_sources(path)
        if not recognise(sources)[0]:
            raise InputError("no release was recognised; describe it in a release.toml", file=path)
        registry.register(name, sources)
    elif args.remove:
        registry.unregister(args.remove)
    rows = [
        (name, release.title, str(len(release.files)))
        for name, path in registry.registered().items()
        for release in recognise(shape_sources(path))[0]
    ]
    emit(text_table(("name", "release", "files"), rows) if rows else "No release is registered.\n", None)
    return 0
