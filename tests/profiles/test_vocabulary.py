import pytest

from cimgraph.errors import InputError
from cimgraph.profiles.families import family, read_manifest
from cimgraph.profiles.rdfs import import_rdfs
from cimgraph.profiles.vocabulary import merge
from cimgraph.profiles.vocabulary_file import parse, read_vocabulary, vocabulary_text

X = "http://example.org/x#"
RDFS = """<?xml version="1.0" encoding="ISO-8859-1"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
    xmlns:s="http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#" xml:base="http://example.org/x">
  <rdfs:Class rdf:about="#Structure"><rdfs:comment>Tragwerk für Leitungen</rdfs:comment></rdfs:Class>
  <rdfs:Class rdf:about="#Tower">
    <rdfs:subClassOf rdf:resource="#Structure"/>
    <s:stereotype rdf:resource="http://iec.ch/TC57/NonStandard/UML#concrete"/>
  </rdfs:Class>
  <rdfs:Class rdf:about="#Route">
    <s:stereotype>concrete</s:stereotype><s:stereotype>Description</s:stereotype></rdfs:Class>
  <rdfs:Class rdf:about="#Float"><s:stereotype>Primitive</s:stereotype></rdfs:Class>
  <rdfs:Class rdf:about="#Length"><s:stereotype>CIMDatatype</s:stereotype></rdfs:Class>
  <rdf:Property rdf:about="#Length.value"><rdfs:domain rdf:resource="#Length"/>
    <s:dataType rdf:resource="#Float"/></rdf:Property>
  <rdf:Property rdf:about="#Length.unit"><rdfs:domain rdf:resource="#Length"/><s:isFixed>m</s:isFixed></rdf:Property>
  <rdf:Property rdf:about="#Length.multiplier"><rdfs:domain rdf:resource="#Length"/>
    <s:isFixed>k</s:isFixed></rdf:Property>
  <rdfs:Class rdf:about="#Material"><s:stereotype>enumeration</s:stereotype></rdfs:Class>
  <rdf:Description rdf:about="#Material.steel"><rdf:type rdf:resource="#Material"/></rdf:Description>
  <rdf:Description rdf:about="#Material.wood"><rdf:type rdf:resource="#Material"/></rdf:Description>
  <rdf:Property rdf:about="#Structure.material">
    <rdfs:domain rdf:resource="#Structure"/>
    <rdfs:range rdf:resource="#Material"/><s:multiplicity rdf:resource="#M:0..1"/>
  </rdf:Property>
  <rdf:Property rdf:about="#Route.length">
    <rdfs:domain rdf:resource="#Route"/><s:dataType rdf:resource="#Length"/><s:multiplicity rdf:resource="#M:1"/>
  </rdf:Property>
  <rdf:Property rdf:about="#Route.Towers">
    <rdfs:domain rdf:resource="#Route"/><rdfs:range rdf:resource="#Tower"/><s:multiplicity rdf:resource="#M:2..n"/>
    <s:inverseRoleName rdf:resource="#Tower.Route"/>
  </rdf:Property>
  <rdf:Property rdf:about="#Tower.Route">
    <rdfs:domain rdf:resource="#Tower"/><rdfs:range rdf:resource="#Route"/><s:multiplicity rdf:resource="#M:1..1"/>
    <s:inverseRoleName rdf:resource="#Route.Towers"/>
  </rdf:Property>
</rdf:RDF>
"""
TEXT = """prefix ext http://example.org/x#

datatype ext:Length xsd:float km

enumeration ext:Material steel wood

class ext:Route concrete described
  attribute ext:Route.length 1..1 ext:Length

class ext:Structure
  enum ext:Structure.material 0..1 ext:Material

class ext:Tower concrete extends ext:Structure
  reference ext:Tower.Route 1..1 ext:Route inverse ext:Route.Towers 2..n
"""


@pytest.fixture
def write(tmp_path):
    def to_file(text, name="towers.rdf"):
        (tmp_path / name).write_bytes(text.encode("latin-1"))
        return tmp_path / name

    return to_file


def test_import_keeps_the_facts_and_nothing_else(write):
    vocabulary = import_rdfs([write(RDFS)])
    assert vocabulary_text(vocabulary) == TEXT
    assert vocabulary == read_vocabulary(write(TEXT, "towers.vocab")) == read_vocabulary(write(RDFS))
    towers = vocabulary.properties[X + "Route.Towers"]
    assert (towers.written, towers.min, towers.max, towers.inverse) == (False, 2, None, X + "Tower.Route")
    assert vocabulary.datatypes == {X + "Route.length": "http://www.w3.org/2001/XMLSchema#float"}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (RDFS.replace("</rdf:RDF>", ""), RDFS.count("\n") + 1, "no element found"),
        (RDFS.replace("M:2..n", "M:many"), None, "Route.Towers: 'many' is not a multiplicity"),
        (RDFS.replace('xml:base="http://example.org/x"', ""), None, "set xml:base"),
        ('<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/>', None, "declares no class"),
        ("", None, "declares no class"),
        (TEXT.replace("2..n", "2..1"), 14, "not a multiplicity"),
        (TEXT.replace("described", "abstract"), 7, "expected: class NAME"),
        (TEXT.replace("enum ext", "enum other"), 11, "prefix other is not declared"),
        (TEXT + "class ext:Tower", 15, "declared twice"),
        (TEXT + "klass Pole", 15, "a line starts with"),
        (TEXT + "class ext:Mäst", 15, "not UTF-8"),
        ("attribute <urn:a> 0..1 xsd:string", 1, "must follow its class"),
    ],
)
def test_a_faulty_file_is_named_with_line_and_cause(write, text, line, cause):
    path = write(text)
    with pytest.raises(InputError, match=cause) as caught:
        read_vocabulary(path)
    assert (caught.value.file, caught.value.line) == (str(path), line)


def test_merging_restores_levels_that_a_profile_skips():
    short, full = (
        parse(f"prefix cim {X}\n{text}") for text in ("class C extends A", "class C extends B\nclass B extends A")
    )
    assert merge([short, full]).classes[X + "C"].parents == (X + "B",)


def test_a_new_folder_is_a_new_family(write):
    write(TEXT, "EQ.vocab")
    own = write("", "own.ttl")
    towers = read_manifest(
        write(f'open = true\n[namespaces]\ncim = "{X}"\n[profiles.EQ]\nmerged = true', "manifest.toml")
    )
    assert (towers.open, towers.header_required, towers.profiles["EQ"].merged) == (True, False, True)
    assert towers.rule_files == (own.resolve(),)
    assert towers.vocabulary.ancestors(X + "Tower") == (X + "Structure",)
    with pytest.raises(InputError, match="unknown key 'opne'"):
        read_manifest(write("opne = true", "manifest.toml"))


def test_an_unknown_family_lists_the_known_ones():
    with pytest.raises(InputError, match="cgmes2, cgmes3"):
        family("cgmes")
