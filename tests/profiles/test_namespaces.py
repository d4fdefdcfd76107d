"""A model in another namespace gets the findings that it gets in its family's own, and one more."""

import re
import shutil

import pytest
import rdflib

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.profiles.families import families
from tests.support.cimxml import CIM, NEXT, A, read_paths, triples
from tests.support.intake import CLEAN, DATA, edit

DRAFT = {
    "TC57/2013/CIM-schema-cim16#": "TC57/2012/CIM-schema-cim16#",
    "TC57/2012/CIM-schema-cim16#Winding": "TC57/2010/CIM-schema-cim16#Winding",
    "cim:ACDCTerminal.sequenceNumber": "cim:Terminal.sequenceNumber",
}
FAULTY = DATA / "cgmes3/faulty"


def rewritten(folder, target, replacements, only=""):
    target.mkdir(exist_ok=True)
    for path in folder.glob("*.xml"):
        text = path.read_text(encoding="utf-8")
        for old, new in replacements.items() if only in path.name else ():
            text = text.replace(old, new)
        (target / path.name).write_text(text, encoding="utf-8")
    return target


def places(report):
    return sorted((each.rule, each.focus or "", each.file.rpartition("/")[2], each.line) for each in report.findings)


def without_the_one(report):
    (found,) = (each for each in report.findings if each.rule == "other-namespace")
    assert (found.severity, report.not_run) == ("warning", ())
    return [each for each in places(report) if each[0] != "other-namespace"]


@pytest.fixture(scope="module")
def usual():
    return places(cimgraph.load(FAULTY).validate())


@pytest.mark.parametrize("only", ["", "boundary"])
def test_the_next_namespace_in_all_documents_or_some(tmp_path, usual, only):
    assert without_the_one(cimgraph.load(rewritten(FAULTY, tmp_path, NEXT, only)).validate()) == usual


def test_a_draft_with_its_own_names(tmp_path):
    assert without_the_one(cimgraph.load(rewritten(DATA / "cgmes2/clean", tmp_path, DRAFT)).validate()) == []


@pytest.mark.parametrize(
    ("folder", "replacements", "only"), [(CLEAN, NEXT, "estravia"), (DATA / "cgmes2/clean", DRAFT, "")]
)
def test_an_export_keeps_what_was_written(tmp_path, folder, replacements, only):
    model = cimgraph.load(rewritten(folder, tmp_path / "in", replacements, only))
    written = [triples(each.body) for each in read_paths([tmp_path / "in"])[0]]
    for name in "out", "out.trig":
        model.export(tmp_path / name)
        assert [triples(each.body) for each in read_paths([tmp_path / name])[0]] == written


def test_queries_topology_and_shapes_see_the_namespace_that_was_written(tmp_path):
    model, standard = cimgraph.load(rewritten(CLEAN, tmp_path / "in", NEXT)), cimgraph.load(CLEAN)
    assert model.query(f"ASK {{ ?line a cim:ACLineSegment, <{NEXT[CIM]}ACLineSegment> . ?point a eu:BoundaryPoint }}")
    assert model.topology().serialize("svg") == standard.topology().serialize("svg")
    for namespace in CIM, NEXT[CIM]:
        (tmp_path / "own.ttl").write_text(
            f"PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX c: <{namespace}> <urn:x:s> sh:targetClass c:Conductor ;"
            " sh:property [ sh:path c:ACLineSegment.r ; sh:maxInclusive 0 ] ."
        )
        one, other = (places(each.validate(shapes=tmp_path / "own.ttl", builtin=False)) for each in (model, standard))
        assert one == other != []


@pytest.mark.parametrize(
    "namespace", ["http://iec.ch/TC57/CIM101#", "http://iec.ch/TC57/CIM100", "http://vendor.example/schema#"]
)
def test_an_unknown_version_names_the_family_that_then_checks_it(tmp_path, usual, namespace):
    rewritten(FAULTY, tmp_path, {CIM: namespace})
    reasons = [each.reason for each in cimgraph.load(tmp_path).validate().not_run]
    assert len(reasons) == 11
    assert all(re.search("(unknown version|not a CIM namespace).*--family cgmes3$", reason) for reason in reasons), (
        reasons
    )
    assert without_the_one(cimgraph.load(tmp_path, family="cgmes3").validate()) == usual


def test_a_forced_family_judges_a_model_of_another_version():
    report = cimgraph.load(DATA / "cgmes2/clean/estravia_EQ.xml", family="cgmes3").validate()
    assert [(each.family, "EQ" in each.profiles) for each in report.documents] == [("cgmes3", True)]
    assert ("required-value", "IdentifiedObject.mRID") in {(each.rule, each.property) for each in report.findings}


