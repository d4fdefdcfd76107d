"""CSV in which Excel reads every letter right."""

from cimgraph.reports.formats import csv
from cimgraph.text import EXCEL_CSV_MARK
from cimgraph.validation.findings import Verdict


def render(verdict: Verdict) -> str:
    return EXCEL_CSV_MARK + csv.render(verdict)
