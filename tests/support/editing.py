"""Small edits to a copy of a model's XML, for tests that break one thing.

A selector names an object: `Breaker` (the first), `Breaker#2` (the third), `Breaker:Q1` or `:Q1` (by name), then any
steps such as `/Terminal.ConnectivityNode` (forwards) or `/^Terminal.ConductingEquipment#1` (backwards, the second).
A value is text, a number, a boolean, `@selector`, an enumeration literal such as `cim:FuelType.gas`, a raw reference
such as `#_nowhere`, or a list of these. Other prefixes are written out: `eu:IdentifiedObject.shortName`.
"""

import re
import uuid
import xml.etree.ElementTree as ET
from functools import cache, lru_cache
from pathlib import Path

from cimgraph.api import Model
from cimgraph.cimxml.identifiers import iri_of
from cimgraph.cimxml.reader import read_document
from cimgraph.cimxml.sources import Source
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from cimgraph.rdf.terms import RDF

ID, ABOUT, RESOURCE = (f"{{{RDF}}}{name}" for name in ("ID", "about", "resource"))

_written = {}
_iri_of = lru_cache(maxsize=50_000)(iri_of)


@cache
def _originals(folder):
    return {path.name: path.read_bytes() for path in sorted(Path(folder).glob("*.xml"))}


@lru_cache(maxsize=128)
def _document(name, content):
    return read_document(Source.from_bytes(name, content))


class Copy:
    """The files of a model, in memory. Files are chosen by a piece of their name, such as `SSH`."""

    def __init__(self, folder, *edits):
        self.folder, originals = folder, _originals(folder)
        self.roots = {name: ET.fromstring(content) for name, content in originals.items()}
        declarations = re.findall(rb'xmlns:(\w+)="([^"]+)"', b"".join(text[:3000] for text in originals.values()))
        self.namespaces = {prefix.decode(): iri.decode() for prefix, iri in declarations}
        self.namespaces.setdefault("eu", self.namespaces.get("entsoe"))
        self.latest = None
        for edit in edits:
            edit(self)

    def files(self):
        for prefix, iri in self.namespaces.items():
            if iri:
                ET.register_namespace(prefix, iri)
        return {name: self._content(name, root) for name, root in self.roots.items()}

    def _content(self, name, root):
        """Writing XML is slow, and most files are not edited."""
        outline = [(each.tag, each.text, each.tail, each.items(), len(each)) for each in root.iter()]
        recent = _written.setdefault((self.folder, name), [])
        found = next((each for each in recent if each[0] == outline), None)
        found = found or (outline, ET.tostring(root, "utf-8", xml_declaration=True))
        recent[:] = [found, *(each for each in recent if each is not found)][:4]
        return found[1]

    def write(self, folder):
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, content in self.files().items():
            (Path(folder) / name).write_bytes(content)
        return folder

    def dataset(self):
        return Dataset(documents_of(_document(name, content) for name, content in self.files().items()))

    def model(self):
        return Model(self.dataset())

    def tag(self, name):
        prefix, _, local = name.rpartition(":")
        return f"{{{self.namespaces[prefix or 'cim']}}}{local}"

    def objects(self, file=""):
        """Every object element; those that define an object first."""
        found = [element for name, root in self.roots.items() if file in name for element in root]
        return sorted(found, key=lambda element: ID not in element.attrib)

    def elements(self, selector, file=""):
        iri = self.iri(selector)
        return [element for element in self.objects(file) if _iri(element) == iri]

    def iri(self, selector):
        start, *steps = re.split(r"/(?=\^?(?:\w+:)?[A-Z]\w*\.\w)", selector)
        class_, name, position = re.fullmatch(r"((?:(?:eu|md|entsoe):)?\w*)(?::(.*?))?(?:#(\d+))?", start).groups()
        tag, name_tag = None if class_ in ("", "new") else self.tag(class_), self.tag("IdentifiedObject.name")
        found = [
            _iri(element)
            for element in ([self.latest] if class_ == "new" else self.objects())
            if tag in (None, element.tag) and (name is None or element.findtext(name_tag) == name)
        ]
        iri = _pick(found, position, selector)
        for step in steps:
            property_, _, position = step.lstrip("^").partition("#")
            tag = self.tag(property_)
            links = [
                (_iri(element), _iri_of(link.get(RESOURCE, "")))
                for element in self.objects()
                for link in element.findall(tag)
            ]
            links = [link[::-1] for link in links] if step.startswith("^") else links
            iri = _pick([target for source, target in links if source == iri], position, selector)
        return iri

    def append(self, element, property_, value):
        for each in value if isinstance(value, list) else [value]:
            text = str(each).lower() if isinstance(each, bool) else str(each)
            child = ET.SubElement(element, self.tag(property_))
            child.tail = "\n"
            if text.startswith("@"):
                child.set(RESOURCE, _reference(self.elements(text[1:])[0]))
            elif text.startswith("#"):
                child.set(RESOURCE, text)
            elif text.startswith(("cim:", "eu:", "entsoe:")):
                child.set(RESOURCE, self.tag(text)[1:].replace("}", ""))
            else:
                child.text = text

    def root_for(self, file):
        return next(root for name, root in self.roots.items() if file in name and ("BD" in file or "BD" not in name))


