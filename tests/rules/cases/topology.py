from tests.support.cases import Case
from tests.support.editing import drop, new, put

TERMINAL = "/^Terminal.ConductingEquipment"
TOWN = "Breaker:BRA town breaker"
BYPASS = ":DUN PST bypass"
COUPLER = "Breaker:ALD coupler breaker"
LOAD = "ConformLoad:Corvale smelter" + TERMINAL
WIND_TRANSFORMER = "PowerTransformer:Eskfell TR2"
NODES = "TopologicalIsland.TopologicalNodes"
REFERENCE = "TopologicalIsland.AngleRefTopologicalNode"
BORDER = "TopologicalNode:Tie 400 border/^ConnectivityNode.TopologicalNode"
OTHER_BUSES = [
    *("Aldermoor 400A", "Aldermoor 400B", "Aldermoor 21", "Brackwater 400", "Brackwater 220", "Brackwater 110"),
    *("Corvale 400", "Corvale 220", "Dunmere 220", "Dunmere 220P", "Dunmere 13.8", "Eskfell 220", "Eskfell 110"),
]
WIND_BUS = "@TopologicalNode:Eskfell 33"
WITHOUT_WIND = put("TopologicalIsland", NODES, [f"@TopologicalNode:{name}" for name in OTHER_BUSES])
WIND_ISLAND = new("TopologicalIsland:Wind", {NODES: WIND_BUS, REFERENCE: WIND_BUS}, "SV")
WIND_CUT_OFF = put(WIND_TRANSFORMER + TERMINAL, "ACDCTerminal.connected", False)
BORDER_SWITCH = [
    new("Breaker:Border", {"Switch.normalOpen": False, "Switch.retained": False}),
    new("Terminal", {"Terminal.ConductingEquipment": "@:Border", "Terminal.ConnectivityNode": "@" + BORDER}),
    new("Terminal", {"Terminal.ConductingEquipment": "@:Border", "Terminal.ConnectivityNode": "@:COR-ALD node"}),
]


def second_marker(priority):
    return [
        put("BusNameMarker:Corvale 220", "BusNameMarker.priority", 1),
        new("BusNameMarker:Rival", {"BusNameMarker.priority": priority}),
        put("Breaker:COR-ESK breaker" + TERMINAL, "ACDCTerminal.BusNameMarker", "@:Rival"),
    ]


CASES = [
    Case(
        "456-tp-terminal-matches-node",
        [],
        put(LOAD, "ACDCTerminal.connected", False),  # an open end may have a node of its own
        given=put(LOAD, "Terminal.TopologicalNode", "@TopologicalNode:Eskfell 220"),
        at=LOAD,
        says='on TopologicalNode "Eskfell 220"; expected "Corvale 220"',
    ),
    Case(
        "456-tp-closed-switch-merges",
        [],
        put(BYPASS, "Switch.retained", True),
        given=put(BYPASS, "Switch.open", False),
        at=BYPASS,
        says='"Dunmere 220P"',
    ),
    Case(
        "456-tp-closed-switch-merges",
        [],
        put(COUPLER, "Equipment.inService", False),
        given=put(COUPLER, "Switch.retained", False),
        at=COUPLER,
    ),
    Case(
        "456-tp-boundary-switch-retained",
        [],
        put(":Border", "Switch.retained", True),
        given=BORDER_SWITCH,
        at=":Border",
        says='"Tie 400 border"',
    ),
    Case(
        "456-tp-node-is-connected",
        put(TOWN, "Switch.open", True),
        put(TOWN, "Switch.normalOpen", True),
        at=TOWN,
        says='is open, but TP has both its ends on TopologicalNode "Brackwater 110"',
    ),
    Case(
        "456-tp-node-is-connected",
        put(TOWN, "Equipment.inService", False),
        put(TOWN, "Equipment.normallyInService", False),
        at=TOWN,
        says="is out of service",
    ),
    Case(
        "456-tp-node-is-connected",
        put(TOWN + TERMINAL, "ACDCTerminal.connected", False),
        put(LOAD, "ACDCTerminal.connected", False),
        on="cgmes2/clean",
        at=TOWN,
        says="has a disconnected terminal",
    ),
    Case(
        "456-tp-node-is-connected",
        put("ConnectivityNode:Eskfell 33 node", "ConnectivityNode.TopologicalNode", "@TopologicalNode:Eskfell 110"),
        [],
        at="TopologicalNode:Eskfell 110",
        says="2 buses with no switch between them",
    ),
    Case(
        "456-tp-retained-switch-splits",
        put(TOWN, "Switch.retained", True),
        put(BYPASS, "Switch.retained", True),
        at=TOWN,
        says="Brackwater 110",
    ),
    Case(
        "456-marker-priority-strict",
        second_marker(1),
        second_marker(2),
        at="TopologicalNode:Corvale 220",
        says="Rival",
    ),
    Case(
        "456-marker-priority-strict",
        drop("BusNameMarker:Corvale 220", "BusNameMarker.priority"),
        [],
        given=second_marker(0),
    ),
    Case(
        "456-marker-id-not-reused",
        put("TopologicalNode", "IdentifiedObject.mRID", "shared"),
        [],
        given=put("BusNameMarker", "IdentifiedObject.mRID", "shared"),
        at="BusNameMarker",
        says="Aldermoor 400A",
    ),
    Case(
        "456-island-connected",
        [],
        [WITHOUT_WIND, WIND_ISLAND],
        given=WIND_CUT_OFF,
        at=WIND_TRANSFORMER,
        says="has a disconnected terminal and nothing else joins its ends",
    ),
    Case(
        "456-island-connected",
        [],
        WIND_CUT_OFF,
        given=[WITHOUT_WIND, WIND_ISLAND],
        at=WIND_TRANSFORMER,
        says="SV has them in two islands",
    ),
    Case(
        "456-island-connected",
        [],
        put("TopologicalNode:Eskfell 33/^SvVoltage.TopologicalNode", "SvVoltage.v", 0),  # dead nodes may be listed
        given=[WIND_CUT_OFF, put("SynchronousMachine:Eskfell G1", "Equipment.inService", False)],
        at=WIND_TRANSFORMER,
    ),
    Case(
        "456-island-angle-reference",
        put("TopologicalIsland", REFERENCE, WIND_BUS),
        put("TopologicalIsland", REFERENCE, "@TopologicalNode:Eskfell 110"),
        given=WITHOUT_WIND,
        at="TopologicalIsland",
        says="Eskfell 33",
    ),
]
