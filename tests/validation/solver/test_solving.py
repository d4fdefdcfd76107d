"""--solve, with pypowsybl in its child process."""

import json
import sys

import pytest

import cimgraph
from cimgraph.api import Model
from cimgraph.validation.solver import process, solving
from tests.support.cimxml import NEXT
from tests.validation.gate import examples

# Two more islands, each a generator at 100 kV that feeds a load over 50 ohm. Without reactive power at the load such a
# line carries at most U^2 / 2X = 100 MW.
ISLAND = """
    {0}v:VoltageLevel name={0} BaseVoltage='110 kV' Substation=Corvale;
    {0}a:Node ConnectivityNodeContainer={0}v; BusbarSection at={0}a EquipmentContainer={0}v;
    {0}b:Node ConnectivityNodeContainer={0}v; BusbarSection at={0}b EquipmentContainer={0}v;
    ACLineSegment at={0}a,{0}b r=0 x=50 bch=0 BaseVoltage='110 kV';
    ConformLoad at={0}b p={load} q=0 EquipmentContainer={0}v;
    {0}g:SynchronousMachine at={0}a p=-20 q=0 minQ=-500 maxQ=500 EquipmentContainer={0}v type=generator ratedS=500
        operatingMode=generator referencePriority=0 controlEnabled=true GeneratingUnit={0}u RegulatingControl={0}c;
    {0}u:GeneratingUnit minOperatingP=0 maxOperatingP={most} normalPF=1 initialP=20 EquipmentContainer=Corvale;
    {0}c:RegulatingControl mode=voltage enabled=true discrete=false targetValue=100 Terminal={0}g1
        targetValueUnitMultiplier=k
"""
DIVERGING = "'Eskfell TR1 end 1' x=5000"  # 190 MW of load hang on it


def solved(edit=(), family="cgmes2", kind="igm", **options):
    return Model(examples.dataset(examples.edited(family, kind, edit))).validate(solve=True, **options)


def found(report):
    return sorted((each.rule, each.severity, each.name) for each in report.findings)


def test_the_example_passes_all_eight_levels(cli, data):
    status, out, _ = cli("validate", data / "qocdc" / "igm", "--gate", "qocdc", "--solve", "-f", "json")
    report = json.loads(out)
    assert (status, report["findings"], {each["status"] for each in report["gate"]["levels"]}) == (0, [], {"passed"})
    assert "IGMConvergence" not in {each["rule"] for each in report["not_applicable"]}
    (result,) = report["power_flow"]
    assert result["outcome"] == "converged" and abs(result["slack_mw"]) < 0.1


def test_another_namespace_and_dataset_headers_are_handed_over_as_standard_cimxml(tmp_path):
    texts = examples.edited("cgmes3", "igm")
    for old, new in NEXT.items():
        texts = {name: text.replace(old, new) for name, text in texts.items()}
    Model(examples.dataset(texts)).export(tmp_path / "model", "cim-jsonld")
    report = cimgraph.load(tmp_path / "model").validate(solve=True, builtin=False)
    (result,) = report.power_flow
    assert (found(report), result.outcome) == ([], "converged") and abs(result.slack_mw) < 0.1


def test_one_edit_fails_at_level_8():
    report = solved(DIVERGING, gate="qocdc")
    assert [(each.rule, each.level) for each in report.findings if each.severity == "violation"] == [
        ("IGMConvergence", 8)
    ]
    assert report.gate.rejected_at == 8


@pytest.fixture(scope="module")
def three_islands():
    """The merged example, an island that is overloaded, and one whose generator has too little power for its load."""
    edit = "; ".join((ISLAND.format("overloaded", load=150, most=500), ISLAND.format("short", load=60, most=30)))
    dataset = examples.dataset(examples.edited("cgmes2", "cgm", edit))
    return dataset, process.solver_answer(dataset.documents, 300)


@pytest.fixture
def model(three_islands, monkeypatch):
    dataset, answer = three_islands
    monkeypatch.setattr(solving, "solver_answer", lambda *_: answer)
    return Model(dataset)


