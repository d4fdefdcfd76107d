"""One page that needs no network: the verdict, the causes, charts, every finding with its source, and the network."""

import base64
import hashlib
from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath
from posixpath import commonprefix

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cimgraph.drawing import Mark, draw
from cimgraph.model.dataset import Dataset
from cimgraph.network.buses import network_of
from cimgraph.reports import phrases as statements
from cimgraph.reports import viewer
from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.formats.html_data import cause_label, packed, packed_findings
from cimgraph.reports.viewer import ASSETS, joined
from cimgraph.text import counted, printable
from cimgraph.validation.findings import Verdict
from cimgraph.version import __version__

_SCRIPTS = ("dom.js", *viewer.SCRIPTS, "data.js", "charts.js", "findings.js", "report.js")


def render(verdict: Verdict, causes: Sequence[Cause], dataset: Dataset | None = None) -> str:
    marks = marks_of(verdict)
    drawing, drawing_problem = _drawing(dataset, marks)
    data, sources = packed_findings(verdict, causes, dataset, list(marks))
    script = joined(*_SCRIPTS)
    folder = _common_folder([each.file for each in verdict.documents])
    environment = Environment(loader=FileSystemLoader(ASSETS), autoescape=True, undefined=StrictUndefined)
    environment.filters |= {"counted": counted, "printable": printable, "number": "{:,}".format}
    return environment.get_template("report.html").render(
        verdict=verdict,
        title=_title(verdict, folder),
        folder=folder,
        version=__version__,
        outcome=statements.outcome(verdict),
        tally=statements.tally(verdict),
        terms=list(statements.terms(verdict)),
        causes=causes,
        cause_label=cause_label,
        statements=statements,
        groups=statements.by_rule(verdict.findings),
        rules={rule.id: rule for rule in verdict.rules},
        findings_in=Counter(finding.file for finding in verdict.findings),
        drawing=drawing and packed(drawing),
        drawing_problem=drawing_problem,
        data=data,
        sources=sources,
        style=joined("base.css", viewer.STYLE, "causes.css", "report.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def marks_of(verdict: Verdict) -> dict[str, Mark]:
    """For the drawings: the findings of each object."""
    counts: dict[str, Counter[tuple[str, str]]] = {}
    for finding in verdict.findings:
        if finding.focus:
            counts.setdefault(finding.focus, Counter())[finding.severity, finding.rule] += 1
    return {focus: Mark(each) for focus, each in counts.items()}


def _drawing(dataset: Dataset | None, marks: dict[str, Mark]) -> tuple[str, str]:
    if dataset is None or not dataset.merged_models:
        return "", ""
    try:
        network = network_of(dataset.merged_models[0])
        return draw(network, marks=marks) if network.ac.buses else "", ""
    except Exception as error:  # the more broken a model is, the more its report is needed
        return "", f"{type(error).__name__}: {error}"


def _common_folder(files: list[str]) -> str:
    start = commonprefix(files)
    return start[: start.rfind("/") + 1]


def _title(verdict: Verdict, folder: str) -> str:
    if len(verdict.documents) == 1:
        return PurePosixPath(verdict.documents[0].file).name
    return PurePosixPath(folder).name or counted(len(verdict.documents), "document")
