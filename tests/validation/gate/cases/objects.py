"""Rules about a few objects. In each sketch `{a|b}` gives what breaks the rule, and what just keeps it."""

LONG, LONGEST = "x" * 33, "x" * 32
AREA = "ControlArea type=Interchange"
VOLTS = "mode=voltage enabled=true targetValueUnitMultiplier=k"
MACHINE = "m:SynchronousMachine type=generator GeneratingUnit=u"
UNIT = "u:GeneratingUnit minOperatingP=10 maxOperatingP=100"
CURVED = f"{MACHINE} InitialReactiveCapabilityCurve=c"
TWO_ENDS = "PowerTransformer=t endNumber=1; t:PowerTransformer; e:PowerTransformerEnd PowerTransformer=t endNumber=2"
PATL = "patl:OperationalLimitType limitType=patl"
LEVEL = "l:VoltageLevel BaseVoltage=b; b:BaseVoltage nominalVoltage=100"
NODE = f"n:Node ConnectivityNodeContainer=l; n.bus BaseVoltage=b; {LEVEL}"
CONTROLLED = "n:Node; s:BusbarSection at=n"
MOVED = "step=1 lowStep=0 highStep=9 controlEnabled=true TapChangerControl=c; SvTapStep TapChanger=t position=4"


def curve(*points, class_="ReactiveCapabilityCurve"):
    rows = (dict(zip(("xvalue", "y1value", "y2value"), point.split(), strict=True)) for point in points)
    data = (f"CurveData Curve=c {' '.join(f'{name}={value}' for name, value in row.items())}" for row in rows)
    return "; ".join((f"c:{class_}", *data))


def lies_in(class_, wrong, right):
    return f"{class_} EquipmentContainer=c; c:{{{wrong}|{right}}}"


def limit(label, terminal, value, type_="patl", class_="CurrentLimit", name="value"):
    return (
        f"{label}:OperationalLimitSet Terminal={terminal}; "
        f"{class_} OperationalLimitSet={label} OperationalLimitType={type_} {name}={value}"
    )


def interchange(values):
    return (
        f"c:{AREA} {values}; TieFlow ControlArea=c Terminal=a1; a:ACLineSegment at=x; x:Border; "
        "i:EquivalentInjection at=x; i1 flow=100,0; j:EquivalentInjection at=x of=neighbour; j1 flow=-100,0"
    )


def _boundary_texts():
    for end in "from", "to":
        for prefix, node in ("CN", "x"), ("TN", "x.bus"):
            rule = f"{prefix}{end.title()}End"
            yield f"{rule}IsoCode cgmes2", f"x:Border; !{node} {end}EndIsoCode={{US|NO}}"
            yield f"{rule}NameLength cgmes2", f"x:Border; !{node} {end}EndName={{{LONG}|{LONGEST}}}"
            yield f"{rule}NameTsoLength cgmes2", f"x:Border; !{node} {end}EndNameTso={{{LONG}|{LONGEST}}}"
        rule = f"CN{end.title()}End"
        yield f"{rule}IsoCode cgmes3", f"x:Border; !x.point {end}EndIsoCode={{US|NO}}"
        yield f"{rule}NameLength cgmes3", f"x:Border; !x.point {end}EndName={LONGEST * 2}{{x|}}"
        yield f"{rule}NameTsoLength cgmes3", f"x:Border; !x.point {end}EndNameTso={LONGEST * 2}{{x|}}"


def _injections():
    classes = {"Gen": "SynchronousMachine", "DER": "EnergySource", "Load": "NonConformLoad"}
    for group, class_ in (classes | {"ENI": "ExternalNetworkInjection", "EI": "EquivalentInjection"}).items():
        p, q = ("activePower", "reactivePower") if group == "DER" else "pq"
        given = f"a:{class_} at=n {p}=5 {q}=5; n:Node; a1 flow="
        yield f"{group}ActivePowerInfeedDiffW", given + "{15.5|15},5"
        yield f"{group}ReactivePowerInfeedDiffW", given + "5,{-45.5|-45}"
        if group in ("ENI", "EI"):
            yield f"{group}ActivePowerInfeedLim", f"{class_} minP=10 maxP=20 p={{-21|-20}}"
            yield f"{group}ActivePowerInfeedLim", f"{class_} minP=10 maxP=20 p={{-9|0}}"
            yield f"{group}ReactivePowerInfeedLim", f"{class_} minQ=10 maxQ=20 q={{0|-10}}"
            yield f"{group}ReactivePowerInfeedLim", f"{class_} minQ=10 maxQ=20 q=0 p={{1|0}}"


