"""The rules about files, and those that come from the vocabularies."""

import xml.etree.ElementTree as ET

from cimgraph.rdf.terms import RDF
from tests.support.cases import Case
from tests.support.editing import ABOUT, ID, delete, drop, new, put, retype, without

LINE = "ACLineSegment:Corvale-Dunmere"


def identified(identifier, name="spare"):
    def rename(copy):
        copy.latest.set(ID, identifier(copy) if callable(identifier) else identifier)

    return [new(f"BaseVoltage:{name}", {"BaseVoltage.nominalVoltage": 66}), rename]


def saved_as(encoding):
    def edit(copy):
        files = copy.files()
        name = next(name for name in files if "EQ" in name)
        files[name] = files[name].decode().replace("utf-8", encoding, 1).encode(encoding)
        copy.files = lambda: files

    return edit


def with_text(text):
    def edit(copy):
        copy.elements(LINE)[0][0].tail = text

    return edit


def in_header(file, change):
    return lambda copy: change(copy, copy.root_for(file))


def declaring(profile):
    def change(copy, root):
        root[0].find(copy.tag("md:Model.profile")).text = f"http://iec.ch/TC57/ns/CIM/{profile}-EU/3.0"

    return in_header("SSH", change)


def without_dependencies(copy):
    for root in copy.roots.values():
        for link in root[0].findall(copy.tag("md:Model.DependentOn")):
            root[0].remove(link)


def classless(attribute, property_):
    """An rdf:Description of a new object, with a value of CIM's or else of a foreign vocabulary."""

    def edit(copy):
        root = max(copy.roots.values(), key=len)
        element = ET.SubElement(root, f"{{{RDF}}}Description", {attribute: "#" * (attribute == ABOUT) + "_stray"})
        ET.SubElement(element, copy.tag(property_) if property_ else "{urn:mine#}note").text = "1"

    return edit


def declassed(file):
    def edit(copy):
        copy.elements(LINE, file)[0].tag = f"{{{RDF}}}Description"

    return edit


CASES = [
    Case("452-utf8-encoding", saved_as("utf-16"), saved_as("utf-8"), says="UTF-16"),
    Case("452-cimxml-syntax", with_text("1.5"), with_text("\n "), at=LINE),
    Case("452-id-unique", identified(lambda copy: copy.elements("BaseVoltage")[0].get(ID)), identified("_other")),
    Case("452-id-first-character", identified("66kV"), identified("_66kV")),
    Case("452-id-length", identified("_" * 61), identified("_" * 60), says="61"),
    Case("malformed-id", identified("_66 kV"), identified("_66.0-kV")),
    Case("id-not-uuid", identified("_66kV"), identified("_0593FD2D-7E55-4A8D-8DDF-4F8A576CF26C")),
    Case("undefined-object", delete("Breaker", file="EQ"), delete("Breaker")),
    Case("header-missing", in_header("SV", lambda _, root: root.remove(root[0])), []),
    Case("header-profile", declaring("Topology"), declaring("SteadyStateHypothesis"), says="SSH"),
    Case("header-id-reused", in_header("SV", lambda copy, root: root[0].set(ABOUT, copy.iri(LINE))), []),
    Case("missing-dependency", without("EQBD"), without("SV"), says="boundary"),
    Case("missing-boundary", without("EQBD"), [], given=without_dependencies),
    Case("required-value", drop(LINE, "ACLineSegment.r"), drop(LINE, "Conductor.length"), at=LINE),
    Case("required-value", drop("Breaker", "Switch.open"), [], at="Breaker", on="cgmes2/clean"),
    Case("repeated-value", put(LINE, "ACLineSegment.r", [1, 2]), put(LINE, "ACLineSegment.r", [1, 1]), says="2"),
    Case(
        "inverse-cardinality",
        put("SvVoltage#1", "SvVoltage.TopologicalNode", "@SvVoltage/SvVoltage.TopologicalNode"),
        [],
    ),
    *(
        Case("datatype", put(LINE, "ACLineSegment.r", text), put(LINE, "ACLineSegment.r", " 15E-1 "), says=text)
        for text in ("1,5", "inf", "1_0", "")
    ),
    Case("empty-value", put(LINE, "IdentifiedObject.name", ""), put(LINE, "IdentifiedObject.description", "")),
    *(
        Case(
            "non-finite-value",
            put(LINE, "ACLineSegment.x", text),
            put(LINE, "ACLineSegment.x", "1E30"),
            on="cgmes2/clean",
            says=text,
        )
        for text in ("NaN", "-INF", "1.5E+309")
    ),
    *(
        Case("non-finite-value", put(LINE, "ACLineSegment.x", text), [], on="cgmes2/clean")
        for text in (" INF\n", "9" * 400)
    ),
    Case("datatype", put(LINE, "ACLineSegment.x", "-1e999"), put(LINE, "ACLineSegment.x", "1e-999"), says="finite"),
    Case("datatype", put(LINE, "ACLineSegment.x", "INF"), put(LINE, "ACLineSegment.x", "1e+001"), says="INF"),
    Case("datatype", put("Breaker", "Switch.open", "True"), put("Breaker", "Switch.open", "0"), at="Breaker"),
    Case(
        "enumeration",
        put("FossilFuel", "FossilFuel.fossilFuelType", "cim:FuelType.gass"),
        put("FossilFuel", "FossilFuel.fossilFuelType", "cim:FuelType.oil"),
        says="Did you mean",
    ),
    Case(
        "reference-class",
        put("Line", "Line.Region", "@Substation"),
        put("Line", "Line.Region", "@SubGeographicalRegion#1"),
    ),
    Case("dangling-reference", put("Line", "Line.Region", "#_nowhere"), [], at="Line"),
    Case("dangling-reference", put("Terminal", "Terminal.ConnectivityNode", "#"), [], at="Terminal"),
    Case("abstract-class", new("Conductor:wire"), new("Line:wire")),
    Case("unknown-class", new("Braker:Q9"), new("Line:Q9"), says="Breaker"),
    Case(
        "unknown-property", put(LINE, "Conductor.lenght", 1), put(LINE, "Conductor.length", 1), says="Conductor.length"
    ),
    Case(
        "conflicting-class", retype("Breaker", "Disconnector", "SSH"), retype("Breaker", "Switch", "SSH"), at="Breaker"
    ),
    *(
        Case(
            "conflicting-class",
            retype("Breaker", "Switch", "EQ"),
            retype("Breaker", "Switch"),
            at="Switch",
            says="its subclass Breaker",
            on=f"{family}/clean",
        )
        for family in ("cgmes2", "cgmes3")
    ),
    *(
        Case(rule, classless(attribute, "Conductor.length"), classless(attribute, None), on=f"{family}/clean")
        for rule, attribute, families in (
            ("unknown-class", ID, ("cgmes3", "entsoe-profile1", "cdpsm")),
            ("undefined-object", ABOUT, ("cdpsm", "cim100-distribution", "iec61968-11")),
        )
        for family in families
    ),
    Case("unknown-class", declassed("EQ"), declassed("SSH"), says="without a class"),
    Case("outside-profile", put(LINE, "ACLineSegment.r0", 1), []),
    Case("association-direction", put("Substation", "Substation.VoltageLevels", "@VoltageLevel"), []),
]
