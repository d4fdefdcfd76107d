"""ENTSO-E Profile 1: files, terms and names."""

from tests.support.editing import delete, drop, new, put
from tests.support.profile1 import (
    EQUIVALENT,
    LINE,
    LOAD,
    MACHINE,
    NAME,
    PARALLEL,
    PRIMARY,
    SHUNT,
    SWITCH,
    TRANSFORMER,
    case,
    join_files,
    move,
    node,
    rename_file,
    terminal,
)

ALIAS, EIC = "IdentifiedObject.aliasName", "10T-XN-XE-000011"
DURATION = "OperationalLimitType.acceptableDuration"
SV = "assembled_SV.xml"
ALL_IN_ONE = join_files("grid_ME.xml", "EQ", "TP", "SV")
FUEL_BACKWARDS = put("FossilFuel", "FossilFuel.ThermalGeneratingUnit", "@ThermalGeneratingUnit")
END = terminal(LOAD)


def named(rule, selector, bad, good, says, **more):
    return case(rule, put(selector, NAME, bad), put(selector, NAME, good), says=says, **more)


CASES = [
    case("p1-file-name-suffix", rename_file(SV, "grid_TP.xml"), rename_file(SV, "grid_SV.XML"), says="end in _SV.xml"),
    case("p1-file-name-suffix", rename_file("grid_ME.xml", "a_EQ.xml"), [], given=ALL_IN_ONE, says="_ME.xml"),
    case("p1-zip-no-folders", rename_file(SV, "a.zip/b/c_SV.xml"), rename_file(SV, "b/a.zip/c_SV.xml")),
    case("p1-eq-classes", join_files("grid_EQ.xml", "EQ", "TP"), ALL_IN_ONE, says="7 TP object(s)"),
    case("p1-eq-classes", move("SvVoltage", "TP"), [], says="1 SV object(s), such as this one, with TP"),
    case("p1-bd-classes", move("GeographicalRegion", "BD"), move("IEC61970CIMVersion", "BD"), at=":XE"),
    case(
        "p1-terminal-split", put(END, "Terminal.connected", True, "nordheim_EQ"), ALL_IN_ONE, at=END, says="only in TP"
    ),
    case("p1-terminal-split", put(END, NAME, "T", "TP"), put(END, NAME, "T"), at=END, says="only in EQ"),
    case("p1-files-disjoint", put(END, "Terminal.connected", True, "SV"), [], at=END, says="3 files"),
    case("p1-files-disjoint", put(SWITCH, NAME, "Aldermoor coupler", "estravia"), ALL_IN_ONE, at=SWITCH),
    case("p1-files-same-model", delete(END, "TP"), drop(END, "Terminal.connected"), at=END),
    case(
        "p1-no-cross-authority-reference",
        put(LOAD, "EnergyConsumer.LoadResponse", "#_Estravia_ConstantPower"),
        put(LINE, "ConductingEquipment.BaseVoltage", "#_Boundary_400kV"),
        at=LOAD,
        says="estravia_EQ.xml",
    ),
    case(
        "p1-no-cross-authority-reference",
        put(END, "Terminal.TopologicalNode", "@" + node(MACHINE)),
        put(END, "Terminal.TopologicalNode", "@" + node(SWITCH)),
        at=END,
    ),
    case(
        "p1-association-official-end",
        drop("ThermalGeneratingUnit", "ThermalGeneratingUnit.FossilFuels"),
        [],
        given=FUEL_BACKWARDS,
        at="ThermalGeneratingUnit",
        says="FossilFuel.ThermalGeneratingUnit",
    ),
    case(
        "p1-association-official-end",
        put(SHUNT, "ConductingEquipment.Terminals", "@" + END),
        put(LOAD, "ConductingEquipment.Terminals", "@" + END),
        at=END,
    ),
    case("p1-value-datatype", put(":TATL", DURATION, "10 min"), put(":TATL", DURATION, "6e2"), says="'10 min'"),
    case("p1-value-datatype", put(LINE, EQUIVALENT, "no"), put(LINE, EQUIVALENT, ""), at=LINE),
    case("p1-version-format", put("IEC61970CIMVersion", "IEC61970CIMVersion.version", "IEC61970CIM15v31"), []),
    case(
        "p1-version-format",
        put("IEC61970CIMVersion", "IEC61970CIMVersion.date", "10.05.2009"),
        put("IEC61970CIMVersion", "IEC61970CIMVersion.date", "2009-05-10T00:00:00"),
    ),
    case(
        "p1-excluded-classes",
        [new("BusbarSection:B1"), new("BusbarSection:B2"), new("Line:L")],
        [],
        count=2,
        says="2 object",
    ),
    case("p1-switch-state-by-terminals", put(SWITCH, "Switch.normalOpen", False), [], at=SWITCH),
    case(
        "p1-equivalent-flag-present",
        [drop(LINE, EQUIVALENT), drop(":Aldermoor G1 unit", EQUIVALENT)],
        put(LINE, EQUIVALENT, ""),
        says="2 piece",
    ),
    case("p1-winding-no-equivalent", put(PRIMARY, EQUIVALENT, False), put(TRANSFORMER, EQUIVALENT, True), at=PRIMARY),
    case(
        "p1-id-is-mrid", put(LOAD, "IdentifiedObject.mRID", "x"), put(LOAD, "IdentifiedObject.mRID", "Brackwater_town")
    ),
    named("p1-name-length", LOAD, "x" * 33, "ø" * 32, "33 characters"),
    case(
        "p1-description-length",
        put(LOAD, "IdentifiedObject.description", "x" * 257),
        put(LOAD, "IdentifiedObject.description", "x" * 256),
    ),
    case("p1-name-required", drop("HydroGeneratingUnit", NAME), drop(MACHINE, NAME), at="HydroGeneratingUnit"),
    named("p1-name-readable", LOAD, " ", "1", "can read"),
    named("p1-name-readable", LOAD, "0FE01F8D3D5547C6B80449801FED8BEA", "Facade", "0FE01F8D"),
    named("p1-region-name-iso", "GeographicalRegion", "Be", "BE", "'Be'"),
    named("p1-subregion-name", "SubGeographicalRegion", "Elia", "ÉLIA_01", "'Elia'"),
    named("p1-substation-name-capitals", ":BRACKWATER", "BRåCK", "BRÅCK 2", "lower-case"),
    named("p1-plant-substation-prefix", ":PP_CORVALE", "CORVALE", "PP_C", "PP_"),
    named("p1-voltage-level-name-unique", ":BRACK400", "ALDER400", "CORVA400", "2 voltage levels in XN"),
    named("p1-voltage-level-name-length", ":BRACK400", "BRACK40", "BRACK_40", "7 characters"),
    named("p1-node-name-unique", ":A2", "A1", "G1", "2 nodes of VoltageLevel 'ALDER400'"),
    named("p1-node-name-length", ":A2", "A22", "22", "3 characters"),
    named("p1-names-unique-at-node", PARALLEL, LINE[1:], SWITCH[1:], LINE[1:]),
    named("p1-names-unique-at-node", ":Brackwater tie", LINE[1:], "Corvale south tie", "TopologicalNode 'A1'"),
    case("p1-alias-is-eic", put(LINE, ALIAS, EIC[:-1]), put(LINE, ALIAS, EIC), at=LINE),
    case("p1-alias-not-used", put(SWITCH, ALIAS, EIC), put(LINE, ALIAS, EIC), at=SWITCH),
]
