"""IEC 61968-11: phases, lines and conductors."""

from functools import partial

from tests.support.cases import Case
from tests.support.editing import delete, drop, new, put, retype

cim14 = partial(Case, on="iec61968-11/clean")
cim15 = partial(Case, on="cdpsm/clean")
cim100 = partial(Case, on="cim100-distribution/clean")

PHASES = "ConductingEquipment.phases"
SEQUENCE, ELEMENT = "PerLengthSequenceImpedance.", "PhaseImpedanceData."
WIRE, CORE, CABLE = "WireArrangement:Crossarm 1", "WireType:Core", "ConcentricNeutralCableInfo"
OWN_IMPEDANCE = partial(put, property_="ACLineSegment.r", value=0.2)


def phases(name, code):
    return put(f":{name}", PHASES, f"cim:PhaseCode.{code}")


def value(rule, selector, property_, bad, good, case=cim14, **more):
    return case(rule, put(selector, property_, bad), put(selector, property_, good), **more)


def code(rule, name, bad, good, **more):
    return cim14(rule, phases(name, bad), phases(name, good), **more)


def balanced(copy):
    for element in copy.objects():
        element[:] = [child for child in element if child.tag != copy.tag(PHASES)]


CASES = [
    cim14("dcim-single-phase-code", drop(":Village line", PHASES), balanced, at=":Village line"),
    code("dcim-load-phase-supply", "Farm load", "AB", "BN", at=":Farm load", says="reaches it on A;"),
    code("dcim-load-phase-supply", "Farm load", "ABC", "CN", says="reaches it on A;"),
    value("dcim-load-phase-supply", ":Lane fuse", "Switch.normalOpen", True, False, at=":House", says="on s12;"),
    value("dcim-load-phase-supply", ":Lane fuse", "Switch.normalOpen", True, False, cim15, at=":House"),
    value("dcim-load-phase-supply", "SwitchPhase", "SwitchPhase.closed", False, True, cim100, at=":House"),
    cim100(  # in delta, phase C means C to A
        "dcim-load-phase-supply",
        put(":Farm load B", "EnergyConsumerPhase.phase", "cim:SinglePhaseKind.C"),
        put(":Farm load B", "EnergyConsumerPhase.phase", "cim:SinglePhaseKind.B"),
        says="is on AC",
    ),
    cim14(
        "dcim-load-phase-supply",
        [],
        put(":Farm load T1", "Terminal.connected", False),
        given=phases("Farm load", "AN"),
    ),
    cim14("dcim-source-present", delete(":Grid supply"), retype(":Grid supply", "SynchronousMachine")),
    cim100(
        "dcim-load-supply",
        [],
        put(":Tie switch", "Switch.normalOpen", False),
        given=put(":Quarry line", "Equipment.inService", False),
        at=":Quarry load",
    ),
    code("dcim-phase-continuity", "Lane cable", "AB", "AN", at=":Lane cable", says="phase B"),
    code("dcim-phase-continuity", "Pole unit W1", "CN", "A", at=":Pole unit", says="phase C"),
    code("dcim-load-phase-code", "Farm load", "B", "BN", says="is B;"),
    cim14(
        "dcim-line-impedance-source",
        OWN_IMPEDANCE(":Trunk"),
        [OWN_IMPEDANCE(":Trunk"), put(":Trunk", "ACLineSegment.x", 1)],
        given=drop(":Trunk", "DistributionLineSegment.PhaseImpedance"),
    ),
    cim14(
        "dcim-line-impedance-source",
        [],
        put(":Three wires", "PerLengthPhaseImpedance.ConductorSegments", "@:Trunk"),
        given=drop(":Trunk", "DistributionLineSegment.PhaseImpedance"),
    ),
    cim100("dcim-line-one-source", OWN_IMPEDANCE(":Trunk"), [], says="2 ways"),
    value(
        "dcim-line-one-source",
        ":Trunk",
        "DistributionLineSegment.ConductorInfo",
        "@:Crossarm",
        "@:Rating",
        given=new("OverheadConductorInfo:Rating"),
    ),
    cim14("dcim-line-length-required", drop(":Trunk", "Conductor.length"), [], at=":Trunk"),
    cim100("dcim-line-length-required", drop(":Quarry line", "Conductor.length"), []),
    value("dcim-line-length-positive", ":Trunk", "Conductor.length", 0, 0.1, cim15),
    cim14("dcim-sequence-attributes", drop(":Balanced", SEQUENCE + "x0"), drop(":Balanced", SEQUENCE + "bch")),
    code("dcim-sequence-no-neutral", "Village line", "ABCN", "ABC", says="ABCN"),
    cim14(
        "dcim-sequence-single-phase",
        [],
        put(":Balanced", SEQUENCE + "x0", 0.0004),
        given=[phases("Village line", "A"), put(":Balanced", SEQUENCE + "r0", 0.0002)],
    ),
    cim100(
        "dcim-sequence-shared-phase-count",
        put(":Farm lateral", "ACLineSegment.PerLengthImpedance", "@:Balanced"),
        put(":Trunk", "ACLineSegment.PerLengthImpedance", "@:Balanced"),
        says="2 and with 3",
    ),
    code("dcim-phase-conductor-count", "Farm lateral", "ABC", "BCN", says="conductorCount 2"),
    cim15("dcim-phase-matrix-size", delete("PhaseImpedanceData#5"), [], says="5 elements; expected 6"),
    value("dcim-phase-matrix-size", ":Two wires", "PerLengthPhaseImpedance.conductorCount", 1, 2, cim100),
    value("dcim-phase-matrix-index", "PhaseImpedanceData#5", ELEMENT + "sequenceNumber", 5, 6),
    value("dcim-phase-matrix-index", "PhaseImpedanceData#5", ELEMENT + "sequenceNumber", 7, 6),
    value("dcim-phase-matrix-index", "PhaseImpedanceData#5", ELEMENT + "row", 2, 3, cim100, says="row 3, column 2"),
    value("dcim-phase-matrix-index", "PhaseImpedanceData#5", ELEMENT + "row", 4, 3, cim100),
    cim14(
        "dcim-phase-data-required", drop("PhaseImpedanceData", ELEMENT + "x"), drop("PhaseImpedanceData", ELEMENT + "b")
    ),
    cim100("dcim-phase-data-required", drop("PhaseImpedanceData", ELEMENT + "row"), []),
    *(
        case(
            "dcim-phase-matrix-diagonal",
            put("PhaseImpedanceData#3", ELEMENT + "r", 0),
            put("PhaseImpedanceData#2", ELEMENT + "r", 0),
        )
        for case in (cim14, cim100)
    ),
    cim14("dcim-conductor-info-abstract", retype(":Crossarm", "ConductorInfo"), []),
    cim100("dcim-cable-info-concrete", new("CableInfo:Spare"), new("TapeShieldCableInfo:Spare")),
    value("dcim-conductor-wire-count", ":Crossarm", "ConductorInfo.phaseCount", 2, 4, says="at least 3"),
    value("dcim-conductor-wire-count", ":Crossarm", "ConductorInfo.phaseCount", 5, 4, says="4 wires"),
    value("dcim-conductor-wire-count", CABLE, "ConductorInfo.phaseCount", 3, 2),
    cim100("dcim-conductor-wire-count", delete(":Crossarm 3"), [], says="2 wire positions"),
    code("dcim-cable-wire-count", "Lane cable", "AB", "AN", at=CABLE),
    cim100("dcim-cable-wire-count", put(":Quarry line", "ACLineSegment.WireSpacingInfo", "@:Trench"), []),
    cim14(
        "dcim-wire-arrangement-required",
        [],
        OWN_IMPEDANCE(":Quarry line"),
        given=drop(WIRE, "WireArrangement.position", "WireArrangement.mountingPointY"),
        says="Missing: position, y;",
    ),
    cim100("dcim-wire-arrangement-required", drop("WirePosition", "WirePosition.xCoord"), []),
    value("dcim-wire-position-sequence", WIRE, "WireArrangement.position", 2, 5, at=":Crossarm"),
    value("dcim-wire-points-distinct", WIRE, "WireArrangement.mountingPointX", 1.2, 0, cim15),
    value("dcim-overhead-height", WIRE, "WireArrangement.mountingPointY", 0, 0.1),
    value("dcim-overhead-height", "WirePosition", "WirePosition.yCoord", -9, 9, cim100),
    cim14(
        "dcim-wire-electrical-required", [], OWN_IMPEDANCE(":Lane cable"), given=drop(CORE, "WireType.gmr"), says="gmr;"
    ),
    cim14("dcim-wire-electrical-required", drop(":Strand", "WireType.rAC50"), drop(CORE, "WireType.rAC25")),
    cim100("dcim-wire-electrical-required", [], OWN_IMPEDANCE(":Quarry line"), given=drop(":ACSR", "WireInfo.radius")),
    value("dcim-bundle-count", ":Crossarm", "OverheadConductorInfo.phaseConductorCount", 13, 12),
    value("dcim-bundle-count", ":Crossarm", "WireSpacingInfo.phaseWireCount", 0, 1, cim100),
    cim14(
        "dcim-bundle-spacing",
        [],
        put(":Crossarm", "OverheadConductorInfo.phaseConductorSpacing", 0.4),
        given=put(":Crossarm", "OverheadConductorInfo.phaseConductorCount", 2),
    ),
    cim100("dcim-wire-rated-current", drop(":ACSR", "WireInfo.ratedCurrent"), []),
    value("dcim-wire-core-acsr", CORE, "WireType.coreStrandCount", 1, 0, says="aluminum"),
    value("dcim-wire-core-acsr", CABLE, "WireInfo.coreRadius", 0.001, 0, cim100),
    value("dcim-wire-radius-order", CORE, "WireType.gmr", 0, 0.001),
    value("dcim-wire-radius-order", CORE, "WireType.gmr", 0.0093, 0.0092),
    value("dcim-wire-radius-order", ":ACSR", "WireInfo.coreRadius", 0.0092, 0.009, cim100),
    value("dcim-wire-resistance-order", CORE, "WireType.rDC20", 0, 0.00017),
    value("dcim-wire-resistance-order", CORE, "WireType.rAC75", 0.00016, 0.00017, given=drop(CORE, "WireType.rAC50")),
    value("dcim-insulation-attributes", ":Crossarm", "ConductorInfo.insulationThickness", 0.002, 0),
    value("dcim-insulation-attributes", CABLE, "WireInfo.insulated", False, True, cim100),
    value("dcim-concentric-neutral-data", CABLE, CABLE + ".neutralStrandCount", 0, 1),
    cim15("dcim-concentric-neutral-data", drop(CABLE, CABLE + ".diameterOverNeutral"), []),
    value("dcim-cable-diameter-order", CABLE, "CableInfo.diameterOverJacket", 0.033, 0.034),
    value("dcim-cable-diameter-order", CABLE, "CableInfo.diameterOverCore", 0.029, 0.028, cim100),
    value("dcim-tape-lap", "new", "TapeShieldCableInfo.tapeLap", 26, 25, given=new("TapeShieldCableInfo:Spare")),
]
