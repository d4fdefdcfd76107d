"""A CGMES model as XML elements, with what a mutation needs: values, references, voltages and copies of equipment."""

import uuid
from collections import defaultdict
from copy import deepcopy

from tests.support.editing import ABOUT, ID, RESOURCE, Copy, without

# From a part to the whole that it belongs to, and from a whole to a part of it.
PART_OF = (
    "Terminal.ConductingEquipment",
    "PowerTransformerEnd.PowerTransformer",
    "RatioTapChanger.TransformerEnd",
    "PhaseTapChanger.TransformerEnd",
    "RatioTapChangerTablePoint.RatioTapChangerTable",
    "PhaseTapChangerTablePoint.PhaseTapChangerTable",
    "NonlinearShuntCompensatorPoint.NonlinearShuntCompensator",
    "CurveData.Curve",
    "OperationalLimit.OperationalLimitSet",
    "OperationalLimitSet.Terminal",
)
HAS_PART = (
    "RotatingMachine.GeneratingUnit",
    "SynchronousMachine.InitialReactiveCapabilityCurve",
    "RegulatingCondEq.RegulatingControl",
    "TapChanger.TapChangerControl",
    "RatioTapChanger.RatioTapChangerTable",
    "PhaseTapChangerTabular.PhaseTapChangerTable",
    "EnergyConsumer.LoadResponse",
)
_TOWARDS_VOLTAGE = (
    "VoltageLevel.BaseVoltage",
    "Bay.VoltageLevel",
    "RegulatingControl.Terminal",
    "TransformerEnd.BaseVoltage",
    "TopologicalNode.BaseVoltage",
    "ConnectivityNode.ConnectivityNodeContainer",
    "Terminal.ConnectivityNode",
    "Terminal.TopologicalNode",
    "ConductingEquipment.BaseVoltage",
    "Equipment.EquipmentContainer",
)


class Grid:
    """Objects are named by their identifier, and properties by their local name."""

    def __init__(self, folder, *left_out):
        self.copy = Copy(folder, without(*left_out))
        self.elements, self.root_of = defaultdict(list), {}
        for root in self.copy.roots.values():
            for element in root[1:]:
                self.elements[_identifier(element.get(ID) or element.get(ABOUT))].append(element)
                self.root_of[element] = root
        self.owners = defaultdict(list)
        for each, elements in self.elements.items():
            for child in (child for element in elements for child in element):
                self.owners[child.tag.rpartition("}")[2]].append(each)
        self.whole, self.parts = {}, defaultdict(list)
        pairs = [(each, self.reference(each, name)) for name in PART_OF for each in self.owners[name]]
        pairs += [(self.reference(each, name), each) for name in HAS_PART for each in self.owners[name]]
        for part, whole in pairs:
            self.whole.setdefault(part, whole)
            self.parts[whole].append(part)
        self._copies = 0

    def child(self, subject, name):
        tag = self.copy.tag(name)
        return next((found for each in self.elements.get(subject, ()) if (found := each.find(tag)) is not None), None)

    def number(self, subject, name):
        child = self.child(subject, name)
        return None if child is None else float(child.text)

    def reference(self, subject, name):
        child = self.child(subject, name)
        return None if child is None else _identifier(child.get(RESOURCE))

    def put(self, subject, name, value):
        child = self.child(subject, name)
        if isinstance(value, str):
            child.set(RESOURCE, "#_" + value)
        else:
            child.text = str(int(value)) if value == int(value) else repr(value)

    def delete(self, subject):
        for element in self.elements.pop(subject):
            self.root_of[element].remove(element)

    def wholes(self, subject):
        """The object, and all that it is a part of."""
        return [subject, *(self.wholes(self.whole[subject]) if subject in self.whole else ())]

    def members(self, subject, *, limits):
        """The object and all its parts. Limits are many, so they are left out unless wanted."""
        parts = (
            each for each in self.parts[subject] if limits or self.child(each, "OperationalLimitSet.Terminal") is None
        )
        return [subject, *(member for part in parts for member in self.members(part, limits=limits))]

    def kilovolts(self, subject):
        if subject not in self.elements:
            return None
        nearer = [*(self.reference(subject, name) for name in _TOWARDS_VOLTAGE), self.whole.get(subject)]
        return self.number(subject, "BaseVoltage.nominalVoltage") or next(
            filter(None, map(self.kilovolts, nearer)), None
        )

    def duplicate(self, members):
        """Connect a copy of these objects beside them. Returns the new identifier of each."""
        self._copies += 1
        renamed = {each: str(uuid.uuid5(uuid.NAMESPACE_OID, f"{each} {self._copies}")) for each in members}
        for old, new in renamed.items():
            for element in self.elements[old]:
                twin = deepcopy(element)
                twin.attrib = {ID: "_" + new} if ID in element.attrib else {ABOUT: "#_" + new}
                for child in twin:
                    if target := renamed.get(_identifier(child.get(RESOURCE, ""))):
                        child.set(RESOURCE, "#_" + target)
                    elif child.tag.endswith(".mRID"):
                        child.text = new
                self.root_of[element].append(twin)
                self.elements[new].append(twin)
        return renamed


def _identifier(text):
    return text.removeprefix("urn:uuid:").lstrip("#_")
