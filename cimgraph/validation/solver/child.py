"""The child process: `child.py MODEL.zip RESULT.json`. It is run as a script, and imports nothing of cimgraph."""

import json
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

# Otherwise a merged model must come with a TP and an SV for each authority.
_IMPORT = {"iidm.import.cgmes.cgm-with-subnetworks": "false"}
_RELAXED = {
    "maxNewtonRaphsonIterations": "50",
    "maxOuterLoopIterations": "50",
    "slackDistributionFailureBehavior": "LEAVE_ON_SLACK_BUS",
    "stateVectorScalingMode": "MAX_VOLTAGE_CHANGE",
}


def solved(archive: str) -> dict[str, Any]:
    pypowsybl: Any = import_module("pypowsybl")
    loadflow = pypowsybl.loadflow
    pypowsybl.set_config_read(False)  # a configuration in the user's home must not change the verdict
    try:
        network = pypowsybl.network.load(archive, _IMPORT)
    except pypowsybl.PyPowsyblError as error:
        return {"import_error": str(error)}
    everywhere = loadflow.ComponentMode.ALL_CONNECTED
    default = _run(network, "default", loadflow.Parameters(component_mode=everywhere))
    # An island is also left out if its generators have no reactive range, which the relaxed settings ignore.
    if all(
        each["status"] == "CONVERGED" or (each["status"] == "NO_CALCULATION" and not each.get("load_mw"))
        for each in default
    ):
        return {"default": default, "relaxed": default}
    relaxed = loadflow.Parameters(
        component_mode=everywhere,
        voltage_init_mode=loadflow.VoltageInitMode.DC_VALUES,
        use_reactive_limits=False,
        provider_parameters=_RELAXED,
    )
    return {"default": default, "relaxed": _run(network, "relaxed", relaxed)}


def _run(network: Any, variant: str, parameters: Any) -> list[dict[str, Any]]:
    """One record for each synchronous island, the largest first."""
    pypowsybl: Any = import_module("pypowsybl")
    network.clone_variant("InitialState", variant)
    network.set_working_variant(variant)
    buses = network.get_buses(attributes=["synchronous_component", "voltage_level_id"])
    islands = {
        number: {"buses": len(levels), "voltage_level": levels.iloc[0], "status": "NO_CALCULATION", "iterations": 0}
        for number, levels in buses.groupby("synchronous_component")["voltage_level_id"]
    }
    loads = network.get_loads(attributes=["p0", "bus_id"]).join(buses, on="bus_id")
    for number, power in loads.groupby("synchronous_component")["p0"].sum().items():
        islands[number]["load_mw"] = float(power)
    try:
        results = pypowsybl.loadflow.run_ac(network, parameters)
    except pypowsybl.PyPowsyblError as error:  # it names no island
        return [island | {"status": "FAILED", "reason": str(error)} for island in islands.values()][:1]
    for result in results:
        if result.synchronous_component_num in islands:
            left = sum(bus.active_power_mismatch for bus in result.slack_bus_results)
            islands[result.synchronous_component_num] |= {
                "status": result.status.name,
                "reason": result.status_text,
                "iterations": result.iteration_count,
                "slack_mw": result.distributed_active_power + left,
            }
    return list(islands.values())


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(json.dumps(solved(sys.argv[1])), encoding="utf-8")
