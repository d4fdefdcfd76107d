"""Giving the token in a form, which keeps it out of addresses, and so out of histories and logs."""

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from cimgraph.web.forms import body_text, fields_of
from cimgraph.web.guard import Access
from cimgraph.web.rendering import render


async def page(request: Request) -> Response:
    if request.method != "POST":
        return render(request, "login", is_wrong=False)
    access: Access = request.state.access
    if not access.is_token(dict(fields_of((await body_text(request)).encode())).get("token", "")):
        return render(request, "login", 403, is_wrong=True)
    response = RedirectResponse("/", 303)
    access.admit(request, response)
    return response
