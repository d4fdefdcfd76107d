"""Buses, islands and differences for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from cimgraph.network.buses import Network
from cimgraph.network.reading.selection import Selection
from cimgraph.text import counted, printable, text_table

_ROWS, _CELL_WIDTH = 40, 40


def render(summary: dict[str, Any], network: Network) -> str:
    """The differences come last, where the eye is when the command ends."""
    selection = network.selection
    blocks = [
        *_circuit("", summary["buses"], summary["islands"], selection),
        *_circuit("DC ", summary["dc_buses"], summary["dc_islands"], selection),
    ]
    if ends := summary["open_ends"]:
        equipment = network.ac.wiring.equipment_of
        rows = [(selection.name_of(equipment[each]), selection.name_of(each)) for each in ends]
        blocks.append(_table(("branch with an open end", "terminal"), sorted(rows)))
    lines = [*summary["notes"], *_comparison(summary)]
    return "\n".join((*blocks, "".join(printable(line) + "\n" for line in lines)))


def _circuit(
    prefix: str, buses: list[dict[str, Any]], islands: list[dict[str, Any]], selection: Selection
) -> Iterator[str]:
    if not buses:
        return
    numbers = {island["id"]: number for number, island in enumerate(islands, 1)}
    names = {bus["id"]: bus["name"] for bus in buses}
    live = [island for island in islands if island["energised"]]
    yield (
        f"{counted(len(buses), prefix + 'bus', prefix + 'buses')} in {counted(len(islands), 'island')}, "
        f"{len(live):,} energised\n"
    )
    rows = [
        (
            str(numbers[island["id"]]),
            f"{len(island['buses']):,}",
            selection.name_of(island["source"]),
            names.get(island["angle_reference"], ""),
        )
        for island in live
    ]
    if rows:
        yield _table(("island", "buses", "energised by", "" if prefix else "angle reference"), rows)
    energised = {island["id"] for island in live}

    def place(bus: dict[str, Any]) -> str:
        return "(boundary)" if bus["boundary"] else selection.name_of(bus["substation"]) if bus["substation"] else ""

    ordered = sorted(buses, key=lambda bus: (numbers[bus["island"]], place(bus), -(bus["nominal_voltage"] or 0)))
    yield _table(
        ("bus", "substation", "kV", "island", "state", "nodes", "terminals"),
        [
            (
                bus["name"],
                place(bus),
                f"{bus['nominal_voltage']:g}" if bus["nominal_voltage"] else "",
                str(numbers[bus["island"]]),
                "live" if bus["island"] in energised else "dead",
                str(len(bus["connectivity_nodes"])),
                str(len(bus["terminals"])),
            )
            for bus in ordered
        ],
    )


def _comparison(summary: dict[str, Any]) -> Iterator[str]:
    differences, compared = summary["differences"], " and ".join(summary["compared_with"])
    if not differences:
        yield f"No differences with the supplied {compared}." if compared else "Nothing was compared with a TP or SV."
        return
    yield f"{counted(len(differences), 'difference')} with the supplied {compared or 'TP'}:"
    for each in differences[:_ROWS]:
        yield f"  {each['message']}"
        if each["file"]:
            yield f"    {each['file']}:{each['line']}"
    if len(differences) > _ROWS:
        yield _more(len(differences))


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    kept = [at for at, heading in enumerate(headings) if heading and any(row[at] for row in rows)]
    table = text_table([headings[at] for at in kept], [[_cell(row[at]) for at in kept] for row in rows[:_ROWS]])
    return table + (_more(len(rows)) + "\n" if len(rows) > _ROWS else "")


def _cell(words: str) -> str:
    return printable(words if len(words) <= _CELL_WIDTH else words[: _CELL_WIDTH - 3] + "...")


def _more(total: int) -> str:
    return f"... and {total - _ROWS:,} more; -f json lists all, and --substation one substation"
