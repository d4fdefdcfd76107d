"""IEC 61970-452: transformers and tap changers."""

from tests.support.cases import Case
from tests.support.editing import delete, drop, new, put, without

CGMES2 = "cgmes2/clean"
TWO, THREE = "PowerTransformer:Eskfell TR1", "PowerTransformer:Brackwater TR1"
HIGH, LOW = (f"PowerTransformerEnd:Eskfell TR1 end {number}" for number in (1, 2))
FIRST, SECOND, THIRD = (f"PowerTransformerEnd:Brackwater TR1 end {number}" for number in (1, 2, 3))
TAP, SHIFTER = "RatioTapChanger:Corvale TR1 tap changer", "PhaseTapChangerLinear"  # the first has the steps -9 to 9
CONTAINER, TERMINAL = "Equipment.EquipmentContainer", "TransformerEnd.Terminal"
RATED_U, RATED_S, R, X, G = (f"PowerTransformerEnd.{name}" for name in ("ratedU", "ratedS", "r", "x", "g"))


def value(rule, selector, property_, wrong, right, **more):
    return Case(f"452-{rule}", put(selector, property_, wrong), put(selector, property_, right), at=selector, **more)


def short_circuit(end, r0=0, x0=0, clock=0, *, grounded=False):
    """CGMES 2.4.15 keeps these in the EQ document."""
    values = {"r0": r0, "x0": x0, "b0": 0, "g0": 0, "phaseAngleClock": clock}
    edits = [put(end, f"PowerTransformerEnd.{name}", number) for name, number in values.items()]
    return [_declare_short_circuit, *edits, put(end, "TransformerEnd.grounded", grounded)]


def _declare_short_circuit(copy):
    uri = "http://entsoe.eu/CIM/EquipmentShortCircuit/3/1"
    header = copy.root_for("estravia_EQ").find(copy.tag("md:FullModel"))
    if uri not in [child.text for child in header]:
        copy.append(header, "md:Model.profile", uri)


def table(kind, *steps):
    name = f"{kind}TapChangerTable"
    points = [new(f"{name}Point", {f"{name}Point.{name}": "@:table", "TapChangerTablePoint.step": n}) for n in steps]
    owner = "RatioTapChanger" if kind == "Ratio" else "PhaseTapChangerTabular"
    values = {f"{owner}.{name}": "@:table", "TapChanger.lowStep": 1, "TapChanger.highStep": 3}
    return [new(f"{name}:table"), *points, new(f"{owner}:X", values)]


def unit_in(substation):
    values = {"DCConverterUnit.operationMode": "cim:DCConverterOperatingModeKind.bipolar"}
    place = {"DCConverterUnit.Substation": f"@Substation:{substation}"} if substation else {}
    return [new("DCConverterUnit:unit", values | place), put(TWO, CONTAINER, "@:unit")]


def symmetrical(lowest):
    limits = {"PhaseTapChangerNonLinear.xMin": lowest, "PhaseTapChangerNonLinear.xMax": 9}
    return new("PhaseTapChangerSymmetrical:X", limits)


ENDS = [
    Case("452-transformer-end-count", delete(LOW), delete(THIRD), at=TWO, says="is 1;"),
    Case(
        "452-transformer-end-count",
        *(put(LOW, "PowerTransformerEnd.PowerTransformer", f"@{owner}") for owner in (THREE, TWO)),
        says="is 4;",
        count=2,
    ),
    Case("452-transformer-end-numbers", put(LOW, "TransformerEnd.endNumber", 3), [], at=TWO, says="1, 3"),
    Case("452-transformer-terminal-count", delete(THIRD), [], at=THREE, says="2 ends use 2 of its 3"),
    Case(
        "452-transformer-terminal-count",
        put(LOW, TERMINAL, f"@{HIGH}/{TERMINAL}"),
        put(LOW, TERMINAL, f"@{FIRST}/{TERMINAL}"),
        says="2 ends use 1 of its 2",
    ),
    value("transformer-end-own-terminal", LOW, TERMINAL, f"@{FIRST}/{TERMINAL}", f"@{HIGH}/{TERMINAL}"),
    Case(
        "452-transformer-one-substation",
        put(TWO, CONTAINER, "@Substation:Corvale"),
        put(f"{LOW}/{TERMINAL}", "Terminal.ConnectivityNode", f"@{FIRST}/{TERMINAL}/Terminal.ConnectivityNode"),
        says="2 of its ends",
    ),
    Case("452-transformer-one-substation", unit_in("Corvale"), unit_in("Eskfell"), given=without("TP", "SV")),
    Case(
        "452-transformer-one-substation",
        put(TWO, CONTAINER, "@Substation:Corvale"),
        unit_in(None),
        given=[drop(f"{end}/{TERMINAL}", "Terminal.ConnectivityNode") for end in (HIGH, LOW)],
        on=CGMES2,
    ),
    value("transformer-rated-u-order", FIRST, RATED_U, 100, 400),
    Case("452-transformer-rated-u-order", *([put(HIGH, RATED_U, 220), put(LOW, RATED_U, kv)] for kv in (221, 220))),
    value("transformer-rated-u-order", THIRD, RATED_U, 300, 220, given=put(SECOND, RATED_U, 220), says="End 3"),
    Case(
        "452-transformer-end-one-highest",
        *(put(LOW, "TransformerEnd.BaseVoltage", f"@{end}/TransformerEnd.BaseVoltage") for end in (FIRST, HIGH)),
        at=HIGH,
        says="220 kV; expected at least the 400 kV",
    ),
    value("transformer-rated-s-positive", THIRD, RATED_S, 0, 0.1),
    Case("452-transformer-rated-s-equal", put(LOW, RATED_S, 7), [put(SECOND, RATED_S, 7), drop(HIGH, RATED_S)], at=LOW),
]

