"""apply(a, diff(a, b)) = b, and its undoing, on generated documents."""

import xml.etree.ElementTree as ET
from xml.sax.saxutils import escape

from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.cases.inputs import Inputs
from cimgraph.cimxml.sources import Source
from cimgraph.cimxml.writer import document_bytes
from cimgraph.differences.applying import with_differences_applied
from cimgraph.differences.comparison import compare
from cimgraph.differences.writing import difference_models
from cimgraph.exporting import rdf_text
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from tests.support.cimxml import A, B, cimxml
from tests.support.exchange import RDF, full

IDS = st.sampled_from([f"_{A}", f"_{B}", "one", "two"])
TEXTS = st.sampled_from(["", " a", "a", "1.0", "1.00", '<&>"\\', "é\n\r\t€𝄞"]).map(lambda t: escape(t, {"\r": "&#13;"}))
NUMBERS = st.sampled_from(["1", "1.0", "1e0", "2.50", "2.5", "-0.1"])
PLAIN = st.one_of(
    TEXTS.map("<cim:IdentifiedObject.name>{}</cim:IdentifiedObject.name>".format),
    TEXTS.map('<x:note xml:lang="de">{}</x:note>'.format),
    NUMBERS.map("<cim:ACLineSegment.x>{}</cim:ACLineSegment.x>".format),
    IDS.map('<cim:Equipment.EquipmentContainer rdf:resource="#{}"/>'.format),
)
VALUES = st.recursive(
    PLAIN,
    lambda inner: st.lists(inner, max_size=2).map(
        lambda v: f"<x:address><x:Address>{''.join(v)}</x:Address></x:address>"
    ),
    max_leaves=3,
)
CLASSES = st.sampled_from(["cim:ACLineSegment", "cim:Breaker", "rdf:Description"])
OBJECTS = st.dictionaries(IDS, st.tuples(CLASSES, st.booleans(), st.lists(VALUES, max_size=4)), max_size=4)


def body(objects):
    return "\n".join(
        f"""<{tag} {f'rdf:ID="{id_}"' if is_id else f'rdf:about="#{id_}"'}>\n""" + "\n".join(values) + f"</{tag}>"
        for id_, (tag, is_id, values) in objects.items()
    )


def documents(*contents, suffix="xml"):
    sources = [Source.from_bytes(f"{number}.{suffix}", content) for number, content in enumerate(contents)]
    return documents_of(Inputs(sources).read()[0] if sources else [])


def meaning(content):
    def value(node):
        if node.tag.endswith("ACLineSegment.x"):
            return node.tag, float(node.text)
        is_nested = len(node) or node.tag.endswith("Address")
        return node.tag, frozenset(map(value, node)) if is_nested else node.get(RDF + "resource") or node.text or ""

    found = set()
    for each in ET.fromstring(content):
        if not each.tag.endswith("FullModel"):
            subject = (each.get(RDF + "ID") or each.get(RDF + "about")).lstrip("#")
            found.update((subject, said) for said in (each.tag, *map(value, each)) if said != RDF + "Description")
    return found


@st.composite
def versions(draw):
    """The new objects are mostly edits of the old."""
    old, other = draw(OBJECTS), draw(OBJECTS)
    edited = {
        id_: (tag, is_id, values[draw(st.integers(0, 2)) :] + draw(st.lists(VALUES, max_size=2)))
        for id_, (tag, is_id, values) in old.items()
        if draw(st.integers(0, 4))
    }
    return body(old), body(other | edited)


@settings(max_examples=200, report_multiple_bugs=False)
@given(st.lists(versions(), min_size=1, max_size=2), st.booleans())
def test_applying_the_difference_gives_the_new_model_and_undoing_it_the_old(parsed_files, has_headers):
    def content(text, model, number):
        return (full(text, model=model) if has_headers else cimxml(f"{text}<!--{number}-->")).encode()

    olds = [content(old, f"urn:x:old{number}", number) for number, (old, _) in enumerate(parsed_files)]
    news = [content(new, f"urn:x:new{number}", number) for number, (_, new) in enumerate(parsed_files)]
    old, new = documents(*olds), documents(*news)
    pairs = compare(old, new)
    news = [pair.new[0].parsed.source.content for pair in pairs]
    assert [bool(pair.change) for pair in pairs] == [meaning(a) != meaning(b) for a, b in zip(olds, news, strict=True)]
    differences = documents(*map(document_bytes, difference_models(pairs)), suffix="diff.xml")
    results = [document_bytes(document.parsed) for document in with_differences_applied([*old, *differences])]
    assert list(map(meaning, results)) == list(map(meaning, news))
    saved = documents(*(result + b"<!--%d-->" % number for number, result in enumerate(results)))
    undone = with_differences_applied([*saved, *differences], undo=True)
    assert [meaning(document_bytes(document.parsed)) for document in undone] == list(map(meaning, olds))


@settings(max_examples=120)
@given(
    st.lists(OBJECTS.map(body), min_size=1, max_size=3),
    st.sampled_from([("turtle", "ttl"), ("trig", "trig"), ("nquads", "nq"), ("jsonld", "jsonld")]),
)
def test_rdf_exports_load_as_the_same_documents(bodies, syntax):
    contents = [full(text, model=f"urn:x:{number}").encode() for number, text in enumerate(bodies)]
    loaded = documents("".join(rdf_text(Dataset(documents(*contents)), syntax[0])).encode(), suffix=syntax[1])
    assert [meaning(document_bytes(document.parsed)) for document in loaded] == list(map(meaning, contents))
