"""The output folder: a report for each case, and the records by which a later run resumes."""

import hashlib
import json
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from cimgraph.atomic import write_atomically
from cimgraph.batch.job import Outcome, Result, Tally
from cimgraph.reports.formats import FORMATS


class Results:
    def __init__(self, folder: Path, format: str) -> None:
        self._folder, self._suffix = folder, FORMATS[format]
        self._records = folder / ".resume"
        self._records.mkdir(exist_ok=True)
        (folder / "reports").mkdir(exist_ok=True)

    def report_of(self, case: str) -> str:
        """Relative to the output folder."""
        return f"reports/{case}{self._suffix}"

    def earlier(self, case: str) -> Outcome | None:
        """The last run's outcome, if its report is still as it was written."""
        with suppress(OSError, ValueError, KeyError, TypeError):
            record = json.loads(self._record_of(case).read_bytes())
            outcome = Outcome(**record["outcome"])
            outcome = outcome._replace(tallies=tuple(Tally(*each) for each in outcome.tallies))
            if record["seal"] == _seal(outcome, (self._folder / self.report_of(case)).read_bytes()):
                return outcome
        return None

    def store(self, case: str, result: Result) -> None:
        outcome, report = result
        if report is not None or outcome.status == "failed":
            self._forget(case)
        if report is not None:
            record = {"outcome": outcome._asdict(), "seal": _seal(outcome, report)}
            write_atomically(self._record_of(case), json.dumps(record))
            write_atomically(self._folder / self.report_of(case), report)

    def keep_only(self, cases: Collection[str]) -> None:
        """Drop the reports that earlier runs wrote for cases that are gone."""
        for record in self._records.glob("*.json"):
            if record.stem not in cases:
                self._forget(record.stem)

    def _forget(self, case: str) -> None:
        if self._record_of(case).exists():
            for suffix in FORMATS.values():
                (self._folder / "reports" / f"{case}{suffix}").unlink(missing_ok=True)
            self._record_of(case).unlink()

    def _record_of(self, case: str) -> Path:
        return self._records / f"{case}.json"


def _seal(outcome: Outcome, report: bytes) -> str:
    return hashlib.sha256(json.dumps(outcome).encode() + report).hexdigest()
