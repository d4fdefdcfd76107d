"""The verdict, the documents and the classes."""

import tempfile
from collections import Counter
from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from cimgraph.reports.formats import FORMATS
from cimgraph.web.endpoint.jobs import RefusedError
from cimgraph.web.rendering import render, workbench_of


def page(request: Request) -> Response:
    bench = workbench_of(request)
    checked, counts = bench.checked, bench.objects.class_counts
    return render(
        request,
        "overview",
        checked=checked,
        by_file=Counter(each.file for each in (checked.findings if checked else ())),
        classes=[(bench.objects.short(class_), count) for class_, count in counts.most_common()],
        object_count=counts.total(),
        statement_count=sum(len(document.parsed.body) for document in bench.dataset.documents),
        families=[each.family.title for each in bench.dataset.merged_models if each.family],
    )


async def status(request: Request) -> Response:
    """What is still being prepared."""
    return JSONResponse({"checking": workbench_of(request).is_checking, "storing": request.state.engine.is_preparing})


def report(request: Request) -> Response:
    bench, format_ = workbench_of(request), request.path_params["format"]
    if format_ not in FORMATS:
        raise HTTPException(404, f"Reports come as {', '.join(FORMATS)}.")
    if bench.checked is None:
        raise RefusedError(503, bench.failure or "the model is still being checked")
    name = "cimgraph-report" + FORMATS[format_]
    with tempfile.TemporaryDirectory() as folder:
        bench.checked.report.write(Path(folder, name), format_)
        content = Path(folder, name).read_bytes()
    return Response(content, 200, {"Content-Disposition": f'attachment; filename="{name}"'}, "application/octet-stream")
