"""A release that cimgraph has never seen gets its scopes from its own files, or from a manifest."""

import shutil

import pytest

import cimgraph
from tests.support.cimxml import A, cimxml

PREFIXES = """PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX cim: <http://iec.ch/TC57/CIM100#> PREFIX x: <urn:x#>
PREFIX owl: <http://www.w3.org/2002/07/owl#> PREFIX dcat: <http://www.w3.org/ns/dcat#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
PREFIX prof: <http://www.w3.org/ns/dx/prof/> PREFIX : <https://towers.example/shapes#>
"""
URI = "https://towers.example/Towers"
RDFS = """x:Tower a rdfs:Class . x:Pylon a rdfs:Class ; rdfs:subClassOf x:Tower .
x:Tower.height a owl:DatatypeProperty ; rdfs:domain x:Tower ; rdfs:range xsd:float ."""
HEIGHT = ":height sh:targetClass x:Tower ; sh:path x:Tower.height ; sh:maxInclusive 60 ."
OPEN = ":open sh:targetClass cim:Switch ; sh:path cim:Switch.open ; sh:minCount 1 ."


def about(keyword, theme=""):
    return f'<{URI}#Ontology> a owl:Ontology ; dcat:keyword "{keyword}" ; owl:versionIRI <{URI}/2.4> {theme} .'


BY_KEYWORD = {
    "vocabulary.ttl": about("TW") + RDFS,
    "a.ttl": about("TW") + HEIGHT,
    "b.ttl": about("SSH", '; dcat:theme "constraints"') + OPEN,
}
BY_PROF = {
    "vocabulary.ttl": about("TW") + RDFS,
    "a.ttl": HEIGHT,
    "profile.ttl": f"""<{URI}> a prof:Profile ; dcat:keyword "TW" ; owl:versionIRI <{URI}/2.4> ;
        prof:hasResource [ prof:hasArtifact <{URI}/a.ttl> ], [ prof:hasArtifact <{URI}/vocabulary.ttl> ] .""",
}
MANIFEST = f"""title = "Towers 2.4"
[profiles.TW]
uris = ["{URI}/2.4"]
rdfs = "vocabulary.ttl"

[[shapes]]
files = "a.*"
profile = "TW"

[[shapes]]
files = "b.ttl"
profile = "SSH"
"""
BY_MANIFEST = {"vocabulary.ttl": RDFS, "a.ttl": HEIGHT, "b.ttl": OPEN, "release.toml": MANIFEST}


def written(folder, files):
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text if name.endswith(".toml") else PREFIXES + text)
    return folder


@pytest.fixture
def validate(data, tmp_path):
    def run(files, version="/2.4", **options):
        profile = f"<md:Model.profile>{URI}{version}</md:Model.profile>"
        header = f'<md:FullModel rdf:about="urn:uuid:{A}">{profile}</md:FullModel>'
        towers = "".join(f'<x:Pylon rdf:ID="p{m}"><x:Tower.height>{m}</x:Tower.height></x:Pylon>' for m in (9, 75))
        (tmp_path / "towers.xml").write_text(cimxml(header + towers))
        model = cimgraph.load(data / "cgmes3" / "clean" / "nordheim_EQ.xml", tmp_path / "towers.xml")
        release = written(tmp_path / "release", files) if isinstance(files, dict) else files
        return model.validate(shapes=release, **{"builtin": False} | options)

    return run


def said(report):
    return [(each.rule, each.value) for each in report.findings]


@pytest.mark.parametrize("files", [BY_KEYWORD, BY_PROF, BY_MANIFEST], ids=["keyword", "prof", "manifest"])
@pytest.mark.parametrize("version", ["/2.4", "/2.4.1", ""])
def test_each_file_runs_on_its_own_profile(validate, files, version):
    """Untyped, both heights would fail; without the hierarchy, neither; on EQ, every switch would."""
    report = validate(files, version)
    assert said(report) == [("height", "75")]
    assert {each.profiles for each in report.documents} == {("EQ",), ("TW",)}
    assert (("b.ttl", "needs SSH") in report.not_applicable) == ("b.ttl" in files)


def test_prof_binds_the_version(validate):
    report = validate(BY_PROF, "/2.3")
    assert report.findings == ()
    assert any("version 2.3" in each.reason and "version 2.4" in each.reason for each in report.not_run)


def test_rdfs_does_not(validate):
    assert said(validate(BY_KEYWORD, "/2.3")) == [("height", "75"), ("release-version", f"{URI}/2.3")]


def test_a_users_file_with_a_keyword_stays_the_users(validate):
    assert {rule for rule, _ in said(validate({"mine.ttl": about("SSH") + OPEN}))} == {"open"}


def test_a_manifest_can_widen_a_scope_and_withhold_the_hierarchy(validate):
    manifest = MANIFEST.replace('profile = "SSH"', 'profile = "EQ"\nscope = "merged"').replace(
        '"TW"', '"TW"\nhierarchy = false'
    )
    assert {rule for rule, _ in said(validate(BY_MANIFEST | {"release.toml": manifest}))} == {"open"}


def test_a_manifest_is_kept_with_a_registered_release(cli, validate, tmp_path, monkeypatch):
    monkeypatch.setenv("CIMGRAPH_HOME", str(tmp_path / "home"))
    folder = written(tmp_path / "original", BY_MANIFEST | {"cimgraph.toml": "not = 'a manifest'"})
    assert "Towers 2.4" in cli("releases", "--add", "towers", folder).out
    shutil.rmtree(folder)
    assert said(validate("towers")) == [("height", "75")]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"a.*"', '"z.*"', "release.toml:7: no file is named like 'z.*'"),
        ('profile = "TW"', 'profil = "TW"', "release.toml:8: unknown key 'profil' in shapes; did you mean profile?"),
        ('profile = "TW"', 'scope = "all"', "release.toml:8: unknown scope 'all'"),
        ('profile = "TW"', 'profile = "TV"', "release.toml:8: no profile has the keyword 'TV'"),
        ('profile = "TW"', "hierarchy = 1", "release.toml:8: shapes.hierarchy must be true or false"),
        ('files = "b.ttl"', "", "release.toml:10: each [[shapes]] needs files"),
    ],
)
def test_a_mistake_in_the_manifest_is_named(validate, old, new, message):
    with pytest.raises(cimgraph.InputError) as raised:
        validate(BY_MANIFEST | {"release.toml": MANIFEST.replace(old, new)})
    assert message in str(raised.value)
