"""IEC 61970-452: identifiers, names, containers, terminals and base voltages."""

from tests.support.cases import Case
from tests.support.editing import drop, new, put, retype, without

CGMES2, IEC = "cgmes2/clean", "iec61970/clean"
MRID = "IdentifiedObject.mRID"
CONTAINER, BASE = "Equipment.EquipmentContainer", "ConductingEquipment.BaseVoltage"
NODE_CONTAINER, NUMBER = "ConnectivityNode.ConnectivityNodeContainer", "ACDCTerminal.sequenceNumber"
TERMINAL = "/^Terminal.ConductingEquipment"
SEGMENT, TIE = "ACLineSegment:Corvale-Eskfell", "ACLineSegment:Tie 220 Dunmere"
LOAD, TRANSFORMER = "ConformLoad:Eskfell town", "PowerTransformer:Eskfell TR1"
LEVEL = "VoltageLevel:Eskfell 110 kV"
UUID = "6f9619ff-8b86-4011-b42d-00c04fc964ff"
UNIT = new("DCConverterUnit:unit", {"DCConverterUnit.operationMode": "cim:DCConverterOperatingModeKind.bipolar"})


def identified(identifier, mrid=None):
    """A new region with this rdf:ID."""

    def edit(copy):
        new("GeographicalRegion:Extra", {MRID: mrid} if mrid is not None else {})(copy)
        (attribute,) = copy.latest.attrib
        copy.latest.set(attribute, identifier)

    return edit


def held(rule, selector, wrong, right, given=(), **more):
    breaks = put(selector, CONTAINER, f"@{wrong}") if wrong else drop(selector, CONTAINER)
    given = [*given, put(selector, CONTAINER, f"@{right}")]
    return Case(f"452-{rule}", breaks, [], given=given, at=selector, **more)


def added(class_):
    return [UNIT, new(f"{class_}:X")]


def terminals(selector, *numbers):
    return [new(f"Terminal:T{n}", {"Terminal.ConductingEquipment": f"@{selector}", NUMBER: n}) for n in numbers]


def counted(rule, class_, wrong, right, **more):
    breaks, keeps = (terminals(":X", *range(1, count + 1)) for count in (wrong, right))
    return Case(f"452-{rule}", breaks, keeps, given=new(f"{class_}:X"), at=":X", says=f"is {wrong};", **more)


def dc_terminals(class_, *numbers):
    return [new(f"{class_}:D{n}", {f"{class_}.DCConductingEquipment": "@:X", NUMBER: n}) for n in numbers]


def base_voltage(kv):
    return new("BaseVoltage:other", {"BaseVoltage.nominalVoltage": kv})


def alone_at(kv):
    """Move one end of the segment to a voltage level of its own."""
    place = {"VoltageLevel.BaseVoltage": "@:other", "VoltageLevel.Substation": "@Substation:Eskfell"}
    node = SEGMENT + TERMINAL + "/Terminal.ConnectivityNode"
    return [base_voltage(kv), new("VoltageLevel:apart", place), put(node, NODE_CONTAINER, "@:apart")]


def boundary_at(kv):
    bus = TIE + TERMINAL + "#1/Terminal.TopologicalNode"
    return [base_voltage(kv), put(bus, "TopologicalNode.BaseVoltage", "@:other")]


def version(text, date):
    return new("IEC61970CIMVersion", {"IEC61970CIMVersion.version": text, "IEC61970CIMVersion.date": date})


def grounded_in(container):
    node = {"Terminal.ConductingEquipment": "@:X", NUMBER: 1, "Terminal.ConnectivityNode": "@:N"}
    return [
        new("ConnectivityNode:N", {NODE_CONTAINER: "@VoltageLevel:Aldermoor 400 kV"}),
        new("Ground:X", {CONTAINER: f"@{container}"}),
        new("Terminal:T", node),
    ]


def length(rule, property_, limit, **more):
    breaks, keeps = (put("Substation", f"IdentifiedObject.{property_}", "é" * size) for size in (limit + 1, limit))
    return Case(rule, breaks, keeps, at="Substation", says=f"{limit + 1} characters", **more)


