"""Transformers as a star of impedances, with an ideal transformer between each leg and its terminal."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, Numbers, Phasors, complex_of, members, ranges, sums
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state.taps import Shifting, TapChangers, TapTables
from cimgraph.rdf.arrays import Codes, group, positions


@dataclass
class Ends:
    """By transformer, and there by number."""

    id: Codes
    transformer: Integers
    terminal_id: Codes
    rated_voltage: Numbers
    impedance: Phasors
    admittance: Phasors
    clock: Numbers  # by how many times 30 degrees it lags; NaN if that is not given


class Legs(NamedTuple):
    """The terminal's voltage is `turns` (kV) times that of the leg, whose other values are per unit of 1 MVA."""

    row: Integers  # the transformer, as a position among those that were asked for
    side: Integers
    end: Integers
    turns: Phasors
    impedance: Phasors
    admittance: Phasors


class Moves(NamedTuple):
    """For each transformer, one changer that is at another step."""

    changer: Integers
    step: Integers


@dataclass
class Transformers:
    id: Codes
    first_end: Integers
    end_count: Integers
    ends: Ends
    changers: TapChangers

    def legs(self, which: Integers, moves: Moves | None = None) -> Legs:
        """With the taps where they are, but for the `moves`, and without the vector group."""
        ends, changers = self.ends, self.changers
        row, end = ranges(self.first_end[which], self.end_count[which])
        leg, changer = members(changers.end, end)
        step = changers.position[changer]
        if moves is not None:
            step = np.where(moves.changer[row[leg]] == changer, moves.step[row[leg]], step)
        taps, in_series = changers.at(changer, step), changers.in_series[changer]
        turns = np.ones(len(end), dtype=complex)
        np.multiply.at(turns, leg[~in_series], taps.turns[~in_series])
        turns += sums(leg[in_series], taps.turns[in_series] - 1, len(end))
        side = end - self.first_end[which][row]
        # Two windings have one impedance, whichever end holds it.
        holder = np.arange(len(end)) - np.where(self.end_count[which][row] == 2, side, 0)
        factors = np.ones((len(end), 4))
        np.multiply.at(factors, holder[leg], np.stack([taps.r, taps.x, taps.g, taps.b], axis=1))
        r, x, g, b = factors[holder].T
        z, y, rated = ends.impedance[end], ends.admittance[end], ends.rated_voltage[end]
        impedance, admittance = complex_of(z.real * r, z.imag * x), complex_of(y.real * g, y.imag * b)
        turns = np.where(turns == 0, np.nan, rated * turns)
        return Legs(row, side, end, turns, impedance / rated**2, admittance * rated**2)


@once_per_model
@np.errstate(all="ignore")
def transformers_of(merged: MergedModel) -> Transformers:
    selection = selection_of(merged)
    found = selection.columns("transformer-ends", "transformer", "end")
    transformer, first = group(found["transformer"])
    rated = found.numbers("ratedU")
    ends = Ends(
        id=found["end"],
        transformer=transformer,
        terminal_id=found["terminal"],
        rated_voltage=np.where((rated > 1e-6) & (found.has("number") == (found["number"] != 0)), rated, np.nan),
        impedance=complex_of(found.numbers("r"), found.numbers("x")),
        admittance=complex_of(found.numbers("g", 0), found.numbers("b", 0)),
        clock=found.numbers("clock"),
    )
    count, reactance = np.bincount(transformer, minlength=len(first)), ends.impedance.imag
    of_pair = np.where(count == 2, sums(transformer, reactance, len(first)), 0)[transformer]
    changers = _tap_changers(selection, ends, np.where(reactance == 0, of_pair, reactance))
    return Transformers(found["transformer"][first], first, count, ends, changers)


def _tap_changers(selection: Selection, ends: Ends, reactances: Numbers) -> TapChangers:
    found = selection.columns("tap-changers", "changer")
    end = positions(found.first("end"), ends.id)
    kept = end >= 0
    position = np.where(found.has("position"), found.numbers("position"), found.numbers("neutral"))
    return TapChangers(
        id=found["changer"][kept],
        end=end[kept],
        kind=found.texts("kind")[kept],
        low=found.numbers("low")[kept],
        high=found.numbers("high")[kept],
        neutral=found.numbers("neutral")[kept],
        position=np.where(found.is_repeated, np.nan, position)[kept],  # one of its values is given twice
        increment=found.numbers("increment")[kept],
        angle_increment=found.numbers("angleIncrement")[kept],
        connection_angle=found.numbers("connectionAngle")[kept],
        x_min=found.numbers("xMin")[kept],
        x_max=found.numbers("xMax")[kept],
        reactance=reactances[end[kept]],
        in_series=found.flags("inSeries")[kept] == 1,
        is_confirmed=found.flags("confirmed")[kept] == 1,
        table=found["table"][kept],
        tables=TapTables(selection.columns("tap-table-points", "table", "step")),
        shifting=Shifting(),
    )
