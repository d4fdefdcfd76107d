from dataclasses import replace

import pytest

from cimgraph.profiles import detection
from cimgraph.profiles.detection import detect
from cimgraph.profiles.families import Family, Profile, family
from cimgraph.profiles.vocabulary_file import parse

CIM16, CIM100 = "http://iec.ch/TC57/2013/CIM-schema-cim16#", "http://iec.ch/TC57/CIM100#"
EQ2, SSH2 = "http://entsoe.eu/CIM/EquipmentCore/3/1", "http://entsoe.eu/CIM/SteadyStateHypothesis/1/1"
SC2, EQ3 = "http://entsoe.eu/CIM/EquipmentShortCircuit/3/1", "http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0"
EQUIPMENT = "Breaker IdentifiedObject.name Switch.normalOpen Switch.retained"
HYPOTHESIS = "Breaker Switch.open"


def detected(namespace, terms, *uris, **options):
    counts = {term if ":" in term else namespace + term: 10 for term in terms.split()}
    properties = {iri: count for iri, count in counts.items() if "." in iri.partition("#")[2]}
    classes = {iri: count for iri, count in counts.items() if iri not in properties}
    return detect(profile_uris=uris, classes=classes, properties=properties, **options)


@pytest.fixture(autouse=True)
def known(monkeypatch):
    """The families that detection chooses from."""
    chosen = {name: family(name) for name in ("cgmes2", "cgmes3")}
    monkeypatch.setattr(detection, "families", lambda: chosen)
    return chosen


@pytest.mark.parametrize(
    ("namespace", "terms", "uris", "name", "profiles", "mismatch"),
    [
        (CIM16, EQUIPMENT, [SC2, f" {EQ2}\n"], "cgmes2", "EQ SC", ""),
        (CIM16, "", [SSH2], "cgmes2", "SSH", ""),
        (CIM16, EQUIPMENT, [], "cgmes2", "EQ", ""),
        (CIM16, HYPOTHESIS, [], "cgmes2", "SSH", ""),
        (CIM16, f"{EQUIPMENT} Switch.open", [], "cgmes2", "EQ SSH", ""),
        (CIM16, f"{EQUIPMENT} Switch.open", [EQ2], "cgmes2", "EQ", ""),
        (CIM100, "SvVoltage SvVoltage.v", [], "cgmes3", "SV", ""),
        (CIM100, "SvVoltage SvVoltage.v TopologicalIsland IdentifiedObject.description", [], "cgmes3", "SV", ""),
        (CIM100, "ConnectivityNode http://iec.ch/TC57/CIM100-European#BoundaryPoint", [], "cgmes3", "EQBD", ""),
        (CIM16, HYPOTHESIS, [EQ2], "cgmes2", "SSH", "declares CGMES 2.4.15 EQ, but the content is CGMES 2.4.15 SSH"),
        (CIM16, EQUIPMENT, [EQ3], "cgmes2", "EQ", "declares CGMES 3.0 EQ, but the content is CGMES 2.4.15 EQ"),
    ],
)
def test_header_first_then_content(namespace, terms, uris, name, profiles, mismatch):
    found = detected(namespace, terms, *uris)
    assert (found.family.name, found.profiles, found.reason) == (name, tuple(profiles.split()), "")
    assert found.mismatch.removeprefix("the header ") == mismatch


@pytest.mark.parametrize(
    ("namespace", "terms", "uris", "reason"),
    [
        (CIM16.replace("2013", "2011"), EQUIPMENT, [EQ2], f"the nearest is {CIM16}"),
        (CIM100.replace("http", "https"), EQUIPMENT, [], f"the nearest is {CIM100}"),
        ("http://example.org/x#", EQUIPMENT, [], "is not a CIM namespace"),
        (CIM100, "Meter Meter.formNumber IdentifiedObject.name", [], "belongs to no profile of CGMES 3.0"),
        (CIM100, "https://cim4.eu/ns/nc#Contingency IdentifiedObject.name", ["urn:nc"], "profile urn:nc is unknown"),
        (CIM100, "", [], "holds no objects"),
    ],
)
def test_what_cannot_be_checked_says_why(namespace, terms, uris, reason):
    found = detected(namespace, terms, *uris)
    assert found.profiles == ()
    assert reason in found.reason


def test_a_chosen_family_does_not_pass_another_namespace():
    found = detected(CIM16, EQUIPMENT, EQ2, family=family("cgmes3"))
    assert (found.profiles, found.reason) == ((), f"its namespace is {CIM16}, but CGMES 3.0 uses {CIM100}")


def test_profile_uris_part_families_of_one_namespace(known):
    profile = replace(known["cgmes2"].profiles["EQ"], uris=("urn:standard",))
    known["standard"] = replace(known["cgmes2"], name="standard", priority=0, profiles={"EQ": profile})
    assert detected(CIM16, EQUIPMENT, "urn:standard").family.name == "standard"
    both = detected(CIM16, EQUIPMENT, "urn:standard", EQ2, "urn:other")
    assert (both.family.name, both.unknown_profile_uris) == ("cgmes2", ("urn:other",))


def test_content_parts_families_without_headers(known):
    vocabulary = parse(f"prefix cim {CIM100}\nclass Breaker concrete\nclass Recloser concrete")
    known["feeders"] = Family("feeders", "Feeders", {"cim": CIM100}, {"ALL": Profile("ALL", (vocabulary,))})
    assert detected(CIM100, "Breaker Recloser").family.name == "feeders"
    assert detected(CIM100, EQUIPMENT).family.name == "cgmes3"


def test_a_vocabulary_with_a_uri_is_a_further_profile():
    vocabulary = parse("profile CO urn:co\nprefix nc https://cim4.eu/ns/nc#\nclass nc:Contingency concrete")
    found = detected("https://cim4.eu/ns/nc#", "Contingency", "urn:co", family=family("cgmes3").extended(vocabulary))
    assert (found.profiles, found.unknown_profile_uris) == (("CO",), ())
