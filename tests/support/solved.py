"""Selector steps and edits for the solved state, and the findings of its rules."""

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.validation.validator import Options, validate
from tests.support.editing import ID, RESOURCE, new, put

TERMINAL = "/^Terminal.ConductingEquipment"
BUS = TERMINAL + "/Terminal.TopologicalNode"
VOLTAGE = BUS + "/^SvVoltage.TopologicalNode"
FLOW = TERMINAL + "/^SvPowerFlow.Terminal"
STATUS = "/^SvStatus.ConductingEquipment"
SOLVED_STEP = "/^SvTapStep.TapChanger"
SOLVED_SECTIONS = "/^SvShuntCompensatorSections.ShuntCompensator"

_BRANCHES = ("ACLineSegment", "PowerTransformer", "SeriesCompensator", "Breaker", "Disconnector")


def shift(selector, property_, amount):
    """Add to a number."""

    def edit(copy):
        texts = (element.findtext(copy.tag(property_)) for element in copy.elements(selector))
        put(selector, property_, f"{float(next(filter(None, texts))) + amount:.9g}")(copy)

    return edit


def each_value(property_, change):
    """Replace every value of the property by `change(number)`."""

    def edit(copy):
        for root in copy.roots.values():
            for element in root.iter(copy.tag(property_)):
                element.text = str(change(float(element.text)))

    return edit


def injections_only(copy):
    """Leave out the flows of branches and switches, as most SV files do."""

    def refers_to(element, property_, iris):
        return any(iri_of(link.get(RESOURCE)) in iris for link in element.findall(copy.tag(property_)))

    objects, tags = copy.objects(), set(map(copy.tag, _BRANCHES))
    branches = {iri_of(each.get(ID)) for each in objects if each.tag in tags and each.get(ID)}
    ends = {iri_of(each.get(ID)) for each in objects if refers_to(each, "Terminal.ConductingEquipment", branches)}
    for root in copy.roots.values():
        root[:] = [element for element in root if not refers_to(element, "SvPowerFlow.Terminal", ends)]


def clock(transformer, hours):
    """Give the second end a phase angle clock."""
    return put(transformer + "/^PowerTransformerEnd.PowerTransformer#1", "PowerTransformerEnd.phaseAngleClock", hours)


def lagging(equipment, hours):
    """Turn the solved voltage of its bus back, as a vector group does."""
    return shift(equipment + VOLTAGE, "SvVoltage.angle", -30 * hours)


def opposite_sign(copy):
    """The example's phase shifter, as a tool with the other sign convention would write it."""
    each_value("PhaseTapChangerLinear.stepPhaseShiftIncrement", lambda degrees: -degrees)(copy)


def equivalent_branch(factor):
    """An idle branch from a 110 kV bus to a new 100 kV bus, whose voltage per unit is `factor` times as high."""

    def edit(copy):
        town = ":Eskfell town"
        (element,) = copy.elements(town + VOLTAGE)
        v, angle = (float(element.findtext(copy.tag("SvVoltage." + name))) for name in ("v", "angle"))
        far = {"SvVoltage.TopologicalNode": "@:Far", "SvVoltage.v": v * 100 / 110 * factor, "SvVoltage.angle": angle}
        bus = {"TopologicalNode.ConnectivityNodeContainer": "@VoltageLevel", "TopologicalNode.BaseVoltage": "@:100"}
        end = {"Terminal.ConductingEquipment": "@:Equivalent", "ACDCTerminal.connected": True}
        for each in (
            new("BaseVoltage:100", {"BaseVoltage.nominalVoltage": 100}),
            new("TopologicalNode:Far", bus, file="TP"),
            new("EquivalentBranch:Equivalent", {"EquivalentBranch.r": 1, "EquivalentBranch.x": 10}),
            *(new("Terminal", end | {"Terminal.TopologicalNode": "@" + at}) for at in (town + BUS, ":Far")),
            new("SvVoltage", far, "SV"),
        ):
            each(copy)

    return edit


def state_findings(dataset, **settings):
    """As (rule, focus)."""
    options = Options(is_selected=lambda rule: rule.startswith(("state-", "456-sv-node-balance")), settings=settings)
    verdict = validate(dataset, options)
    assert not [each for each in verdict.not_run if options.is_selected(each.rule)]
    return {(finding.rule, finding.focus) for finding in verdict.findings}
