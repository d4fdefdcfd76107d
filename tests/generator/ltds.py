"""Fenwick, a primary substation on a 33 kV line, as a British distribution operator publishes it under LTDS."""

import cmath
import math

from .document import CGMES3, Choice, Document, Ref, Version, identifier

_PROFILES = {
    "EQ": "Equipment",
    "SC": "ShortCircuit",
    "GL": "GeographicalLocation",
    "SSH": "SteadyStateHypothesis",
    "TP": "Topology",
    "SV": "StateVariables",
    "SCR": "ShortCircuitResult",
    "SYSCAP": "SYSCAP",
}
LTDS = Version(
    "LTDS",
    CGMES3.namespaces | {"gb": "http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#"},
    {keyword: [f"http://ofgem.gov.uk/ns/CIM/LTDS/{name}/1.0"] for keyword, name in _PROFILES.items()},
)
SUPPLY, HIGH, LOW = "Oakmere 33 kV", "Fenwick 33 kV", "Fenwick 11 kV"
LEVELS = {SUPPLY: 33, HIGH: 33, LOW: 11}
LINE, TRANSFORMER, CHANGER = "Oakmere-Fenwick", "Fenwick T1", "Fenwick T1 tap changer"
LINE_OHMS, TRANSFORMER_OHMS = complex(1.2, 2.8), complex(0.35, 7.2)  # both at 33 kV
LOAD, SOLAR, BIOGAS = complex(9, 2.4), complex(-2, 0), complex(-1.5, -0.3)  # MVA, positive from the bus
BREAKERS = {"Oakmere 1L5": SUPPLY, "Fenwick 1L5": HIGH}


def documents() -> list[Document]:
    eq, sc, gl, ssh, tp, sv, scr, capacity = files = [Document(LTDS, "Fenland", keyword) for keyword in _PROFILES]
    for document, needed in (
        (sc, [eq]),
        (gl, [eq]),
        (ssh, [eq]),
        (tp, [eq, ssh]),
        (sv, [tp, ssh]),
        (scr, [eq, tp]),
        (capacity, [eq]),
    ):
        document.depends_on = needed
    _places(eq, gl, tp)
    _branches(eq, sc, ssh)
    voltages, flows = _solved()
    _injections(eq, ssh, flows["Oakmere infeed T1"])
    _state(eq, sv, voltages, flows)
    _studies(scr, capacity)
    return files


def _add(document, cim_class, name, properties=None, key=None):
    return document.define(
        cim_class, name, {"IdentifiedObject.mRID": identifier(key or name)} | (properties or {}), key
    )


def _equipment(eq, cim_class, name, container, nodes, properties):
    _add(eq, cim_class, name, {"Equipment.EquipmentContainer": Ref(container)} | properties)
    for number, node in enumerate(nodes, 1):
        links = {"Terminal.ConductingEquipment": Ref(name), "Terminal.ConnectivityNode": Ref(f"{node} node")}
        _add(eq, "Terminal", f"{name} T{number}", {"ACDCTerminal.sequenceNumber": number} | links)


def _in_service(ssh, name, cim_class="Equipment", properties=None):
    mrid = identifier(name) if cim_class == "Equipment" else None  # LTDS asks for it only here
    ssh.extend(cim_class, name, {"IdentifiedObject.mRID": mrid, "Equipment.inService": True} | (properties or {}))


