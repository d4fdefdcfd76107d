"""What must not reach Oxigraph's RDF parsers: they expand any entity, and deep nesting overflows their stack."""

import json
from typing import Any

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.limits import Limits

_MOST_TRIPLE_TERMS = 100


def harmless(content: bytes, syntax: ox.RdfFormat, file: str) -> bytes:
    """UTF-8 content that is safe to parse."""
    if syntax != ox.RdfFormat.RDF_XML:
        refuse_hazards(content.decode(errors="replace"), syntax, file)
    elif b"<!DOCTYPE" in content or b"<!ENTITY" in content:
        from cimgraph.rdf.xml_entities import expanded

        return expanded(content.decode(errors="replace"), file).encode()
    return content


def refuse_hazards(text: str, syntax: ox.RdfFormat, file: str) -> None:
    if syntax == ox.RdfFormat.JSON_LD:
        _check_json_ld(text, file)
    elif syntax != ox.RdfFormat.RDF_XML and text.count("<<(") > _MOST_TRIPLE_TERMS:
        raise InputError("triple terms are not read", file=file)


def _check_json_ld(text: str, file: str) -> None:
    limits = Limits.from_environment()
    too_deep = limits.refusal("xml_depth", "the nesting", file)
    try:
        level: list[Any] = [json.loads(text, parse_int=str)]
    except json.JSONDecodeError as error:
        raise InputError(f"invalid JSON: {error.msg}", file=file, line=error.lineno) from None
    except RecursionError:
        raise too_deep from None
    for _ in range(limits.xml_depth):
        objects = [each for each in level if isinstance(each, dict)]
        for context in (each[key] for each in objects for key in ("@context", "@import") if key in each):
            for remote in context if isinstance(context, list) else [context]:
                if isinstance(remote, str):
                    raise InputError(f"the remote context {remote} is never fetched; paste it into the file", file=file)
        arrays = [each for each in level if isinstance(each, list)]
        level = [value for values in (*map(dict.values, objects), *arrays) for value in values]
        if not level:
            return
    raise too_deep
