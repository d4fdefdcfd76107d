"""Reading what a request sends, strictly and up to a size."""

from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect, Request

from cimgraph.web.endpoint.jobs import MEGABYTE, RefusedError

FORM = "application/x-www-form-urlencoded"
LARGEST_REQUEST = 4 * MEGABYTE
_NOT_UTF8 = "the request is not UTF-8"


def media_type_of(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def body_text(request: Request) -> str:
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > LARGEST_REQUEST:
                raise RefusedError(413, f"the request is larger than {LARGEST_REQUEST // MEGABYTE} MB")
        return body.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise RefusedError(400, _NOT_UTF8) from None
    except ClientDisconnect:
        raise RefusedError(400, "the request is incomplete") from None


def fields_of(encoded: bytes) -> list[tuple[str, str]]:
    try:
        return parse_qsl(encoded.decode(), keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        raise RefusedError(400, _NOT_UTF8) from None
