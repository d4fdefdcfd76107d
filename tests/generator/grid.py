"""The example grid: five substations of two authorities, in a ring closed by two tie lines."""

from .network import Authority, Generator, Load, Network, Shunt, Substation, Switch, TapChanger, Transformer
from .switchyard import Switchyard, winding

# The places are invented, but a boundary point must carry real country codes.
NORDHEIM = Authority("Nordheim", "NO")
ESTRAVIA = Authority("Estravia", "SE")

ALDERMOOR = Substation("Aldermoor", NORDHEIM, 11.35, 61.25)
BRACKWATER = Substation("Brackwater", NORDHEIM, 11.6, 60.6)
CORVALE = Substation("Corvale", ESTRAVIA, 13.45, 61.2)
DUNMERE = Substation("Dunmere", ESTRAVIA, 13.1, 60.65)
ESKFELL = Substation("Eskfell", ESTRAVIA, 14.05, 60.85)


def build() -> Network:
    yard = Switchyard()
    aldermoor = _aldermoor(yard)
    brackwater_400, brackwater_220 = _brackwater(yard)
    corvale_400, corvale_220 = _corvale(yard)
    dunmere, dunmere_tie = _dunmere(yard)
    eskfell = _eskfell(yard)

    feeder = yard.feeder
    yard.line(
        "Aldermoor-Brackwater", yard.selector_feeder(aldermoor, "ALD-BRA", "A"), feeder(brackwater_400, "BRA-ALD"), 80
    )
    yard.line("Corvale-Dunmere", feeder(corvale_220, "COR-DUN"), feeder(dunmere, "DUN-COR"), 70)
    yard.line("Corvale-Eskfell", feeder(corvale_220, "COR-ESK"), feeder(eskfell, "ESK-COR"), 55)
    yard.line("Dunmere-Eskfell", feeder(dunmere, "DUN-ESK"), feeder(eskfell, "ESK-DUN"), 60)
    yard.tie_line(
        "Tie 400", (yard.selector_feeder(aldermoor, "ALD-COR", "B"), 70), (feeder(corvale_400, "COR-ALD"), 50)
    )
    yard.tie_line("Tie 220", (feeder(brackwater_220, "BRA-DUN"), 50), (feeder(dunmere_tie, "DUN-BRA"), 40))
    return yard.network


def _aldermoor(yard: Switchyard):
    """A gas-fired plant on a double busbar."""
    busbars = {letter: yard.busbar(ALDERMOOR, 400, letter) for letter in "AB"}
    yard.coupler(busbars, "ALD coupler")
    machine = yard.busbar(ALDERMOOR, 21)
    high = yard.selector_feeder(busbars, "ALD TR1", "A")
    yard.add(
        Transformer("Aldermoor TR1", (high, machine), (winding(410, 700, 14), winding(21, 700))),
        Generator("Aldermoor G1", (machine,), "ThermalGeneratingUnit", 700, 600, 21.1, p=None, balances_area=True),
    )
    return busbars


def _brackwater(yard: Switchyard):
    """A three-winding transformer that feeds a town with a capacitor bank."""
    high, middle, low = (yard.busbar(BRACKWATER, kv) for kv in (400, 220, 110))
    windings = (winding(400, 500, 10), winding(225, 350, 2), winding(115, 250, 8))
    yard.add(
        Transformer("Brackwater TR1", (high, middle, low), windings),
        Load("Brackwater town", (yard.feeder(low, "BRA town"),), 140, 45),
        Load("Brackwater mill", (low,), 45, 15),
        Shunt("Brackwater capacitor", (yard.feeder(low, "BRA capacitor"),), 0.00125, sections=2, maximum_sections=3),
    )
    return high, middle


def _corvale(yard: Switchyard):
    high, low = (yard.busbar(CORVALE, kv) for kv in (400, 220))
    windings = (winding(400, 500, 12), winding(225, 500))
    yard.add(
        Transformer("Corvale TR1", (high, low), windings, TapChanger(-1, 9, 1.25)),
        Load("Corvale smelter", (low,), 260, 70),
    )
    return high, low


def _dunmere(yard: Switchyard):
    """A hydro plant, and a phase shifter with an open bypass that steers the 220 kV tie line."""
    busbar, tie_side, machine = yard.busbar(DUNMERE, 220), yard.busbar(DUNMERE, 220, "P"), yard.busbar(DUNMERE, 13.8)
    shifter = TapChanger(-2, 16, 1.0, shifts_phase=True)
    windings = (winding(220, 400, 9), winding(220, 400))
    yard.add(
        Transformer("Dunmere PST", (tie_side, yard.feeder(busbar, "DUN PST")), windings, shifter),
        Switch("DUN PST bypass", (tie_side, busbar), "Disconnector", open=True),
        Transformer("Dunmere TR1", (busbar, machine), (winding(230, 200, 12), winding(13.8, 200))),
        Generator("Dunmere G1", (machine,), "HydroGeneratingUnit", 200, 180, 13.9, p=130, balances_area=True),
    )
    return busbar, tie_side


def _eskfell(yard: Switchyard):
    """A town and a wind farm."""
    high, low, farm = (yard.busbar(ESKFELL, kv) for kv in (220, 110, 33))
    windings = (winding(220, 250, 12), winding(115, 250))
    yard.add(
        Transformer("Eskfell TR1", (yard.feeder(high, "ESK TR1"), low), windings, TapChanger(1, 9, 1.25)),
        Load("Eskfell town", (low,), 190, 50),
        Transformer("Eskfell TR2", (low, farm), (winding(115, 100, 11), winding(33, 100))),
        Generator("Eskfell G1", (farm,), "WindGeneratingUnit", 100, 90, 33, p=55),
    )
    return high
