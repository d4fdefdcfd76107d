"""Bounds on input, far above real use, so that a hostile file is refused quickly."""

import os
from dataclasses import dataclass, fields

from cimgraph.errors import InputError


@dataclass(frozen=True)
class Limits:
    """Each is adjusted by an environment variable: `zip_depth` by CIMGRAPH_MAX_ZIP_DEPTH."""

    unpacked_bytes: int = 4 * 1024**3
    zip_depth: int = 8
    zip_entries: int = 50_000
    xml_depth: int = 64
    value_length: int = 10_000_000
    slow_inference_triples: int = 20_000

    @classmethod
    def from_environment(cls) -> "Limits":
        given = {}
        for field in fields(cls):
            text = os.environ.get(_variable(field.name))
            if text is None:
                continue
            if not text.strip().isdecimal() or int(text) < 1:
                raise InputError(f"{_variable(field.name)} must be a positive whole number, not {text!r}")
            given[field.name] = int(text)
        return cls(**given)

    def refusal(self, limit: str, what: str, file: str, line: int | None = None) -> InputError:
        cause = f"{what} exceeds the limit of {getattr(self, limit):,}; set {_variable(limit)} to raise it"
        return InputError(cause, file=file, line=line)


def _variable(limit: str) -> str:
    return f"CIMGRAPH_MAX_{limit.upper()}"
