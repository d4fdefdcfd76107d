"""A short notation for objects, so that hundreds of cases fit into one model and one validation.

`Breaker at=n,m retained=true; n:Node; m:Node` adds a breaker with two terminals, and their nodes. Objects are parted
by semicolons, and start with `Class` or `label:Class`. A label alone says more about an earlier object, and a quoted
key about one of the example. Properties go by the end of their name, and land in the document of their profile.
`-` removes a value. `!` marks the object to be blamed, which is else the first.

`at=` adds terminals, labelled `a1`, `a2` for the label `a`. `flow=p,q` on a terminal and `v=` on a node add state
variables. `Node` is a connectivity node with its topological node (`n` and `n.bus`), and `Border` one of the boundary.
`of=boundary` and `of=neighbour` define an object in another document.
"""

import shlex

from cimgraph.profiles.families import family
from cimgraph.rdf.terms import local_name
from tests.generator.document import CGMES3, Choice, Description, Ref, identifier

_PROFILES = "EQ", "OP", "SSH", "TP", "SV", "SC", "EQBD", "TPBD"
_SINCE_CGMES3 = {"limitType": "kind"}


class Sketch:
    def __init__(self, documents):
        self.is_cgmes3 = documents[0].version is CGMES3
        self.family = family("cgmes3" if self.is_cgmes3 else "cgmes2")
        self.documents = documents
        self.known = {
            each.key: (each, document) for document in documents for each in document.descriptions if each.defines
        }
        self.classes = {local_name(iri): iri for iri in self.family.vocabulary.classes}

    def add(self, text, scope):
        """The IRI of the object to be blamed. Labels hold within the `scope`."""
        self.scope, objects = scope, [shlex.split(each) for each in text.split(";") if each.strip()]
        keys = [self._introduce(number, head.lstrip("!"), rest) for number, (head, *rest) in enumerate(objects)]
        for key, (_, *assignments) in zip(keys, objects, strict=True):
            for name, _, value in (each.partition("=") for each in assignments):
                self._assign(key, name, value)
        marked = (key for key, (head, *_) in zip(keys, objects, strict=True) if head.startswith("!"))
        return "urn:uuid:" + identifier(next(marked, keys[0]))

    def _key(self, label):
        return label if label in self.known else f"{self.scope} {label}"

    def _introduce(self, number, head, assignments):
        label, _, class_ = head.rpartition(":")
        if not label and class_ not in (*self.classes, "Node", "Border"):
            return self._key(head)
        key = self._key(label or str(number))
        owner = next((each[3:] for each in assignments if each.startswith("of=")), "")
        if class_ in ("Node", "Border"):
            owner = "boundary" if class_ == "Border" else owner
            self._define(key, "ConnectivityNode", owner)
            self._define(f"{key}.bus", "TopologicalNode", "" if self.is_cgmes3 else owner)
            self._put(key, "TopologicalNode", Ref(f"{key}.bus"))
            if class_ == "Border" and self.is_cgmes3:
                self._define(f"{key}.point", "BoundaryPoint", owner)
                self._put(f"{key}.point", "ConnectivityNode", Ref(key))
            elif class_ == "Border":
                self._put(key, "boundaryPoint", True)
                self._put(f"{key}.bus", "boundaryPoint", True)
        else:
            self._define(key, class_, owner)
        return key

    def _define(self, key, class_, owner):
        iri = self.classes[class_]
        described = (name for name in _PROFILES if name in self.family.profiles)
        entries = ((name, self.family.profiles[name].vocabulary.classes.get(iri)) for name in described)
        profile = next((name for name, entry in entries if entry and entry.concrete and not entry.described), "EQ")
        document = self._document("EQ" if class_ == "ConnectivityNode" else profile, owner)
        document.descriptions.append(Description(self._qualified(iri), key, {}, defines=True))
        self.known[key] = document.descriptions[-1], document
        if self._property(key, "name"):
            self._put(key, "name", "x")

    def _document(self, profile, owner):
        if owner == "boundary":
            part = "TPBD" if profile == "TP" else "EQBD"
            return next(each for each in self.documents if each.profile.replace("_", "") == part)
        found = [each for each in self.documents if each.profile == profile]
        return found[0 if owner == "neighbour" else -1] if found else self._document("EQ", owner)

    def _assign(self, key, name, value):
        if name == "at":
            for number, node in enumerate(value.split(","), 1):
                self._terminal(f"{key}{number}", key, number, node)
        elif name == "flow":
            self._variable(key, "SvPowerFlow", Terminal=Ref(key), **dict(zip("pq", value.split(","), strict=True)))
        elif name == "v" and self._class(key) == "ConnectivityNode":
            self._variable(key, "SvVoltage", TopologicalNode=Ref(f"{key}.bus"), v=value, angle=0)
        elif name != "of":
            self._put(key, _SINCE_CGMES3.get(name, name) if self.is_cgmes3 else name, value)

    def _terminal(self, key, equipment, number, node):
        self._define(
            key, "Terminal", "neighbour" if self.known[equipment][1] is self._document("EQ", "neighbour") else ""
        )
        values = {"ConductingEquipment": Ref(equipment), "sequenceNumber": number, "connected": True}
        if node != "-":
            values |= {"ConnectivityNode": Ref(self._key(node)), "TopologicalNode": Ref(f"{self._key(node)}.bus")}
        for name, value in values.items():
            self._put(key, name, value)

    def _variable(self, key, class_, **values):
        self._define(f"{key}.state", class_, "")
        for name, value in values.items():
            self._put(f"{key}.state", name, value)

    def _class(self, key):
        return self.known[key][0].cim_class.rpartition(":")[2]

    def _property(self, key, name):
        vocabulary, class_ = self.family.vocabulary, self.classes[self._class(key)]
        owners = {class_, *vocabulary.ancestors(class_)}
        named = (each for each in vocabulary.properties.values() if each.iri.endswith(f".{name}") and each.written)
        return next((each for each in named if each.domain in owners), None)

    def _put(self, key, name, value):
        known, (definition, home) = self._property(key, name), self.known[key]
        assert known, f"{self._class(key)} has no {name}"
        if value == "-":
            value = None
        elif known.kind == "enumeration":
            value = Choice(f"{self._qualified(known.range)}.{value}")
        elif known.kind != "attribute" and isinstance(value, str):
            value = [Ref(self._key(each)) for each in value.split(",")]
            assert all(each.key in self.known or each.key[:-1] in self.known for each in value), value
        having = [each for each in _PROFILES if each in self.family.profiles]
        having = [each for each in having if known.iri in self.family.profiles[each].vocabulary.properties]
        owner = "boundary" if home.owner == "Boundary" and not self.is_cgmes3 else ""
        is_apart = home.profile.replace("_", "") not in having and having[0] in ("SSH", "TP", "SV")
        document = self._document(having[0], owner) if is_apart else home
        peers = (each for each in self.documents if each.profile == document.profile)
        element = next((each for peer in peers for each in peer.descriptions if each.key == key), None)
        if element is None:
            document.descriptions.append(element := Description(definition.cim_class, key, {}, defines=False))
        element.properties[self._qualified(known.iri)] = value

    def _qualified(self, iri):
        is_cim = iri.startswith(self.family.namespaces["cim"])
        return local_name(iri) if is_cim else f"{'eu' if self.is_cgmes3 else 'entsoe'}:{local_name(iri)}"
