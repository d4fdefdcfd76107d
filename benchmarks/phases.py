"""Parts of one process's time, printed as JSON: `python -m benchmarks.phases NAME PATH`."""

import gc
import json
import sys
import time

import cimgraph


def seconds(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def topology(path):
    loading, model = seconds(lambda: cimgraph.load(path))
    return {"load": loading, "topology": seconds(lambda: model.topology().buses)[0]}


def named_queries(path):
    """Each query's second run, when the facts it reads are derived and stored, and what the first runs cost more."""
    from cimgraph.network.named import named_queries

    model = cimgraph.load(path)
    line = next(iter(model.query("SELECT ?line { ?line a cim:ACLineSegment } ORDER BY ?line LIMIT 1")))["line"]
    times = {"(deriving and storing)": 0.0}
    for query in named_queries():
        given = {each.name: line for each in query.parameters if each.required}

        def run(name=query.name, given=given):
            return model.query(named=name, parameters=given)

        first, times[query.name] = seconds(run)[0], min(seconds(run)[0] for _ in range(2))
        times["(deriving and storing)"] += first - times[query.name]
    return times


def inference(path):
    """Both sides put all their triples into Oxigraph, so that nothing is left for later."""
    loading, _ = seconds(lambda: cimgraph.load(path).query("ASK { ?s ?p ?o }"))
    total, _ = seconds(lambda: cimgraph.load(path, infer="owl-rl").query("ASK { ?s ?p ?o }"))
    return {"load": loading, "inference": total - loading}


if __name__ == "__main__":
    gc.set_threshold(200_000, 1_000, 1_000)  # as the command line does
    print(json.dumps(globals()[sys.argv[1]](sys.argv[2])))