# The rule, with a family if the case is for that one alone, and the sketch.
CASES = [
    *_boundary_texts(),
    *_injections(),
    # Level 3
    ("ShortNameLength", "Substation shortName=123456789012{3|}"),
    ("EICLength", "Substation energyIdentCodeEic=123456789012345{|6}"),
    ("DescriptionLength", f"Substation description={'x' * 256}{{x|}}"),
    ("GenerationContainment", lies_in("GeneratingUnit", "VoltageLevel", "Substation")),
    ("GenerationContainment", lies_in("HydroPump", "VoltageLevel", "Substation")),
    ("PTContainment", lies_in("PowerTransformer", "VoltageLevel", "DCConverterUnit")),
    ("SwitchContainment", lies_in("Breaker", "Line", "Bay")),
    ("SwitchContainment", "Disconnector EquipmentContainer={-|c}; c:VoltageLevel"),
    ("SCContainment", lies_in("SeriesCompensator", "Bay", "Line")),
    ("InjectionContainment", lies_in("ConformLoad", "Bay", "VoltageLevel")),
    ("BusbarSectionContainment", lies_in("BusbarSection", "Bay", "VoltageLevel")),
    ("EFCContainment", lies_in("Ground", "Bay", "VoltageLevel")),
    ("JunctionContainment", "Junction of=boundary EquipmentContainer={-|c}; c:Line of=boundary"),
    ("ACDCConvContainment", lies_in("VsConverter", "Substation", "DCConverterUnit")),
    ("DCEQContainment", lies_in("DCBreaker", "Substation", "DCConverterUnit")),
    ("CNContainment", "Node ConnectivityNodeContainer=c; c:{Substation|Bay}"),
    ("CNContainment", "Border ConnectivityNodeContainer=c; c:{VoltageLevel|Line} of=boundary"),
    (
        "CEBaseVoltage",
        f"ConformLoad EquipmentContainer=l BaseVoltage={{o|b}}; o:BaseVoltage nominalVoltage=100; {LEVEL}",
    ),
    ("CEBaseVoltage", f"Breaker EquipmentContainer={{o|c}}; o:Line; c:Bay VoltageLevel=l; {LEVEL}"),
    ("NominalVoltage", "BaseVoltage nominalVoltage={0|0.4}"),
    ("DCEquipmentContainerMapping", "DCLine energyIdentCodeEic=10{Y|T}-NO-SE-00001X"),
    ("CNTerminals", "n:Node; Breaker at={n,m|n,n}; m:Node"),
    ("CNTerminals", "{Node|Border}"),
    ("TerminalCount1", "ConformLoad at={-,-|-}"),
    ("TerminalCount1", "BusbarSection {|at=-}"),
    ("TerminalCount1", "d:DCGround; DCTerminal DCConductingEquipment={-|d}"),
    ("TerminalCount2", "ACLineSegment at={-|-,-}"),
    ("TerminalCount2", "d:DCChopper; DCTerminal DCConductingEquipment=d; DCTerminal DCConductingEquipment={-|d}"),
    ("TerminalSeqNum", "a:EquivalentBranch at=-,-; a2 sequenceNumber={-|2}"),
    ("TerminalSeqNum", "MutualCoupling First_Terminal=a1; a:ACLineSegment at=-,-; a2 sequenceNumber={-|2}"),
    ("TerminalSeqNumOrder", "a:Breaker at=-,-; a1 sequenceNumber={3|1}"),
    (
        "PTTerminalConsistency",
        "PowerTransformerEnd PowerTransformer=a Terminal={b1|a1}; a:PowerTransformer at=-; b:Breaker at=-",
    ),
    (
        "MCFirstSecond",
        "MutualCoupling First_Terminal=a1 Second_Terminal={a2|b1}; a:ACLineSegment at=-,-; b:ACLineSegment at=-,-",
    ),
    ("CNRequiredInEQOperations", "a:ConformLoad at={-|n}; n:Node; !a1"),
    ("PhaseCodeGround", "a:Ground at=-; a1 phases={ABC|N}"),
    ("MeasTerminal", "Analog PowerSystemResource=a Terminal={b1|a1}; a:Breaker at=-,-; b:Breaker at=-,-"),
    ("MeasTerminal", "Discrete measurementType=SwitchPosition PowerSystemResource=a Terminal={a1|-}; a:Breaker at=-,-"),
    ("MeasType cgmes2", "Analog measurementType={Voltage|LineToLineVoltage}"),
    ("MeasType cgmes3", "Analog measurementType={LineToLineVoltage|Voltage}"),
    ("MeasUnit", "Analog unitSymbol={ohm|Hz}"),
    ("MeasUnit cgmes3", "{Analog|Discrete} unitSymbol=none"),
    ("MeasUnit cgmes3", "{Analog|Accumulator} unitSymbol=Wh"),
    ("ACLineSegmentR", "ACLineSegment r={-0.1|0}"),
    ("ACLineSegmentX", "ACLineSegment x={0.009|0.01}"),
    ("SeriesCompensatorX", "SeriesCompensator x={-0.009|-0.011}"),
    ("EquivalentBranchX", "EquivalentBranch x=0.008 x21={-|0.007}"),
    ("AsymmetricalEquivalent", "EquivalentBranch r=1 x=2 r21=1 x21={3|2}"),
    ("DCLineSegmentR", "DCLineSegment resistance={0|0.1}"),
    ("DCLineSegmentR cgmes2", "PerLengthDCLineParameter resistance={0|0.1}"),
    ("PowerTransformerEndR", f"PowerTransformerEnd r={{0|0.02}} {TWO_ENDS}"),
    ("PowerTransformerEndR", f"PowerTransformerEnd {TWO_ENDS}; !e r={{1|0}}"),
    ("PowerTransformerEndX", f"PowerTransformerEnd x=-1 {TWO_ENDS}; PowerTransformerEnd PowerTransformer={{-|t}}"),
    ("PowerTransformerEndRatedU", "PowerTransformerEnd ratedU={0|1}"),
    ("PositiveTransformerB", f"PowerTransformerEnd b={{1e-6|-1e-6}} {TWO_ENDS}"),
    ("PositiveTransformerB", f"PowerTransformerEnd b=1e-6 {TWO_ENDS}; t aggregate={{false|true}}"),
    ("RatedS", "AsynchronousMachine ratedS={-|1}"),
    ("RatedS", "PowerTransformerEnd ratedS={0|1}"),
    ("WindingConnectionAngle", "PhaseTapChangerAsymmetrical windingConnectionAngle={45|-150}"),
    (
        "TooManyTapChangers cgmes3",
        "e:PowerTransformerEnd; RatioTapChanger TransformerEnd=e; "
        "{RatioTapChanger|PhaseTapChangerLinear} TransformerEnd=e",
    ),
    ("OperationalLimitValue", "CurrentLimit value={0|1}"),
    ("AcceptableDuration", "OperationalLimitType limitType=tatl acceptableDuration={-|600}"),
    ("OperationalLimitSetAtTerminal", "OperationalLimitSet Equipment=a Terminal={-|a1}; a:Breaker at=-"),
    ("PATL1", f"a:ACLineSegment at=-,-; {limit('s', 'a2', 1, 't')}; t:OperationalLimitType limitType={{tatl|patl}}"),
    ("PATL2", "PowerTransformer aggregate={false|true}"),
    (
        "PATL3",
        f"{limit('s', '-', 1)}; {PATL}; "
        f"{{ApparentPowerLimit|ActivePowerLimit}} OperationalLimitSet=s OperationalLimitType=patl",
    ),
    ("PATL4", f"a:ACLineSegment at=-,-; {limit('s', 'a1', 1000)}; {limit('t', 'a2', '{899|900}')}; {PATL}"),
    ("PATL5", "VoltageLimit OperationalLimitType=t; t:OperationalLimitType limitType={patl|highVoltage}"),
    (
        "VoltageLimitDirection",
        "t:OperationalLimitType direction={absoluteValue|low}; VoltageLimit OperationalLimitType=t",
    ),
    (
        "FlowLimitsDirectionConsistency",
        "t:OperationalLimitType direction={high|absoluteValue}; CurrentLimit OperationalLimitType=t",
    ),
    (
        "VoltageLimitsConsistency",
        f"VoltageLimit OperationalLimitSet=s OperationalLimitType=low value={{400|399}}; "
        f"{limit('s', '-', 400, 'high', 'VoltageLimit')}; "
        "low:OperationalLimitType direction=low; high:OperationalLimitType direction=high",
    ),
    ("GeneratingUnitNominalP", f"!{UNIT} nominalP={{101|100}}; {MACHINE} ratedS=100"),
    ("GeneratingUnitMaxPGen", f"u:GeneratingUnit maxOperatingP={{0|1}}; {MACHINE}"),
    ("GeneratingUnitSM", f"{UNIT}; {MACHINE}; AsynchronousMachine GeneratingUnit={{u|-}}"),
    ("SynchronousCondenser", f"SynchronousMachine type=condenser GeneratingUnit={{u|-}}; {UNIT}"),
    ("SMQLimits1", "SynchronousMachine minQ={11|10} maxQ=10"),
    ("SMQLimits2", "SynchronousMachine minQ={-|0} maxQ=10"),
    ("SMQLimits3", f"{MACHINE} ratedS={{99|100}}; {UNIT}"),
    ("SMPLimits", f"{MACHINE}; u:GeneratingUnit minOperatingP={{-1|0}} maxOperatingP=100"),
    ("SMRatedSunrealistic", f"{MACHINE} ratedS={{1000|999}}; {UNIT}"),
    ("CurveStyle", "ReactiveCapabilityCurve curveStyle={constantYValue|straightLineYValues}"),
    ("RCCYValues", curve("0 0 {0|1}", "10 5 5")),
    ("RCCYValues", curve("0 0 1", "10 5 {4|5}")),
    ("CurveXValues", curve("0 0 1", "{0|1} 0 2")),
    ("RCCXValues2", f"{CURVED}; {UNIT}; {curve('{-1|0} 0 1', '10 0 1')}"),
    ("RCCXValues2", f"SynchronousMachine type=condenser InitialReactiveCapabilityCurve=c; {curve('{1|0} 0 1')}"),
    ("RCCXValues3", f"{CURVED}; {UNIT}; {curve('10 0 1', '{101|100} 0 1')}"),
    ("RCCXValues4", f"{CURVED} ratedS=100; {UNIT}; {curve('80 0 {60.12|60.06}')}"),
    ("VSCYValues", curve("0 0 1", "10 5 {5|6}", class_="VsCapabilityCurve")),
    ("VSCXValues", curve("0 0 1", class_="VsCapabilityCurve") + "; CurveData Curve={-|c}"),
    ("InstancesOfGeneralClass", "{EnergyConsumer|StationSupply}"),
    ("LRCExponentModel", "LoadResponseCharacteristic exponentModel=true pVoltageExponent=0 qVoltageExponent={2.1|2}"),
    (
        "LCRCoefficientModel",
        "LoadResponseCharacteristic exponentModel=false pConstantPower=1 pConstantCurrent=0 pConstantImpedance={-|0} "
        "qConstantPower=1 qConstantCurrent=0 qConstantImpedance=0 pVoltageExponent=0",
    ),
    (
        "LCRCoefficientParameters",
        "LoadResponseCharacteristic exponentModel=false qConstantPower=1 pConstantPower={1.0008|1.0004}",
    ),
    ("EnergySourceVoltage", "EnergySource voltageMagnitude={10|-}"),
    ("ShuntCompensatorSensitivity", "LinearShuntCompensator voltageSensitivity={0|0.1}"),
    ("LinearShuntCompensatorG", "LinearShuntCompensator gPerSection={-0.1|0}"),
    ("ShuntCompensatorSections", "LinearShuntCompensator maximumSections=2 normalSections={3|2}"),
    ("SVCRatings", "StaticVarCompensator inductiveRating={1|-1}"),
    ("SVCSlope", "StaticVarCompensator slope={-1|0}"),
    ("ConverterLosses", "CsConverter idleLoss={-1|0}"),
    (
        "ControlModeCompatibility",
        "c:TapChangerControl mode={voltage|activePower}; PhaseTapChangerLinear TapChangerControl=c",
    ),
    (
        "ControlModeCompatibility",
        "c:TapChangerControl mode={activePower|powerFactor}; RatioTapChanger TapChangerControl=c",
    ),
    (
        "ControlModeCompatibility",
        "c:RegulatingControl mode={powerFactor|reactivePower}; StaticVarCompensator RegulatingControl=c",
    ),
    ("ControlModeCompatibility", f"RegulatingControl mode={{reactivePower|voltage}} Terminal=s1; {CONTROLLED}"),
    ("ControlModeCompatibility", "RegulatingControl mode={temperature|voltage}"),
    ("RCandTCCcontrollingObjects", "c:RegulatingControl mode=voltage; SynchronousMachine RegulatingControl={-|c}"),
    ("TargetDB", "RegulatingControl enabled=true discrete=true targetDeadband={0|0.1}"),
    ("TargetDB", "RegulatingControl enabled={true|false} discrete=true"),
    ("TargetDeadbandOutOfRange", f"RegulatingControl {VOLTS} discrete=true targetValue=10 targetDeadband={{20|19}}"),
    ("CATieFlow", f"c:{AREA}; TieFlow ControlArea={{-|c}}"),
    ("ControlAreaInstance", f"{AREA} energyIdentCodeEic=10YBE----------{{3|2}}"),
    (
        "PATL4 cgmes3",
        f"a:ACLineSegment at=-,-; {limit('s', 'a1', 1000, name='normalValue')}; "
        f"{limit('t', 'a2', '{899|900}', name='normalValue')}; {PATL}",
    ),
    (
        "PATL4 cgmes3",
        f"a:ACLineSegment at=-,-; {limit('s', 'a1', 1000)} normalValue={{1112|1111}}; "
        f"{limit('t', 'a2', 1000)} normalValue=1000; {PATL}",
    ),
    (
        "PATL4",
        f"a:ACLineSegment at=-,-; {limit('s', 'a1', 1000)}; {limit('t', 'a2', 800, 'other')}; {PATL}; "
        "other:OperationalLimitType limitType={patl|tatl}",
    ),
    (
        "PATL4",
        f"a:ACLineSegment at=-,-; {limit('s', 'a1', 1000)}; {PATL}; "
        + limit("t", "a2", 800, class_="{CurrentLimit|ApparentPowerLimit}"),
    ),
    ("OperationalLimitValue cgmes3", "CurrentLimit normalValue={0|1}"),
    (
        "VoltageLimitsConsistency cgmes3",
        f"VoltageLimit OperationalLimitSet=s OperationalLimitType=low normalValue={{400|399}}; "
        f"{limit('s', '-', 400, 'high', 'VoltageLimit', 'normalValue')}; "
        "low:OperationalLimitType direction=low; high:OperationalLimitType direction=high",
    ),
    ("MeasTerminal", "Analog PowerSystemResource={s|a} Terminal=a1; a:Breaker at=-,-; s:Substation"),
    # Level 5
    ("BranchBaseVoltage", "ACLineSegment BaseVoltage={-|b}; b:BaseVoltage"),
    ("BranchBaseVoltage", "EquivalentBranch BaseVoltage={-|b}; b:BaseVoltage"),
    ("GeographicalRegionBD", "GeographicalRegion {|of=boundary}"),
    ("BaseVoltageNotInBoundary", "BaseVoltage {|of=boundary}"),
    ("LineContainment", lies_in("ACLineSegment", "Substation", "Line")),
    ("EquivalentInjectionContainment", "EquivalentInjection at=n EquipmentContainer=c; c:Line; n:{Node|Border}"),
    (
        "EquivalentInjectionContainment",
        "EquivalentInjection at=n EquipmentContainer=c; c:VoltageLevel; n:{Border|Node}",
    ),
    ("EquivalentInjectionContainment", "EquivalentInjection at=n BaseVoltage={-|b}; b:BaseVoltage; n:Border"),
    ("DCLineContainment", lies_in("DCLineSegment", "DCConverterUnit", "DCLine")),
    ("TapChangerNeutralU", "RatioTapChanger neutralU={401|400} TransformerEnd=e; e:PowerTransformerEnd ratedU=400"),
    ("SwitchTerminals", "Breaker at=n,{n|m}; n:Node; m:Node"),
    (
        "SwitchVL",
        f"Breaker at=n,m; {NODE}; m:Node ConnectivityNodeContainer=c; c:Bay VoltageLevel={{k|l}}; k:VoltageLevel",
    ),
    ("SwitchOpenVsConnected", "a:Breaker at=-,-; a2 connected={false|true}"),
    ("SVCVoltage", f"StaticVarCompensator RegulatingControl=c; c:RegulatingControl {VOLTS} targetValue={{0|1}}"),
    ("SVCVoltage", "StaticVarCompensator RegulatingControl={-|c}; c:RegulatingControl"),
    ("ControlLinkedToTopology", f"RegulatingControl Terminal=s1; {CONTROLLED}; !s1 TopologicalNode={{-|n.bus}}"),
    ("EquivalentInjectionControlEnabled", "EquivalentInjection at=n regulationCapability=true; n:{Border|Node}"),
    (
        "EquivalentInjectionControlEnabled cgmes2",
        "EquivalentInjection at=n regulationStatus=true; n:Border; n.bus description={AC|HVDC}",
    ),
    (
        "EquivalentInjectionControlEnabled cgmes3",
        "EquivalentInjection at=n regulationStatus=true; n:Border; n.point isDirectCurrent={false|true}",
    ),
    ("NoLTCTapChangerControl", "RatioTapChanger TapChangerControl=c ltcFlag={false|true}; c:TapChangerControl"),
    (
        "ControlOfAnotherIsland",
        f"c:RegulatingControl {VOLTS} Terminal=s1; {CONTROLLED}; SynchronousMachine RegulatingControl=c at={{m|n}} "
        "controlEnabled=true; m:Node; "
        "TopologicalIsland TopologicalNodes=n.bus; TopologicalIsland TopologicalNodes=m.bus",
    ),
    (
        "TCCRemoteReactiveFlow",
        "RatioTapChanger TapChangerControl=c TransformerEnd=e; "
        "c:TapChangerControl mode=reactivePower Terminal={b1|t1}; "
        "e:PowerTransformerEnd PowerTransformer=t; t:PowerTransformer at=-; b:Breaker at=-",
    ),
    (
        "TapChangerTargetRange",
        "RatioTapChanger TapChangerControl=c controlEnabled=true lowStep=-5 neutralStep=0 highStep=5 "
        f"stepVoltageIncrement=1; c:TapChangerControl {VOLTS} targetValue={{106|105}} Terminal=s1; "
        f"s:BusbarSection at=n; {NODE}",
    ),
    ("SynchronousCondenserMode", "SynchronousMachine type=condenser operatingMode={generator|condenser}"),
    ("SynchronousCondenserMode", "SynchronousMachine type={condenser|motor} operatingMode=generator"),
    (
        "SmallTopologicalIsland",
        "TopologicalIsland TopologicalNodes=a.bus,b.bus,c.bus{|,d.bus}; a:Node; b:Node; c:Node; d:Node",
    ),
    (
        "ParticipatingGeneratingUnit",
        f"TopologicalIsland TopologicalNodes=n.bus; n:Node; {MACHINE} at=n; {UNIT} normalPF={{0|0.1}}",
    ),
    (
        "SvPowerFlowBranchInstances",
        f"TieFlow ControlArea=c Terminal=a1; c:{AREA}; a:ACLineSegment at=x; x:{{Node|Border}}",
    ),
    (
        "SvPowerFlowBranchInstances",
        f"TieFlow ControlArea=c Terminal=a1; c:{AREA}; a:{{EquivalentInjection|Breaker}} at=x; x:Border",
    ),
    ("SvPowerFlowBranchInstances", "x:Border; EquivalentInjection at=x; Breaker at=x retained={false|true}"),
    ("SvPowerFlowBranchInstances", "x:Border; ACLineSegment at=x; EquivalentInjection at=x {of=neighbour|}"),
    ("SvPowerFlowBranchInstances2", "a:ACLineSegment at=-,-; a1 flow=0,0; a2 {|flow=0,0}"),
    ("SvPowerFlowBranchInstances2", "Breaker at=-,- retained={true|false}"),
    ("SvTapStepInstances", "t:RatioTapChanger; SvTapStep TapChanger={-|t}"),
    ("DisconnectedTerminal", "!SvPowerFlow Terminal=a1 p=0 q={1|0}; a:ConformLoad at=-; a1 connected=false"),
    # Level 6
    ("SCSections", "LinearShuntCompensator maximumSections=2 sections={3|2}"),
    ("ValidDER", "EnergySource activePower={1|0}"),
    ("ValidLoad", "ConformLoad p={-1|0} q=-1"),
    ("GenActivePowerInfeedLim", f"{MACHINE} operatingMode=generator p={{-101|-100}}; {UNIT}"),
    ("GenActivePowerInfeedLim", f"{MACHINE} operatingMode=generator p={{-9|0}}; {UNIT}"),
    (
        "GenActivePowerInfeedLim",
        f"{MACHINE} operatingMode=motor p={{-5|5}}; u:GeneratingUnit minOperatingP=-10 maxOperatingP=10",
    ),
    ("GenActivePowerInfeedLim", "SynchronousMachine operatingMode=condenser p={1|0}"),
    ("GenReactivePowerInfeedLim", "SynchronousMachine minQ=-10 maxQ=20 q={11|10}"),
    ("GenRCCPowerInfeed", f"{CURVED} p={{-101|-100}} q=0; {UNIT}; {curve('10 -9 9', '100 -9 9')}"),
    ("GenRCCPowerInfeed", f"{CURVED} p=-75 q={{-31|-30}}; {UNIT}; {curve('0 -9 10', '50 -9 40', '100 -9 20')}"),
    ("RequiredSvVoltage", "n:Node {|v=0}; !n.bus"),
    ("RequiredSvVoltage", "n:Node; !n.bus; SvVoltage TopologicalNode=n.bus v=0 angle={1|0}"),
    ("RequiredSvVoltage cgmes2", "n:Border; !n.bus; Breaker at={n|-}"),
    ("InvalidVoltage", f"SvVoltage TopologicalNode=n.bus v={{39.9|40}}; {NODE}"),
    ("InvalidVoltage", f"SvVoltage TopologicalNode=n.bus v={{1|0}}; {NODE}"),
    ("FakeVoltage", f"SvVoltage TopologicalNode=n.bus v={{100.0|100.01}}; {NODE}"),
    ("EnergizedBoundaryTN", "EquivalentInjection at=x p=0 q={1|0}; x:Border v=0"),
    ("RequiredSvSCSections", "s:LinearShuntCompensator; SvShuntCompensatorSections ShuntCompensator={-|s}"),
    (
        "RequiredSvSCSections",
        "s:LinearShuntCompensator sections=1 maximumSections=2 controlEnabled=false; "
        "SvShuntCompensatorSections ShuntCompensator=s sections={2|1}",
    ),
    (
        "RequiredSvTapStep",
        "t:RatioTapChanger step=1 lowStep=0 highStep=9 controlEnabled=false; SvTapStep TapChanger=t position={2|1}",
    ),
    (
        "ShuntQ",  # 2 sections of 1 mS at 100 kV give 20 Mvar
        "s:LinearShuntCompensator at=n bPerSection=0.001 RegulatingControl=c; c:RegulatingControl enabled=true; "
        "n:Node v=100; SvShuntCompensatorSections ShuntCompensator=s sections=2; s1 flow=0,{-21.1|-20.9}",
    ),
    (
        "DiscreteControl",
        "RatioTapChanger step={1.5|2} TapChangerControl=c; c:TapChangerControl enabled=true discrete=true",
    ),
    (
        "ContinuousControl",
        "RatioTapChanger TapChangerControl=c; c:TapChangerControl enabled=true discrete={false|true}",
    ),
    (
        "VoltageTargetsAtTN",
        f"{CONTROLLED}; !n.bus; RegulatingControl {VOLTS} Terminal=s1 discrete=false targetValue=100; "
        f"RegulatingControl {VOLTS} Terminal=s1 discrete={{false|true}} targetValue=101",
    ),
    (
        "VoltageTargetAndDeadbandAtTN",
        f"{CONTROLLED}; !n.bus; RegulatingControl {VOLTS} Terminal=s1 discrete=true targetValue=100 targetDeadband=4; "
        f"RegulatingControl {VOLTS} Terminal=s1 discrete=true targetValue=101 targetDeadband={{1.9|2}}",
    ),
    ("NetInterchange1", interchange("netInterchange={-151|-150}")),
    ("NetInterchange1", interchange("netInterchange=-110 pTolerance={9|10}")),
    ("NetInterchange2", interchange("netInterchange={101|100}")),
    ("GenRCCPowerInfeed", f"SynchronousMachine InitialReactiveCapabilityCurve=c p=0 q={{10|9}}; {curve('0 -9 9')}"),
    ("LoadActivePowerInfeedDiffW", "a:ConformLoad at=- p={11|0}; a1 connected=false"),
    ("LoadReactivePowerInfeedDiffW", "a:ConformLoad at=- q=51; a1 connected={false|true}"),
    ("GenActivePowerInfeedDiffW", "a:SynchronousMachine at=x p=0; x:Border; a1 flow={11|10},0"),
    ("EIActivePowerInfeedDiffW", "a:EquivalentInjection at=x p=0; x:{Node|Border}; a1 flow=11,0"),
    ("TapPosition", f"t:RatioTapChanger {MOVED}; c:TapChangerControl enabled={{true|false}}"),
    ("TapPosition", f"t:{{PhaseTapChangerLinear|PhaseTapChangerTabular}} {MOVED}; c:TapChangerControl enabled=true"),
    ("RequiredSvTapStep", f"t:RatioTapChanger {MOVED}; c:TapChangerControl enabled={{false|true}}"),
    ("RequiredSvTapStep", f"t:RatioTapChanger {MOVED}; c:TapChangerControl enabled=true; t TapChangerControl={{-|c}}"),
    ("RequiredSvTapStep", "t:RatioTapChanger step=9 lowStep=0 highStep=9; SvTapStep TapChanger=t position={10|9}"),
    (
        "RequiredSvSCSections",
        "s:LinearShuntCompensator sections=1 maximumSections=2 controlEnabled=true RegulatingControl={-|c}; "
        "c:RegulatingControl enabled=true; SvShuntCompensatorSections ShuntCompensator=s sections=2",
    ),
    (
        "VoltageTargetAndDeadbandAtTN",
        f"{CONTROLLED}; !n.bus; RegulatingControl {VOLTS} Terminal=s1 discrete=true targetValue=100 targetDeadband=4; "
        f"RegulatingControl {VOLTS} Terminal=s1 discrete=false targetValue={{102.1|102}} targetDeadband=0",
    ),
    # Levels 7 and 8
    (
        "InconsistentCurrentLimits cgmes3",
        f"a:ACLineSegment at=x,-; b:ACLineSegment at=x,- of=neighbour; x:Border; {PATL}; "
        f"{limit('s', 'a2', '{1001|1000}', name='normalValue')}; {limit('t', 'b1', 1000, name='normalValue')}",
    ),
    (
        "InconsistentCurrentLimits",
        f"a:ACLineSegment at=x,-; b:PowerTransformer at=x,- of=neighbour; x:Border; {PATL}; "
        f"{limit('s', 'a2', 1000)}; {limit('t', '{b1|b2}', 500)}",
    ),
    (
        "InconsistentCurrentLimits",
        f"a:Breaker at=x,-; b:ACLineSegment at=x,- of=neighbour; x:Border; {PATL}; "
        f"{limit('s', 'a1', '{1001|1000}')}; {limit('t', 'b1', 1000)}",
    ),
    (
        "ACTielineBV",
        "a:PowerTransformer at=x,- BaseVoltage=o; PowerTransformerEnd Terminal=a1 BaseVoltage={o|b}; x:Border; "
        "x.bus BaseVoltage=b; b:BaseVoltage nominalVoltage=400; o:BaseVoltage nominalVoltage=220",
    ),
    (
        "InconsistentCurrentLimits",
        f"a:ACLineSegment at=x,-; b:ACLineSegment at=x,- of=neighbour; x:Border; {PATL}; "
        f"{limit('s', 'a2', '{1000.6|1000.4}')}; {limit('t', 'b1', 1000)}",
    ),
    (
        "ACTielineBV",
        "ACLineSegment at=x BaseVoltage=o; o:BaseVoltage nominalVoltage={441|440}; x:Border; "
        "x.bus BaseVoltage=b; b:BaseVoltage nominalVoltage=400",
    ),
    ("TIConvergenceStatMissing", "TopologicalIsland description={solved|diverged}"),
    ("CGMTieFlowImbalance", interchange("netInterchange={-102.5|-102}")),
]
