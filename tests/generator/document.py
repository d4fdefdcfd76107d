"""A CIMXML document of one family, written with one statement a line."""

import uuid
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

ID_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_URL, "urn:cimgraph:example-grid")
SCENARIO_TIME = "2026-01-14T10:30:00Z"
CREATED = "2026-01-13T18:00:00Z"


@dataclass(frozen=True)
class Version:
    title: str
    namespaces: dict[str, str]
    profiles: dict[str, list[str]]


CGMES3 = Version(
    "CGMES 3",
    {"cim": "http://iec.ch/TC57/CIM100#", "eu": "http://iec.ch/TC57/CIM100-European#"},
    {
        "EQBD": ["http://iec.ch/TC57/ns/CIM/EquipmentBoundary-EU/3.0"],
        "EQ": ["http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0"],
        "OP": ["http://iec.ch/TC57/ns/CIM/Operation-EU/3.0"],
        "GL": ["http://iec.ch/TC57/ns/CIM/GeographicalLocation-EU/3.0"],
        "SSH": ["http://iec.ch/TC57/ns/CIM/SteadyStateHypothesis-EU/3.0"],
        "TP": ["http://iec.ch/TC57/ns/CIM/Topology-EU/3.0"],
        "SV": ["http://iec.ch/TC57/ns/CIM/StateVariables-EU/3.0"],
    },
)
CGMES2 = Version(
    "CGMES 2",
    {"cim": "http://iec.ch/TC57/2013/CIM-schema-cim16#", "entsoe": "http://entsoe.eu/CIM/SchemaExtension/3/1#"},
    {
        "EQ_BD": ["http://entsoe.eu/CIM/EquipmentBoundary/3/1", "http://entsoe.eu/CIM/EquipmentBoundaryOperation/3/1"],
        "TP_BD": ["http://entsoe.eu/CIM/TopologyBoundary/3/1"],
        "EQ": ["http://entsoe.eu/CIM/EquipmentCore/3/1", "http://entsoe.eu/CIM/EquipmentOperation/3/1"],
        "GL": ["http://entsoe.eu/CIM/GeographicalLocation/2/1"],
        "SSH": ["http://entsoe.eu/CIM/SteadyStateHypothesis/1/1"],
        "TP": ["http://entsoe.eu/CIM/Topology/4/1"],
        "SV": ["http://entsoe.eu/CIM/StateVariables/4/1"],
    },
)
IEC = Version(
    "IEC 61970",
    {"cim": CGMES2.namespaces["cim"]},
    {
        "EQ": ["http://iec.ch/TC57/61970-452/CoreEquipment/3"],
        "OP": ["http://iec.ch/TC57/61970-452/Operation/3"],
        "SC": ["http://iec.ch/TC57/61970-452/ShortCircuit/3"],
        "SSH": ["http://iec.ch/TC57/2013/61970-456/SteadyStateHypothesis/1"],
        "TP": ["http://iec.ch/TC57/2013/61970-456/Topology/4"],
        "SV": ["http://iec.ch/TC57/2013/61970-456/StateVariables/4"],
    },
)


def identifier(key: str) -> str:
    return str(uuid.uuid5(ID_NAMESPACE, key))


@dataclass(frozen=True)
class Ref:
    """A reference to the object that has this key. An object's key is its name unless it is given another."""

    key: str


@dataclass(frozen=True)
class Choice:
    """An enumeration literal."""

    literal: str


@dataclass
class Description:
    """Names without a prefix are in the CIM namespace. A value of None is left out, and a list is repeated."""

    cim_class: str
    key: str
    properties: dict[str, object]
    defines: bool


@dataclass
class Document:
    version: Version
    owner: str
    profile: str
    depends_on: list["Document"] = field(default_factory=list)
    descriptions: list[Description] = field(default_factory=list)

    @property
    def file_name(self) -> str:
        return f"{self.owner.lower()}_{self.profile}.xml"

    @property
    def authority(self) -> str:
        return f"http://{self.owner.lower()}.example/planning"

    @property
    def urn(self) -> str:
        return f"urn:uuid:{identifier(f'{self.version.title} {self.file_name}')}"

    @property
    def is_cgmes3(self) -> bool:
        return self.version is CGMES3

    def since_cgmes3(self, value):
        return value if self.is_cgmes3 else None

    def before_cgmes3(self, value):
        return None if self.is_cgmes3 else value

    def define(self, cim_class: str, name: str, properties: dict | None = None, key: str | None = None) -> Ref:
        """Adds an IdentifiedObject."""
        key = key or name
        identity = {"IdentifiedObject.mRID": self.since_cgmes3(identifier(key)), "IdentifiedObject.name": name}
        return self.define_unnamed(cim_class, key, identity | (properties or {}))

    def define_unnamed(self, cim_class: str, key: str, properties: dict) -> Ref:
        self.descriptions.append(Description(cim_class, key, properties, defines=True))
        return Ref(key)

    def extend(self, cim_class: str, key: str, properties: dict) -> None:
        """Says more about an object that another document defines."""
        self.descriptions.append(Description(cim_class, key, properties, defines=False))

    def text(self) -> str:
        namespaces = self.version.namespaces | {
            "md": "http://iec.ch/TC57/61970-552/ModelDescription/1#",
            "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        }
        declarations = " ".join(f'xmlns:{prefix}="{iri}"' for prefix, iri in namespaces.items())
        lines = ['<?xml version="1.0" encoding="UTF-8"?>', f"<rdf:RDF {declarations}>", *self._header()]
        for description in self.descriptions:
            lines += self._element(description)
        return "\n".join([*lines, "</rdf:RDF>", ""])

    def _header(self) -> list[str]:
        properties = {
            "md:Model.created": CREATED,
            "md:Model.scenarioTime": SCENARIO_TIME,
            "md:Model.description": f"cimgraph example grid: {self.owner} {self.profile}",
            "md:Model.modelingAuthoritySet": self.authority,
            "md:Model.profile": self.version.profiles[self.profile],
            "md:Model.version": 1,
            "md:Model.DependentOn": self.depends_on,
        }
        return [f'  <md:FullModel rdf:about="{self.urn}">', *self._statements(properties), "  </md:FullModel>"]

    def _element(self, description: Description) -> list[str]:
        tag = _qualified(description.cim_class)
        attribute = 'rdf:ID="_' if description.defines else 'rdf:about="#_'
        opening = f'  <{tag} {attribute}{identifier(description.key)}">'
        return [opening, *self._statements(description.properties), f"  </{tag}>"]

    def _statements(self, properties: dict) -> list[str]:
        return [
            f"    {self._statement(_qualified(name), value)}"
            for name, values in properties.items()
            for value in (values if isinstance(values, list) else [values])
            if value is not None
        ]

    def _statement(self, tag: str, value: object) -> str:
        match value:
            case Ref(key):
                return f'<{tag} rdf:resource="#_{identifier(key)}"/>'
            case Document():
                return f'<{tag} rdf:resource="{value.urn}"/>'
            case Choice(literal):
                prefix, name = _qualified(literal).split(":")
                return f'<{tag} rdf:resource="{self.version.namespaces[prefix]}{name}"/>'
        return f"<{tag}>{_written_form(value)}</{tag}>"


def _qualified(name: str) -> str:
    return name if ":" in name else f"cim:{name}"


def _written_form(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        digits = f"{value:.8f}".rstrip("0").rstrip(".")
        return "0" if digits == "-0" else digits
    return escape(str(value))
