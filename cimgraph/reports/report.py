"""A verdict that can be written in any format."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.notebook import ROWS, data_frame, html_table
from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.causes.grouping import causes_of
from cimgraph.reports.causes.shares import Census
from cimgraph.reports.formats import FORMATS, format_for
from cimgraph.reports.phrases import complaint, headline, place, subject, terms
from cimgraph.validation.findings import Verdict

if TYPE_CHECKING:
    import pandas

_WITH_CAUSES = "text", "json", "html", "xlsx", "sarif"
_WITH_SOURCE = "html", "sarif"


@dataclass(frozen=True, kw_only=True, repr=False)
class Report(Verdict):
    """The result of `Model.validate`."""

    _dataset: Dataset | None = field(default=None, compare=False)  # for the source lines and the network in HTML
    _census: Census = field(default_factory=Census, compare=False)

    @classmethod
    def of(cls, verdict: Verdict, dataset: Dataset | None = None) -> "Report":
        files = {each.file for each in verdict.findings}
        census = Census.of(dataset, files) if dataset and len(verdict.findings) > 1 else Census()
        values = {field.name: getattr(verdict, field.name) for field in fields(Verdict)}
        return cls(**values, _dataset=dataset, _census=census)

    @cached_property
    def causes(self) -> tuple[Cause, ...]:
        """The findings, grouped by what one correction would mend. What hides other faults comes first."""
        return causes_of(self.findings, self.rules, self._census)

    def serialize(self, format: str = "text", *, verbose: bool = False, list_rules: Iterable[str] = ()) -> str:
        """As `text`, `json`, `csv`, `excel-csv`, `turtle`, `html`, `sarif` or `junit`.

        For text, `verbose` adds explanations and hashes, and `list_rules` shows every finding of these rules.
        """
        rendered = self._rendered(format, verbose, list_rules)
        if isinstance(rendered, bytes):
            raise InputError(f"{format} is not a text format; write it to a file")
        return rendered

    def write(
        self,
        path: str | os.PathLike[str],
        format: str | None = None,
        *,
        verbose: bool = False,
        list_rules: Iterable[str] = (),
    ) -> None:
        """Write atomically, also as `xlsx`; the format follows the file's suffix unless given."""
        rendered = self._rendered(format_for(path, format), verbose, list_rules)
        write_atomically(path, rendered.encode(errors="backslashreplace") if isinstance(rendered, str) else rendered)

    def to_pandas(self) -> "pandas.DataFrame":
        """The findings, with the keys of the JSON report as columns. Needs the extra `pandas`."""
        from cimgraph.reports.formats.json import columns, finding_record

        return data_frame(columns(self), map(finding_record, self.findings)).astype({"line": "Int64"})

    def _rendered(self, format: str, verbose: bool = False, list_rules: Iterable[str] = ()) -> str | bytes:
        if format not in FORMATS:
            raise InputError(f"unknown report format {format!r}; choose from {', '.join(FORMATS)}")
        render = import_module(f"{__package__}.formats.{format.replace('-', '_')}").render
        options: dict[str, object] = {"causes": self.causes} if format in _WITH_CAUSES else {}
        if format in _WITH_SOURCE:
            options["dataset"] = self._dataset
        if format == "text":
            options |= {
                "verbose": verbose,
                "list_rules": [list_rules] if isinstance(list_rules, str) else [*list_rules],
            }
        rendered: str | bytes = render(self, **options)
        return rendered

    def _repr_html_(self) -> str:
        notes = [f"Not checked: {rule}: {reason}" for rule, reason in self.not_run]
        notes += (f"{each.topic}: {each.text}" for each in terms(self, longest_list=8))
        rows = [
            (
                " ".join(filter(None, (each.baseline, each.severity))),
                each.rule,
                subject(each),
                complaint(each),
                place(each),
            )
            for each in self.findings[:ROWS]
        ]
        headings = "severity", "rule", "object", "finding", "where"
        return html_table(headings if rows else (), rows, len(self.findings), title=headline(self), notes=notes)

    def __getstate__(self) -> dict[str, object]:
        """A report travels between processes without its model."""
        return vars(self) | {"_dataset": None}

    def __str__(self) -> str:
        return self.serialize()

    def __repr__(self) -> str:
        return f"<Report: {headline(self)}>"