def test_no_term_of_a_vocabulary_stays_behind():
    for family in families().values():
        assert set(family.markers) <= family.vocabulary.classes.keys()
        for listed in family.namespace_sets[1:]:
            moved = family.in_namespace(listed.namespaces["cim"])
            left = set(family.namespaces.values()) - set(moved.namespaces.values())
            assert left and moved.vocabulary.namespaces.isdisjoint(left)


def test_a_transmission_model_without_headers_is_no_feeder(tmp_path):
    """The feeders' class model has all of CGMES's terms and more, so a few terms beyond CGMES must not decide."""
    text = re.sub("<md:FullModel.*</md:FullModel>", "", (CLEAN / "estravia_EQ.xml").read_text("utf-8"), flags=re.S)
    classes = "Name", "NameType", "BasePower", "PSRType", "Plant", "Reservoir", "BranchGroup", "VoltageControlZone"
    more = "".join(f'<cim:{name} rdf:ID="{name}"/>' for name in classes)
    (tmp_path / "EQ.xml").write_text(text.replace("</rdf:RDF>", more + "</rdf:RDF>"), encoding="utf-8")
    assert [each.family.name for each in dataset_of(cimgraph.load(tmp_path)).documents] == ["cgmes3"]


def line_with(path, text):
    return next(number for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1) if text in line)


@pytest.mark.parametrize(
    ("folder", "file", "faults"),
    [
        (
            "field/telemark-jsonld",
            "Telemark-120-MV1_EQ.jsonld",
            {
                '(?<="cim:ACLineSegment.r": )[^,]+': "-7.125",
                '(?<="cim:Conductor.length": )[^,]+': '"long"',
                r'(?<="cim:Terminal.ConnectivityNode": \{)[^}]+': f'"@id": "urn:uuid:{A}"',
            },
        ),
        (
            "models/cgmes2/neplan-cigre-mv",
            "Rootnet_FULL_NE_24J13h_EQ.xml",
            {
                "(?<=<cim:BaseVoltage.nominalVoltage>)[^<]+": "-7.125",
                "(?<=<cim:Terminal.sequenceNumber>)[^<]+": "first",
                '(?<=<cim:VoltageLevel.Substation rdf:resource=")[^"]+': f"#_{A}",
            },
        ),
    ],
    ids=["telemark", "neplan"],
)
def test_faults_planted_in_real_models_are_found_at_their_line(shared, tmp_path, folder, file, faults):
    shutil.copytree(shared / folder, tmp_path, dirs_exist_ok=True, copy_function=shutil.copyfile)
    for pattern, fault in faults.items():
        edit(tmp_path / file, pattern, fault)
    report = cimgraph.load(tmp_path).validate()
    assert [each.rule for each in report.findings].count("other-namespace") == 1
    assert all(re.search("_OR.jsonld was not checked", each.reason) for each in report.not_run)
    found = [each for each in report.findings if each.severity == "violation" and each.file.endswith(file)]
    for fault in faults.values():
        assert line_with(tmp_path / file, fault) in {each.line for each in found}, fault


def test_a_difference_applies_to_a_model_in_another_namespace(cli, tmp_path):
    changed = rewritten(CLEAN, tmp_path / "new", {">Main island<": ">Mainland<"})
    cli("diff", CLEAN, changed, "-o", tmp_path / "change.xml")
    model, out = rewritten(CLEAN, tmp_path / "in", NEXT), tmp_path / "out"
    assert cli("apply", model, "--difference", tmp_path / "change.xml", "-o", out)[0] == 0
    text = (out / "assembled_SV.xml").read_text(encoding="utf-8")
    assert ">Mainland<" in text and CIM not in text


def test_a_given_boundary_joins_the_namespace_of_the_model(tmp_path):
    assert without_the_one(cimgraph.load(rewritten(CLEAN, tmp_path, NEXT)).validate(boundary=CLEAN)) == []


def test_the_export_for_other_validators_is_in_the_namespace_of_the_shapes(tmp_path):
    model = cimgraph.load(rewritten(CLEAN, tmp_path / "in", NEXT) / "boundary_EQBD.xml")
    model.export(tmp_path / "out.ttl", derived=True)
    graph = rdflib.Graph().parse(tmp_path / "out.ttl")
    iris = {str(term) for triple in graph for term in triple if isinstance(term, rdflib.URIRef)}
    assert CIM + "ConnectivityNode" in iris and not any(each.startswith((*NEXT.values(),)) for each in iris)
