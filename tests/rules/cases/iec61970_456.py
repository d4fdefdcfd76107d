"""IEC 61970-456: the exchange as a whole, SSH, and what TP and SV must hold."""

from tests.support.cases import Case
from tests.support.editing import delete, drop, new, put, retype, without
from tests.support.headers import document, duplicate, header

CGMES2, IEC = "cgmes2/clean", "iec61970/clean"
ABSENT = "urn:uuid:00000000-0000-4000-8000-000000000000"
TAP, SHUNT = "RatioTapChanger:Corvale TR1 tap changer", "LinearShuntCompensator"
MACHINE, UNIT = "SynchronousMachine:Dunmere G1", "HydroGeneratingUnit"
LOAD = "ConformLoad:Brackwater mill"
TERMINAL = LOAD + "/^Terminal.ConductingEquipment"
NODE = TERMINAL + "/Terminal.ConnectivityNode"
BUS = TERMINAL + "/Terminal.TopologicalNode"
FLOW = TERMINAL + "/^SvPowerFlow.Terminal"
STATUS = LOAD + "/^SvStatus.ConductingEquipment"
VOLTAGE = BUS + "/^SvVoltage.TopologicalNode"
STEP = TAP + "/^SvTapStep.TapChanger"
SWITCH_TERMINAL = "Disconnector/^Terminal.ConductingEquipment"
INJECTION = "EquivalentInjection:Tie 400 Nordheim injection"
INJECTION_TERMINAL = INJECTION + "/^Terminal.ConductingEquipment"
BOUNDARY_NODE = INJECTION_TERMINAL + "/Terminal.ConnectivityNode"
MOVED_INSIDE = [
    put(INJECTION_TERMINAL, "Terminal.ConnectivityNode", "@" + NODE),
    put(INJECTION_TERMINAL, "Terminal.TopologicalNode", "@" + BUS),
]
REGULATION = [
    put(INJECTION, "EquivalentInjection.regulationStatus", False, "SSH"),
    put(INJECTION, "EquivalentInjection.regulationTarget", 400, "SSH"),
]
DISCONNECTED = put(TERMINAL, "ACDCTerminal.connected", False)
NO_FLOW = [put(FLOW, "SvPowerFlow.p", 0.0005), put(FLOW, "SvPowerFlow.q", -0.0005)]


def only_state_of(authority, file):
    """Keep in an assembled document only what mentions no object of the other authorities."""

    def edit(copy):
        others = (root for name, root in copy.roots.items() if "EQ.xml" in name and authority not in name)
        foreign = {"#" + value for root in others for element in root for value in element.attrib.values()}
        root = copy.root_for(file)
        root[:] = [one for one in root if foreign.isdisjoint(v for each in one.iter() for v in each.attrib.values())]

    return edit


def value(rule, selector, property_, breaks, keeps, **more):
    return Case(rule, put(selector, property_, breaks), put(selector, property_, keeps), at=selector, **more)


