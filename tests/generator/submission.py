"""The example grid as QoCDC wants it: one operator's model and a merged one, in named files with listed codes."""

import io
import zipfile
from dataclasses import dataclass, replace

from . import boundary, equipment, grid, hypothesis, limits, measurements, powerflow, state_variables, topology
from .document import CGMES3, Document, Version
from .network import Authority, Equipment, Generator, Network
from .powerflow import Solution

TIME = "20260114T1030Z"
AGENT = "NORDIC-NO"
# The gate knows only real parties, so the invented ones borrow their name in files, their domain and their area's code.
PARTIES = {
    "Nordheim": ("NO", "statnett.no", "10YNO-0--------C"),
    "Estravia": ("SVK", "svk.se", "10YSE-1--------K"),
    "Boundary": ("ENTSOE", "entsoe.eu", None),
}


@dataclass
class SubmittedDocument(Document):
    actor: str = ""  # if the owner does not send it under its own name

    @property
    def file_name(self) -> str:
        part = {"OP": "EQ"}.get(self.profile, self.profile.replace("_", ""))
        process = "1D" if part in ("SSH", "TP", "SV") or self.profile == "OP" else ""
        return f"{TIME}_{process}_{self.actor or PARTIES[self.owner][0]}_{part}_001.xml"

    @property
    def authority(self) -> str:
        if self.owner not in PARTIES:
            return "http://merging.example/NO/1D"
        return f"http://www.{PARTIES[self.owner][1]}/OperationalPlanning"


def models(version: Version) -> dict[str, list[Document]]:
    """Estravia's individual model, and the merged model."""
    network = grid.build()
    network.equipment = list(map(_adjusted, network.equipment))
    solution = powerflow.solve(network)
    shared = _boundary(network, version)
    own = _operator(network, grid.ESTRAVIA, solution, shared)
    alone = _solution("Estravia", "", _share(network, grid.ESTRAVIA), solution, [*own, *shared])
    members = [each for party in network.authorities for each in _operator(network, party, solution, shared, AGENT)]
    merged = _solution("Merged", AGENT, network, solution, [*members, *shared])
    return {"igm": [*shared, *own, alone], "cgm": [*shared, *members, merged]}


def zipped(name: str, content: str | bytes) -> bytes:
    """Without a date, so that the same file gives the same zip."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _adjusted(part: Equipment) -> Equipment:
    """The gate takes a solved voltage that is exactly nominal for one that was never solved."""
    is_nominal = isinstance(part, Generator) and part.target_kv == part.level.kv
    return replace(part, target_kv=part.target_kv + 0.2) if is_nominal else part


def _share(network: Network, authority: Authority) -> Network:
    share = Network()
    share.equipment = network.all(Equipment, authority)
    return share


def _boundary(network: Network, version: Version) -> list[Document]:
    eq = SubmittedDocument(version, "Boundary", "EQBD" if version is CGMES3 else "EQ_BD")
    boundary.write_equipment(eq, network)
    for authority in network.authorities:
        labels = boundary.labels(eq, f"The land of {authority.name}", authority.name)
        eq.define("GeographicalRegion", authority.name, labels)
    if version is CGMES3:
        return [eq]
    tp = SubmittedDocument(version, "Boundary", "TP_BD", [eq])
    boundary.write_topology(tp, network)
    return [eq, tp]


def _operator(
    network: Network, authority: Authority, solution: Solution, shared: list[Document], agent: str = ""
) -> list[Document]:
    version, (tso, _, code) = shared[0].version, PARTIES[authority.name]
    eq = SubmittedDocument(version, authority.name, "EQ", shared[:1])
    ssh = SubmittedDocument(version, authority.name, "SSH", [eq], actor=agent and f"{agent}-{tso}")
    tp = SubmittedDocument(version, authority.name, "TP", [eq, ssh] if version is CGMES3 else [eq, *shared[1:]])
    op = SubmittedDocument(version, authority.name, "OP", [eq]) if version is CGMES3 else eq
    equipment.write(eq, network, authority, solution)
    eq.descriptions = [each for each in eq.descriptions if each.cim_class != "GeographicalRegion"]
    area = next(each for each in eq.descriptions if each.cim_class == "ControlArea")
    area.properties[f"{'eu' if version is CGMES3 else 'entsoe'}:IdentifiedObject.energyIdentCodeEic"] = code
    limits.write_equipment(eq, network, authority)
    measurements.write(op, network, authority)
    hypothesis.write(ssh, network, authority, solution)
    topology.write(tp, _share(network, authority))
    if version is not CGMES3:
        return [eq, ssh, tp]
    limits.write_hypothesis(ssh, network, authority)
    if agent and authority is not network.authorities[0]:  # the first has defined the buses at the border
        border = {node.name for node in network.nodes if node.on_boundary}
        tp.descriptions = [each for each in tp.descriptions if each.key.removeprefix("bus ") not in border]
    return [eq, op, ssh, tp]


def _solution(owner: str, actor: str, network: Network, solution: Solution, models: list[Document]) -> Document:
    bases = [each for each in models if each.profile in ("SSH", "TP", "TP_BD")]
    sv = SubmittedDocument(models[0].version, owner, "SV", bases, actor=actor)
    generators = network.all(Generator)
    slack = next((each for each in generators if each.p is None), generators[0])
    reference = solution.voltages[slack.nodes[0]]
    turned = {node: voltage * abs(reference) / reference for node, voltage in solution.voltages.items()}
    state_variables.write(sv, network, replace(solution, voltages=turned), slack)
    island = sv.descriptions[0].properties
    island["IdentifiedObject.description"] = "converged"
    return sv