def _places(eq, gl, tp):
    country = _add(eq, "GeographicalRegion", "Great Britain")
    area = _add(eq, "SubGeographicalRegion", "Fenland licence area", {"SubGeographicalRegion.Region": country})
    _add(eq, "Line", f"{LINE} circuit", {"Line.Region": area})
    primary = _add(eq, "PSRType", "Primary substation")
    system = _add(gl, "CoordinateSystem", "WGS 84", {"CoordinateSystem.crsUrn": "urn:ogc:def:crs:EPSG::4326"})
    for name, kind, longitude in ("Oakmere", None, "0.1"), ("Fenwick", primary, "0.22"):
        _add(eq, "Substation", name, {"Substation.Region": area, "PowerSystemResource.PSRType": kind})
        links = {"Location.CoordinateSystem": system, "Location.PowerSystemResources": Ref(name)}
        point = {"PositionPoint.xPosition": longitude, "PositionPoint.yPosition": "52.6"}
        gl.define_unnamed(
            "PositionPoint",
            f"{name} point",
            point | {"PositionPoint.Location": _add(gl, "Location", f"{name} site", links)},
        )
    for kv in 33, 11:
        _add(eq, "BaseVoltage", f"{kv} kV", {"BaseVoltage.nominalVoltage": kv})
    for level, kv in LEVELS.items():
        base = Ref(f"{kv} kV")
        _add(
            eq,
            "VoltageLevel",
            level,
            {"VoltageLevel.BaseVoltage": base, "VoltageLevel.Substation": Ref(level.split()[0])},
        )
        bus = _add(
            tp,
            "TopologicalNode",
            f"{level} bus",
            {"TopologicalNode.BaseVoltage": base, "TopologicalNode.ConnectivityNodeContainer": Ref(level)},
        )
        for node in (level, *(name for name, home in BREAKERS.items() if home == level)):
            _add(eq, "ConnectivityNode", f"{node} node", {"ConnectivityNode.ConnectivityNodeContainer": Ref(level)})
            tp.extend("ConnectivityNode", f"{node} node", {"ConnectivityNode.TopologicalNode": bus})
        group = _add(eq, "gb:BusbarGroup", f"{level} group")
        _equipment(eq, "BusbarSection", f"{level} busbar", level, [level], {"gb:BusbarSection.BusbarGroup": group})


def _branches(eq, sc, ssh):
    for name, level in BREAKERS.items():
        _equipment(eq, "Breaker", name, level, [level, name], {"Switch.normalOpen": False, "Switch.ratedCurrent": 1250})
        sc.extend(
            "Breaker", name, {"ProtectedSwitch.breakingCapacity": 25000, "gb:ProtectedSwitch.makingCapacity": 62500}
        )
        _in_service(ssh, name, "Breaker", {"Switch.open": False})
    line = {"ACLineSegment.r": LINE_OHMS.real, "ACLineSegment.x": LINE_OHMS.imag, "ACLineSegment.bch": 0}
    line |= {"Conductor.length": 8.1, "ConductingEquipment.BaseVoltage": Ref("33 kV")}
    _equipment(eq, "ACLineSegment", LINE, f"{LINE} circuit", list(BREAKERS), line)
    sc.extend("ACLineSegment", LINE, {"ACLineSegment.r0": 2.4, "ACLineSegment.x0": 12.6})
    kind = {
        "OperationalLimitType.direction": Choice("OperationalLimitDirectionKind.absoluteValue"),
        "OperationalLimitType.isInfiniteDuration": True,
        "eu:OperationalLimitType.kind": Choice("eu:LimitKind.patl"),
    }
    winter = {"gb:OperationalLimitSet.validFrom": "--12-01", "gb:OperationalLimitSet.validTo": "--02-29"}
    limit = {
        "OperationalLimit.OperationalLimitType": _add(eq, "OperationalLimitType", "PATL", kind),
        "OperationalLimit.OperationalLimitSet": _add(
            eq, "OperationalLimitSet", f"{LINE} winter", {"OperationalLimitSet.Terminal": Ref(f"{LINE} T1")} | winter
        ),
    }
    _add(eq, "CurrentLimit", f"{LINE} rating", limit | {"CurrentLimit.normalValue": 420})
    ssh.extend("CurrentLimit", f"{LINE} rating", {"CurrentLimit.value": 420})
    reverse = {"gb:PowerTransformer.reverseFlowCapability": Choice("gb:ReverseFlowCapabilityKind.sameAsNormal")}
    _equipment(eq, "PowerTransformer", TRANSFORMER, "Fenwick", [HIGH, LOW], reverse)
    for number, kv, ohms, winding, earthing in (
        (1, 33, TRANSFORMER_OHMS, "Y", "notApplicable"),
        (2, 11, 0j, "Yn", "resistance"),
    ):
        end = {
            "TransformerEnd.endNumber": number,
            "TransformerEnd.BaseVoltage": Ref(f"{kv} kV"),
            "TransformerEnd.Terminal": Ref(f"{TRANSFORMER} T{number}"),
            "gb:TransformerEnd.earthingMethod": Choice(f"gb:EarthingMethodKind.{earthing}"),
        }
        data = {"PowerTransformer": Ref(TRANSFORMER), "connectionKind": Choice(f"WindingConnection.{winding}")}
        data |= {"r": ohms.real, "x": ohms.imag, "b": 0, "ratedS": 15, "ratedU": kv}
        _add(eq, "PowerTransformerEnd", f"{TRANSFORMER} end {number}", end | _of("PowerTransformerEnd", data))
        sc.extend(
            "PowerTransformerEnd",
            f"{TRANSFORMER} end {number}",
            _of("PowerTransformerEnd", {"phaseAngleClock": 0, "x0": ohms.imag}),
        )
    steps = {"lowStep": 1, "highStep": 17, "neutralStep": 9, "normalStep": 9, "neutralU": 33, "ltcFlag": True}
    ratio = {"TransformerEnd": Ref(f"{TRANSFORMER} end 1"), "stepVoltageIncrement": 1.25}
    _add(eq, "RatioTapChanger", CHANGER, _of("TapChanger", steps) | _of("RatioTapChanger", ratio))
    ssh.extend("RatioTapChanger", CHANGER, {"TapChanger.controlEnabled": False, "TapChanger.step": 9})
    for name in (LINE, TRANSFORMER, *(f"{level} busbar" for level in LEVELS)):
        _in_service(ssh, name)


