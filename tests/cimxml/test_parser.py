import pyoxigraph as ox
import pytest

from cimgraph.cimxml.identifiers import iri_of, written_reference
from cimgraph.errors import InputError
from cimgraph.rdf.terms import TYPE
from tests.support.cimxml import CIM, A, B, cimxml, read, read_paths, triples

NAME = CIM + "IdentifiedObject.name"


@pytest.mark.parametrize(
    "written", [f"_{A}", f"#_{A}", A, f"#{A}", f"urn:uuid:{A}", f"_{A.upper()}", f"other.xml#_{A}", f"urn:uuid:_{A}"]
)
def test_a_uuid_is_one_iri_however_it_is_written(written):
    assert iri_of(written) == f"urn:uuid:{A}"


@pytest.mark.parametrize("identifier", ["_BUS 1", "1st", "_" + A.replace("-", ""), 'a>b"c', "Å_1"])
@pytest.mark.parametrize("defining", ['rdf:ID="{}"', 'rdf:ID="#{}"', 'rdf:about="{}"', 'rdf:about="#{}"'])
def test_other_identifiers_resolve_to_a_valid_iri(identifier, defining):
    escaped = identifier.replace('"', "&quot;")
    body = read(cimxml(f'<cim:Bay {defining.format(escaped)}><x:p rdf:resource="#{escaped}"/></cim:Bay>')).body
    (link,) = (each for each in body if each.property == "urn:x#p")
    assert ox.NamedNode(link.subject).value == link.value


def test_statements_keep_their_line_and_written_form():
    document = read(
        cimxml(
            f'<cim:Bay rdf:ID="_{A}"/>\n<cim:Bay\n rdf:about="#_{B}">\n<!-- note -->\n'
            f'<x:r> 1.50 </x:r>\n<x:empty/>\n<x:to rdf:resource="urn:uuid:{A.upper()}"/>\n'
            "<x:text>a &amp; <![CDATA[<b>]]><!-- c -->\nd</x:text></cim:Bay>"
        )
    )
    assert sorted((each.line, each.value) for each in document.body) == [
        (3, CIM + "Bay"),
        (4, CIM + "Bay"),
        (7, " 1.50 "),
        (8, ""),
        (9, f"urn:uuid:{A}"),
        (10, "a & <b>\nd"),
    ]
    assert written_reference(document.body, f"urn:uuid:{A}") == f"urn:uuid:{A.upper()}"
    assert (document.body.definitions.values, document.body.descriptions.values) == ([f"_{A}"], [f"#_{B}"])


def test_lines_are_exact_far_into_a_file():
    document = read(cimxml("\n" * 100_000 + '<cim:Bay rdf:ID="a"><x:p rdf:resource="#b"/>\n</cim:Bay>'))
    assert {each.line for each in document.body} == {100_003}


@pytest.mark.parametrize(
    "compound",
    [
        "<x:address><x:Address><x:town>Ely</x:town></x:Address></x:address>",
        '<x:address rdf:parseType="Resource"><rdf:type rdf:resource="urn:x#Address"/><x:town>Ely</x:town></x:address>',
        '<x:address x:town="Ely" rdf:type="urn:x#Address"/>',
    ],
)
def test_compounds_are_nested_blank_nodes(compound):
    body = read(cimxml(f'<cim:Bay rdf:ID="_{A}"/><cim:Bay rdf:ID="_{B}">{compound}<x:after>1</x:after></cim:Bay>')).body
    (node,) = (each.value for each in body if each.property == "urn:x#address")
    assert node.startswith("_:")
    assert triples(body) >= {
        (node, "urn:x#town", "Ely"),
        (node, TYPE, "urn:x#Address"),
        (f"urn:uuid:{B}", "urn:x#after", "1"),
    }
    assert len(body) == 6


def test_difference_statements_stay_out_of_the_body():
    document = read(
        cimxml(
            '<d:DifferenceModel xmlns:d="http://iec.ch/2002/schema/CIM_difference_model#">'
            '<d:forwardDifferences rdf:parseType="Statements">'
            f'<rdf:Description rdf:about="#_{A}"><x:r>2</x:r></rdf:Description></d:forwardDifferences>'
            f'<d:reverseDifferences parseType="Statements"><cim:Bay rdf:ID="_{B}"/></d:reverseDifferences>'
            "</d:DifferenceModel>"
        )
    )
    assert triples(document.difference.forward) == {(f"urn:uuid:{A}", "urn:x#r", "2")}
    assert triples(document.difference.reverse) == {(f"urn:uuid:{B}", TYPE, CIM + "Bay")}
    assert len(document.body) == 0


