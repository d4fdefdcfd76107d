"""The entry point: picks the command, and turns every ending into an exit status."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from cimgraph.errors import InputError
from cimgraph.progress import show_progress
from cimgraph.text import printable
from cimgraph.version import __version__

COMMANDS = {
    "validate": "check a model and say what is wrong, where and why",
    "query": "run SPARQL on a model",
    "info": "list documents, profiles, authorities, dependencies and class counts",
    "rules": "list and explain the rules",
    "topology": "derive buses and islands, compare them with TP and SV, or draw the network",
    "load": "store documents in a workspace, for quick queries",
    "workspace": "list, remove or re-index the documents of a workspace",
    "export": "write a model as CIMXML or in another RDF syntax",
    "diff": "show what changed between two models, or write it as a difference model",
    "apply": "apply difference models, or undo them",
    "convert": "move a model from CGMES 2.4.15 to 3.0, or from bus-branch to node-breaker form",
    "serve": "explore a model in the browser, and answer SPARQL at /sparql",
    "publish": "send a model to a SPARQL Graph Store Protocol server",
    "batch": "validate every case in a folder, on all cores or on a Dask cluster",
    "shapes": "write the shapes as plain SHACL for other tools",
    "releases": "register a release of shapes under a name, or list those registered",
    "vocabulary": "make a vocabulary file from RDFS, or write a vocabulary as OWL",
}
UNUSABLE, INTERRUPTED, PIPE_CLOSED = 2, 130, 141
_EXIT_STATUS = "exit status: 0 no violation; 1 violations; 2 unusable input; 3 no violation, but not all was checked"


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        args = _parse(sys.argv[1:] if arguments is None else arguments)
        show_progress.set(sys.stderr.isatty())
        status: int = args.run(args)
        sys.stdout.flush()
    except SystemExit as ending:  # from argparse
        return int(ending.code or 0)
    except InputError as error:
        print(f"cimgraph: error: {printable(str(error))}", file=sys.stderr)
        return UNUSABLE
    except BrokenPipeError:
        return PIPE_CLOSED
    except MemoryError:
        print("cimgraph: error: out of memory; free some memory, or give fewer documents at once", file=sys.stderr)
        return UNUSABLE
    except OSError as error:
        print(f"cimgraph: error: {printable(str(error))}", file=sys.stderr)
        return UNUSABLE
    except KeyboardInterrupt:
        print("cimgraph: interrupted", file=sys.stderr)
        return INTERRUPTED
    return status


def run() -> NoReturn:
    """Run as a process of its own."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe would use a code page, and double CSV's line ends
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    # A model is millions of objects without cycles: searching them for garbage, or freeing them, only takes time.
    gc.set_threshold(200_000, 1_000, 1_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads spin, and no matrix here is large
    try:
        status = main()
    except Exception:  # a bug must not pass for exit status 1, "violations"
        sys.excepthook(*sys.exc_info())
        status = UNUSABLE
    for stream in sys.stdout, sys.stderr:
        with suppress(OSError):
            stream.flush()
    os._exit(status)


def _parse(arguments: Sequence[str]) -> argparse.Namespace:
    description = "Check, query and explore CIMXML power-grid models."
    parser = argparse.ArgumentParser(prog="cimgraph", description=description, epilog=_EXIT_STATUS)
    parser.add_argument("--version", action="version", version=f"cimgraph {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if name in arguments[:1]:
            module = import_module(f"{__package__}.{name}")
            module.configure(command)
            command.set_defaults(run=module.run)
            return command.parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)