def _injections(eq, ssh, infeed):
    source = {"EquivalentInjection.regulationCapability": False}
    _equipment(eq, "EquivalentInjection", "Oakmere infeed", SUPPLY, [SUPPLY], source)
    _in_service(ssh, "Oakmere infeed", "EquivalentInjection", _power("EquivalentInjection", infeed))
    _equipment(eq, "EnergyConsumer", "Fenwick demand", LOW, [LOW], {})
    _in_service(ssh, "Fenwick demand", "EnergyConsumer", _power("EnergyConsumer", LOAD))
    idle = {"RegulatingCondEq.controlEnabled": False}
    panels = _add(
        eq,
        "PhotoVoltaicUnit",
        "Fenwick solar panels",
        {"Equipment.EquipmentContainer": Ref("Fenwick"), "PowerElectronicsUnit.maxP": 4},
    )
    _in_service(ssh, "Fenwick solar panels")
    _equipment(
        eq,
        "PowerElectronicsConnection",
        "Fenwick solar",
        LOW,
        [LOW],
        {"PowerElectronicsConnection.PowerElectronicsUnit": panels},
    )
    _in_service(ssh, "Fenwick solar", "PowerElectronicsConnection", _power("PowerElectronicsConnection", SOLAR) | idle)
    unit = _add(
        eq,
        "ThermalGeneratingUnit",
        "Fenwick biogas unit",
        {"Equipment.EquipmentContainer": Ref("Fenwick"), "GeneratingUnit.ratedNetMaxP": 2},
    )
    _in_service(ssh, "Fenwick biogas unit", "ThermalGeneratingUnit", {"GeneratingUnit.normalPF": 1})
    fuel = {"ThermalGeneratingUnit": unit, "bioFuelType": Choice("gb:BioFuelKind.anaerobicGas")}
    _add(eq, "gb:BioFuel", "Fenwick biogas fuel", _of("gb:BioFuel", fuel))
    machine = {
        "RotatingMachine.GeneratingUnit": unit,
        "SynchronousMachine.type": Choice("SynchronousMachineKind.generator"),
    }
    machine |= {"RotatingMachine.ratedS": 2.5, "SynchronousMachine.minQ": -0.8, "SynchronousMachine.maxQ": 1.2}
    _equipment(eq, "SynchronousMachine", "Fenwick biogas", LOW, [LOW], machine)
    mode = {"operatingMode": Choice("SynchronousMachineOperatingMode.generator"), "referencePriority": 1}
    _in_service(
        ssh,
        "Fenwick biogas",
        "SynchronousMachine",
        _power("RotatingMachine", BIOGAS) | _of("SynchronousMachine", mode) | idle,
    )