@pytest.mark.parametrize(
    "header",
    [
        '<md:FullModel rdf:about="urn:uuid:m"><md:Model.profile> urn:p </md:Model.profile>'
        '<md:Model.DependentOn rdf:resource="urn:uuid:d"/></md:FullModel>',
        '<o:FullModel xmlns:o="http://iec.ch/2010/schema/CIM_model_description#" rdf:about="urn:uuid:m">'
        "<o:Model.Profile>"
        "<o:DescriptionID><o:DescriptionID.uri>urn:p</o:DescriptionID.uri></o:DescriptionID></o:Model.Profile>"
        '<o:Model.DependentOn rdf:resource="urn:uuid:d"/></o:FullModel>',
        '<c:Dataset xmlns:c="http://www.w3.org/ns/dcat#" xmlns:t="http://purl.org/dc/terms/" rdf:about="urn:uuid:m">'
        '<t:conformsTo rdf:resource="urn:p"/><t:requires rdf:resource="urn:uuid:d"/></c:Dataset>',
    ],
)
def test_each_kind_of_header(header):
    document = read(cimxml(header))
    assert (document.header.iri, document.header.profiles, document.header.dependencies) == (
        "urn:uuid:m",
        ("urn:p",),
        ("urn:uuid:d",),
    )
    assert len(document.body) == 0


