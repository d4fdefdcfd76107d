"""Faults of wrong exports are found at the changed object, except those that the manual says no check can find."""

import re
from collections import Counter
from pathlib import Path

import pytest

from tests.rules.plausibility.mutation.faults import NUMBERS
from tests.rules.plausibility.mutation.trial import outcomes

MANUAL = Path(__file__).parents[3] / "docs" / "plausibility.md"
UNSOLVED = ("_SV", "_DL", "_DY", "_GL", "_OP")


def undetectable():
    """The attribute and kind of each fault in the manual's last table."""
    table = MANUAL.read_text(encoding="utf-8").partition("## What no check can find")[2]
    rows = re.findall(r"^\| (`.*?) \| (.*?) \|", table, re.MULTILINE)
    return {
        (name, kind) for names, kinds in rows for name in re.findall("`(.*?)`", names) for kind in kinds.split(", ")
    }


def check(folder, left_out, samples):
    results = [(fault, bool(rules)) for fault, rules in outcomes(folder, left_out, seed=1, samples=samples)]
    excused = undetectable()
    judged = [(fault, is_found) for fault, is_found in results if (fault.attribute, fault.kind) not in excused]
    missed = Counter((fault.attribute, fault.kind) for fault, is_found in judged if not is_found)
    assert len(judged) > 300
    assert missed.total() <= 0.05 * len(judged), missed

    # The manual cannot improve that figure by excusing more: most of all faults are found, and few of the excused.
    found = sum(is_found for _, is_found in results)
    found_excused = found - (len(judged) - missed.total())
    assert found >= 0.7 * len(results)
    assert found_excused <= 0.25 * (len(results) - len(judged))
    print(f"{len(results)} faults, {found} found; {len(judged)} detectable, {len(judged) - missed.total()} found")


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3"])
def test_the_example_grids(data, family):
    check(data / family / "clean", ("assembled", *UNSOLVED), samples=4)


@pytest.mark.parametrize(
    ("name", "left_out"),
    [
        ("cgmes2/microgrid", UNSOLVED),  # a bus-branch model, which only its TP connects
        ("cgmes3/microgrid", ("_TP", *UNSOLVED)),
        ("cgmes3/svedala", ("_TP", *UNSOLVED)),
    ],
    ids=["microgrid-2", "microgrid-3", "svedala"],
)
def test_entsoe_grids(shared, name, left_out):
    check(shared / "models" / name, left_out, samples=2)


def test_the_manual_excuses_only_attributes_that_are_tried():
    assert {name.partition(" ")[0] for name, _ in undetectable()} <= set(NUMBERS)
