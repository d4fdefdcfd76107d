"""cimgraph serve"""

import argparse
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from cimgraph.cli.common import add_joining_options, add_model_options, add_shapes_option, load_model
from cimgraph.cli.validate import add_judging_options
from cimgraph.errors import InputError
from cimgraph.web.endpoint.jobs import MEGABYTE, Limits

_UNUSABLE = 2


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    add_joining_options(parser)
    add_shapes_option(parser)
    add_judging_options(parser)
    access = parser.add_argument_group("access")
    access.add_argument(
        "--host",
        default="127.0.0.1",
        help="the address to listen on; all but loopback need a token (default: %(default)s)",
    )
    access.add_argument(
        "--port", type=_within(int, 0, 65535), default=8000, help="0 takes any free port (default: %(default)s)"
    )
    access.add_argument("--token", help="the secret that clients must give; CIMGRAPH_SERVE_TOKEN is safer")
    access.add_argument(
        "--allow-host",
        action="append",
        default=[],
        metavar="NAME",
        help="another host name under which clients may reach the server",
    )
    limits, usual = parser.add_argument_group("limits of queries"), Limits()
    for option, kind, least, default, unit, meaning in (
        ("--time-limit", float, 0.1, usual.seconds, "SECONDS", "for each query"),
        ("--memory-limit", int, 100, usual.memory // MEGABYTE, "MB", "for the process that runs a query"),
        ("--result-limit", int, 1, usual.result // MEGABYTE, "MB", "for each answer"),
        ("--workers", int, 1, usual.workers, "N", "queries that run at once"),
    ):
        most = 256 if option == "--workers" else 10**6
        words = f"{meaning} (default: %(default)s)"
        limits.add_argument(option, type=_within(kind, least, most), default=default, metavar=unit, help=words)


def run(args: argparse.Namespace) -> int:
    from cimgraph.api import dataset_of
    from cimgraph.reports.checking import checked, refuse_mistakes
    from cimgraph.validation.validator import Options
    from cimgraph.web.app import create_app
    from cimgraph.web.guard import Access
    from cimgraph.web.server import address_of, listener, own_names, serve
    from cimgraph.web.workbench import Workbench

    token = _token(args.token)
    options = Options(shapes=args.shapes, settings=dict(args.set), select=args.select, ignore=args.ignore)
    refuse_mistakes(options, args.config)  # the check itself runs later, in the background
    check = partial(checked, options=options, config=args.config, baseline=None, fail_on=args.fail_on)
    limits = Limits(
        seconds=args.time_limit,
        memory=args.memory_limit * MEGABYTE,
        result=args.result_limit * MEGABYTE,
        workers=args.workers,
    )
    with listener(args.host, args.port, has_token=token is not None) as listening:
        workbench = Workbench(dataset_of(load_model(args)), check, _title(args.paths))
        app = create_app(workbench, Access(token, [args.host, *own_names(listening), *args.allow_host]), limits)
        address = address_of(listening)
        print(address, flush=True)
        print(f"SPARQL is at {address}sparql. The model is being checked meanwhile. Ctrl+C stops.", file=sys.stderr)
        return 0 if serve(app, listening) else _UNUSABLE


def _token(given: str | None) -> str | None:
    token = (os.environ.get("CIMGRAPH_SERVE_TOKEN") or None) if given is None else given
    if token is not None and not (token and token.isascii() and token.isprintable() and " " not in token):
        raise InputError("a token is made of ASCII letters, digits and punctuation, without spaces")
    return token


def _title(paths: list[str]) -> str:
    return Path(paths[0]).resolve().name + (f" and {len(paths) - 1} more" if len(paths) > 1 else "")


def _within(kind: Callable[[str], float], least: float, most: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= kind(text) <= most:
            raise argparse.ArgumentTypeError(f"must be from {least} to {most}, not {text}")
        return kind(text)

    return number
