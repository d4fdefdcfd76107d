<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2009/CIM-schema-cim14#">
  <cim:IEC61970CIMVersion rdf:ID="_Estravia_Version">
    <cim:IEC61970CIMVersion.version>IEC61970CIM14v02</cim:IEC61970CIMVersion.version>
    <cim:IEC61970CIMVersion.date>2009-05-10</cim:IEC61970CIMVersion.date>
  </cim:IEC61970CIMVersion>
  <cim:GeographicalRegion rdf:ID="_Estravia">
    <cim:IdentifiedObject.name>XE</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_Estravia_TSO">
    <cim:IdentifiedObject.name>ESTRAVIA</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_Estravia"/>
  </cim:SubGeographicalRegion>
  <cim:BaseVoltage rdf:ID="_Estravia_400kV">
    <cim:BaseVoltage.isDC>false</cim:BaseVoltage.isDC>
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:OperationalLimitType rdf:ID="_Estravia_PATL">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.acceptableDuration></cim:OperationalLimitType.acceptableDuration>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#OperationalLimitDirectionKind.absoluteValue"/>
  </cim:OperationalLimitType>
  <cim:LoadResponseCharacteristic rdf:ID="_Estravia_ConstantPower">
    <cim:IdentifiedObject.name>Constant power</cim:IdentifiedObject.name>
    <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
    <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
    <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
    <cim:LoadResponseCharacteristic.pConstantPower>1</cim:LoadResponseCharacteristic.pConstantPower>
    <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
    <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
    <cim:LoadResponseCharacteristic.qConstantPower>1</cim:LoadResponseCharacteristic.qConstantPower>
  </cim:LoadResponseCharacteristic>
  <cim:Substation rdf:ID="_Corvale">
    <cim:IdentifiedObject.name>PP_CORVALE</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_Estravia_TSO"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_Corvale_400">
    <cim:IdentifiedObject.name>CORVA400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:VoltageLevel.MemberOf_Substation rdf:resource="#_Corvale"/>
  </cim:VoltageLevel>
  <cim:ACLineSegment rdf:ID="_Corvale_west_tie">
    <cim:IdentifiedObject.name>Corvale west tie</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:Conductor.r>1.2</cim:Conductor.r>
    <cim:Conductor.x>12</cim:Conductor.x>
    <cim:Conductor.bch>0.00014</cim:Conductor.bch>
    <cim:Conductor.gch>0</cim:Conductor.gch>
    <cim:Conductor.length>40</cim:Conductor.length>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_Corvale_west_tie_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_west_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Corvale_west_tie_T1_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Corvale_west_tie_T1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Corvale_west_tie_T1_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Corvale_west_tie_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Estravia_PATL"/>
  </cim:CurrentLimit>
  <cim:Terminal rdf:ID="_Corvale_west_tie_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_west_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Corvale_west_tie_T2_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Corvale_west_tie_T2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Corvale_west_tie_T2_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Corvale_west_tie_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Estravia_PATL"/>
  </cim:CurrentLimit>
  <cim:TieFlow rdf:ID="_Corvale_west_tie_TieFlow">
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
    <cim:TieFlow.ControlArea rdf:resource="#_Estravia_Area"/>
    <cim:TieFlow.Terminal rdf:resource="#_Corvale_west_tie_T2"/>
  </cim:TieFlow>
  <cim:EnergyConsumer rdf:ID="_Estravia_at_XAL_CO11">
    <cim:IdentifiedObject.name>Estravia at XAL_CO11</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>true</cim:Equipment.equivalent>
    <cim:EnergyConsumer.LoadResponse rdf:resource="#_Estravia_ConstantPower"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_Estravia_at_XAL_CO11_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Estravia_at_XAL_CO11"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_Corvale_south_tie">
    <cim:IdentifiedObject.name>Corvale south tie</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:Conductor.r>1.05</cim:Conductor.r>
    <cim:Conductor.x>10.5</cim:Conductor.x>
    <cim:Conductor.bch>0.0001225</cim:Conductor.bch>
    <cim:Conductor.gch>0</cim:Conductor.gch>
    <cim:Conductor.length>35</cim:Conductor.length>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_Corvale_south_tie_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_south_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Corvale_south_tie_T1_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Corvale_south_tie_T1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Corvale_south_tie_T1_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Corvale_south_tie_T1_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Estravia_PATL"/>
  </cim:CurrentLimit>
  <cim:Terminal rdf:ID="_Corvale_south_tie_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_south_tie"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Corvale_south_tie_T2_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Corvale_south_tie_T2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Corvale_south_tie_T2_PATL">
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Corvale_south_tie_T2_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Estravia_PATL"/>
  </cim:CurrentLimit>
  <cim:TieFlow rdf:ID="_Corvale_south_tie_TieFlow">
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
    <cim:TieFlow.ControlArea rdf:resource="#_Estravia_Area"/>
    <cim:TieFlow.Terminal rdf:resource="#_Corvale_south_tie_T2"/>
  </cim:TieFlow>
  <cim:EnergyConsumer rdf:ID="_Estravia_at_XBR_CO11">
    <cim:IdentifiedObject.name>Estravia at XBR_CO11</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>true</cim:Equipment.equivalent>
    <cim:EnergyConsumer.LoadResponse rdf:resource="#_Estravia_ConstantPower"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_Estravia_at_XBR_CO11_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Estravia_at_XBR_CO11"/>
  </cim:Terminal>
  <cim:Switch rdf:ID="_Corvale_bypass">
    <cim:IdentifiedObject.name>Corvale bypass</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Corvale_400"/>
  </cim:Switch>
  <cim:Terminal rdf:ID="_Corvale_bypass_T1">
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_bypass"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_Corvale_bypass_T2">
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_bypass"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_Corvale_PST">
    <cim:IdentifiedObject.name>Corvale PST</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Corvale"/>
  </cim:PowerTransformer>
  <cim:TransformerWinding rdf:ID="_Corvale_PST_W1">
    <cim:IdentifiedObject.name>Corvale PST winding 1</cim:IdentifiedObject.name>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:TransformerWinding.r>0.2</cim:TransformerWinding.r>
    <cim:TransformerWinding.x>12</cim:TransformerWinding.x>
    <cim:TransformerWinding.g>0</cim:TransformerWinding.g>
    <cim:TransformerWinding.b>0</cim:TransformerWinding.b>
    <cim:TransformerWinding.ratedS>1000</cim:TransformerWinding.ratedS>
    <cim:TransformerWinding.ratedU>400</cim:TransformerWinding.ratedU>
    <cim:TransformerWinding.connectionType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.Y"/>
    <cim:TransformerWinding.windingType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingType.primary"/>
    <cim:TransformerWinding.MemberOf_PowerTransformer rdf:resource="#_Corvale_PST"/>
  </cim:TransformerWinding>
  <cim:Terminal rdf:ID="_Corvale_PST_W1_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_PST_W1"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Corvale_PST_W1_T_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Corvale_PST_W1_T"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Corvale_PST_W1_T_PATL">
    <cim:CurrentLimit.value>1443</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Corvale_PST_W1_T_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Estravia_PATL"/>
  </cim:CurrentLimit>
  <cim:TransformerWinding rdf:ID="_Corvale_PST_W2">
    <cim:IdentifiedObject.name>Corvale PST winding 2</cim:IdentifiedObject.name>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:TransformerWinding.r>0</cim:TransformerWinding.r>
    <cim:TransformerWinding.x>0</cim:TransformerWinding.x>
    <cim:TransformerWinding.g>0</cim:TransformerWinding.g>
    <cim:TransformerWinding.b>0</cim:TransformerWinding.b>
    <cim:TransformerWinding.ratedS>1000</cim:TransformerWinding.ratedS>
    <cim:TransformerWinding.ratedU>400</cim:TransformerWinding.ratedU>
    <cim:TransformerWinding.connectionType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.Y"/>
    <cim:TransformerWinding.windingType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingType.secondary"/>
    <cim:TransformerWinding.MemberOf_PowerTransformer rdf:resource="#_Corvale_PST"/>
  </cim:TransformerWinding>
  <cim:Terminal rdf:ID="_Corvale_PST_W2_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_PST_W2"/>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_Corvale_PST_W2_T_CLimits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_Corvale_PST_W2_T"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_Corvale_PST_W2_T_PATL">
    <cim:CurrentLimit.value>1443</cim:CurrentLimit.value>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_Corvale_PST_W2_T_CLimits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_Estravia_PATL"/>
  </cim:CurrentLimit>
  <cim:RegulatingControl rdf:ID="_Corvale_PST_Control">
    <cim:IdentifiedObject.name>Corvale PST control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#RegulatingControlModeKind.fixed"/>
    <cim:RegulatingControl.targetValue>0</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.Terminal rdf:resource="#_Corvale_PST_W1_T"/>
  </cim:RegulatingControl>
  <cim:PhaseTapChanger rdf:ID="_Corvale_PST_Tap">
    <cim:IdentifiedObject.name>Corvale PST tap changer</cim:IdentifiedObject.name>
    <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
    <cim:TapChanger.neutralU>400</cim:TapChanger.neutralU>
    <cim:TapChanger.RegulatingControl rdf:resource="#_Corvale_PST_Control"/>
    <cim:PhaseTapChanger.phaseTapChangerType rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseTapChangerKind.symmetrical"/>
    <cim:PhaseTapChanger.stepPhaseShiftIncrement>0.5</cim:PhaseTapChanger.stepPhaseShiftIncrement>
    <cim:PhaseTapChanger.TransformerWinding rdf:resource="#_Corvale_PST_W1"/>
  </cim:PhaseTapChanger>
  <cim:HydroGeneratingUnit rdf:ID="_Corvale_G1_Unit">
    <cim:IdentifiedObject.name>Corvale G1 unit</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Corvale_400"/>
    <cim:GeneratingUnit.maxOperatingP>200</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.nominalP>200</cim:GeneratingUnit.nominalP>
    <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
  </cim:HydroGeneratingUnit>
  <cim:ControlAreaGeneratingUnit rdf:ID="_Corvale_G1_Unit_InArea">
    <cim:ControlAreaGeneratingUnit.ControlArea rdf:resource="#_Estravia_Area"/>
    <cim:ControlAreaGeneratingUnit.GeneratingUnit rdf:resource="#_Corvale_G1_Unit"/>
  </cim:ControlAreaGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_Corvale_G1">
    <cim:IdentifiedObject.name>Corvale G1</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Corvale_400"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_Corvale_G1_Control"/>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SynchronousMachineType.generator"/>
    <cim:SynchronousMachine.qPercent>100</cim:SynchronousMachine.qPercent>
    <cim:SynchronousMachine.r>0</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.x>160</cim:SynchronousMachine.x>
    <cim:SynchronousMachine.ratedS>250</cim:SynchronousMachine.ratedS>
    <cim:SynchronousMachine.MemberOf_GeneratingUnit rdf:resource="#_Corvale_G1_Unit"/>
    <cim:SynchronousMachine.minQ>-120</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>120</cim:SynchronousMachine.maxQ>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_Corvale_G1_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_G1"/>
  </cim:Terminal>
  <cim:RegulatingControl rdf:ID="_Corvale_G1_Control">
    <cim:IdentifiedObject.name>Corvale G1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.targetValue>408</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetRange>4.1</cim:RegulatingControl.targetRange>
    <cim:RegulatingControl.Terminal rdf:resource="#_Corvale_G1_T"/>
  </cim:RegulatingControl>
  <cim:HydroPump rdf:ID="_Corvale_Pump">
    <cim:IdentifiedObject.name>Corvale pump</cim:IdentifiedObject.name>
    <cim:HydroPump.DrivenBy_SynchronousMachine rdf:resource="#_Corvale_G1"/>
  </cim:HydroPump>
  <cim:EnergyConsumer rdf:ID="_Corvale_city">
    <cim:IdentifiedObject.name>Corvale city</cim:IdentifiedObject.name>
    <cim:Equipment.equivalent>false</cim:Equipment.equivalent>
    <cim:Equipment.MemberOf_EquipmentContainer rdf:resource="#_Corvale_400"/>
    <cim:EnergyConsumer.LoadResponse rdf:resource="#_Estravia_ConstantPower"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_Corvale_city_T">
    <cim:Terminal.ConductingEquipment rdf:resource="#_Corvale_city"/>
  </cim:Terminal>
  <cim:ControlArea rdf:ID="_Estravia_Area">
    <cim:IdentifiedObject.name>Estravia</cim:IdentifiedObject.name>
    <cim:ControlArea.netInterchange>280</cim:ControlArea.netInterchange>
    <cim:ControlArea.pTolerance>5</cim:ControlArea.pTolerance>
  </cim:ControlArea>
</rdf:RDF>
