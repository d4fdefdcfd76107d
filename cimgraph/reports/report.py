"""A verdict that can be written in any format."""

import os
from dataclasses import fields
from importlib import import_module

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.reports.formats import FORMATS, format_for
from cimgraph.reports.text import headline
from cimgraph.validation.findings import Verdict


class Report(Verdict):
    """The result of `Model.validate`."""

    @classmethod
    def of(cls, verdict: Verdict) -> "Report":
        return cls(**{field.name: getattr(verdict, field.name) for field in fields(verdict)})

    def serialize(self, format: str = "text") -> str:
        if format not in FORMATS:
            raise InputError(f"unknown report format {format!r}; choose from {', '.join(FORMATS)}")
        rendered: str = import_module(f"{__package__}.{format}").render(self)
        return rendered

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Write atomically; the format follows the file's suffix unless given."""
        write_atomically(path, self.serialize(format or format_for(path)))

    def __str__(self) -> str:
        return self.serialize()

    def __repr__(self) -> str:
        return f"<Report: {headline(self)}>"
