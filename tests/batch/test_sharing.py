"""Cases on one EQ share work, and still get the report that each gets alone."""

import json
import random
import re
from collections import Counter

import pytest

import cimgraph
from cimgraph.batch.intake import find_deliveries
from cimgraph.batch.job import Job, Settings, run_job
from cimgraph.cimxml import reader
from cimgraph.shacl.engine import Check
from tests.support.intake import DATA, day, edit

VALUE = re.compile(r'(?<=>)[^<>\n]+(?=</cim:)|(?<=rdf:resource="#)[^"]+|<cim:[\w.]+ rdf:resource=[^>]+/>')


@pytest.fixture(autouse=True)
def _one_core(monkeypatch):
    monkeypatch.setenv("CIMGRAPH_CORES", "1")


def deliveries(folder):
    return find_deliveries(folder, excluded=folder / "out", contexts={})[0]


def findings(delivery, **settings):
    return json.loads(run_job(Job(delivery, Settings(**settings), "", None)).report)["findings"]


def alone(delivery, **options):
    report = cimgraph.load(*(source.path for source in delivery.sources)).validate(**options)
    return json.loads(report.serialize("json"))["findings"]


def damage(path, chance):
    text = path.read_text(encoding="utf-8")
    for _ in range(4):
        place, other = chance.choices(list(VALUE.finditer(text)), k=2)
        new = "" if "<" in place[0] + other[0] else chance.choice([other[0], "-1", "true", "9999"])
        text = text[: place.start()] + new + text[place.end() :]
    path.write_text(text, encoding="utf-8")


def test_each_hour_gets_its_own_findings(tmp_path):
    intake, chance = day(tmp_path, 4, DATA / "cgmes3" / "faulty"), random.Random(1)
    for path in sorted(intake.glob("0[12]_*")):
        damage(path, chance)
    found = list(map(findings, deliveries(intake)))
    assert found == list(map(alone, deliveries(intake)))
    assert len(found[0]) == len(found[3]) < min(len(found[1]), len(found[2]))


def test_a_shape_that_reads_equipment_and_state_runs_again(tmp_path):
    intake, shapes = day(tmp_path / "in", 2), tmp_path / "shapes.ttl"
    edit(intake / "01_estravia_SSH.xml", r"(?<=<cim:EnergyConsumer.p>)[^<]+", "9999")
    shapes.write_text("""PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX cim: <urn:cimgraph:cim#>
        <urn:core> sh:targetSubjectsOf cim:Terminal.ConductingEquipment ;
            sh:property [ sh:path (cim:Terminal.ConductingEquipment cim:EnergyConsumer.p) ; sh:maxInclusive 9000 ] .
        <urn:query> sh:targetClass cim:Terminal ;
            sh:sparql [ sh:select "SELECT $this { $this cim:Terminal.ConductingEquipment [ ?any 9999e0 ] }" ] .""")
    assert [len(findings(each, shapes=(str(shapes),), builtin=False)) for each in deliveries(intake)] == [0, 2]


def test_equipment_is_read_and_checked_once(tmp_path, monkeypatch):
    reads, checks, read, check = Counter(), [], reader.read_document, Check._check
    monkeypatch.setattr(reader, "read_document", lambda source, *rest: reads.update([source.path.name]) or read(source))
    monkeypatch.setattr(Check, "_check", lambda *arguments: checks.append(check(*arguments)))
    totals = []
    for delivery in deliveries(day(tmp_path, 2)):
        assert findings(delivery) == []
        totals.append(len(checks))
    assert reads["estravia_EQ.xml"] == reads["boundary_EQBD.xml"] == 1
    assert totals[1] - totals[0] < totals[0] / 5


def test_equipment_that_changed_on_disk_is_read_again(tmp_path):
    first, second = deliveries(day(tmp_path, 2))
    assert findings(first) == []
    edit(tmp_path / "estravia_EQ.xml", r"(?<=<cim:ACLineSegment.r>)[^<]+", "1,5")
    assert [each["value"] for each in findings(second)] == ["1,5"]
