"""Edits to the headers and the set of documents of a model copy."""

import copy as copying
import uuid

from tests.support.editing import ABOUT


def _header(copy, file):
    return copy.root_for(file).find(copy.tag("md:FullModel"))


def header(file, property_, value):
    """Replace a header property. `@EQ` refers to the model in the file with that piece in its name."""

    def edit(copy):
        element = _header(copy, file)
        for child in element.findall(copy.tag("md:Model." + property_)):
            element.remove(child)
        for each in value if isinstance(value, list) else [value]:
            if property_ == "DependentOn":
                copy.append(element, "md:Model.DependentOn", "#")
                iri = _header(copy, each[1:]).get(ABOUT) if each.startswith("@") else each
                element[-1].attrib = dict.fromkeys(element[-1].attrib, iri)
            else:
                copy.append(element, "md:Model." + property_, each)

    return edit


def document(name, like, profile=None):
    """Add a document without objects, with the header of another under a new identifier."""

    def edit(copy):
        root = copying.copy(copy.root_for(like))
        root[:] = [copying.deepcopy(_header(copy, like))]
        root[0].set(ABOUT, uuid.uuid5(uuid.NAMESPACE_OID, name).urn)
        copy.roots[name] = root
        if profile:
            header(name, "profile", profile)(copy)

    return edit


def duplicate(selector, file):
    """Define the object in a further document."""
    return lambda copy: copy.root_for(file).append(copying.deepcopy(copy.elements(selector)[0]))
