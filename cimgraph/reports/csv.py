"""For spreadsheets: one row for each finding, and one for each thing that was not checked."""

import csv
import io

from cimgraph.reports.json import finding_record
from cimgraph.text import spreadsheet_text
from cimgraph.validation.findings import Verdict

_COLUMNS = ("rule", "severity", "message", "focus", "class", "name", "property", "value", "file", "line")


def render(verdict: Verdict) -> str:
    records = list(map(finding_record, verdict.findings))
    records += ({"rule": rule, "severity": "not run", "message": reason} for rule, reason in verdict.not_run)
    records += (
        finding_record(each) | {"severity": "set aside", "message": f"{each.message} ({each.set_aside})"}
        for each in verdict.set_aside
    )
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_COLUMNS)
    writer.writerows([spreadsheet_text(str(record.get(column) or "")) for column in _COLUMNS] for record in records)
    return text.getvalue()