IDENTIFIERS = [
    length("452-name-length", "name", 128),
    length("452-name-length", "name", 32, on=CGMES2),
    length("452-alias-name-length", "aliasName", 40, on=IEC),
    length("456-description-length", "description", 256),
    Case("452-id-matches-mrid", put(LOAD, MRID, UUID), identified(f"_{UUID}", UUID.upper()), at=LOAD, says=UUID),
    Case("452-id-matches-mrid", identified("_112", "12"), identified("_BUS12", "12"), on=CGMES2),
    Case("452-id-matches-mrid", identified("_12", ""), identified("_12", "_12"), on=CGMES2),
    Case(
        "452-id-matches-mrid",
        [put(":X", MRID, "other", file="SSH"), put(":X", MRID, UUID, file="EQ")],
        [],
        given=new("Breaker:X"),
        says=UUID,
        count=2,
    ),
    Case(
        "452-mrid-unique",
        put(LOAD, MRID, UUID.upper()),
        put(LOAD, MRID, UUID.replace("6", "7")),
        given=identified(f"_{UUID}", UUID),
        at=LOAD,
        says="'Extra'",
    ),
    Case("452-mrid-unique", identified("_B7", "7"), identified("_B8", "8"), given=identified("_A7", "7"), on=CGMES2),
    Case(
        "452-mrid-uuid",
        [identified("_a"), identified("_b")],
        identified(f"GR_{UUID}"),
        on=CGMES2,
        says="this document: 2",
    ),
    Case(
        "452-generic-class",
        [new("Switch:X"), new("Switch:Y"), new("GeneratingUnit:Z"), retype(LOAD, "EnergyConsumer")],
        retype(LOAD, "EnergyConsumer", file="SSH"),
        at=":X",
        says="Switch (in the model: 2)",
        count=3,
    ),
    Case(
        "452-cim-version-value",
        version("CIM16", "2013-01-01"),
        version("IEC61970CIM16v33", "2016-03-09"),
        on=IEC,
        count=2,
    ),
]

CONTAINERS = [
    held("equipment-container", LOAD, None, LEVEL, says="no container"),
    held("equipment-container", LOAD, "Bay", LEVEL, says="Bay 'ALD"),
    held("equipment-container", LOAD, "Substation", "Bay", on=CGMES2),
    held("equipment-container", "BusbarSection", "Line", "Bay"),
    held("equipment-container", "EquivalentInjection", None, "Line"),
    held("equipment-container", ":X", "Substation", "Line", added("Junction")),
    held("equipment-container", ":X", "Substation", ":unit", added("SeriesCompensator")),
    held("equipment-container", ":X", ":unit", "Substation", added("EquivalentBranch")),
    Case(
        "452-equipment-container",
        put(
            "EquivalentInjection" + TERMINAL,
            "Terminal.ConnectivityNode",
            f"@{LOAD}{TERMINAL}/Terminal.ConnectivityNode",
        ),
        [],
        given=drop("EquivalentInjection", CONTAINER),
        on=CGMES2,
    ),
    Case("452-line-segment-container", put(SEGMENT, CONTAINER, f"@{LEVEL}"), put(SEGMENT, CONTAINER, "#_nowhere")),
    held("conductor-in-line", SEGMENT, None, "Line"),
    held("generating-unit-container", "WindGeneratingUnit", LEVEL, "Substation", says="Eskfell 110 kV"),
    held("generating-unit-container", "WindGeneratingUnit", None, "Substation", says="is none"),
    held("hydro-pump-container", ":X", LEVEL, "Substation", added("HydroPump")),
    held("transformer-container", TRANSFORMER, LEVEL, ":unit", [UNIT]),
    held("converter-container", ":X", LEVEL, ":unit", added("VsConverter")),
    Case(
        "452-converter-unit-equipment",
        [],
        put(TRANSFORMER, CONTAINER, "@:unit"),
        given=[
            UNIT,
            put("PowerTransformer:Eskfell TR2", CONTAINER, "@:unit"),  # on the same node
            new("VsConverter:X", {CONTAINER: "@:unit"}),
            *terminals(":X", 1),
            put("new", "Terminal.ConnectivityNode", f"@{TRANSFORMER}{TERMINAL}#1/Terminal.ConnectivityNode"),
        ],
        on=IEC,
        at=":X",
        says="Eskfell TR1",
    ),
    held("switch-container", "Breaker", "Substation", ":unit", [UNIT]),
    Case("452-line-contents", put("Breaker", CONTAINER, "@Line"), put("Disconnector", CONTAINER, "@Line")),
    held("line-contents", "Disconnector", "Line", LEVEL, on=IEC),
    Case(
        "452-connectivity-node-container",
        put("ConnectivityNode", NODE_CONTAINER, "@Substation"),
        put("ConnectivityNode", NODE_CONTAINER, "@Bay"),
    ),
    Case(
        "452-equivalent-network-nodes",
        [],
        put(":X", "EquivalentEquipment.EquivalentNetwork", "@:rest"),
        given=[
            new("EquivalentNetwork:rest"),
            new("ConnectivityNode:N", {NODE_CONTAINER: "@:rest"}),
            new("EquivalentShunt:X"),
            *terminals(":X", 1),
            put(":T1", "Terminal.ConnectivityNode", "@:N"),
        ],
        says="EquivalentShunt 'X'",
    ),
    Case("452-ground-container", grounded_in(LEVEL), grounded_in("Bay:ALD TR1 bay"), at=":X", says="'N'"),
    Case(
        "452-ground-container",
        put(":Q", CONTAINER, f"@{LEVEL}"),
        put(":Q", CONTAINER, "@Bay:ALD TR1 bay"),
        given=[
            *grounded_in("VoltageLevel:Aldermoor 400 kV"),
            new("GroundDisconnector:Q"),
            *terminals(":Q", 1),
            put(":T1", "Terminal.ConnectivityNode", "@:N"),
        ],
        says="'Q'",
    ),
]

