"""What the case tables cannot say about the equipment rules: severity by family, and one finding for one fault."""

import pytest

from cimgraph.validation.validator import Options, validate
from tests.rules.cases.iec61970_452.equipment import (
    CONTAINER,
    LOAD,
    MRID,
    SEGMENT,
    TERMINAL,
    UUID,
    alone_at,
    identified,
)
from tests.rules.cases.iec61970_452.transformers import FIRST, HIGH, LOW, RATED_U, SECOND, SHIFTER, TAP, THIRD, R, X
from tests.support.editing import Copy, delete, drop, put, without


def found(folder, *edits):
    dataset = Copy(folder, without("SSH", "assembled", "GL", "OP"), *edits).dataset()
    verdict = validate(dataset, Options(is_selected=lambda rule: rule.startswith("452-")))
    return [(finding.rule.removeprefix("452-"), finding.severity) for finding in verdict.findings]


@pytest.mark.parametrize(
    ("family", "edits", "rule", "severity"),
    [
        ("cgmes2", [drop(SEGMENT, CONTAINER)], "conductor-in-line", "warning"),
        ("cgmes3", [drop(SEGMENT, CONTAINER)], "conductor-in-line", "violation"),
        ("cgmes2", alone_at(225), "line-segment-end-voltages", "violation"),
        ("cgmes3", alone_at(225), "line-segment-end-voltages", "warning"),
        ("cgmes3", alone_at(400), "line-segment-end-voltages", "violation"),
        ("cgmes3", [put(HIGH, R, -1)], "transformer-r-non-negative", "violation"),
        ("cgmes3", [put(SECOND, R, -1)], "transformer-r-non-negative", "warning"),
        ("cgmes3", [put(SHIFTER, "PhaseTapChanger.TransformerEnd", f"@{HIGH}")], "tap-changer-per-end", "warning"),
        ("iec61970", [put(SHIFTER, "PhaseTapChanger.TransformerEnd", f"@{HIGH}")], "tap-changer-per-end", "violation"),
        ("cgmes3", [identified(f"_{UUID}", UUID), put(LOAD, MRID, UUID)], "mrid-unique", "violation"),
        ("cgmes3", [delete(SEGMENT + TERMINAL)], "branch-terminal-count", "violation"),
        ("cgmes3", [delete(LOW)], "transformer-end-count", "violation"),
        ("cgmes3", [delete(SECOND)], "transformer-terminal-count", "violation"),
        ("cgmes3", [put(FIRST, RATED_U, 1)], "transformer-rated-u-order", "violation"),
        ("cgmes3", [put(THIRD, RATED_U, 300)], "transformer-rated-u-order", "warning"),
        ("cgmes2", [put(HIGH, X, 0), put(LOW, X, 5)], "transformer-impedance-primary", "warning"),
        ("cgmes3", [put(TAP, "TapChanger.highStep", -20)], "tap-high-above-low", "violation"),
    ],
)
def test_one_fault_gives_one_finding_of_the_familys_severity(data, family, edits, rule, severity):
    assert found(data / family / "clean", *edits) == [(rule, severity)]
