"""The authority in a header, and the attributes that two profiles of the family iec61970 share."""

from tests.support.cases import Case
from tests.support.editing import drop, new, put, without

IEC = "iec61970/clean"
SHARED = [
    ("HydroGeneratingUnit", "GeneratingUnit.normalPF", 1),
    ("SynchronousMachine", "SynchronousMachine.operatingMode", "cim:SynchronousMachineOperatingMode.generator"),
    ("SynchronousMachine", "SynchronousMachine.referencePriority", 0),
    ("RegulatingControl", "RegulatingControl.targetValue", 21),
    ("TapChangerControl", "RegulatingControl.discrete", True),
    ("CurrentLimit", "CurrentLimit.value", 900),
    ("VoltageLimit", "VoltageLimit.value", 380),
]


def without_authority(file):
    def edit(copy):
        header = copy.root_for(file).find(copy.tag("md:FullModel"))
        header.remove(header.find(copy.tag("md:Model.modelingAuthoritySet")))

    return edit


CASES = [
    Case(
        "456-ssh-attributes-only",
        put("Breaker", "Equipment.EquipmentContainer", "@Bay", "estravia_SSH"),
        put("Breaker", "Switch.normalOpen", True, "estravia_SSH"),
        on=IEC,
        at="Breaker",
    ),
    Case("452-authority-in-header", without_authority("estravia_EQ"), without_authority("SV"), on=IEC),
    Case("452-authority-in-header", without_authority("estravia_SSH"), without_authority("SV"), on="cgmes2/clean"),
    *(
        Case("456-ssh-duplicate-optional", [], put(at, name, value), given=drop(at, name), on=IEC, at=at, says=name)
        for at, name, value in SHARED
    ),
    *(
        Case(
            "456-ssh-duplicate-optional",
            [],
            put(":Power", f"{class_}.value", 500, "estravia_SSH"),
            given=new(f"{class_}:Power", file="estravia_OP"),
            on=IEC,
        )
        for class_ in ("ActivePowerLimit", "ApparentPowerLimit")
    ),
    Case(
        "456-ssh-duplicate-optional",
        without("SSH", "TP", "SV"),
        [],
        given=drop("RegulatingControl", "RegulatingControl.discrete", file="OP"),
        on=IEC,
    ),
]
