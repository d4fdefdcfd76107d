"""Transformers as a star of impedances, with an ideal transformer between each leg and its terminal."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import nan
from operator import attrgetter
from typing import NamedTuple

from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.numbers import as_number
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.taps import TapChanger, read_tap_changers


@dataclass
class End:
    iri: str
    terminal: str | None
    number: float
    rated_voltage: float
    impedance: complex
    admittance: complex
    changers: list[TapChanger]


class Leg(NamedTuple):
    """The terminal's voltage is `turns` (kV) times that of the leg, whose other values are per unit of 1 MVA."""

    turns: complex
    impedance: complex
    admittance: complex


@dataclass
class Transformer:
    iri: str
    ends: list[End]

    @property
    def changers(self) -> list[TapChanger]:
        return [changer for end in self.ends for changer in end.changers]

    def legs(self, moved: Mapping[TapChanger, float] | None = None) -> list[Leg]:
        """With the taps where they are, except those `moved`."""
        taps = {each: each.at((moved or {}).get(each, each.position)) for each in self.changers}
        legs = []
        for end in self.ends:
            turns, boost = 1 + 0j, 0j
            for changer in end.changers:
                if changer.in_series:
                    boost += taps[changer].turns - 1
                else:
                    turns *= taps[changer].turns
            z, y, square = end.impedance, end.admittance, end.rated_voltage**2
            # Two windings have one impedance, whichever end holds it.
            for changer in taps if len(self.ends) == 2 else end.changers:
                tap = taps[changer]
                z, y = complex(z.real * tap.r, z.imag * tap.x), complex(y.real * tap.g, y.imag * tap.b)
            legs.append(Leg(end.rated_voltage * (turns + boost) or complex(nan), z / square, y * square))
        return legs


@once_per_model
def transformers_of(merged: MergedModel) -> list[Transformer]:
    selection = selection_of(merged)
    changers = read_tap_changers(selection)
    own_terminals = {}
    if selection.instances("TransformerWinding"):
        own_terminals = {equipment: terminal for terminal, equipment in selection["equipment"].sole_references.items()}
    ends: dict[str, dict[str, End]] = {}
    rated, r, x, g, b = (selection[role].numbers for role in ("ratedU", "endR", "endX", "endG", "endB"))
    for iri, transformer, terminal, number in selection.plain_rows("transformer-ends"):
        siblings = ends.setdefault(transformer, {})
        siblings[iri] = End(
            iri,
            terminal or own_terminals.get(iri),
            as_number(number),
            rated[iri] if rated.get(iri, 0) > 1e-6 and iri not in siblings else nan,
            complex(r.get(iri, nan), x.get(iri, nan)),
            complex(g.get(iri, 0), b.get(iri, 0)),
            changers.get(iri, []),
        )
    transformers = [
        Transformer(iri, sorted(found.values(), key=attrgetter("number", "iri"))) for iri, found in sorted(ends.items())
    ]
    for transformer in transformers:
        pair = transformer.ends if len(transformer.ends) == 2 else []
        for end in transformer.ends:
            for changer in end.changers:
                changer.reactance = end.impedance.imag or sum(each.impedance.imag for each in pair)
    return transformers
