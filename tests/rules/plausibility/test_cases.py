"""Each plausibility rule has a value that breaks it and an unusual one that keeps it. Several cases share a model."""

from xml.etree.ElementTree import SubElement

import pytest

from cimgraph.validation.validator import Options, validate
from tests.rules.plausibility.cases import equipment, voltages
from tests.support.cases import listed
from tests.support.editing import Copy, delete, put, without

CASES = [*voltages.CASES, *equipment.CASES]
# These change the voltage of much other equipment.
ALONE = {"plausible-base-voltage", "plausible-nominal-voltage"}


def equipment_of(case):
    """`Corvale TR1` for that transformer's ends, tap changer and control."""
    return " ".join((case.at or case.rule).split("/")[0].rpartition(":")[2].split()[:2])


def batches():
    found = []
    for case in CASES:
        fitting = (
            batch
            for batch in found
            if all(
                other.on == case.on
                and equipment_of(other) != equipment_of(case)
                and not ALONE & {case.rule, other.rule}
                for other in batch
            )
        )
        if batch := next(fitting, None):
            batch.append(case)
        else:
            found.append([case])
    return [pytest.param(batch, id="+".join(case.rule.removeprefix("plausible-") for case in batch)) for batch in found]


def edited(data, batch, state):
    edits = (edit for case in batch for edit in (*listed(case.given), *listed(getattr(case, state))))
    return Copy(data / batch[0].on, *edits)


def findings_of(dataset, batch, engine="screened"):
    rules = {case.rule for case in batch}
    verdict = validate(dataset, Options(is_selected=rules.__contains__, engine=engine))
    assert ({rule.id for rule in verdict.rules}, verdict.not_run) == (rules, ())
    return verdict.findings


@pytest.mark.parametrize("batch", batches())
def test_broken(data, batch):
    copy = edited(data, batch, "breaks")
    dataset = copy.dataset()
    findings = findings_of(dataset, batch)
    assert findings == findings_of(dataset, batch, "exhaustive")
    assert all(each.file and each.line for each in findings)
    for case in batch:
        found = [
            each for each in findings if each.rule == case.rule and (not case.at or each.focus == copy.iri(case.at))
        ]
        assert [case.says in each.message for each in found] == [True], (case.rule, found)


@pytest.mark.parametrize("batch", batches())
def test_kept(data, batch):
    assert findings_of(edited(data, batch, "keeps").dataset(), batch) == ()


@pytest.mark.parametrize(
    ("edit", "rule"),
    [
        (put("BaseVoltage:220 kV", "BaseVoltage.nominalVoltage", 220000), "plausible-base-voltage"),
        (put("BaseVoltage:220 kV", "BaseVoltage.nominalVoltage", 0.22), "plausible-nominal-voltage"),
        (put(voltages.LEVEL, "VoltageLevel.BaseVoltage", "@BaseVoltage:400 kV"), "plausible-nominal-voltage"),
        (voltages.SWAP, "plausible-swapped-ends"),
        (put(equipment.LINE, "ACLineSegment.x", 28000), "plausible-line-reactance"),
        (put(equipment.END, "PowerTransformerEnd.ratedU", 400000), "plausible-rated-voltage"),
    ],
)
def test_one_fault_gives_one_finding(data, edit, rule):
    dataset = Copy(data / "cgmes3" / "clean", edit).dataset()
    verdict = validate(dataset, Options(is_selected=lambda each: each.startswith("plausible-")))
    assert [each.rule for each in verdict.findings] == [rule]


def test_a_threshold_is_a_setting(data):
    dataset = Copy(data / "cgmes2" / "clean", put(voltages.END, voltages.RATED, 242)).dataset()
    options = Options(is_selected="plausible-rated-voltage".__eq__, settings={"voltage-percent": 8})
    (finding,) = validate(dataset, options).findings
    assert "242 kV; expected within 8 % of the 220 kV" in finding.message


def test_a_nested_object_in_place_of_a_number_is_left_to_the_structural_rules(data):
    copy = Copy(data / "cgmes3" / "clean")
    rating = copy.elements(voltages.END)[0].find(copy.tag(voltages.RATED))
    rating.text = None
    SubElement(rating, copy.tag("Voltage"))
    verdict = validate(copy.dataset(), Options(is_selected=lambda each: each.startswith("plausible-")))
    assert (verdict.findings, verdict.not_run) == ((), ())


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3"])
def test_with_all_rules_and_no_solved_state_each_fault_is_said_once(data, family):
    faults = {
        "Dunmere G1": put(equipment.MACHINE, "RotatingMachine.p", -1300),
        "Dunmere TR1": voltages.SWAP,
        "Corvale TR1 end 2": put(voltages.END, voltages.RATED, 22),
        "Eskfell TR1 end 2": put(":Eskfell TR1 end 2", voltages.END_VOLTAGE, "@BaseVoltage:220 kV"),
        "Dunmere G1 control": put(voltages.CONTROL, voltages.TARGET, 225),
        "Estravia control area": delete(voltages.TIE_FLOW),
    }
    report = Copy(data / family / "clean", without("assembled"), *faults.values()).model().validate()
    assert sorted(each.name for each in report.findings) == sorted(faults)
    assert all(each.severity != "info" for each in report.findings)
