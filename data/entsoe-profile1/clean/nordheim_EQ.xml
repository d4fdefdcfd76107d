<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2009/CIM-schema-cim14#">
  <cim:IEC61970CIMVersion rdf:ID="_Nordheim_Version">
    <cim:IEC61970CIMVersion.version>IEC61970CIM14v02</cim:IEC61970CIMVersion.version>
    <cim:IEC61970CIMVersion.date>2009-05-10</cim:IEC61970CIMVersion.date>
  </cim:IEC61970CIMVersion>
  <cim:GeographicalRegion rdf:ID="_Nordheim">
    <cim:IdentifiedObject.name>XN</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_Nordheim_TSO">
    <cim:IdentifiedObject.name>NORDHEIM</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_Nordheim"/>
  </cim:SubGeographicalRegion>
  <cim:BaseVoltage rdf:ID="_Nordheim_400kV">
    <cim:BaseVoltage.isDC>false</cim:BaseVoltage.isDC>
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_Nordheim_21kV">
    <cim:BaseVoltage.isDC>false</cim:BaseVoltage.isDC>
    <cim:BaseVoltage.nominalVoltage>21</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:OperationalLimitType rdf:ID="_Nordheim_PATL">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.acceptableDuration></cim:OperationalLimitType.acceptableDuration>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#OperationalLimitDirectionKind.absoluteValue"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_Nordheim_TATL">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.acceptableDuration>600</cim:OperationalLimitType.acceptableDuration>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#OperationalLimitDirectionKind.absoluteValue"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_Nordheim_HighVoltage">
    <cim:IdentifiedObject.name>HighVoltage</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.acceptableDuration></cim:OperationalLimitType.acceptableDuration>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#OperationalLimitDirectionKind.high"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_Nordheim_LowVoltage">
    <cim:IdentifiedObject.name>LowVoltage</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.acceptableDuration></cim:OperationalLimitType.acceptableDuration>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#OperationalLimitDirectionKind.low"/>
  </cim:OperationalLimitType>
  <cim:LoadResponseCharacteristic rdf:ID="_Nordheim_ConstantPower">
    <cim:IdentifiedObject.name>Constant power</cim:IdentifiedObject.name>
    <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
    <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
    <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
    <cim:LoadResponseCharacteristic.pConstantPower>1</cim:LoadResponseCharacteristic.pConstantPower>
    <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
    <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
    <cim:LoadResponseCharacteristic.qConstantPower>1</cim:LoadResponseCharacteristic.qConstantPower>
  </cim:LoadResponseCharacteristic>
  <cim:Substation rdf:ID="_Aldermoor">
    <cim:IdentifiedObject.name>PP_ALDERMOOR</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_Nordheim_TSO"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_Aldermoor_400">
    <cim:IdentifiedObject.name>ALDER400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:VoltageLevel.MemberOf_Substation rdf:resource="#_Aldermoor"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_Aldermoor_21">
    <cim:IdentifiedObject.name>ALDER021</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_Nordheim_21kV"/>
    <cim:VoltageLevel.MemberOf_Substation rdf:resource="#_Aldermoor"/>
  </cim:VoltageLevel>
  <cim:Substation rdf:ID="_Brackwater">
    <cim:IdentifiedObject.name>BRACKWATER</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_Nordheim_TSO"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_Brackwater_400">
    <cim:IdentifiedObject.name>BRACK400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:VoltageLevel.MemberOf_Substation rdf:resource="#_Brackwater"/>
  </cim:VoltageLevel>
  <cim:Switch rdf:ID="_Aldermoor_coupler">
    <cim:IdentifiedObject.name>Aldermoor coupler</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Aldermoor_400"/>
  </cim:Switch>
  <cim:Terminal rdf:ID="_Aldermoor_coupler_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_coupler"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_Aldermoor_coupler_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_coupler"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_Aldermoor_TR1">
    <cim:IdentifiedObject.name>Aldermoor TR1</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Aldermoor"/>
  </cim:PowerTransformer>
  <cim:TransformerWinding rdf:ID="_Aldermoor_TR1_W1">
    <cim:IdentifiedObject.name>Aldermoor TR1 winding 1</cim:IdentifiedObject.name>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:TransformerWinding.r>0.5</cim:TransformerWinding.r>
    <cim:TransformerWinding.x>24</cim:TransformerWinding.x>
    <cim:TransformerWinding.g>0</cim:TransformerWinding.g>
    <cim:TransformerWinding.b>0</cim:TransformerWinding.b>
    <cim:TransformerWinding.ratedS>900</cim:TransformerWinding.ratedS>
    <cim:TransformerWinding.ratedU>400</cim:TransformerWinding.ratedU>
    <cim:TransformerWinding.connectionType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.Y"/>
    <cim:TransformerWinding.windingType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingType.primary"/>
    <cim:TransformerWinding.MemberOf_PowerTransformer rdf:resource="#_Aldermoor_TR1"/>
  </cim:TransformerWinding>
  <cim:Terminal rdf:ID="_Aldermoor_TR1_W1_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_TR1_W1"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor_TR1_W1_T_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor_TR1_W1_T"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor_TR1_W1_T_PATL">
    <cim:CurrentLimit.value>1299</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor_TR1_W1_T_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:TransformerWinding rdf:ID="_Aldermoor_TR1_W2">
    <cim:IdentifiedObject.name>Aldermoor TR1 winding 2</cim:IdentifiedObject.name>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Nordheim_21kV"/>
    <cim:TransformerWinding.r>0</cim:TransformerWinding.r>
    <cim:TransformerWinding.x>0</cim:TransformerWinding.x>
    <cim:TransformerWinding.g>0</cim:TransformerWinding.g>
    <cim:TransformerWinding.b>0</cim:TransformerWinding.b>
    <cim:TransformerWinding.ratedS>900</cim:TransformerWinding.ratedS>
    <cim:TransformerWinding.ratedU>21</cim:TransformerWinding.ratedU>
    <cim:TransformerWinding.connectionType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.D"/>
    <cim:TransformerWinding.windingType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingType.secondary"/>
    <cim:TransformerWinding.MemberOf_PowerTransformer rdf:resource="#_Aldermoor_TR1"/>
  </cim:TransformerWinding>
  <cim:Terminal rdf:ID="_Aldermoor_TR1_W2_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_TR1_W2"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor_TR1_W2_T_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor_TR1_W2_T"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor_TR1_W2_T_PATL">
    <cim:CurrentLimit.value>24744</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor_TR1_W2_T_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:RatioTapChanger rdf:ID="_Aldermoor_TR1_Tap">
    <cim:IdentifiedObject.name>Aldermoor TR1 tap changer</cim:IdentifiedObject.name>
    <cim:TapChanger.lowStep>-8</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>8</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
    <cim:TapChanger.neutralU>400</cim:TapChanger.neutralU>
    <cim:TapChanger.stepVoltageIncrement>1.25</cim:TapChanger.stepVoltageIncrement>
    <cim:RatioTapChanger.TransformerWinding rdf:resource="#_Aldermoor_TR1_W1"/>
  </cim:RatioTapChanger>
  <cim:FossilFuel rdf:ID="_Aldermoor_Gas">
    <cim:IdentifiedObject.name>Aldermoor gas</cim:IdentifiedObject.name>
    <cim:FossilFuel.fossilFuelType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#FuelType.gas"/>
  </cim:FossilFuel>
  <cim:ReactiveCapabilityCurve rdf:ID="_Aldermoor_Curve">
    <cim:IdentifiedObject.name>Aldermoor G1 curve</cim:IdentifiedObject.name>
  </cim:ReactiveCapabilityCurve>
  <cim:CurveData rdf:ID="_Aldermoor_Curve_0">
    <cim:CurveData.xvalue>0</cim:CurveData.xvalue>
    <cim:CurveData.y1value>-300</cim:CurveData.y1value>
    <cim:CurveData.y2value>450</cim:CurveData.y2value>
    <cim:CurveData.CurveSchedule rdf:resource="#_Aldermoor_Curve"/>
  </cim:CurveData>
  <cim:CurveData rdf:ID="_Aldermoor_Curve_700">
    <cim:CurveData.xvalue>700</cim:CurveData.xvalue>
    <cim:CurveData.y1value>-200</cim:CurveData.y1value>
    <cim:CurveData.y2value>350</cim:CurveData.y2value>
    <cim:CurveData.CurveSchedule rdf:resource="#_Aldermoor_Curve"/>
  </cim:CurveData>
  <cim:ThermalGeneratingUnit rdf:ID="_Aldermoor_G1_Unit">
    <cim:IdentifiedObject.name>Aldermoor G1 unit</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Aldermoor_21"/>
    <cim:GeneratingUnit.maxOperatingP>700</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.nominalP>700</cim:GeneratingUnit.nominalP>
    <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
    <cim:ThermalGeneratingUnit.FossilFuels rdf:resource="#_Aldermoor_Gas"/>
  </cim:ThermalGeneratingUnit>
  <cim:ControlAreaGeneratingUnit rdf:ID="_Aldermoor_G1_Unit_InArea">
    <cim:ControlAreaGeneratingUnit.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:ControlAreaGeneratingUnit.GeneratingUnit rdf:resource="#_Aldermoor_G1_Unit"/>
  </cim:ControlAreaGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_Aldermoor_G1">
    <cim:IdentifiedObject.name>Aldermoor G1</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Aldermoor_21"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_Aldermoor_G1_Control"/>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SynchronousMachineType.generator"/>
    <cim:SynchronousMachine.qPercent>100</cim:SynchronousMachine.qPercent>
    <cim:SynchronousMachine.r>0</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.x>0.13</cim:SynchronousMachine.x>
    <cim:SynchronousMachine.ratedS>875</cim:SynchronousMachine.ratedS>
    <cim:SynchronousMachine.MemberOf_GeneratingUnit rdf:resource="#_Aldermoor_G1_Unit"/>
    <cim:SynchronousMachine.InitialReactiveCapabilityCurve rdf:resource="#_Aldermoor_Curve"/>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_Aldermoor_G1_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_G1"/>
  </cim:Terminal>
  <cim:RegulatingControl rdf:ID="_Aldermoor_G1_Control">
    <cim:IdentifiedObject.name>Aldermoor G1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.targetValue>21.2</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetRange>0.2</cim:RegulatingControl.targetRange>
    <cim:RegulatingControl.Terminal rdf:resource="#_Aldermoor_G1_T"/>
  </cim:RegulatingControl>
  <cim:ACLineSegment rdf:ID="_Aldermoor-Brackwater_1">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater 1</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:Conductor.r>2.4</cim:Conductor.r>
    <cim:Conductor.x>24</cim:Conductor.x>
    <cim:Conductor.bch>0.00028</cim:Conductor.bch>
    <cim:Conductor.gch>0</cim:Conductor.gch>
    <cim:Conductor.length>80</cim:Conductor.length>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_Aldermoor-Brackwater_1_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor-Brackwater_1"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor-Brackwater_1_T1_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor-Brackwater_1_T1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor-Brackwater_1_T1_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor-Brackwater_1_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_Aldermoor-Brackwater_1_T1_TATL">
    <cim:CurrentLimit.value>1800</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor-Brackwater_1_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_TATL"/>
  </cim:CurrentLimit>
  <cim:Terminal rdf:ID="_Aldermoor-Brackwater_1_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor-Brackwater_1"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor-Brackwater_1_T2_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor-Brackwater_1_T2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor-Brackwater_1_T2_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor-Brackwater_1_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_Aldermoor-Brackwater_1_T2_TATL">
    <cim:CurrentLimit.value>1800</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor-Brackwater_1_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_TATL"/>
  </cim:CurrentLimit>
  <cim:ACLineSegment rdf:ID="_Aldermoor-Brackwater_2">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater 2</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:Conductor.r>2.4</cim:Conductor.r>
    <cim:Conductor.x>24</cim:Conductor.x>
    <cim:Conductor.bch>0.00028</cim:Conductor.bch>
    <cim:Conductor.gch>0</cim:Conductor.gch>
    <cim:Conductor.length>80</cim:Conductor.length>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_Aldermoor-Brackwater_2_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor-Brackwater_2"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor-Brackwater_2_T1_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor-Brackwater_2_T1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor-Brackwater_2_T1_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor-Brackwater_2_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:Terminal rdf:ID="_Aldermoor-Brackwater_2_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor-Brackwater_2"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor-Brackwater_2_T2_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor-Brackwater_2_T2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor-Brackwater_2_T2_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor-Brackwater_2_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:MutualCoupling rdf:ID="_Aldermoor-Brackwater_Coupling">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater coupling</cim:IdentifiedObject.name>
    <cim:MutualCoupling.r0>6</cim:MutualCoupling.r0>
    <cim:MutualCoupling.x0>20</cim:MutualCoupling.x0>
    <cim:MutualCoupling.b0ch>0</cim:MutualCoupling.b0ch>
    <cim:MutualCoupling.g0ch>0</cim:MutualCoupling.g0ch>
    <cim:MutualCoupling.distance11>0</cim:MutualCoupling.distance11>
    <cim:MutualCoupling.distance12>60</cim:MutualCoupling.distance12>
    <cim:MutualCoupling.distance21>0</cim:MutualCoupling.distance21>
    <cim:MutualCoupling.distance22>60</cim:MutualCoupling.distance22>
    <cim:MutualCoupling.First_Terminal rdf:resource="#_Aldermoor-Brackwater_1_T1"/>
    <cim:MutualCoupling.Second_Terminal rdf:resource="#_Aldermoor-Brackwater_2_T1"/>
  </cim:MutualCoupling>
  <cim:ACLineSegment rdf:ID="_Aldermoor_tie">
    <cim:IdentifiedObject.name>Aldermoor tie</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:Conductor.r>1.5</cim:Conductor.r>
    <cim:Conductor.x>15</cim:Conductor.x>
    <cim:Conductor.bch>0.000175</cim:Conductor.bch>
    <cim:Conductor.gch>0</cim:Conductor.gch>
    <cim:Conductor.length>50</cim:Conductor.length>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_Aldermoor_tie_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor_tie_T1_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor_tie_T1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor_tie_T1_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor_tie_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:Terminal rdf:ID="_Aldermoor_tie_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Aldermoor_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Aldermoor_tie_T2_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Aldermoor_tie_T2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Aldermoor_tie_T2_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Aldermoor_tie_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:TieFlow rdf:ID="_Aldermoor_tie_TieFlow">
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
    <cim:TieFlow.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:TieFlow.Terminal rdf:resource="#_Aldermoor_tie_T2"/>
  </cim:TieFlow>
  <cim:EnergyConsumer rdf:ID="_Nordheim_at_XAL_CO11">
    <cim:IdentifiedObject.name>Nordheim at XAL_CO11</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>true</cim:Equipment.equivalent>
    <cim:EnergyConsumer.LoadResponse rdf:resource="#_Nordheim_ConstantPower"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_Nordheim_at_XAL_CO11_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Nordheim_at_XAL_CO11"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_Brackwater_tie">
    <cim:IdentifiedObject.name>Brackwater tie</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:Conductor.r>0.9</cim:Conductor.r>
    <cim:Conductor.x>9</cim:Conductor.x>
    <cim:Conductor.bch>0.000105</cim:Conductor.bch>
    <cim:Conductor.gch>0</cim:Conductor.gch>
    <cim:Conductor.length>30</cim:Conductor.length>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_Brackwater_tie_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Brackwater_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Brackwater_tie_T1_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Brackwater_tie_T1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Brackwater_tie_T1_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Brackwater_tie_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:Terminal rdf:ID="_Brackwater_tie_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Brackwater_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Brackwater_tie_T2_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Brackwater_tie_T2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Brackwater_tie_T2_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Brackwater_tie_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_PATL"/>
  </cim:CurrentLimit>
  <cim:TieFlow rdf:ID="_Brackwater_tie_TieFlow">
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
    <cim:TieFlow.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:TieFlow.Terminal rdf:resource="#_Brackwater_tie_T2"/>
  </cim:TieFlow>
  <cim:EnergyConsumer rdf:ID="_Nordheim_at_XBR_CO11">
    <cim:IdentifiedObject.name>Nordheim at XBR_CO11</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>true</cim:Equipment.equivalent>
    <cim:EnergyConsumer.LoadResponse rdf:resource="#_Nordheim_ConstantPower"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_Nordheim_at_XBR_CO11_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Nordheim_at_XBR_CO11"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_Brackwater_town">
    <cim:IdentifiedObject.name>Brackwater town</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Brackwater_400"/>
    <cim:EnergyConsumer.LoadResponse rdf:resource="#_Nordheim_ConstantPower"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_Brackwater_town_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Brackwater_town"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Brackwater_town_T_VLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Brackwater_town_T"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_Brackwater_town_T_HighVoltage">
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Brackwater_town_T_VLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_HighVoltage"/>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_Brackwater_town_T_LowVoltage">
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Brackwater_town_T_VLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Nordheim_LowVoltage"/>
  </cim:VoltageLimit>
  <cim:ShuntCompensator rdf:ID="_Brackwater_bank">
    <cim:IdentifiedObject.name>Brackwater bank</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Brackwater_400"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_Brackwater_bank_Control"/>
    <cim:ShuntCompensator.bPerSection>0.000125</cim:ShuntCompensator.bPerSection>
    <cim:ShuntCompensator.gPerSection>0</cim:ShuntCompensator.gPerSection>
    <cim:ShuntCompensator.maximumSections>3</cim:ShuntCompensator.maximumSections>
  </cim:ShuntCompensator>
  <cim:Terminal rdf:ID="_Brackwater_bank_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Brackwater_bank"/>
  </cim:Terminal>
  <cim:RegulatingControl rdf:ID="_Brackwater_bank_Control">
    <cim:IdentifiedObject.name>Brackwater bank control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.targetValue>410</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetRange>10</cim:RegulatingControl.targetRange>
    <cim:RegulatingControl.Terminal rdf:resource="#_Brackwater_bank_T"/>
  </cim:RegulatingControl>
  <cim:ControlArea rdf:ID="_Nordheim_Area">
    <cim:IdentifiedObject.name>Nordheim</cim:IdentifiedObject.name>
    <cim:ControlArea.netInterchange>-280</cim:ControlArea.netInterchange>
    <cim:ControlArea.pTolerance>5</cim:ControlArea.pTolerance>
  </cim:ControlArea>
</rdf:RDF>