def test_each_island_is_judged(model):
    report = model.validate(solve=True, builtin=False)
    assert found(report) == [
        ("solver-convergence", "violation", "overloaded"),
        ("solver-default-settings", "warning", "overloaded"),
        ("solver-default-settings", "warning", "short"),
        ("solver-slack-mismatch", "warning", "short"),
    ]
    slack = {each.outcome: each.slack_mw for each in report.power_flow}
    assert slack == {
        "converged": pytest.approx(0, abs=0.1),
        "diverged": None,
        "converged relaxed": pytest.approx(40, abs=0.1),
    }
    assert all(each.file and each.line for each in report.findings)
    assert "solver-slack-mismatch" not in str(
        model.validate(solve=True, builtin=False, settings={"slack-mismatch": 41})
    )


def test_a_merged_model_has_two_rules_of_convergence(model):
    report = model.validate(solve=True, gate="qocdc")
    assert {each for each in found(report) if each[0].startswith("CGMConvergence")} == {
        ("CGMConvergence", "warning", "overloaded"),
        ("CGMConvergence", "warning", "short"),
        ("CGMConvergenceRelaxed", "violation", "overloaded"),
    }


def test_the_load_of_a_dead_island_is_a_mismatch():
    report = solved(ISLAND.format("dead", load=60, most=99) + "; deadg1 connected=false", builtin=False)
    assert found(report) == [("solver-slack-mismatch", "warning", "dead")]
    assert "island 2 (2 nodes) is not energised, and has 60.0 MW of load" in str(report)


def test_generators_without_a_reactive_range_need_relaxed_settings():
    report = solved("'Dunmere G1' minQ=0 maxQ=0; 'Eskfell G1' minQ=0 maxQ=0", builtin=False)
    assert [each.outcome for each in report.power_flow] == ["converged relaxed"]
    assert [each.rule for each in report.findings] == ["solver-default-settings"]


def test_cgmes3_is_solved_beside_the_built_in_rules(data):
    report = cimgraph.load(data / "cgmes3" / "clean").validate(solve=True)
    assert (report.findings, report.not_run, [each.outcome for each in report.power_flow]) == ((), (), ["converged"])


def test_a_case_that_cannot_be_imported():
    report = solved("'Corvale 400 kV' BaseVoltage=-", builtin=False)
    assert (found(report), report.exit_status) == ([("solver-import", "violation", None)], 1)


@pytest.mark.parametrize(
    ("script", "reason"),
    [("import time; time.sleep(60)", "stopped after"), ("raise SystemExit('out of heap')", "status 1: out of heap")],
)
def test_a_solver_without_an_answer_is_no_pass(monkeypatch, tmp_path, script, reason):
    (tmp_path / "child.py").write_text(script)
    monkeypatch.setattr(process, "_SCRIPT", tmp_path / "child.py")
    report = solved(gate="qocdc", solve_time_limit=0.2 if "sleep" in script else 60)
    assert [(each.rule, reason in each.reason) for each in report.not_run] == [("IGMConvergence", True)]
    assert (report.exit_status, report.gate.levels[7].status) == (3, "not checked")


def test_a_case_without_set_points_is_no_pass():
    report = solved(examples.without("SSH", "TP", "SV"), builtin=False)
    assert (report.exit_status, {each.reason for each in report.not_run}) == (3, {"a power flow needs EQ and SSH"})


def test_a_rule_of_the_solver_is_explained(cli):
    assert "pypowsybl can import the case." in cli("rules", "solver-import").out


def test_without_the_extra_it_says_what_to_install(cli, data, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypowsybl", None)
    ending = cli("validate", data / "qocdc" / "igm", "--solve")
    assert ending.status == 2 and "cimgraph[powsybl]" in ending.err
    assert ("solver-convergence", "needs --solve") in cimgraph.load(data / "cgmes2" / "clean").validate().not_applicable
