import pytest

from cimgraph.cimxml import plain_objects, writer
from cimgraph.errors import InputError
from tests.support.cimxml import cimxml, read

ODD = """<cim:Line rdf:about="#a&quot;b"><x:t xml:lang="de">&lt;&#13;"</x:t><x:r rdf:resource="#%5Fx"/></cim:Line>
<cim:Bay rdf:ID="z"/><cim:Bay rdf:about="urn:y"><x:n rdf:datatype="urn:x#n">1</x:n><x:t>2</x:t><x:t>1</x:t></cim:Bay>"""


def test_writing_by_column_gives_the_same_bytes(data, monkeypatch):
    texts = [path.read_text("utf-8") for path in (data / "cgmes3" / "clean").glob("nordheim*")]
    documents = [read(text) for text in (*texts, texts[0].replace("\n", ""), cimxml(ODD))]
    assert all(plain_objects.is_plain(each.body) for each in documents)
    expected = list(map(writer.document_bytes, documents))
    monkeypatch.setattr(writer, "MANY_STATEMENTS", 0)
    assert list(map(writer.document_bytes, documents)) == expected


@pytest.mark.parametrize(
    "body",
    [
        '<cim:Bay rdf:ID="a"/>\n<cim:Bay rdf:about="#a"/>',
        '<rdf:Description rdf:about="#a"><x:t>1</x:t></rdf:Description>',
        '<cim:Bay rdf:ID="a"><x:c><x:C><x:t>1</x:t></x:C></x:c></cim:Bay>',
        '<cim:Bay rdf:ID="a"><rdf:type rdf:resource="urn:x#B"/></cim:Bay>',
    ],
)
def test_other_objects_are_written_one_by_one(body):
    assert not plain_objects.is_plain(read(cimxml(body)).body)


@pytest.mark.parametrize("character", ["\x01", "\uffff", "\ud800"])
def test_a_character_that_xml_cannot_hold_is_refused(character):
    document = read(cimxml('<cim:Bay rdf:ID="a"/>'))
    document.body.add(document.body.types.subjects[0], "urn:x#t", character, "text")
    with pytest.raises(InputError, match=f"U\\+{ord(character):04X}"):
        writer.document_bytes(document)
