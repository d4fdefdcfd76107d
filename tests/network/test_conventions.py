"""Solved states that follow another tool's conventions."""

import pytest
from pytest import approx

import cimgraph
from cimgraph.loading import load_dataset
from tests.support.editing import Copy, new, put
from tests.support.solved import (
    BUS,
    SOLVED_STEP,
    clock,
    injections_only,
    lagging,
    opposite_sign,
    shift,
    state_findings,
)

MACHINE, STEP_UP, SHIFTER = ":Dunmere G1", ":Dunmere TR1", "PhaseTapChangerLinear"
# These are about the schedule, the limits and a shunt, and true of the files.
UNRELATED = {"state-injection-p", "state-interchange", "state-shunt-flow"}


def flows(path, name):
    query = (
        f'SELECT ?p ?q {{ [] net:label "{name}" ; net:terminal ?t . ?t net:p ?p ; net:q ?q ; net:side ?n }} ORDER BY ?n'
    )
    return [complex(row["p"], row["q"]) for row in cimgraph.load(path).query(query)]


def rules(path):
    return sorted(rule for rule, _ in state_findings(load_dataset([path])) if rule not in UNRELATED)


def test_angles_that_include_the_vector_group(shared):
    """The 20 kV end feeds one load of 3 MW and 1 Mvar."""
    path = shared / "field/vector-group.zip"
    assert rules(path) == ["state-vector-group"]
    assert flows(path, "HV-MV-MV-Trafo")[1] == approx(-3 - 1j, abs=0.001)
    assert not cimgraph.load(path).query(named="loading", parameters={"min_percent": 100})


def test_an_equivalent_branch_between_two_voltages(shared):
    """It feeds one load of 80 MW and 60 Mvar. Three transformers carry 100 MVA at a low voltage, above their rating."""
    path = shared / "field/equivalent-branch.zip"
    assert rules(path) == ["state-equivalent-ratio", *["state-overload"] * 3]
    assert flows(path, "Common Impedance")[1] == approx(-80 - 60j, abs=0.1)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("PST_PTChLin_PTE1_PSEI", []),
        ("PST_PTChLin_PTE2_PSEI", ["state-phase-shift-sign"]),
        ("PST_PTChTab_PTE2_PSEI", ["state-phase-shift-sign"]),
        ("ENTSOE_ExplicitLoadFlowCalculation", ["state-phase-shift-sign"]),
    ],
)
def test_both_signs_of_a_phase_shifter(shared, name, expected):
    assert rules(shared / f"field/phase-shifters/{name}.zip") == expected


def test_the_worked_example_delivers_its_load(shared):
    path = shared / "field/phase-shifters/ENTSOE_ExplicitLoadFlowCalculation.zip"
    query = "SELECT ?p ?q { ?bus net:imbalanceP ?p ; net:imbalanceQ ?q }"
    assert [tuple(row.values()) for row in cimgraph.load(path).query(query)] == [approx((0, 0), abs=0.05)] * 2


@pytest.mark.parametrize(
    ("edits", "rule", "at"),
    [
        pytest.param([lagging(MACHINE, 11)], "state-vector-group", STEP_UP, id="no clock is given"),
        pytest.param([clock(STEP_UP, 1), lagging(MACHINE, 2)], "state-voltage-fit", MACHINE + BUS, id="another clock"),
        pytest.param([clock(STEP_UP, 0), lagging(MACHINE, 1)], "state-voltage-fit", MACHINE + BUS, id="clock 0"),
        pytest.param(
            [clock(STEP_UP, 1), clock(":Eskfell TR2", 1), clock(":Aldermoor TR1", 1), lagging(MACHINE, 1)],
            "state-voltage-fit",
            MACHINE + BUS,
            id="one transformer of three",
        ),
        pytest.param([put(SHIFTER + SOLVED_STEP, "SvTapStep.position", 1)], "state-tap-fit", SHIFTER, id="wrong step"),
    ],
)
def test_a_convention_is_told_from_a_fault(data, edits, rule, at):
    copy = Copy(data / "cgmes3/clean", injections_only, *edits)
    assert {each for each in state_findings(copy.dataset()) if each[0] != "state-overload"} == {(rule, copy.iri(at))}


def test_one_shifter_of_two_with_the_other_sign_is_a_fault(data):
    """The second one is at 1 degree, behind a generator whose angle follows it."""
    values = {"lowStep": -5, "neutralStep": 0, "highStep": 5, "step": 1}
    second = {f"TapChanger.{name}": value for name, value in values.items()} | {
        "PhaseTapChanger.TransformerEnd": f"@{STEP_UP}/^PowerTransformerEnd.PowerTransformer#1",
        f"{SHIFTER}.stepPhaseShiftIncrement": 1,
    }
    edits = [injections_only, opposite_sign, new(f"{SHIFTER}:Second", second), lagging(MACHINE, -1 / 30)]
    copy = Copy(data / "cgmes3/clean", *edits)
    assert state_findings(copy.dataset()) == {("state-tap-fit", copy.iri(":Dunmere PST tap changer"))}


def test_conventions_are_said_once_and_hide_no_fault(data):
    generators = {MACHINE: STEP_UP, ":Eskfell G1": ":Eskfell TR2"}
    edits = [edit for machine, step_up in generators.items() for edit in (clock(step_up, 5), lagging(machine, 5))]
    town = ":Eskfell town"
    edits += [opposite_sign, shift(town + "/^Terminal.ConductingEquipment/^SvPowerFlow.Terminal", "SvPowerFlow.p", 1)]
    found = sorted(rule for rule, _ in state_findings(Copy(data / "cgmes3/clean", injections_only, *edits).dataset()))
    assert found == ["state-bus-balance", "state-phase-shift-sign", "state-vector-group"]