def _solved():
    """Bus voltages in kV and terminal flows in MVA. The grid is radial, so a sweep from its far end solves it."""
    demand, low = LOAD + SOLAR + BIOGAS, 33 + 0j  # referred to 33 kV
    current = (demand / low).conjugate()
    high = low + current * TRANSFORMER_OHMS
    supply = high + current * LINE_OHMS
    sent, passed = (voltage * current.conjugate() for voltage in (supply, high))
    flows = {"Oakmere infeed T1": -sent, f"{LINE} T1": sent, f"{LINE} T2": -passed}
    flows |= {f"{TRANSFORMER} T1": passed, f"{TRANSFORMER} T2": -demand}
    flows |= {"Fenwick demand T1": LOAD, "Fenwick solar T1": SOLAR, "Fenwick biogas T1": BIOGAS}
    return {SUPPLY: supply, HIGH: high, LOW: low / 3}, flows


def _state(eq, sv, voltages, flows):
    island = {
        "AngleRefTopologicalNode": Ref(f"{LOW} bus"),
        "TopologicalNodes": [Ref(f"{level} bus") for level in LEVELS],
    }
    _add(sv, "TopologicalIsland", "Fenland island", _of("TopologicalIsland", island))
    for level, voltage in voltages.items():
        values = {
            "TopologicalNode": Ref(f"{level} bus"),
            "v": abs(voltage),
            "angle": math.degrees(cmath.phase(voltage)),
        }
        sv.define_unnamed("SvVoltage", f"{level} voltage", _of("SvVoltage", values))
    for terminal, flow in flows.items():
        sv.define_unnamed(
            "SvPowerFlow", f"{terminal} flow", _power("SvPowerFlow", flow) | {"SvPowerFlow.Terminal": Ref(terminal)}
        )
    sv.define_unnamed("SvTapStep", f"{CHANGER} step", _of("SvTapStep", {"TapChanger": Ref(CHANGER), "position": 9}))
    for name in BREAKERS:
        sv.define_unnamed("SvSwitch", f"{name} state", _of("SvSwitch", {"Switch": Ref(name), "open": False}))
    terminals = (each for each in eq.descriptions if each.cim_class == "Terminal")
    for equipment in dict.fromkeys(each.properties["Terminal.ConductingEquipment"] for each in terminals):
        sv.define_unnamed(
            "SvStatus",
            f"{equipment.key} status",
            _of("SvStatus", {"ConductingEquipment": equipment, "inService": True}),
        )


def _studies(scr, capacity):
    """The two profiles that LTDS adds to CGMES. Their figures are plausible, and come from no study."""
    fault = {"faultKind": Choice("gb:ShortCircuitFaultKind.threePhase"), "peakCurrent": 12400}
    fault = _of(
        "gb:ShortCircuitResult", fault | {"symmetricalBreakingCurrent": 5100, "symmetricalBreakingCurrentAngle": -82}
    )
    currents = {
        "decayingComponent": 900,
        "initialSymmetrical": 5300,
        "maxSteadyState": 5000,
        "minSteadyState": 4400,
        "steadyState": 4900,
    }
    state = {f"{name}Current": amperes for name, amperes in currents.items()} | {"initialSymmetricalPower": 101}
    state |= {
        "Terminal": Ref(f"{LOW} busbar T1"),
        "TopologicalNode": Ref(f"{LOW} bus"),
        "phase": Choice("SinglePhaseKind.A"),
    }
    _add(scr, "gb:StateShortCircuitResult", f"{LOW} fault", fault | _of("gb:StateShortCircuitResult", state))
    group = {"BusbarGroup": Ref(f"{LOW} group")}
    _add(
        capacity,
        "gb:SummaryShortCircuitResult",
        f"{LOW} fault level",
        fault | _of("gb:SummaryShortCircuitResult", group),
    )
    firm = {"firmCapacitySummer": 12, "firmCapacityWinter": 15}
    _add(capacity, "gb:FirmCapacity", f"{LOW} firm capacity", _of("gb:FirmCapacity", group | firm))
    peaks = {"maxLoadingSummer": 6.5, "maxLoadingWinter": 9.4, "qAtMaxLoadingSummer": 1.9, "qAtMaxLoadingWinter": 2.5}
    _add(capacity, "gb:MaximumLoading", f"{LOW} peak", _of("gb:MaximumLoading", group | peaks))


def _of(owner, values):
    return {f"{owner}.{name}": value for name, value in values.items()}


def _power(owner, mva):
    return _of(owner, {"p": mva.real, "q": mva.imag})
