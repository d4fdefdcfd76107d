"""Rules about files or a whole model. Each case has an edit of the example that breaks it, and one that keeps it."""

from tests.validation.gate.examples import depends, difference, further, header, rename, rewrite, without

TAP = "'Corvale TR1 tap changer'"
CGMES3 = "http://iec.ch/TC57/ns/CIM/%s-EU/%s"
DYNAMICS = further("DY", ("http://entsoe.eu/CIM/Dynamics/3/1", CGMES3 % ("Dynamics", "1.0")))
DIAGRAMS = further("DL", ("http://entsoe.eu/CIM/DiagramLayout/3/1", CGMES3 % ("DiagramLayout", "3.0")))
PLACES = further("GL", ("http://entsoe.eu/CIM/GeographicalLocation/2/1", CGMES3 % ("GeographicalLocation", "3.0")))
REACTANCE = "(<cim:ACLineSegment.x>)[^<]*"
ALSO_DEPENDENT = r"\g<0><md:Model.DependentOn\1"
LIMIT_CHANGE = difference(r"CurrentLimit\.\w+")
STATNETT = "http://www.statnett.no/OperationalPlanning"


def both(rule, edit, breaks, keeps):
    return rule, edit(breaks), edit(keeps)


def named(rule, part, old, breaks, keeps):
    return both(rule, lambda new: rename(part, old, new), breaks, keeps)


def headed(rule, part, name, breaks, keeps):
    return both(rule, lambda value: header(part, name, value), breaks, keeps)


def sketched(rule, sketch, breaks, keeps):
    return both(rule, lambda value: sketch % value, breaks, keeps)


def _totals():
    classes = {"Gen": "SynchronousMachine", "DER": "EnergySource", "Load": "StationSupply"}
    for group, class_ in (classes | {"ENI": "ExternalNetworkInjection", "EI": "EquivalentInjection"}).items():
        given = f"{class_} at=- {'activePower' if group == 'DER' else 'p'}=0"
        yield sketched(f"{group}ActivePowerInfeedDiffE", f"a:{given}; b:{given}; a1 flow=100,0; b1 flow=%s,0", 101, 99)


