"""Templates, which escape all that they are given, and what several pages share."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path, PurePath
from typing import Any, Generic, NamedTuple, TypeVar

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.requests import Request
from starlette.responses import HTMLResponse

from cimgraph.drawing.canvas import shortened
from cimgraph.rdf.terms import Literal, compact, local_name
from cimgraph.reports import phrases as statements
from cimgraph.reports import viewer
from cimgraph.text import counted
from cimgraph.version import __version__
from cimgraph.web.addresses import address, object_address
from cimgraph.web.workbench import Workbench

Item = TypeVar("Item")

_PAGE_SIZE = 100
_templates = Environment(
    loader=FileSystemLoader([Path(__file__).parent / "templates", viewer.ASSETS]),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.globals.update(address=address, object_address=object_address, statements=statements, version=__version__)
_templates.globals.update(viewer_scripts=viewer.SCRIPTS)
_templates.filters.update(
    compact=compact,
    file_name=lambda file: PurePath(file).name,
    shortened=shortened,
    counted=counted,
    grouped="{:,}".format,
    local_name=local_name,
)
_templates.tests.update(literal=lambda term: isinstance(term, Literal))


def workbench_of(request: Request) -> Workbench:
    workbench: Workbench = request.state.workbench
    return workbench


def render(request: Request, template: str, status: int = 200, **values: Any) -> HTMLResponse:
    bench = workbench_of(request)

    def changed(**parameters: str | int | None) -> str:
        """This page with other parameters, from its first row on."""
        kept = {name: value for name, value in request.query_params.items() if name != "page"}
        return address(request.scope["path"], **(kept | parameters))

    # Read once, since the check may end while the page is made.
    is_checking = bench.is_checking
    common = {"bench": bench, "objects": bench.objects, "request": request, "changed": changed}
    state = {"checked": None if is_checking else bench.checked, "failure": None if is_checking else bench.failure}
    page = _templates.get_template(f"{template}.html").render(common | state | values)
    return HTMLResponse(page.encode(errors="replace"), status)


class Slice(NamedTuple, Generic[Item]):
    """One page of a long list."""

    items: Sequence[Item]
    number: int
    last: int
    before: int
    total: int


def page_of(request: Request, items: Sequence[Item]) -> Slice[Item]:
    asked, last = request.query_params.get("page", ""), max(1, -(-len(items) // _PAGE_SIZE))
    number = min(max(int(asked[:9]), 1), last) if asked.isdecimal() else 1
    before = (number - 1) * _PAGE_SIZE
    return Slice(items[before : before + _PAGE_SIZE], number, last, before, len(items))


def faceted(
    request: Request, items: Sequence[Item], facets: Mapping[str, Callable[[Item], str | None]]
) -> tuple[Sequence[Item], dict[str, Counter[str]]]:
    """The items that have the values chosen in the address, and for each facet what choosing a value would leave."""
    chosen = {name: value for name in facets if (value := request.query_params.get(name))}

    def matching(but: str = "") -> Sequence[Item]:
        left = items
        for name in chosen.keys() - {but}:
            left = [each for each in left if facets[name](each) == chosen[name]]
        return left

    return matching(), {name: Counter(filter(None, map(facet, matching(name)))) for name, facet in facets.items()}
