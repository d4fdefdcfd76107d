"""cimgraph publish"""

import argparse

from cimgraph.cli.common import add_joining_options, add_model_options, load_model
from cimgraph.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_model_options(parser)
    add_joining_options(parser)
    parser.add_argument("--endpoint", required=True, metavar="URL", help="such as http://localhost:7878/store")
    parser.add_argument(
        "--timeout", type=float, default=300, metavar="SECONDS", help="the time limit for each graph (default: 300)"
    )
    parser.epilog = "credentials: set CIMGRAPH_USER and CIMGRAPH_PASSWORD, or CIMGRAPH_TOKEN"


def run(args: argparse.Namespace) -> int:
    from cimgraph.api import dataset_of
    from cimgraph.linked.publishing import GraphStore, publish

    server = GraphStore(args.endpoint, timeout=args.timeout)
    for graph, triples, file in publish(dataset_of(load_model(args)), server):
        print(printable(f"{graph}  {triples:,} triples  {file}".rstrip()), flush=True)
    return 0