# The rule, then `cgm` if the case is on the merged model, and a family if it is for that one alone.
CASES = [
    named("FileNameMD", "EQ", "__", "_", "_1D_"),
    named("FileNameMD", "SSH", "_SVK_", "__", "_NO_"),
    ("FileNameConsistency", rename("SSH", "_001", "_002", count=1), rename("SSH", "_001", "_002")),
    named("EffectiveDateTime", "SSH", "20260114", "20260229", "20280229"),
    named("EffectiveDateTime", "SSH", "1030Z", "130Z", "2359Z"),
    named("SourcingActor", "SSH", "SVK", "ESTRAVIA", "svk"),
    named("SourcingActor", "SSH", "SVK", "ELIA-CE-SVK", "Coreso-CE-SVK"),
    named("CGMRegion", "SSH", "SVK", "CORESO-XX-SVK", "CORESO-CE-SVK"),
    named("BusinessProcess", "SSH", "_1D_", "__", "_31_"),
    named("BusinessProcess", "EQ", "__", "_8D_", "_YR_"),
    ("BusinessProcess", rename("EQBD", "__", "_1D_"), ()),
    named("ModelPartType", "EQBD", "EQBD", "BD", "EQBD"),
    named("FileVersion", "TP", "_001", "_000", "_999"),
    named("FileVersion", "TP", "_001", "_1", "_010"),
    ("FileHeader", rewrite("TP", "<md:FullModel.*</md:FullModel>", ""), ()),
    ("FileHeader", rewrite("TP", "</rdf:RDF>", r'<md:FullModel rdf:about="urn:uuid:2"/>\g<0>'), ()),
    headed("ModelCreated", "TP", "created", "2026-01-13T18:00:00+00:00", "2026-01-13T18:00:00.25Z"),
    headed("ModelCreated", "TP", "created", "2026-01-13T18:00Z", "2026-01-13T18:00:59Z"),
    headed("ModelCreated cgmes2", "TP", "created", "2026-02-29T18:00:00Z", "2028-02-29T18:00:00Z"),
    headed("ScenarioTime cgmes2", "TP", "scenarioTime", "2026-04-31T10:30Z", "2026-01-31T10:30Z"),
    headed("ScenarioTime", "TP", "scenarioTime", "2026-01-14T10:30:00", "2026-01-14T10:30Z"),
    ("ProfileSpecification", header("TP", "profile", "http://entsoe.eu/CIM/Topology/4/2"), DIAGRAMS),
    headed("MAS", "SV", "modelingAuthoritySet", "http://merging.example/", STATNETT),
    headed("MAS cgm", "SV", "modelingAuthoritySet", "", "http://merging.example/"),
    headed("MAS cgm", "SSH", "modelingAuthoritySet", STATNETT + "/", STATNETT),
    headed("ModelDescription", "TP", "description", " ", "1D"),
    both(
        "TooManyProfileParts cgmes2",
        lambda uri: rewrite("EQ", "<md:Model.version>", rf"<md:Model.profile>{uri}</md:Model.profile>\g<0>"),
        "http://entsoe.eu/CIM/Topology/4/1",
        "http://entsoe.eu/CIM/EquipmentShortCircuit/3/1",
    ),
    both(
        "TooManyProfileParts cgmes3",
        lambda uri: rewrite("EQ", "<md:Model.version>", rf"<md:Model.profile>{uri}</md:Model.profile>\g<0>"),
        CGMES3 % ("Topology", "3.0"),
        CGMES3 % ("ShortCircuit", "3.0"),
    ),
    ("ValidResourceValue", rewrite("TP", 'rdf:resource="#_', 'rdf:resource="urn:uuid:'), ()),
    ("ValidResourceValue", rewrite("TP", 'rdf:resource="urn:uuid:', 'rdf:resource="#_'), ()),
    both("NotaNumber", lambda text: rewrite("EQ", REACTANCE, rf"\g<1>{text}"), "NaN", "1e1"),
    (
        "NotaNumber cgmes2",
        rewrite("EQ", REACTANCE, r"\g<1>1,5"),
        rewrite("EQ", "(<cim:Switch.retained>)[^<]*", r"\1no"),
    ),
    ("AttributeAndRoleValues", rewrite("EQ", "(<cim:Switch.retained>)[^<]*", r"\1"), header("EQ", "description", "")),
    (
        "NotMandatoryProperty",
        rewrite("EQ", "</cim:Breaker>", r"<cim:Switch.open>true</cim:Switch.open>\g<0>"),
        rewrite("EQ", "</cim:Breaker>", r"<cim:Switch.ratedCurrent>1</cim:Switch.ratedCurrent>\g<0>"),
    ),
    sketched("NameLength cgmes2", "Corvale name=%s", "x" * 33, "x" * 32),
    sketched("NameLength cgmes3", "Corvale name=%s", "x" * 129, "x" * 128),
    ("NameLength cgmes2", "Corvale name=-", "'Corvale TR1 T1' name=-"),
    (
        "NumberOfSubstations",
        "; ".join(
            f"'{name} kV' Substation=Corvale"
            for name in ("Dunmere 220", "Dunmere 13.8", "Eskfell 220", "Eskfell 110", "Eskfell 33")
        ),
        (),
    ),
    ("NumberOfSubstations cgmes2", rewrite("EQ", "(</cim:VoltageLevel>).*</cim:VoltageLevel>", r"\1"), ()),
    ("SubLoadAreaMissing", "'Estravia loads' SubLoadArea=-", ()),
    ("EnergyAreaMissing", "'Estravia control area' EnergyArea=-", ()),
    sketched(
        "ControlAreaInstance cgm", "ControlArea energyIdentCodeEic=10YBE----------2 type=%s", "Interchange", "AGC"
    ),
    ("TPBDEQBD cgmes2", depends("TPBD"), ()),
    ("EQEQBD", rewrite("EQ", 'DependentOn rdf:resource="urn:uuid:.', r"\g<0>0"), without("EQBD")),
    ("TPEQEQDIFF", depends("TP", "EQBD"), depends("TP", "EQ")),
    ("TPEQEQDIFF cgmes3", depends("TP"), depends("TP", "SSH")),
    ("SSHEQEQDIFF", depends("SSH", "EQBD"), without("EQ")),
    ("DYEQDYEQDIFF", [DYNAMICS, depends("DY", "SSH")], DYNAMICS),
    ("GLEQGLEQBD", [PLACES, depends("GL", "EQBD")], [PLACES, depends("GL", "EQ", "EQBD")]),
    ("DLEQDLEQDIFFDLTPDLDY", [DIAGRAMS, depends("DL", "TP")], [DIAGRAMS, depends("DL", "EQ", "TP")]),
    ("SVSSHTPTPBD cgmes2", depends("SV", "TP", "TPBD"), without("TPBD")),
    ("SVSSHTPTPBD cgmes2", [depends("SV", "TP", "SSH"), without("TPBD")], ()),
    ("SVSSHTPTPBD cgmes3", depends("SV", "SSH"), depends("SV", "TP")),
    ("EQDIFFEQ", difference("ACLineSegment.x"), LIMIT_CHANGE),
    (
        "EQDIFFEQ cgmes2",
        [LIMIT_CHANGE, rewrite("EQDIFF", "<md:Model.Supersedes([^>]*>)", ALSO_DEPENDENT)],
        LIMIT_CHANGE,
    ),
    ("DanglingReference", rewrite("EQ", '(LoadGroup rdf:resource="#_)[^"]*', r"\1lost"), ()),
    ("DanglingReference cgmes2", without("EQBD"), rewrite("EQ", 'DependentOn rdf:resource="urn:uuid:.', r"\g<0>0")),
    headed("CgmSvSshVersionMismatch cgm", "SSH", "version", 2, "001"),
    headed("CgmSvSshVersionMismatch cgm", "SSH", "scenarioTime", "2026-01-14T10:31:00Z", "2026-01-14T10:30Z"),
    sketched("GeographicalRegion cgm", "SubGeographicalRegion Region=%s", "Nordheim", "Estravia"),
    ("IDuniqueness", rewrite("EQ", "<cim:Substation .*?</cim:Substation>", r"\g<0>\g<0>"), ()),
    sketched("SwitchTN1", "'ESK TR1 breaker' retained=%s", "true", "false"),
    ("TopologicalIslandInstance", rewrite("SV", "<cim:TopologicalIsland .*</cim:TopologicalIsland>", ""), ()),
    sketched("SlackNode", "'Dunmere G1' referencePriority=2; 'Eskfell G1' referencePriority=%s", 1, 3),
    ("SvPowerFlowInstances", "'SvPowerFlow Eskfell town T1' Terminal=-", "'SvPowerFlow Corvale TR1 T1' Terminal=-"),
    *_totals(),
    sketched("LoadActivePowerInfeedDiffE cgmes2", "a:ConformLoad at=- p=%s; a1 connected=false", 201, 199),
    sketched("TapPosition", f"{TAP} step=%s", 2, 1),
    sketched("KirchhoffsFirstLaw", "'SvPowerFlow Eskfell town T1' p=%s", "190.2001", "190.0501"),
    sketched("SvInjectionLimit", "SvInjection TopologicalNode='bus Corvale 220' pInjection=%s", 0.2, 0.05),
    sketched("VoltageProfile", "'Corvale 220 busbar T1 High voltage' value=%s", 210, 240),
    sketched(
        "UnpairedTieFlow cgm",
        "'Tie 400 Nordheim injection' p=10 q=5; 'Tie 400 Estravia injection' q=-5 p=%s",
        -10.01,
        -10,
    ),
    sketched("Congestion", "'Corvale-Eskfell T1 PATL' value=%s", 10, 900),
]
