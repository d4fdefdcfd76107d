"""The parts a grid is made of, in kV, MW, Mvar, ohm, S, A and km. Each part has a name that no other has."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Authority:
    name: str
    country: str


@dataclass(frozen=True)
class Substation:
    name: str
    authority: Authority
    longitude: float
    latitude: float


@dataclass(frozen=True)
class VoltageLevel:
    substation: Substation
    kv: float

    @property
    def name(self) -> str:
        return f"{self.substation.name} {self.kv:g} kV"


@dataclass(frozen=True)
class TieLine:
    name: str
    kv: float
    substations: tuple[Substation, Substation]


@dataclass(frozen=True)
class Node:
    name: str
    container: VoltageLevel | TieLine

    @property
    def kv(self) -> float:
        return self.container.kv

    @property
    def on_boundary(self) -> bool:
        return isinstance(self.container, TieLine)


@dataclass(frozen=True)
class Terminal:
    equipment: str
    number: int
    node: Node

    @property
    def name(self) -> str:
        return f"{self.equipment} T{self.number}"


@dataclass(frozen=True)
class Equipment:
    name: str
    nodes: tuple[Node, ...]

    @property
    def terminals(self) -> list[Terminal]:
        return [Terminal(self.name, number, node) for number, node in enumerate(self.nodes, 1)]

    @property
    def level(self) -> VoltageLevel:
        level = self.nodes[0].container
        assert isinstance(level, VoltageLevel)
        return level

    @property
    def authority(self) -> Authority:
        return self.level.substation.authority


@dataclass(frozen=True)
class Busbar(Equipment):
    bus_name: str


@dataclass(frozen=True)
class Switch(Equipment):
    cim_class: str
    open: bool = False
    retained: bool = False
    bay: str | None = None


@dataclass(frozen=True)
class LineSegment(Equipment):
    """Half of a tie line has its boundary node second."""

    length: float
    r: float
    x: float
    bch: float
    rated_current: float


@dataclass(frozen=True)
class Winding:
    rated_u: float
    rated_s: float
    r: float = 0
    x: float = 0


@dataclass(frozen=True)
class TapChanger:
    """Sits on the first winding, with steps from -reach to reach, each of `increment` per cent or degrees."""

    step: int
    reach: int
    increment: float
    shifts_phase: bool = False

    @property
    def cim_class(self) -> str:
        return "PhaseTapChangerLinear" if self.shifts_phase else "RatioTapChanger"


@dataclass(frozen=True)
class Transformer(Equipment):
    windings: tuple[Winding, ...]
    tap_changer: TapChanger | None = None

    @property
    def controlled_terminal(self) -> Terminal:
        return self.terminals[1]


@dataclass(frozen=True)
class Generator(Equipment):
    unit_class: str
    rated_s: float
    max_p: float
    target_kv: float
    p: float | None
    """None for the one generator that balances the whole grid."""
    balances_area: bool = False


@dataclass(frozen=True)
class Load(Equipment):
    p: float
    q: float


@dataclass(frozen=True)
class Shunt(Equipment):
    b_per_section: float
    sections: int
    maximum_sections: int


@dataclass(frozen=True)
class BoundaryInjection(Equipment):
    """Stands in for the neighbour when one authority's model is solved alone."""

    segment: LineSegment

    @property
    def authority(self) -> Authority:
        return self.segment.authority


class Network:
    def __init__(self) -> None:
        self.equipment: list[Equipment] = []

    def all(self, kind, authority: Authority | None = None) -> list:
        return [part for part in self.equipment if isinstance(part, kind) and authority in (None, part.authority)]

    @property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys(node for part in self.equipment for node in part.nodes))

    @property
    def authorities(self) -> list[Authority]:
        return list(dict.fromkeys(part.authority for part in self.equipment))

    def inner_nodes(self, authority: Authority) -> list[Node]:
        inner = (node for node in self.nodes if not node.on_boundary)
        return [node for node in inner if node.container.substation.authority == authority]

    def levels(self, authority: Authority) -> list[VoltageLevel]:
        return list(dict.fromkeys(node.container for node in self.inner_nodes(authority)))

    def substations(self, authority: Authority) -> list[Substation]:
        return list(dict.fromkeys(level.substation for level in self.levels(authority)))
