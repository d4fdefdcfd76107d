"""Colours. Those of the transmission voltages are the ones usual on European grid maps.

Black, bright yellow and white are kept for the badges of findings.
"""

from collections.abc import Iterable

INK, FAINT, PAPER, PANEL, DEAD, DIRECT = "#1f2933", "#616e7c", "#ffffff", "#f5f7fa", "#aab2bd", "#c2298a"
ISLANDS = ("#dbeafe", "#fdecc8", "#dcf5e3", "#f3e1fa", "#ffe0e0", "#d5f3f5", "#ecefd0", "#e4e4f7")

_UNKNOWN = "#52606d"
_FROM_KILOVOLTS = (
    (480, "#3b2fa8"),
    (350, "#d7301f"),
    (280, "#ef7d00"),
    (180, "#2b9348"),
    (100, "#1d6fd1"),
    (50, "#b38600"),
    (25, "#8a4fc7"),
    (12, "#0f9b9b"),
    (1, "#9a6233"),
    (0, "#6b7f2a"),
)


def voltage_colour(kilovolts: float | None) -> str:
    return next(colour for start, colour in _FROM_KILOVOLTS if kilovolts >= start) if kilovolts else _UNKNOWN


def voltage_text(kilovolts: float | None) -> str:
    return f"{kilovolts:g} kV" if kilovolts else "voltage not given"


def voltage_bands(voltages: Iterable[float | None]) -> list[tuple[str, str]]:
    """Each colour in use and the voltages that it stands for, the highest first."""
    bands: dict[str, list[float | None]] = {}
    for each in sorted(set(voltages), key=lambda each: -(each or 0)):
        bands.setdefault(voltage_colour(each), []).append(each)
    return [
        (colour, (f"{found[-1]:g}\N{EN DASH}" if len(found) > 1 else "") + voltage_text(found[0]))
        for colour, found in bands.items()
    ]
