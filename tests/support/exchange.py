"""Small documents for the exchange tests, and a reading of CIMXML that owes nothing to cimgraph."""

import xml.etree.ElementTree as ET
from collections import Counter

from tests.support.cimxml import cimxml

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
DM_2002 = "http://iec.ch/2002/schema/CIM_difference_model#"
EQ = "http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0"


def element(class_, identity, **values):
    """`identity` is an rdf:ID, or with `#` an rdf:about. `Switch_open` stands for cim:Switch.open."""
    tag = f"cim:{class_}" if class_ else "rdf:Description"
    lines = [f'<{tag} rdf:{"about" if identity[0] == "#" else "ID"}="{identity}">']
    for key, value in values.items():
        name = "cim:" + {"name": "IdentifiedObject.name"}.get(key, key.replace("_", "."))
        lines.append(f'<{name} rdf:resource="{value}"/>' if value[:1] == "#" else f"<{name}>{value}</{name}>")
    return "\n".join((*lines, f"</{tag}>"))


def line(identity, x, name="Line"):
    return element("ACLineSegment", identity, name=name, ACLineSegment_x=x)


def reactance(identity, x):
    return element(None, "#" + identity, ACLineSegment_x=x)


def full(*body, model="urn:x:base"):
    header = f'<md:FullModel rdf:about="{model}"><md:Model.profile>{EQ}</md:Model.profile></md:FullModel>'
    return cimxml("\n".join((header, *body)))


def difference(*, reverse="", forward="", preconditions="", model="urn:x:next", supersedes=("urn:x:base",), dm=DM):
    sections = {"preconditions": preconditions, "reverseDifferences": reverse, "forwardDifferences": forward}
    return cimxml(
        f'<dm:DifferenceModel xmlns:dm="{dm}" rdf:about="{model}">\n'
        + "".join(f'<md:Model.Supersedes rdf:resource="{each}"/>\n' for each in supersedes)
        + "".join(f'<dm:{name} rdf:parseType="Statements">\n{text}\n</dm:{name}>\n' for name, text in sections.items())
        + "</dm:DifferenceModel>"
    )


def write(folder, **files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / f"{name}.xml").write_text(text, encoding="utf-8")
    return [folder / f"{name}.xml" for name in files]


def line_of(path, text):
    return next(number for number, each in enumerate(path.read_text("utf-8").splitlines(), 1) if text in each)


def _tree(node):
    children = frozenset(Counter(map(_tree, node)).items())
    is_value = not len(node) and not node.attrib.keys() & {RDF + "ID", RDF + "about", RDF + "resource"}
    return node.tag, frozenset(node.attrib.items()), (node.text or "") if is_value else "", children


def elements(content, *, header=True):
    """The top-level elements with every attribute and value as written, in any order."""
    root = ET.fromstring(content)
    return Counter(_tree(each) for each in root if header or not each.tag.endswith("Model"))


def statements(content):
    """Identifier, local name and value of all that a flat document says; numbers by value."""
    found = set()
    for each in ET.fromstring(content):
        if not each.tag.endswith("FullModel"):
            subject = (each.get(RDF + "ID") or each.get(RDF + "about")).lstrip("#")
            found.add((subject, "class", each.tag.partition("}")[2]))
            found.update((subject, value.tag.partition("}")[2], _value(value)) for value in each)
    return found


def _value(node):
    try:
        return float(node.text)
    except (TypeError, ValueError):
        return node.get(RDF + "resource") or node.text