@pytest.mark.parametrize(
    ("body", "says"),
    [
        ('<cim:Bay rdf:ID="a"/><cim:Bay rdf:ID="b">lost<x:p/></cim:Bay>', "outside any value"),
        ('<cim:Bay rdf:ID="a"/><cim:Bay rdf:ID="b"><x:p rdf:resource="#a">lost</x:p></cim:Bay>', "outside any value"),
        ('<cim:Bay rdf:ID="a"><x:p rdf:resorce="#b"/></cim:Bay>', "rdf:resorce"),
        ("<cim:Bay/>", "neither rdf:ID nor rdf:about"),
        ("<x:settings><x:a><x:b>1</x:b><x:b>2</x:b></x:a></x:settings>", "was not read"),
        ('<md:FullModel rdf:about="urn:a"/><md:FullModel rdf:about="urn:b"/>', "second header"),
    ],
)
def test_what_is_not_read_is_reported(body, says):
    (flaw,) = read(cimxml(body)).flaws
    assert (flaw.line, says in flaw.message) == (3, True)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (cimxml('<cim:Bay rdf:ID="a">\n<x:name>R & D</x:name></cim:Bay>'), 4, "write & as &amp;"),
        (cimxml('<cim:Bay rdf:ID="a">\n</cim:Line>'), 4, "end tag does not match"),
        (cimxml('<cim:Bay rdf:ID="a"/>').replace("xmlns:cim", "xmlns:c"), 3, "prefix"),
        (cimxml("<cim:Bay>")[:-12], 3, "ends too early"),
        (cimxml("", encoding="klingon"), 1, "unknown encoding"),
        ("", 1, "empty"),
        ("<html/>", 1, "not CIMXML"),
    ],
)
def test_errors_name_file_line_and_cause(content, line, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(content)
    assert (raised.value.file, raised.value.line) == ("grid.xml", line)


SAMPLE = '<cim:Bay rdf:ID="a">\n<cim:IdentifiedObject.name>Køge € 1</cim:IdentifiedObject.name></cim:Bay>'


@pytest.mark.parametrize(
    ("declared", "saved_as", "is_reported"),
    [
        ("UTF-8", "utf-8", False),
        ("UTF-8", "utf-8-sig", False),
        ("UTF-16", "utf-16", True),
        ("UTF-8", "utf-16", True),
        ("UTF-16", "utf-16-be", True),
        ("UTF-32", "utf-32", True),
        ("UTF-16", "utf-8", True),
        ("windows-1252", "cp1252", True),
        ("ISO-8859-1", "cp1252", True),
        ("ISO-8859-15", "iso8859-15", True),
        ("GB18030", "gb18030", True),
        ("UTF-8", "cp1252", True),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_encoding_gives_the_same_statements(declared, saved_as, is_reported, line_end):
    document = read(cimxml(SAMPLE, encoding=declared).replace("\n", line_end).encode(saved_as))
    assert [(each.value, each.line) for each in document.body if each.property == NAME] == [("Køge € 1", 4)]
    assert [flaw.rule for flaw in document.flaws] == ["452-utf8-encoding"] * is_reported


def test_real_models_read_as_oxigraph_reads_them(shared):
    for model in ("cgmes2/microgrid", "cgmes3/fullgrid", "profile1/ieee14", "distribution/ieee13-cim100"):
        for document in read_paths([shared / "models" / model])[0]:
            quads = ox.parse(document.source.read_bytes(), ox.RdfFormat.RDF_XML, base_iri="urn:base")

            def value(term):
                return iri_of(term.value.removeprefix("urn:base")) if isinstance(term, ox.NamedNode) else term.value

            expected = {(value(quad.subject), quad.predicate.value, value(quad.object)) for quad in quads}
            assert triples(document.body) | triples(document.header.statements if document.header else ()) == expected


@pytest.mark.parametrize(
    ("element", "says"),
    [
        ('<Bay rdf:ID="b"><x:p>1</x:p></Bay>', "in no namespace"),
        ('<cim:Bay rdf:ID="b"><name>1</name></cim:Bay>', "in no namespace"),
        ('<cim:Bay rdf:ID="b"><to rdf:resource="#a"/></cim:Bay>', "in no namespace"),
        ('<cim:Bay rdf:ID="b"><x:p><b>1</b></x:p></cim:Bay>', "in no namespace"),
        ('<cim:Bay rdf:ID="b" rdf:about="#_other"/>', "both rdf:ID and rdf:about"),
        ('<cim:Bay rdf:ID="b"><eu:name>1</eu:name></cim:Bay>', "eu:name has a prefix that no xmlns"),
        ('<cim:Bay rdf:ID="b" eu:name="1"/>', "attribute eu:name"),
        ('<cim:Bay rdf:ID="b" rdf:nodeID="n"/>', "rdf:nodeID"),
        ('<cim:Bay rdf:ID="b"><x:p rdf:parseType="Literal"><b>1</b></x:p></cim:Bay>', "parseType"),
        ('<cim:Bay rdf:ID="b"><x:p rdf:parseType="Collection"><x:A rdf:about="#a"/></x:p></cim:Bay>', "parseType"),
        ('<cim:Bay rdf:ID="b"><x:q xml:lang="en_GB">1</x:q></cim:Bay>', "not a language tag"),
        ('<cim:Bay rdf:ID="b"><x:q rdf:datatype="float">1</x:q></cim:Bay>', "not an absolute IRI"),
    ],
)
def test_a_fault_of_one_element_leaves_the_rest_read(element, says):
    document = read(cimxml(f'<cim:Bay rdf:ID="a"/>\n{element}\n<cim:Bay rdf:ID="c"><x:p>last</x:p></cim:Bay>'))
    assert [(flaw.line, says in flaw.message) for flaw in document.flaws] == [(4, True)]
    assert [(each.subject, each.value) for each in document.body if each.property == "urn:x#p"] == [
        (iri_of("c"), "last")
    ]


@pytest.mark.parametrize(
    ("before", "meant"),
    [('<cim:Bay rdf:ID="a"/>', "a"), ('<cim:Bay rdf:ID="z"/>', "new"), ('<cim:Bay rdf:about="#z"/>', "a"), ("", "new")],
)
def test_of_two_identifiers_the_one_that_fits_the_document_is_read(before, meant):
    document = read(cimxml(f'{before}<cim:Bay rdf:ID="new" rdf:about="#a"><x:p>1</x:p></cim:Bay>'))
    assert (iri_of(meant), "urn:x#p", "1") in triples(document.body)
    assert [flaw.focus for flaw in document.flaws] == [iri_of(meant)]


def test_a_type_on_an_empty_property_is_that_of_a_new_node():
    body = read(cimxml('<cim:Bay rdf:ID="a"><x:p rdf:type="urn:x#K"/></cim:Bay>')).body
    (node,) = (each.value for each in body if each.property == "urn:x#p")
    assert node.startswith("_:")
    assert triples(body) == {(iri_of("a"), TYPE, CIM + "Bay"), (iri_of("a"), "urn:x#p", node), (node, TYPE, "urn:x#K")}


@pytest.mark.parametrize("lead", ["\n", "\r\n  ", "<!-- licence -->\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso8859-15"])
def test_what_stands_before_the_declaration_is_a_flaw(lead, encoding):
    document = read((lead + cimxml(SAMPLE, encoding=encoding)).encode(encoding))
    assert [(each.value, each.line) for each in document.body if each.property == NAME] == [("Køge € 1", 5)]
    assert [flaw.line for flaw in document.flaws if "before the XML declaration" in flaw.message] == [1]
