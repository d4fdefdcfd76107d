"""Selectors and edits for the Profile 1 example."""

from functools import partial

from tests.support.cases import Case
from tests.support.editing import delete, new, put

case = partial(Case, on="entsoe-profile1/clean")

NAME = "IdentifiedObject.name"
CONTAINER = "Equipment.MemberOf_EquipmentContainer"
EQUIVALENT = "Equipment.equivalent"
LINE, PARALLEL = ":Aldermoor-Brackwater 1", ":Aldermoor-Brackwater 2"
TRANSFORMER, PRIMARY, SECONDARY = ":Aldermoor TR1", ":Aldermoor TR1 winding 1", ":Aldermoor TR1 winding 2"
TAP, SHIFTER = "RatioTapChanger", "PhaseTapChanger"
LOAD, SHUNT, SWITCH, MACHINE = ":Brackwater town", "ShuntCompensator", ":Aldermoor coupler", ":Corvale G1"
X_NODE = ":XAL_CO11"


def terminal(equipment, position=0):
    return f"{equipment}/^Terminal.ConductingEquipment#{position}"


def node(equipment, position=0):
    return terminal(equipment, position) + "/Terminal.TopologicalNode"


def flow(equipment):
    return terminal(equipment) + "/^SvPowerFlow.Terminal"


def rename_file(old, name):
    def edit(copy):
        copy.roots[name] = copy.roots.pop(old)

    return edit


def join_files(name, *pieces):
    """Put the files with one of these pieces in their name into one."""

    def edit(copy):
        first, *rest = (copy.roots.pop(old) for old in list(copy.roots) if any(piece in old for piece in pieces))
        first.extend(element for root in rest for element in root)
        copy.roots[name] = first

    return edit


def move(selector, file):
    """Define the object in another file."""

    def edit(copy):
        elements = copy.elements(selector)
        delete(selector)(copy)
        copy.root_for(file).extend(elements)

    return edit


def puts(selector, class_, **values):
    return [put(selector, f"{class_}.{member}", value) for member, value in values.items()]


def add_terminal(equipment):
    return new("Terminal", {"Terminal.ConductingEquipment": "@" + equipment}, "nordheim_EQ")


def valued(rule, selector, property_, bad, good, **more):
    """A case of one property, with a value that breaks the rule and one that keeps it."""
    return case(rule, put(selector, property_, bad), put(selector, property_, good), **more)
