"""Queries as a steward would write them, each against one that counts the lines of RealGrid.

`python -m benchmarks.naive_queries [PATH [NAME]...]` prints them all; PATH may be a workspace of RealGrid.
"""

import sys

from benchmarks.measure import cimgraph
from benchmarks.models import REALGRID

COUNT_LINES = "SELECT (COUNT(?line) AS ?lines) WHERE { ?line a cim:ACLineSegment }"
QUERIES = {
    "buses without a voltage": """SELECT ?n { ?n a cim:TopologicalNode
        FILTER NOT EXISTS { ?v a cim:SvVoltage ; cim:SvVoltage.TopologicalNode ?n } }""",
    "buses without a voltage, by OPTIONAL": """SELECT ?n { ?n a cim:TopologicalNode
        OPTIONAL { ?v a cim:SvVoltage . ?v cim:SvVoltage.TopologicalNode ?m FILTER(?m = ?n) } FILTER(!BOUND(?v)) }""",
    "lines without a limit": """SELECT ?line ?name { ?line a cim:ACLineSegment ; cim:IdentifiedObject.name ?name
        FILTER NOT EXISTS { ?limit a cim:CurrentLimit . ?set a cim:OperationalLimitSet . ?t a cim:Terminal .
            ?limit cim:OperationalLimit.OperationalLimitSet ?set . ?set cim:OperationalLimitSet.Terminal ?t .
            ?t cim:Terminal.ConductingEquipment ?line } }""",
    "substations without a load": """SELECT ?s { ?s a cim:Substation MINUS { ?load a cim:EnergyConsumer ;
        cim:Equipment.EquipmentContainer ?level . ?level cim:VoltageLevel.Substation ?s } }""",
    "substations with a transformer and a machine": """SELECT ?name { ?s a cim:Substation ;
        cim:IdentifiedObject.name ?name
        FILTER(EXISTS { ?t a cim:PowerTransformer ; cim:Equipment.EquipmentContainer ?s } && EXISTS {
            ?m a cim:SynchronousMachine ; cim:Equipment.EquipmentContainer/cim:VoltageLevel.Substation ?s }) }""",
    "lines with both substations": """SELECT ?name ?from ?to { ?line a cim:ACLineSegment ;
        cim:IdentifiedObject.name ?name . ?t1 a cim:Terminal . ?t2 a cim:Terminal .
        ?t1 cim:Terminal.ConductingEquipment ?line ; cim:ACDCTerminal.sequenceNumber 1 ;
            cim:Terminal.TopologicalNode ?a .
        ?t2 cim:Terminal.ConductingEquipment ?line ; cim:ACDCTerminal.sequenceNumber 2 ;
            cim:Terminal.TopologicalNode ?b .
        ?a cim:TopologicalNode.ConnectivityNodeContainer/cim:VoltageLevel.Substation/cim:IdentifiedObject.name ?from .
        ?b cim:TopologicalNode.ConnectivityNodeContainer/cim:VoltageLevel.Substation/cim:IdentifiedObject.name ?to }""",
    "parallel lines": """SELECT ?l1 ?l2 { ?l1 a cim:ACLineSegment . ?l2 a cim:ACLineSegment .
        ?a1 cim:Terminal.ConductingEquipment ?l1 ; cim:Terminal.TopologicalNode ?n1 .
        ?b1 cim:Terminal.ConductingEquipment ?l1 ; cim:Terminal.TopologicalNode ?m1 .
        ?a2 cim:Terminal.ConductingEquipment ?l2 ; cim:Terminal.TopologicalNode ?n2 .
        ?b2 cim:Terminal.ConductingEquipment ?l2 ; cim:Terminal.TopologicalNode ?m2 .
        FILTER(?n1 = ?n2 && ?m1 = ?m2 && STR(?n1) < STR(?m1) && STR(?l1) < STR(?l2)) }""",
    "loads of one name": """SELECT ?a ?b { ?a a cim:EnergyConsumer ; cim:IdentifiedObject.name ?n1 .
        ?b a cim:EnergyConsumer ; cim:IdentifiedObject.name ?n2 FILTER(?n1 = ?n2 && ?a != ?b) }""",
    "substations named as a bus": """SELECT ?s ?n { ?s a cim:Substation ; cim:IdentifiedObject.name ?one .
        ?n a cim:TopologicalNode ; cim:IdentifiedObject.name ?other FILTER(LCASE(?one) = LCASE(STR(?other))) }""",
    "lines whose name is not unique": """SELECT ?line { ?line a cim:ACLineSegment ; cim:IdentifiedObject.name ?name
        FILTER EXISTS { ?other a cim:ACLineSegment ; cim:IdentifiedObject.name ?same
            FILTER(UCASE(?same) = UCASE(?name) && ?other != ?line) } }""",
    "lines of one impedance": """SELECT (COUNT(*) AS ?pairs) { ?a cim:ACLineSegment.r ?r1 ; cim:ACLineSegment.x ?x1 .
        ?b cim:ACLineSegment.r ?r2 ; cim:ACLineSegment.x ?x2 FILTER(?r1 = ?r2 && ?x1 = ?x2 && ?a != ?b) }""",
    "voltages, joined by filters": """SELECT ?name ?v ?kv { ?n a cim:TopologicalNode ; cim:IdentifiedObject.name ?name ;
        cim:TopologicalNode.BaseVoltage ?b1 . ?sv cim:SvVoltage.TopologicalNode ?m ; cim:SvVoltage.v ?v .
        ?b2 cim:BaseVoltage.nominalVoltage ?kv FILTER(?n = ?m) FILTER(?b1 = ?b2) FILTER(?v > 1.05 * ?kv) }""",
    "transformers with what they have": """SELECT ?name ?u ?step ?target { ?t a cim:PowerTransformer .
        OPTIONAL { ?t cim:IdentifiedObject.name ?name }
        OPTIONAL { ?end a cim:PowerTransformerEnd ; cim:PowerTransformerEnd.PowerTransformer ?t ;
                cim:PowerTransformerEnd.ratedU ?u
            OPTIONAL { ?tap a cim:RatioTapChanger ; cim:RatioTapChanger.TransformerEnd ?end .
                ?sv a cim:SvTapStep ; cim:SvTapStep.TapChanger ?tap ; cim:SvTapStep.position ?step
                OPTIONAL { ?tap cim:TapChanger.TapChangerControl/cim:RegulatingControl.targetValue ?target } } } }""",
    "machines, with a pattern after OPTIONAL": """SELECT ?m ?p ?max { ?m a cim:SynchronousMachine
        OPTIONAL { ?f a cim:SvPowerFlow ; cim:SvPowerFlow.p ?p ; cim:SvPowerFlow.Terminal ?t .
            ?t a cim:Terminal ; cim:Terminal.ConductingEquipment ?m }
        ?unit cim:GeneratingUnit.maxOperatingP ?max . ?m cim:RotatingMachine.GeneratingUnit ?unit }""",
    "disconnected branches": """SELECT DISTINCT ?name { { ?e a cim:ACLineSegment } UNION { ?e a cim:PowerTransformer }
        ?t a cim:Terminal ; cim:Terminal.ConductingEquipment ?e ; cim:ACDCTerminal.connected false .
        ?e cim:IdentifiedObject.name ?name }""",
    "injections of each bus": """SELECT ?n (SUM(?p) AS ?sum) { ?n a cim:TopologicalNode .
        { ?e a cim:EnergyConsumer ; cim:EnergyConsumer.p ?p } UNION
        { ?e a cim:SynchronousMachine ; cim:RotatingMachine.p ?p }
        ?t cim:Terminal.ConductingEquipment ?e ; cim:Terminal.TopologicalNode ?n }
        GROUP BY ?n ORDER BY DESC(?sum) LIMIT 20""",
    "units by type, by a filter": """SELECT ?type (SUM(?p) AS ?mw) { ?u a ?type ; cim:GeneratingUnit.maxOperatingP ?p
        FILTER(?type = cim:HydroGeneratingUnit || ?type = cim:WindGeneratingUnit) } GROUP BY ?type""",
    "machines by superclass": """SELECT ?class (COUNT(DISTINCT ?e) AS ?n) { ?e cim:IdentifiedObject.name ?name ;
        a ?class . ?class rdfs:subClassOf* cim:RegulatingCondEq } GROUP BY ?class""",
    "load by region": """SELECT ?region (SUM(?p) AS ?mw) { ?r a cim:SubGeographicalRegion . ?s a cim:Substation .
        ?v a cim:VoltageLevel . ?l a cim:EnergyConsumer . ?r cim:IdentifiedObject.name ?region .
        ?s cim:Substation.Region ?r . ?v cim:VoltageLevel.Substation ?s .
        ?l cim:Equipment.EquipmentContainer ?v ; cim:EnergyConsumer.p ?p } GROUP BY ?region""",
    "lines without two terminals": """SELECT ?line ?n { ?line a cim:ACLineSegment
        OPTIONAL { SELECT ?line (COUNT(?t) AS ?n) { ?t a cim:Terminal ; cim:Terminal.ConductingEquipment ?line }
            GROUP BY ?line } FILTER(!BOUND(?n) || ?n != 2) }""",
    "loads above the average": """SELECT ?name ?p { ?l cim:IdentifiedObject.name ?name ; cim:EnergyConsumer.p ?p
        { SELECT (AVG(?q) AS ?mean) { ?k cim:EnergyConsumer.p ?q } } FILTER(?p > 10 * ?mean) }""",
    "highest reactance of each voltage": """SELECT ?kv ?line ?x { ?line cim:ACLineSegment.x ?x ;
        cim:ConductingEquipment.BaseVoltage ?b . ?b cim:BaseVoltage.nominalVoltage ?kv
        { SELECT ?c (MAX(?y) AS ?most) { ?l cim:ACLineSegment.x ?y ; cim:ConductingEquipment.BaseVoltage ?c }
            GROUP BY ?c } FILTER(?b = ?c && ?x = ?most) }""",
    "the largest unit, by NOT EXISTS": """SELECT ?u ?p { ?u cim:GeneratingUnit.maxOperatingP ?p
        FILTER NOT EXISTS { ?other cim:GeneratingUnit.maxOperatingP ?more FILTER(?more > ?p) } }""",
    "busy buses": """SELECT ?name { ?n a cim:TopologicalNode ; cim:IdentifiedObject.name ?name FILTER EXISTS {
        SELECT ?n { ?t a cim:Terminal ; cim:Terminal.TopologicalNode ?n } GROUP BY ?n HAVING(COUNT(?t) > 15) } }""",
    "whether each level has a shunt": """SELECT ?v (EXISTS { ?c a cim:LinearShuntCompensator ;
        cim:Equipment.EquipmentContainer ?v } AS ?has) { ?v a cim:VoltageLevel }""",
    "buses outside the island": """SELECT ?n { ?n a cim:TopologicalNode
        FILTER NOT EXISTS { ?i a cim:TopologicalIsland ; cim:TopologicalIsland.TopologicalNodes ?n } }""",
    "lines between two voltages": """SELECT DISTINCT ?line { ?line a cim:ACLineSegment ;
        cim:ConductingEquipment.BaseVoltage ?own . ?t cim:Terminal.ConductingEquipment ?line ;
        cim:Terminal.TopologicalNode ?n . ?n cim:TopologicalNode.BaseVoltage ?other FILTER(?own != ?other) }""",
    "permanent limits of the highest voltage": """SELECT ?name (MIN(?amps) AS ?least) { ?limit a cim:CurrentLimit ;
        cim:CurrentLimit.value ?amps ; cim:OperationalLimit.OperationalLimitType/cim:IdentifiedObject.name ?kind ;
        cim:OperationalLimit.OperationalLimitSet/cim:OperationalLimitSet.Terminal/cim:Terminal.ConductingEquipment ?l .
        ?l cim:IdentifiedObject.name ?name ; cim:ConductingEquipment.BaseVoltage/cim:BaseVoltage.nominalVoltage ?kv
        FILTER(?kind = "PATL" && ?kv >= 380) } GROUP BY ?name""",
    "all about one substation": """SELECT ?p ?o { ?s ?p ?o . ?s a cim:Substation ; cim:IdentifiedObject.name ?name
        FILTER(?name = "14911") }""",
    "what a few substations hold": """SELECT ?name ?class (COUNT(*) AS ?n) { ?e a ?class .
        ?e (cim:Equipment.EquipmentContainer|cim:VoltageLevel.Substation)+ ?s .
        ?s a cim:Substation ; cim:IdentifiedObject.name ?name FILTER(STRSTARTS(?name, "1491")) }
        GROUP BY ?name ?class""",
}


def ratios(path=REALGRID, names=QUERIES, repeats=3):
    """Each query's run, and that of the count just before it, since a machine's speed drifts."""
    for name in names:
        count = cimgraph("query", path, "-q", COUNT_LINES, repeats=repeats)
        yield name, cimgraph("query", path, "-q", QUERIES[name], repeats=repeats, limit=60), count


if __name__ == "__main__":
    for name, run, count in ratios(*sys.argv[1:2] or [REALGRID], sys.argv[2:] or QUERIES):
        print(f"{run.seconds / count.seconds:5.2f} x  {run}  {name}", flush=True)
