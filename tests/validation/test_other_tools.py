"""Stock pySHACL, given the rules and the model as cimgraph writes them, finds the same faults."""

import re
from functools import cache

import pyshacl
import pytest
import rdflib
from pyshacl.helper.sparql_query_helper import SPARQLQueryHelper
from rdflib import SH
from rdflib.plugins.sparql import processor

import cimgraph
from cimgraph.cimxml.namespaces import CG
from cimgraph.profiles.families import families
from cimgraph.shacl.shapes import Shapes
from cimgraph.sparql.tokens import calls, tokenize
from cimgraph.validation.portable.shapes import all_rules_turtle
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.rules.rule_files import unmet_needs
from tests.support.editing import Copy, put, retype, without

RULE = rdflib.URIRef(CG + "rule")

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")  # within rdflib


@pytest.fixture
def stock(monkeypatch):
    """pySHACL parses a query again for each target. Parsing it once changes no answer, and saves minutes."""
    parse, translate = processor.parseQuery, processor.translateQuery
    parsed = cache(lambda text: translate(parse(text)))
    monkeypatch.setattr(processor, "parseQuery", str)
    monkeypatch.setattr(processor, "translateQuery", lambda text, *_: parsed(text))

    def run(model, rules, *, advanced=True):
        shapes = rdflib.Graph().parse(rules)
        _, report, _ = pyshacl.validate(
            rdflib.Graph().parse(model), shacl_graph=shapes, advanced=advanced, inplace=True
        )
        results = (dict(report.predicate_objects(each)) for each in report.objects(None, SH.result))
        return {
            (str(shapes.value(each[SH.sourceShape], RULE) or each[SH.sourceShape]), str(each[SH.focusNode]))
            for each in results
        }

    return run


def test_the_faulty_example_with_planted_faults(cli, stock, data, tmp_path):
    edits = (
        without("GL", "SC"),
        put("SvVoltage", "SvVoltage.v", 12),  # only the derived flows show this one
        put("Breaker", "Switch.locked", "False"),  # rdflib would mend it
        put("Substation", "IdentifiedObject.name", ""),
        retype("Analog", "Analogue"),
        retype("Bay", "EquipmentContainer"),
    )
    model = Copy(data / "cgmes3" / "faulty", *edits).model()
    report = model.validate()
    profiles = {f"--profile={keyword}" for document in report.documents for keyword in document.profiles}
    assert cli("shapes", "--family", "cgmes3", *sorted(profiles), "-o", tmp_path / "rules.ttl").status == 0
    model.export(tmp_path / "model.ttl", derived=True)

    found = stock(tmp_path / "model.ttl", tmp_path / "rules.ttl")
    ours = {(each.rule, each.evidence.focus if each.evidence else each.focus) for each in report.findings}
    assert len({rule for rule, _ in ours}) > 12
    assert ours - found == set()
    # What it adds is a second word about a faulty object.
    assert {focus for _, focus in found - ours} <= {focus for _, focus in ours}


def test_a_clean_feeder_passes(cli, stock, data, tmp_path):
    """Its rules cast, and add to times."""
    assert cli("shapes", "--family", "iec61968-11", "-o", tmp_path / "rules.ttl").status == 0
    assert cli("export", data / "iec61968-11" / "clean", "--derived", "-o", tmp_path / "model.ttl").status == 0
    assert stock(tmp_path / "model.ttl", tmp_path / "rules.ttl") == set()


def test_a_wrong_call_is_no_pass(cli, stock, data, tmp_path):
    assert cli("shapes", "--family", "cgmes3", "--profile", "GL", "-o", tmp_path / "rules.ttl").status == 0
    assert cli("export", data / "cgmes3" / "clean" / "nordheim_GL.xml", "-o", tmp_path / "model.ttl").status == 0
    found = {rule for rule, _ in stock(tmp_path / "model.ttl", tmp_path / "rules.ttl", advanced=False)}
    assert found >= {CG + "needs-advanced-features", CG + "needs-derived-facts"}


def test_cimxml_cannot_hold_derived_facts(data, tmp_path):
    with pytest.raises(cimgraph.InputError, match="cannot hold derived facts"):
        cimgraph.load(data / "cdpsm" / "clean").export(tmp_path / "model.zip", derived=True)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["cgmes2", "entsoe-profile1"])
def test_every_rule_is_written_in_a_form_that_pyshacl_takes(name):
    family = families()[name]
    shapes = Shapes.parse(all_rules_turtle(family, [each for each in family.profiles if each != "DY"]), "rules.ttl")
    written = {rule for node in shapes.nodes for rule in shapes.texts(node, CG + "rule")}
    # An open family exchanges either end of an association, and some require no name.
    due = {rule.id for rule in builtin_rules(family) if not unmet_needs(rule.needs, family.profiles.keys())}
    assert due - written <= {"owl-inconsistency", "association-direction", "empty-value"}
    for constraint in (each for node in shapes.nodes for each in shapes.all(node, str(SH.sparql))):
        query = shapes.text(constraint, str(SH.select))
        assert SPARQLQueryHelper(None, None, query).check_invalid_sparql(query)
        assert re.search(r"SELECT (DISTINCT )?[^{]*\$this", query), query
        for call in calls(tokenize(query), {"REGEX", "REPLACE"}):
            if (pattern := call.arguments[1][0]).kind == "string":
                re.compile(rdflib.util.from_n3(pattern.text.replace("'", '"')))
