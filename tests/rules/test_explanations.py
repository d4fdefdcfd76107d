"""Every built-in rule says why it matters and what to do, and both reach the user."""

import pytest

from cimgraph.profiles.families import families, family
from cimgraph.validation.rules.catalogue import builtin_rules, find_rule
from tests.support.editing import Copy, put

RULE = "physics-rating-range"


@pytest.mark.parametrize("name", families())
def test_every_rule_has_a_reason_and_a_remedy(name):
    rules = builtin_rules(family(name))
    assert [rule.id for rule in rules if not (rule.why.endswith(".") and rule.remedy.endswith("."))] == []


@pytest.mark.parametrize("form", ["text", "json", "markdown"])
def test_the_rule_list_gives_them(cli, form):
    status, out, _ = cli("rules", RULE, "--family", "cgmes2", "-f", form)
    rule, text = find_rule(RULE, family("cgmes2")), " ".join(out.split())
    assert (status, rule.why in text, rule.remedy in text, "cgmes3-rating-range" in text) == (0, True, True, True)


def test_reports_give_them(data):
    report = Copy(data / "cgmes2/clean", put("Breaker", "Switch.ratedCurrent", -1)).model().validate()
    remedy = find_rule(RULE, family("cgmes2")).remedy
    assert [
        form for form in ("text", "html", "sarif", "junit") if remedy not in " ".join(report.serialize(form).split())
    ] == []
