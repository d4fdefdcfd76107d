"""The model that is served, and all that is worked out about it."""

import sys
from collections.abc import Callable
from concurrent.futures import Future

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.reports.formats.html import marks_of
from cimgraph.reports.phrases import headline
from cimgraph.reports.report import Report
from cimgraph.text import printable
from cimgraph.validation.findings import Finding, Rule
from cimgraph.web.background import in_background
from cimgraph.web.networks import Networks
from cimgraph.web.objects import Objects


class Checked:
    """A report, indexed for the pages."""

    def __init__(self, report: Report) -> None:
        self.report = report
        self.findings = (*report.findings, *report.set_aside)
        self.rules: dict[str, Rule] = {rule.id: rule for rule in report.rules}
        self.causes = report.causes  # worked out here, in the background
        self.marks = marks_of(report)
        self.by_object: dict[str, list[Finding]] = {}
        for finding in self.findings:
            if finding.focus:
                self.by_object.setdefault(finding.focus, []).append(finding)


class Workbench:
    """`check` validates a dataset. It runs in the background from `start` on."""

    def __init__(self, dataset: Dataset, check: Callable[[Dataset], Report], title: str) -> None:
        self.dataset, self.title = dataset, title
        self.objects = Objects(dataset)
        self.networks = Networks(dataset)
        self._check = check
        self._checking: Future[Checked] = Future()

    def start(self) -> None:
        self._checking = in_background(self._checked)
        self._checking.add_done_callback(lambda _: self._announce())

    @property
    def is_checking(self) -> bool:
        return not self._checking.done()

    @property
    def checked(self) -> Checked | None:
        return None if self.is_checking or self._checking.exception() else self._checking.result()

    @property
    def failure(self) -> str | None:
        """Why there will be no findings."""
        error = None if self.is_checking else self._checking.exception()
        return None if error is None else str(error) if isinstance(error, InputError) else repr(error)

    def _checked(self) -> Checked:
        # Validation adds to the graphs of its dataset, so it gets its own; the statements are shared.
        dataset = self.dataset
        return Checked(self._check(Dataset(dataset.documents, dataset.skipped, dataset.additions, dataset.joining)))

    def _announce(self) -> None:
        news = (
            headline(self.checked.report) if self.checked else f"cimgraph: error: nothing was checked: {self.failure}"
        )
        print(printable(news), file=sys.stderr, flush=True)
