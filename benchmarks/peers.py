"""The other tools, each as a process of its own: `python -m benchmarks.peers NAME FOLDER [ARGUMENT]`."""

import sys
from pathlib import Path


def files(folder):
    return sorted(map(str, Path(folder).glob("*.xml")))


def cimoxide_validate(folder):
    import cimoxide

    print(len(cimoxide.validate_files(files(folder))))


def cimoxide_query(folder, query):
    import cimoxide

    print(cimoxide.decode_files(files(folder)).query(query))


def released_cimgraph(source, *arguments):
    import runpy

    sys.path.insert(0, source)
    sys.argv[1:] = arguments
    runpy.run_module("cimgraph", run_name="__main__")


def write_triples(model, folder):
    import pyoxigraph

    import cimgraph

    store = cimgraph.load(model).to_oxigraph()
    store.dump(Path(folder) / "model.nt", from_graph=pyoxigraph.DefaultGraph())


def oxigraph_bulk_load(folder, target):
    import pyoxigraph

    store = pyoxigraph.Store(target)
    store.bulk_load(path=Path(folder) / "model.nt")
    store.flush()


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
