"""Every rule of the gate says why it matters and what to do, and both reach the user."""

import pytest

from cimgraph.api import Model
from cimgraph.validation.gate.catalogue import editions
from tests.validation.gate import examples


@pytest.mark.parametrize("family", examples.VERSIONS)
def test_every_rule_has_a_short_reason_and_remedy(family):
    rules = [each.rule for each in editions("qocdc")[family].rules.values()]
    texts = [(rule.id, text) for rule in rules for text in (rule.why, rule.remedy)]
    assert [id_ for id_, text in texts if not text.endswith(".") or len(text.split()) > 20] == []


@pytest.mark.parametrize("form", ["text", "json", "markdown"])
@pytest.mark.parametrize("chosen", [(), ("PATL1",)], ids=["all", "one"])
def test_the_rule_list_gives_them(cli, form, chosen):
    rule = editions("qocdc")["cgmes2"].rules["PATL1"].rule
    text = " ".join(cli("rules", *chosen, "--gate", "qocdc", "-f", form).out.split())
    assert rule.why in text and rule.remedy in text


def test_reports_give_them():
    """Those of a rule's own shape, of a check in Python, and of a rule that 2.4.15 borrows from CGMES 3.0."""
    files = examples.edited("cgmes2", "igm", "'Dunmere G1' ratedS=-")
    examples.rename("SSH", "_001", "_1")(files)
    examples.rewrite("SV", "<cim:TopologicalIsland .*</cim:TopologicalIsland>", "")(files)
    names = "RatedS", "FileVersion", "TopologicalIslandInstance"
    report = Model(examples.dataset(files)).validate(gate="qocdc", select=names)
    rules = [editions("qocdc")["cgmes2"].rules[name].rule for name in names]
    for form in "text", "html", "sarif", "junit":
        text = " ".join(report.serialize(form).split())
        assert [rule.id for rule in rules if rule.remedy not in text] == [], form
        assert form == "text" or [rule.id for rule in rules if rule.why not in text] == [], form
