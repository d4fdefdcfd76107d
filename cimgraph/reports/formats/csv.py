"""For spreadsheets: one row for each finding, and one for each thing that was not checked."""

import csv
import io

from cimgraph.reports.formats.json import columns, finding_record
from cimgraph.text import spreadsheet_text
from cimgraph.validation.findings import Verdict


def render(verdict: Verdict) -> str:
    records = list(map(finding_record, verdict.findings))
    records += ({"rule": rule, "severity": "not run", "message": reason} for rule, reason in verdict.not_run)
    records += (
        finding_record(each) | {"severity": "set aside", "message": f"{each.message} ({each.set_aside})"}
        for each in verdict.set_aside
    )
    if verdict.baseline:
        records += (
            finding_record(each) | {"severity": "fixed", "baseline": "fixed"} for each in verdict.baseline.fixed
        )
    names, text = columns(verdict), io.StringIO()
    writer = csv.writer(text)
    writer.writerow(names)
    writer.writerows([spreadsheet_text(str(record.get(column) or "")) for column in names] for record in records)
    return text.getvalue()
