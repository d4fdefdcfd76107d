"""On each CGMES 3.0 model, ENTSO-E's shapes give the findings of cimoxide's hand-coded rules, except these."""

from collections import Counter

import pytest

import cimgraph
from cimgraph.cimxml.identifiers import iri_of

cimoxide = pytest.importorskip("cimoxide")

# The shape says so, and cimoxide does not report it.
ONLY_OURS = {
    "C:301:EQ:ACLineSegment:baseVoltage": "the buses at a tie line's ends have 220 and 225 kV, or 380 and 400 kV",
    "C:301:SSH:CsConverter.targetAlpha:applicability": "the angle is given, and no control is at the PCC terminal",
    "C:301:SSH:CsConverter.targetGamma:applicability": "likewise",
    "C:600:ALL:NA:PROF10": "MiniGrid's SV depends on two models, and the shape allows one",
    "C:600:EQ:BoundaryPoint:bppl3": "Svedala alone leaves its neighbours' boundary points without equipment",
    "C:600:EQ:Terminal:EXCH8TopologicalNode": "two regulated terminals have no Terminal.TopologicalNode",
    "C:600:SV:SvStatus:SV__4": "equipment in an island has no SvStatus",
    "Equipment.inService-eqshhCardinality": "two ExternalNetworkInjections have no inService in SSH",
    "C:301:EQBD:BoundaryPoint.isExcludedFromAreaInterchange:requiredTieFlow": "a point lacks its tie flow",
}
# cimoxide reports what the rule's description asks, which the published shape cannot find.
ONLY_THEIRS = {
    "C:600:ALL:NA:GENC1": "the query looks for an object with two classes, not for a repeated mRID",
    "C:456:SV:SvVoltage.v:limits": "the query misspells SvVoltage.TopologicalNode",
    "C:301:EQ:Terminal.phases:phaseCode": "sh:in passes a terminal that gives no phases",
    "C:301:EQ:Terminal.phases:consistencyConnectivityNode": "the query counts the classes of one terminal, never two",
}
# Both report these, and blame different objects.
OTHER_OBJECT = {
    "C:600:EQ:Substation:count": "cimoxide names no object",
    "C:600:EQ:GeographicalRegion:EQ__4": "cimoxide names no object",
    "C:456:SSH:NA:angleReference": "cimoxide names no object",
    "C:456:SV:SvPowerFlow.p:synchronousMachine": "the shape targets the machine, cimoxide its SvPowerFlow",
    "C:600:ALL:NA:FBOD4": "the shape reports each lost object once, cimoxide each object that refers to one",
}
# The number of findings on the same object, and of those that only we and only cimoxide have.
EXPECTED = {
    "microgrid": (0, 6, 2),
    "minigrid": (0, 1, 0),
    "fullgrid": (0, 7, 3),
    "svedala": (40, 14, 1),
    "relicap-merged": (59, 27, 12),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_every_disagreement_is_explained(official, shared, name):
    folder = shared / "models" / "cgmes3" / name
    report = official(cimgraph.load(folder))
    ours = {(each.rule, each.focus) for each in report.findings}
    found = cimoxide.validate_files(sorted(map(str, folder.glob("*.xml"))), common=True)
    theirs = {(each.name, iri_of(each.object_id)) for each in found}
    only_ours, only_theirs = (Counter(rule for rule, _ in rest) for rest in (ours - theirs, theirs - ours))
    assert only_ours.keys() <= ONLY_OURS.keys() | (OTHER_OBJECT.keys() & {rule for rule, _ in theirs})
    assert only_theirs.keys() <= ONLY_THEIRS.keys() | (OTHER_OBJECT.keys() & {rule for rule, _ in ours})
    assert (len(ours & theirs), only_ours.total(), only_theirs.total()) == EXPECTED[name]
    assert report.not_run == ()
