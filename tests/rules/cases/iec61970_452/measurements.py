"""IEC 61970-452: measurements."""

from tests.support.cases import Case
from tests.support.editing import drop, new, put

CGMES2, CGMES3, IEC = "cgmes2/clean", "cgmes3/clean", "iec61970/clean"
POWER, VOLTAGE = "Analog:Tie 400 Corvale P", "Analog:Corvale 400 busbar U"
BREAKER, CHANGER = ":COR-ESK breaker", ":Corvale TR1 tap changer"


def measurement(class_, type_, resource=BREAKER, unit="none"):
    values = {
        "Measurement.measurementType": type_,
        "Measurement.PowerSystemResource": "@" + resource,
        "Measurement.unitSymbol": f"cim:UnitSymbol.{unit}",
    }
    return new(f"{class_}:Point", values, "OP")


def on_resource(selector, resource):
    return put(selector, "Measurement.PowerSystemResource", "@" + resource)


def at_terminal(selector, equipment, position=0):
    return put(selector, "Measurement.Terminal", f"@{equipment}/^Terminal.ConductingEquipment#{position}")


def of_type(type_):
    return put(VOLTAGE, "Measurement.measurementType", type_)


def in_unit(unit):
    return put(VOLTAGE, "Measurement.unitSymbol", f"cim:UnitSymbol.{unit}")


def source(name):
    return new(f"MeasurementValueSource:{name}", file="OP")


def value_from(name):
    return [source(name), new("AnalogValue:Point", {"MeasurementValue.MeasurementValueSource": "@new"}, "OP")]


def named(selector, type_):
    return [
        new("NameType", {"NameType.name": type_}, "estravia_EQ"),
        new(
            "Name", {"Name.name": "N1", "Name.NameType": "@new", "Name.IdentifiedObject": "@" + selector}, "estravia_EQ"
        ),
    ]


CASES = [
    Case(
        "452-switch-normal-value",
        put(BREAKER, "Switch.normalOpen", True),
        put(BREAKER, "Switch.normalOpen", False),
        given=[
            measurement("Discrete", "SwitchPosition"),
            new("ValueAliasSet:Positions", file="OP"),
            new("ValueToAlias:Closed", {"ValueToAlias.ValueAliasSet": "@:Positions", "ValueToAlias.value": 2}, "OP"),
            put(":Point", "Discrete.ValueAliasSet", "@:Positions"),
            put(":Point", "Discrete.normalValue", 2),
        ],
        on=IEC,
        at=":Point",
    ),
    Case("452-measurement-not-on-line", on_resource(POWER, "Line:Tie 400"), [], says="Line 'Tie 400'"),
    Case(
        "452-measurement-voltage-on-equipment",
        [],
        of_type("Frequency"),
        given=on_resource(VOLTAGE, "VoltageLevel"),
        at=VOLTAGE,
    ),
    Case(
        "452-measurement-tap-position",
        measurement("Analog", "TapPosition", "PowerTransformer:Corvale TR1"),
        measurement("Analog", "TapPosition", CHANGER),
        says="Corvale TR1",
    ),
    Case(
        "452-measurement-switch-position",
        measurement("Discrete", "SwitchPosition", "Bay"),
        measurement("Discrete", "SwitchPosition"),
    ),
    Case("452-measurement-flow-terminal", drop(POWER, "Measurement.Terminal"), drop(VOLTAGE, "Measurement.Terminal")),
    *(
        Case(
            "452-measurement-other-terminal",
            drop(VOLTAGE, "Measurement.Terminal"),
            [drop(POWER, "Measurement.Terminal"), measurement("Discrete", "SwitchPosition")],
            on=on,
        )
        for on in (CGMES3, IEC)
    ),
    Case(
        "452-measurement-other-terminal",
        at_terminal(":Point", BREAKER),
        [],
        given=measurement("Discrete", "SwitchPosition"),
        says="expected none",
    ),
    Case(
        "452-measurement-own-terminal",
        at_terminal(POWER, BREAKER),
        [at_terminal(POWER, ":Tie 400 Corvale", 1), on_resource(VOLTAGE, "VoltageLevel")],
        says="COR-ESK breaker",
    ),
    Case(
        "452-analog-flow-direction",
        [],
        put(VOLTAGE, "Analog.positiveFlowIn", False),
        given=of_type("ThreePhaseReactivePower"),
    ),
    Case("452-analog-flow-direction", drop(POWER, "Analog.positiveFlowIn"), of_type("LineCurrent"), on=CGMES2),
    Case("452-analog-type", of_type("LineToLineVoltage"), of_type("Frequency"), says="'LineToLineVoltage'"),
    Case("452-analog-type", of_type("Voltage"), of_type("PhaseVoltage"), on=CGMES2),
    Case("452-accumulator-type", measurement("Accumulator", "Energy"), measurement("Accumulator", "ActiveEnergy")),
    Case("452-discrete-type", measurement("Discrete", "TapPosition"), measurement("Discrete", "SwitchPosition")),
    Case("452-measurement-unit-symbol", in_unit("Hz"), in_unit("Wh"), on=CGMES2),
    Case("452-measurement-unit-symbol", in_unit("none"), [in_unit("Hz"), measurement("Analog", "TapPosition")]),
    Case(
        "452-measurement-unit-symbol",
        measurement("Accumulator", "ActiveEnergy", unit="W"),
        measurement("Accumulator", "ActiveEnergy", unit="Wh"),
    ),
    Case(
        "452-measurement-unit-symbol",
        measurement("Discrete", "SwitchPosition", unit="A"),
        measurement("Discrete", "SwitchPosition"),
    ),
    Case("452-measurement-source-name", source("Scada"), source("SCADA")),
    Case(
        "452-iccp-provider-name",
        named(":ICCP", "ICCP ID"),
        named(":ICCP", "ICCP Provider ID"),
        given=[source("ICCP"), source("SCADA")],
        on=IEC,
        at=":ICCP",
    ),
    Case("452-iccp-id-name", [], named(":Point", "ICCP ID"), given=value_from("ICCP"), on=IEC),
    Case("452-iccp-id-name", value_from("ICCP"), value_from("SCADA"), on=IEC),
]
