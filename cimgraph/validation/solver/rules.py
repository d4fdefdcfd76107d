"""The rules that only a power flow can decide. shapes/rules/solver.ttl describes them."""

from functools import cache

from cimgraph.cimxml.namespaces import CG
from cimgraph.resources import SHAPES
from cimgraph.validation.findings import Rule
from cimgraph.validation.rules.rule_files import read_rule_file, rule_at, setting_defaults

FAMILIES = "cgmes2", "cgmes3"
IMPORT = "solver-import"
CONVERGENCE = "solver-convergence"
DEFAULT_SETTINGS = "solver-default-settings"
SLACK_MISMATCH = "solver-slack-mismatch"
NOT_ASKED_FOR = "needs --solve"
RULE_FILE = SHAPES / "rules" / "solver.ttl"


@cache
def solver_rules() -> dict[str, Rule]:
    shapes = read_rule_file(RULE_FILE)
    rules = (rule_at(shapes, node, node) for node in shapes.nodes if CG + "rule" in shapes[node])
    return {rule.id: rule for rule in rules}


def solver_settings() -> dict[str, float]:
    return setting_defaults(read_rule_file(RULE_FILE))
