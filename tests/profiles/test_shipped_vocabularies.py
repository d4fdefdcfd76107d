"""The shipped vocabularies against ENTSO-E's RDFS and SHACL."""

import pyoxigraph
import pytest

from cimgraph.profiles.families import families, family
from cimgraph.profiles.rdfs import import_rdfs
from cimgraph.profiles.structure import portable_shapes
from cimgraph.profiles.vocabulary import merge
from cimgraph.profiles.vocabulary_file import parse, vocabulary_text
from cimgraph.rdf.terms import SH, local_name
from cimgraph.resources import SHAPES
from tests.profiles.shipped import CGMES3, shipped_texts

CGMES2_SHACL = {
    "SSH": "SteadyStateHypothesis",
    "TP": "Topology",
    "SV": "StateVariables",
    "DL": "DiagramLayout",
    "GL": "GeographicalLocation",
    "DY": "Dynamics",
    "EQBD": "EquipmentBoundary",
    "TPBD": "TopologyBoundary",
    "EQ OP SC": "Equipment",
}


def test_files_equal_a_fresh_import(shared):
    texts = shipped_texts(shared)
    assert len(texts) == 23
    assert [path for path, text in texts.items() if (SHAPES / path).read_text(encoding="utf-8") != text] == []


def test_the_three_equipment_profiles_add_up_to_the_published_whole(shared):
    whole = import_rdfs((shared / "entsoe/cgmes-2.4.15/RDFS").glob("*CoreOperationShortCircuit*"))
    parts = merge(family("cgmes2").profiles[keyword].vocabulary for keyword in ("EQ", "OP", "SC"))
    assert (parts.properties, parts.classes) == (whole.properties, whole.classes)


@pytest.mark.parametrize("name", ["cgmes2", "cgmes3"])
def test_the_hierarchy_is_whole(name):
    cim, vocabulary = family(name).namespaces["cim"], family(name).vocabulary
    line = "ProtectedSwitch Switch ConductingEquipment Equipment PowerSystemResource IdentifiedObject"
    assert vocabulary.ancestors(cim + "Breaker") == tuple(cim + each for each in line.split())
    assert all(len(each.parents) <= 1 for each in vocabulary.classes.values())
    power = vocabulary.properties[cim + "EnergyConsumer.p"]
    assert (power.unit, local_name(power.datatype), power.cim_datatype) == ("MW", "float", cim + "ActivePower")


@pytest.mark.parametrize("name", families())
def test_every_family_loads(name):
    assert all(profile.vocabulary.classes for profile in family(name).profiles.values())
    assert family(name).header_vocabulary.classes


def test_other_published_schemas_survive_the_file_format(shared):
    for path in (*(shared / "entsoe/nc-2.4/RDFS").glob("*.rdf"), shared / "vocabularies/cimhub_2023.rdfs"):
        vocabulary = import_rdfs([path])
        assert vocabulary.properties and parse(vocabulary_text(vocabulary)) == vocabulary, path.name


def counts(turtles, pattern):
    store = pyoxigraph.Store()
    for turtle in turtles:
        store.load(turtle, pyoxigraph.RdfFormat.TURTLE, base_iri="urn:x", lenient=True)
    query = f"PREFIX sh: <{SH}> SELECT DISTINCT * {{ {pattern} FILTER isIRI(?path) }}"
    return [
        {name: local_name(row[name].value) for name in ("class", "path", "n") if row[name]}
        for row in store.query(query)
    ]


@pytest.mark.parametrize(
    ("name", "keywords", "file"),
    [("cgmes2", keywords, f"cgmes-2.4.15/SHACL/{file}Profile.ttl") for keywords, file in CGMES2_SHACL.items()]
    + [
        ("cgmes3", keyword, f"cgmes-3.0/SHACL/61970-600-2_{file}-AP-Con-Simple-SHACL.ttl")
        for keyword, file in CGMES3.items()
    ],
)
def test_multiplicities_agree_with_entsoe_shacl(shared, name, keywords, file):
    theirs = [(shared / "entsoe" / file).read_bytes()]
    ours = [portable_shapes(family(name), keyword)[f"{name}-{keyword}-document.ttl"] for keyword in keywords.split()]
    minimum = "?shape sh:path ?path ; sh:minCount ?n FILTER (?n > 0)"
    their_rows = counts(theirs, f"?node sh:targetClass ?class ; sh:property ?shape . {minimum}")
    our_rows = counts(ours, f"?shape sh:targetClass ?class . {minimum}")
    vocabularies = [family(name).profiles[keyword].vocabulary for keyword in keywords.split()]
    concrete = {local_name(c.iri) for each in vocabularies for c in each.classes.values() if c.concrete}
    required, their_required = (
        {tuple(r.values()) for r in rows if r["class"] in concrete} for rows in (our_rows, their_rows)
    )
    # ENTSO-E's own test models describe plain Equipment without repeating its mRID.
    assert required and required == their_required - {("Equipment", "IdentifiedObject.mRID", "1")}

    maximum = "?shape sh:path ?path ; sh:maxCount ?n FILTER (?n > 0)"
    most, their_most = ({tuple(row.values()) for row in counts(each, maximum)} for each in (ours, theirs))
    assert their_most and their_most <= most
    # ENTSO-E's shapes leave out the parts of addresses, properties of classes that a profile only names, and one mRID.
    unshaped = ("Status.", "StreetAddress.", "StreetDetail.", "TownDetail.", "IdentifiedObject.mRID")
    unshaped += tuple(f"{local_name(iri)}." for each in vocabularies for iri in each.annexes)
    assert [path for path, _ in most - their_most if not path.startswith(unshaped)] == []