CASES = [
    *(
        Case(
            "456-regions-meet-at-boundary",
            put(LOAD, "Equipment.EquipmentContainer", f"@{MACHINE}/Equipment.EquipmentContainer"),
            [],
            at=LOAD,
            says="VoltageLevel",
            on=on,
        )
        for on in ("cgmes3/clean", CGMES2, IEC)
    ),
    Case(
        "456-boundary-self-contained",
        put("eu:BoundaryPoint", "eu:BoundaryPoint.ConnectivityNode", "@" + NODE),
        put("eu:BoundaryPoint", "eu:BoundaryPoint.ConnectivityNode", "@" + BOUNDARY_NODE),
        at="eu:BoundaryPoint",
    ),
    Case(
        "456-boundary-version",
        header("nordheim_EQ", "DependentOn", ABSENT),
        header("nordheim_EQ", "DependentOn", [ABSENT, "@EQBD"]),
        says="another version",
    ),
    Case(
        "456-boundary-version",
        duplicate("BaseVoltage", "newer_EQBD.xml"),
        new("BaseVoltage:7 kV", {"BaseVoltage.nominalVoltage": 7}, "newer_EQBD.xml"),
        given=document("newer_EQBD.xml", "EQBD"),
        says="same objects",
    ),
    Case(
        "456-tp-depends-on-eq",
        header("assembled_TP", "DependentOn", ["@nordheim_EQ", "@TP_BD"]),
        header("assembled_TP", "DependentOn", ["@nordheim_SSH", "@estravia_SSH", "@TP_BD"]),
        on=CGMES2,
        says="estravia_EQ",
    ),
    Case(
        "456-tp-depends-on-eq",
        header("nordheim_SSH", "DependentOn", []),
        header("nordheim_SSH", "DependentOn", ABSENT),
        on=CGMES2,
        says="nordheim_EQ",
    ),
    Case(
        "456-one-scenario-time",
        header("nordheim_SSH", "scenarioTime", "2026-01-14T11:30:00Z"),
        header("nordheim_SSH", "scenarioTime", "2026-01-14T11:30:00+01:00"),
        says="nordheim_SSH",
    ),
    Case(
        "456-dataset-one-authority",
        put(MACHINE, "RotatingMachine.p", -130, "nordheim_SSH"),
        put(LOAD, "EnergyConsumer.p", 5, "nordheim_SSH"),
        says="2 authorities",
    ),
    Case(
        "456-sv-covers-all-authorities",
        [],
        header("assembled_SV", "DependentOn", "@nordheim_SSH"),
        given=only_state_of("nordheim", "SV"),
    ),
    *(
        Case(
            "456-states-of-all-authorities",
            without("nordheim_SSH"),
            [],
            given=without("TP.", "SV"),
            says="No SSH was supplied for http://nordheim",
            on=f"{family}/clean",
        )
        for family in ("cgmes2", "cgmes3")
    ),
    Case("456-states-of-all-authorities", only_state_of("nordheim", "SV"), [], says="No SV was supplied"),
    *(
        Case(
            "456-ssh-complete",
            delete(LOAD, "SSH"),
            [],
            given=without("estravia_SSH"),
            at=LOAD,
            says="EnergyConsumer.p, EnergyConsumer.q",
            on=on,
        )
        for on in ("cgmes3/clean", CGMES2, IEC)
    ),
    Case("456-ssh-complete", delete(TERMINAL, "SSH"), drop(TERMINAL, "ACDCTerminal.connected"), at=TERMINAL),
    Case("456-ssh-complete", delete("ACLineSegment", "SSH"), [], at="ACLineSegment", says="Equipment.inService"),
    Case(
        "456-ssh-complete",
        [drop("Breaker", "Switch.open", "Switch.locked"), retype("Breaker", "Equipment", "SSH")],
        retype("Breaker", "Switch", "SSH"),
        says="Switch.locked, Switch.open",
    ),
    Case(  # one stray object does not make an SSH answer for the whole neighbour
        "456-ssh-complete",
        delete(LOAD, "SSH"),
        [],
        given=[without("estravia_SSH"), put(MACHINE, "RotatingMachine.p", -130, "nordheim_SSH")],
    ),
    value("456-tap-step-in-range", TAP, "TapChanger.step", 10, 9, says="-9 to 9"),
    value("456-tap-step-in-range", TAP, "TapChanger.step", -9.5, -9, on=IEC),
    value("456-shunt-sections-in-range", SHUNT, "ShuntCompensator.sections", 4, 3, says="0 to 3"),
    value("456-shunt-sections-in-range", SHUNT, "ShuntCompensator.sections", -1, 0),
    value(
        "456-reference-priority",
        ":Grid",
        "ExternalNetworkInjection.referencePriority",
        -1,
        0,
        given=new("ExternalNetworkInjection:Grid"),
    ),
    value("456-machine-mode-sign", MACHINE, "RotatingMachine.p", 130, 0, says="0 or less"),
    value(
        "456-machine-mode-sign",
        MACHINE,
        "RotatingMachine.p",
        -130,
        130,
        says="0 or more",
        given=put(MACHINE, "SynchronousMachine.operatingMode", "cim:SynchronousMachineOperatingMode.motor"),
    ),
    Case("456-control-enabled-has-control", put(SHUNT, "RegulatingCondEq.controlEnabled", True), [], at=SHUNT),
    Case(
        "456-control-enabled-has-control",
        [],
        put(TAP, "TapChanger.controlEnabled", False),
        given=drop(TAP, "TapChanger.TapChangerControl"),
        on=IEC,
    ),
    Case(
        "456-equivalent-injection-regulation",
        MOVED_INSIDE,
        [],
        given=put(INJECTION, "EquivalentInjection.regulationCapability", True),
        at=INJECTION,
    ),
    Case(
        "456-equivalent-injection-regulation",
        REGULATION[0],
        REGULATION,
        given=[*MOVED_INSIDE, put(INJECTION, "EquivalentInjection.regulationCapability", True)],
        says="no regulationTarget;",
    ),
    Case("456-equivalent-injection-regulation-unused", [], REGULATION, given=MOVED_INSIDE, on=CGMES2),
    Case(
        "456-equivalent-injection-capability",
        put(INJECTION, "EquivalentInjection.regulationStatus", True, "SSH"),
        REGULATION,
        at=INJECTION,
    ),
    Case(
        "456-slack-one-per-area",
        put("WindGeneratingUnit", "GeneratingUnit.normalPF", 1),
        put("WindGeneratingUnit", "GeneratingUnit.normalPF", 0.9),
        says="units with it: 2",
    ),
    Case(
        "456-slack-one-per-area",
        put("ThermalGeneratingUnit", "GeneratingUnit.normalPF", 0),
        put("ThermalGeneratingUnit", "GeneratingUnit.normalPF", 0.1),
        says="is 0",
    ),
    *(
        Case("456-participation-in-operation", [], put(UNIT, "GeneratingUnit.normalPF", 0), given=stop, at=UNIT)
        for stop in (
            put(UNIT, "Equipment.inService", False),
            put(MACHINE, "Equipment.inService", False),
            put(MACHINE + "/^SvStatus.ConductingEquipment", "SvStatus.inService", False),
            put(MACHINE + "/^Terminal.ConductingEquipment", "ACDCTerminal.connected", False),
        )
    ),
    Case("456-tp-complete", delete(NODE, "TP"), delete(TERMINAL, "TP"), at=NODE),
    Case("456-tp-complete", delete(TERMINAL, "TP"), [], given=drop(TERMINAL, "Terminal.ConnectivityNode"), at=TERMINAL),
    Case(
        "456-tp-complete",
        delete(NODE, "TP"),
        [],
        on=CGMES2,
        at=NODE,
        given=[only_state_of("nordheim", "assembled_TP"), header("assembled_TP", "DependentOn", "@nordheim_EQ")],
    ),
    Case("456-tp-complete", new("DCNode:Pole"), [], at=":Pole"),
    Case("456-tp-terminal-linked", delete(TERMINAL, "TP"), delete(SWITCH_TERMINAL, "TP"), on=CGMES2, at=TERMINAL),
    Case(
        "456-tp-node-voltage-consistent",
        put(":Twin", "BaseVoltage.nominalVoltage", 111),
        [],
        says="111 kV",
        given=[
            new("BaseVoltage:Twin", {"BaseVoltage.nominalVoltage": 110}, "nordheim_EQ"),
            put(
                ":Brackwater capacitor/^Terminal.ConductingEquipment/Terminal.TopologicalNode",
                "TopologicalNode.BaseVoltage",
                "@:Twin",
            ),
        ],
    ),
    Case("456-sv-flow-required", [], DISCONNECTED, given=delete(FLOW), at=LOAD),
    Case("456-sv-flow-required", [], put(STATUS, "SvStatus.inService", False), given=delete(FLOW)),
    Case("456-sv-flow-required", delete(FLOW), [], given=only_state_of("nordheim", "SV"), on=CGMES2, at=LOAD),
    Case(
        "456-sv-flow-required",
        without("estravia"),
        [],
        given=delete(INJECTION_TERMINAL + "/^SvPowerFlow.Terminal"),
        at=INJECTION,
    ),
    Case("456-sv-voltage-complete", delete(VOLTAGE), [], at=BUS),
    value("456-sv-voltage-non-negative", VOLTAGE, "SvVoltage.v", -1, 0),
    Case(
        "456-sv-tap-and-shunt-complete",
        [],
        put(TAP, "TapChanger.ltcFlag", False),
        given=delete(STEP),
        on=CGMES2,
        at=TAP,
    ),
    Case(
        "456-sv-tap-and-shunt-complete",
        [],
        put(SHUNT + "/^Terminal.ConductingEquipment", "ACDCTerminal.connected", False),
        given=delete("SvShuntCompensatorSections"),
        on=CGMES2,
        at=SHUNT,
    ),
    value("456-sv-tap-in-range", STEP, "SvTapStep.position", 10, 8.5, says="-9 to 9"),
    value("456-sv-sections-in-range", "SvShuntCompensatorSections", "SvShuntCompensatorSections.sections", 4, 3),
    Case("456-sv-disconnected-p-zero", NO_FLOW[1], NO_FLOW, given=DISCONNECTED, at=FLOW),
    Case("456-sv-disconnected-p-zero", NO_FLOW[0], NO_FLOW, given=DISCONNECTED, at=FLOW),
    Case("456-sv-status-no-flow", [], NO_FLOW, given=put(STATUS, "SvStatus.inService", False), at=STATUS),
    value(
        "456-converter-alpha-typical",
        ":Pole",
        "CsConverter.alpha",
        19,
        18,
        given=new("CsConverter:Pole", {"CsConverter.operatingMode": "cim:CsOperatingModeKind.rectifier"}),
    ),
]
