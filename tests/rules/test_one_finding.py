"""With all rules on, a plain fault gives one finding, or one for each thing that is then wrong."""

import pytest

from tests.support.editing import Copy, delete, put, retype, without
from tests.support.headers import duplicate
from tests.support.profile1 import move

LINE, ENDS = "ACLineSegment:Corvale-Dunmere", "/^Terminal.ConductingEquipment"
BASE_VOLTAGE = "VoltageLevel/VoltageLevel.BaseVoltage"


def misspelt(selector, property_):
    def edit(copy):
        copy.elements(selector)[0].find(copy.tag(property_)).tag += "s"

    return edit


def findings(data, family, *edits):
    return Copy(data / family / "clean", *edits).model().validate().findings


PLAIN_FAULTS = {
    "deleted terminal": (delete(LINE + ENDS, "EQ"), ["452-branch-terminal-count", "undefined-object"]),
    "deleted node": (delete(f"BusbarSection{ENDS}/Terminal.ConnectivityNode", "EQ"), ["undefined-object"]),
    "deleted base voltage": (delete(BASE_VOLTAGE), ["dangling-reference"]),
    "misspelt property": (misspelt(LINE, "ACLineSegment.r"), ["unknown-property"]),
    "misspelt class": (retype(LINE, "ACLineSegmnt", "EQ"), ["unknown-class"]),
    "repeated object": (duplicate(LINE, "estravia_EQ"), ["452-id-unique"]),
    "missing SSH": (without("nordheim_SSH"), ["missing-dependency"]),
}


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3"])
@pytest.mark.parametrize("fault", PLAIN_FAULTS)
def test_plain_faults(data, family, fault):
    edit, rules = PLAIN_FAULTS[fault]
    assert [each.rule for each in findings(data, family, edit)] == rules


def test_many_references_to_a_lost_object_are_counted_and_few_are_listed(data):
    def lost(count):
        edits = (put(f"Substation#{n}", "Substation.Region", "#_nowhere") for n in range(count))
        return findings(data, "cgmes3", *edits)

    assert len(lost(3)) == 3
    (finding,) = lost(4)
    assert "first of 4 references" in finding.message


def test_a_violation_does_not_yield_to_a_warning(data):
    edit = put("SynchronousMachine:Dunmere G1", "RotatingMachine.p", 5000)  # the wrong sign too, which is a warning
    found = findings(data, "cgmes3", without("assembled"), edit)
    assert [(each.rule, each.severity) for each in found] == [("cgmes3-machine-within-limits", "violation")]


@pytest.mark.parametrize(
    ("edit", "rules"),
    [
        (move("GeographicalRegion", "BD"), ["p1-bd-classes"]),
        (put("Switch" + ENDS, "IdentifiedObject.name", "T", "TP"), ["p1-terminal-split"]),
        (put("Switch", "Switch.normalOpen", False), ["p1-switch-state-by-terminals"]),
    ],
)
def test_outside_profile_gives_way_to_the_rule_that_says_why(data, edit, rules):
    other = put("SvTapStep", "SvTapStep.position", 1)
    assert [each.rule for each in findings(data, "entsoe-profile1", edit, other)] == [*rules, "outside-profile"]