TERMINALS = [
    counted("switch-terminal-count", "Breaker", 1, 2),
    counted("branch-terminal-count", "ACLineSegment", 0, 2),
    counted("branch-terminal-count", "EquivalentBranch", 3, 2),
    counted("series-compensator-terminal-count", "SeriesCompensator", 1, 2),
    counted("connector-terminal-count", "BusbarSection", 2, 1),
    counted("shunt-terminal-count", "LinearShuntCompensator", 2, 1),
    counted("earth-fault-terminal-count", "PetersenCoil", 3, 2),
    counted("terminal-count-max", "ConformLoad", 2, 1),
    Case("452-terminal-sequence-start", put(SEGMENT + TERMINAL, NUMBER, 0), put(SEGMENT + TERMINAL, NUMBER, "+01")),
    Case(
        "452-terminal-sequence-start",
        put(LOAD + TERMINAL, NUMBER, 10),
        drop(SEGMENT + TERMINAL, NUMBER),
        on=CGMES2,
        at=LOAD,
        says="numbered 10;",
    ),
    Case(
        "452-terminal-sequence-start",
        dc_terminals("DCTerminal", 2, 3),
        dc_terminals("DCTerminal", 2, 1),
        given=new("DCLineSegment:X"),
    ),
    Case(
        "452-terminal-sequence-order",
        put(SEGMENT + TERMINAL + "#1", NUMBER, 1),
        put(SEGMENT + TERMINAL + "#1", NUMBER, 11),
        on=CGMES2,
        says="1, 1",
    ),
    Case("452-terminal-sequence-order", put(SEGMENT + TERMINAL + "#1", NUMBER, 3), [], says="no gap"),
    Case(
        "452-terminal-sequence-order",
        dc_terminals("ACDCConverterDCTerminal", 2, 2),
        dc_terminals("ACDCConverterDCTerminal", 1, 2),
        given=[new("VsConverter:X"), *terminals(":X", 1)],
        says="DC terminals",
    ),
    Case(
        "452-converter-pcc-terminal",
        new("VsConverter:X", {"ACDCConverter.PccTerminal": f"@{LOAD}{TERMINAL}"}),
        new("VsConverter:X", {"ACDCConverter.PccTerminal": f"@{TRANSFORMER}{TERMINAL}"}),
        says="Eskfell town",
    ),
    Case("452-bus-name-marker-priority", *(put("BusNameMarker", "BusNameMarker.priority", n) for n in (-1, 0))),
]

BASE_VOLTAGES = [
    Case("452-base-voltage-non-zero", base_voltage(0), base_voltage(0.4)),
    Case("452-line-segment-base-voltage", drop(SEGMENT, BASE), [], at=SEGMENT),
    Case("452-line-segment-end-voltages", alone_at(225), alone_at("2.2e2"), on=CGMES2, says="220 kV and 225 kV"),
    Case("452-line-segment-end-voltages", alone_at(225), alone_at(220), given=without("TP", "SV"), says="one region"),
    Case("452-line-segment-end-voltages", alone_at(400), [], at=SEGMENT, says="10 %"),
    Case("452-line-segment-end-voltages", boundary_at(243), boundary_at(242), count=2, at=TIE),
    Case("452-line-segment-end-voltages", boundary_at(243), boundary_at(242), count=2, on=CGMES2),
    Case(
        "452-base-voltage-matches-level",
        [base_voltage(132), put(LOAD, BASE, "@:other")],
        [base_voltage("110.0"), put(LOAD, BASE, "@:other")],
        says="132 kV; expected the 110 kV",
    ),
    Case(
        "452-base-voltage-matches-level",
        *([base_voltage(kv), put("Breaker:ALD TR1 breaker", BASE, "@:other")] for kv in (380, 400)),
        says="Bay 'ALD TR1 bay'",
    ),
    Case("452-transformer-no-base-voltage", put(TRANSFORMER, BASE, "@BaseVoltage"), [], at=TRANSFORMER),
    Case("452-transformer-end-base-voltage", drop("PowerTransformerEnd", "TransformerEnd.BaseVoltage"), [], on=IEC),
]

CASES = [*IDENTIFIERS, *CONTAINERS, *TERMINALS, *BASE_VOLTAGES]