def put(selector, property_, value, file=""):
    """Replace the property's values. A new property goes to `file`, by default to where the object is defined."""

    def edit(copy):
        elements, tag = copy.elements(selector, file), copy.tag(property_)
        if not elements:
            original = copy.elements(selector)[0]
            elements = [ET.SubElement(copy.root_for(file), original.tag, {ABOUT: _reference(original)})]
        element = next((each for each in elements if each.find(tag) is not None), elements[0])
        old = element.findall(tag)
        copy.append(element, property_, value)
        for child in old:
            element.remove(child)

    return edit


def drop(selector, *properties, file=""):
    def edit(copy):
        elements = copy.elements(selector, file)
        for property_ in properties:
            found = [(element, child) for element in elements for child in element.findall(copy.tag(property_))]
            assert found, f"{selector} has no {property_}"
            for element, child in found:
                element.remove(child)

    return edit


def new(selector, values=None, file="EQ"):
    """Add the object `Class:name`, or `Class` for one without a name. The selector `new` names the latest."""

    def edit(copy):
        class_, name = re.fullmatch(r"((?:(?:eu|entsoe):)?\w+)(?::(.*))?", selector).groups()
        identifier = str(uuid.uuid5(uuid.NAMESPACE_OID, f"{selector} {len(copy.objects())}"))
        element = ET.Element(copy.tag(class_), {ID: "_" + identifier})
        element.tail = "\n"
        given = {"IdentifiedObject.name": name} if name else {}
        if name and any(each.find(copy.tag("IdentifiedObject.mRID")) is not None for each in copy.objects()):
            given["IdentifiedObject.mRID"] = identifier
        for property_, value in (given | (values or {})).items():
            copy.append(element, property_, value)
        copy.root_for(file).append(element)
        copy.latest = element

    return edit


def delete(selector, file=""):
    """Remove the object's elements; references to it stay."""

    def edit(copy):
        elements = copy.elements(selector, file)
        for root in copy.roots.values():
            root[:] = [element for element in root if element not in elements]

    return edit


def retype(selector, class_, file=""):
    def edit(copy):
        for element in copy.elements(selector, file):
            element.tag = copy.tag(class_)

    return edit


def without(*files):
    """Leave out the files with one of these pieces in their name."""

    def edit(copy):
        copy.roots = {name: root for name, root in copy.roots.items() if not any(piece in name for piece in files)}

    return edit


def _iri(element):
    return _iri_of(element.get(ID) or element.get(ABOUT, ""))


def _reference(element):
    return "#" + element.get(ID) if ID in element.attrib else element.get(ABOUT)


def _pick(iris, position, selector):
    distinct = list(dict.fromkeys(iris))
    assert len(distinct) > int(position or 0), f"nothing matches {selector}"
    return distinct[int(position or 0)]