IMPEDANCES = [
    value("transformer-r-non-negative", HIGH, R, -0.1, 0, says="The resistance is -0.1"),
    value("transformer-r-non-negative", SECOND, R, -0.1, 0, says="star"),
    Case("452-transformer-impedance-primary", put(LOW, X, 2), put(SECOND, X, 2), at=LOW, says="x = 2"),
    value("transformer-impedance-primary", LOW, R, 0.5, "0e+000", says="r = 0.5"),
    Case("452-transformer-impedance-non-zero", put(HIGH, X, 0), [put(HIGH, R, 0), put(FIRST, X, 0)], at=HIGH),
    Case("452-transformer-three-end-shunt", drop(FIRST, G), [], given=[drop(SECOND, G), drop(THIRD, G)], at=THREE),
    Case("452-transformer-zero-sequence-primary", short_circuit(LOW, x0=3), short_circuit(HIGH, x0=3), on=CGMES2),
    Case(
        "452-transformer-zero-sequence-primary",
        short_circuit(HIGH, grounded=True),
        short_circuit(HIGH),
        given=short_circuit(LOW),
        on=CGMES2,
        at=HIGH,
    ),
    Case("452-transformer-clock-range", short_circuit(LOW, clock=12), short_circuit(LOW, clock=11), on=CGMES2),
    Case("452-transformer-clock-end-one", short_circuit(HIGH, clock=5), short_circuit(LOW, clock=5), on=CGMES2),
    value(
        "transformer-grounding-connection",
        LOW,
        "PowerTransformerEnd.connectionKind",
        "cim:WindingConnection.D",
        "cim:WindingConnection.Yn",
        given=short_circuit(LOW, grounded=True),
        on=CGMES2,
    ),
]

TAP_CHANGERS = [
    value("tap-high-above-low", TAP, "TapChanger.highStep", -9, -8),
    value("tap-neutral-in-range", TAP, "TapChanger.neutralStep", 10, 9, says="neutralStep is 10; expected -9 to 9"),
    value("tap-normal-in-range", TAP, "TapChanger.normalStep", -10, -9, says="normalStep is -10"),
    Case(
        "452-tap-changer-per-end",
        *(put(SHIFTER, "PhaseTapChanger.TransformerEnd", f"@{end}") for end in (HIGH, LOW)),
        at=HIGH,
    ),
    value("phase-tap-reactance-order", SHIFTER, "PhaseTapChangerLinear.xMin", 900, 1),
    Case("452-phase-tap-reactance-order", symmetrical(10), symmetrical(9), says="10 ohm; expected at most xMax, 9"),
    Case("452-tap-table-steps", table("Ratio", 1, 3, 4), table("Ratio", 0, 1, 2, 3), says="covers 2"),
    Case("452-tap-table-steps", table("Phase", 1, 2, 2), table("Phase", 3, 2, 1), says="(points: 3)"),
    Case("452-tap-table-steps", table("Ratio", 7), [], says="covers 0"),
    Case(
        "452-tap-table-ratio", *(new("RatioTapChangerTablePoint", {"TapChangerTablePoint.ratio": n}) for n in (105, 2))
    ),
    Case(
        "452-tap-table-ratio", *(new("PhaseTapChangerTablePoint", {"TapChangerTablePoint.ratio": n}) for n in (0, 0.5))
    ),
]

CASES = [*ENDS, *IMPEDANCES, *TAP_CHANGERS]
