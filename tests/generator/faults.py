"""Nine faults that exports and hand edits typically bring, each on an object of its own."""

from .document import Choice, Description, Document, Ref

LONG_NAME = (
    "Eskfell substation (220/110/33 kV), formerly Eskfell North, rebuilt with a second transformer "
    "for the connection of the wind farm on Eskfell Ridge"
)


def introduce(documents: list[Document]) -> None:
    files = {document.file_name: document for document in documents}
    nordheim, estravia = files["nordheim_EQ.xml"], files["estravia_EQ.xml"]

    del _find(nordheim, "Aldermoor-Brackwater").properties["ACLineSegment.r"]

    _find(estravia, "Corvale-Eskfell").properties["ACLineSegment.r"] = "3,3"

    unit = _find(nordheim, "Aldermoor G1 unit")
    unit.properties["GeneratingUnit.nomialP"] = unit.properties.pop("GeneratingUnit.nominalP")

    _find(nordheim, "Aldermoor G1 fuel").properties["FossilFuel.fossilFuelType"] = Choice("FuelType.naturalGas")

    _find(nordheim, "Brackwater mill").properties["ConformLoad.LoadGroup"] = Ref("a deleted load group")

    _find(estravia, "Corvale-Dunmere line").properties["Line.Region"] = Ref("Estravia")

    operation = files["nordheim_OP.xml"]
    operation.descriptions.append(_find(operation, "Tie 400 Aldermoor P"))

    _find(files["estravia_SSH.xml"], "Corvale TR1 tap changer").properties["TapChanger.step"] = 14

    _find(estravia, "Eskfell").properties["IdentifiedObject.name"] = LONG_NAME


def _find(document: Document, key: str) -> Description:
    (description,) = (description for description in document.descriptions if description.key == key)
    return description
