"""Every requirement of the four standards is accounted for, and a rule that stands in for another finds the fault."""

import re
import tomllib
from collections import Counter

import pytest

from cimgraph.profiles.families import family
from cimgraph.resources import SHAPES
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.rules.inventory import inventory
from cimgraph.validation.validator import Options, validate
from tests.support.editing import Copy, drop, new, put
from tests.support.headers import duplicate

FAMILIES = {
    "iec61970-452": "iec61970",
    "iec61970-456": "iec61970",
    "entsoe-profile1": "entsoe-profile1",
    "iec61968-11": "iec61968-11",
}


def rows_of(shared, standard):
    text = (shared / "rules" / f"{standard}.md").read_text(encoding="utf-8")
    return re.findall(r"^\| ((?:452|456|p1|dcim)-[\w-]+) \|", text, re.MULTILINE)


def test_each_row_is_a_rule_or_covered_or_excused_exactly_once(shared):
    rows = {row for standard in FAMILIES for row in rows_of(shared, standard)}
    rules = builtin_rules()
    listed = [id_ for rule in rules for id_ in rule.covers] + [*inventory().undecidable, *inventory().no_fault]
    accounted = Counter(listed + [rule.id for rule in rules])
    assert len(rows) > 550
    assert {row: accounted[row] for row in rows if accounted[row] != 1} == {}
    assert set(listed) - rows == set()


def test_the_lists_name_each_row_once_with_a_reason_or_a_rule():
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in (SHAPES / "inventory").glob("*.toml")]
    listed = Counter(row for file in files for table in file.values() for row in table)
    assert [row for row, count in listed.items() if count > 1] == []
    assert set(inventory().covered.values()) <= {rule.id for rule in builtin_rules()}
    assert all(reason.endswith(".") for reason in (inventory().undecidable | inventory().no_fault).values())


@pytest.mark.parametrize(("standard", "name"), FAMILIES.items())
def test_a_standards_rules_run_in_its_own_family(shared, standard, name):
    checked = {id_ for rule in builtin_rules(family(name)) for id_ in (rule.id, *rule.covers)}
    excused = {*inventory().undecidable, *inventory().no_fault}
    excused.add("452-mutual-coupling-sequence")  # in iec61970 every terminal must have a number
    assert set(rows_of(shared, standard)) - checked - excused == set()


def missing(selector, property_):
    return selector, drop(selector, property_)


def set_to(selector, property_, value, file=""):
    return selector, put(selector, property_, value, file)


ENDS = "/^Terminal.ConductingEquipment"
TAP, FLOW = "RatioTapChanger:Corvale TR1 tap changer", "SvPowerFlow/SvPowerFlow.Terminal"
# A row, the object to blame, and the fault. One model holds them all, each on an object of its own.
TRANSMISSION = {
    "452-name-required": missing("Bay", "IdentifiedObject.name"),
    "452-substation-region": missing("Substation", "Substation.Region"),
    "452-subregion-region": missing("SubGeographicalRegion", "SubGeographicalRegion.Region"),
    "452-voltage-level-base-voltage": missing("VoltageLevel#2", "VoltageLevel.BaseVoltage"),
    "452-transformer-end-parent": missing("PowerTransformerEnd", "PowerTransformerEnd.PowerTransformer"),
    "452-tap-changer-parent": missing("PhaseTapChangerLinear", "PhaseTapChanger.TransformerEnd"),
    "452-tap-ltc-steps": missing(TAP, "TapChanger.highStep"),
    "452-generating-unit-p-limits": missing("HydroGeneratingUnit", "GeneratingUnit.maxOperatingP"),
    "452-control-terminal": missing("RegulatingControl", "RegulatingControl.Terminal"),
    "452-measurement-resource": missing("Analog", "Measurement.PowerSystemResource"),
    "452-measurement-not-on-winding": set_to("Analog#1", "Measurement.PowerSystemResource", "@PowerTransformerEnd"),
    "452-measurement-terminal-max": set_to("Analog#2", "Measurement.Terminal", ["@Terminal", "@Terminal#1"]),
    "452-control-specific-subtype": set_to(TAP, "TapChanger.TapChangerControl", "@RegulatingControl#1"),
    "452-no-abstract-instance": (":Abstract", new("ConductingEquipment:Abstract")),
    "452-equivalent-injection-local-control": (
        ":Injection",
        new("EquivalentInjection:Injection", {"RegulatingCondEq.RegulatingControl": "@RegulatingControl"}),
    ),
    "452-authority-sets-disjoint": (":Corvale-Dunmere", duplicate(":Corvale-Dunmere", "nordheim_EQ")),
    "456-marker-on-terminal": (":Unused", new("BusNameMarker:Unused")),
    "456-tp-node-base-voltage": set_to("TopologicalNode:Corvale 220", "TopologicalNode.BaseVoltage", "@Substation"),
    "456-sv-references-resolve": set_to("SvTapStep", "SvTapStep.TapChanger", "#_nowhere"),
    "456-sv-one-per-object": (FLOW, put("SvPowerFlow#1", "SvPowerFlow.Terminal", "@" + FLOW)),
}
PROFILE_1 = {
    "p1-known-terms": set_to("ACLineSegment", "ACLineSegment.colour", "red"),
    "p1-concrete-class": (":Abstract", new("EquipmentContainer:Abstract")),
    "p1-enum-value": set_to("TransformerWinding", "TransformerWinding.windingType", "cim:WindingType.quaternary"),
    "p1-reference-class": set_to("VoltageLevel", "VoltageLevel.BaseVoltage", "@Substation"),
    "p1-reference-resolves": set_to("VoltageLevel#1", "VoltageLevel.BaseVoltage", "#_nowhere"),
    "p1-no-connectivity-nodes": (":Node", new("ConnectivityNode:Node")),
    "p1-removed-attributes": set_to("SvTapStep", "SvTapStep.position", 1),
    "p1-open-terminal-has-node": missing("Switch" + ENDS, "Terminal.TopologicalNode"),
    "p1-limit-set-no-equipment": set_to("OperationalLimitSet", "OperationalLimitSet.Equipment", "@ACLineSegment"),
}


@pytest.mark.parametrize(
    ("name", "faults"),
    [*((name, TRANSMISSION) for name in ("iec61970", "cgmes2", "cgmes3")), ("entsoe-profile1", PROFILE_1)],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_covering_rule_finds_the_fault_in_each_family(data, name, faults):
    copy, covered, blamed = Copy(data / name / "clean"), inventory().covered, {}
    for row, (selector, edit) in faults.items():
        edit(copy)
        blamed[row] = copy.iri(selector)
    verdict = validate(copy.dataset(), Options(is_selected={covered[row] for row in faults}.__contains__))
    found = {(finding.rule, finding.focus) for finding in verdict.findings}
    assert [row for row in faults if (covered[row], blamed[row]) not in found] == []
