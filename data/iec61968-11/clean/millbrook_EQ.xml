<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented feeder. Values are in V, VA, W, ohm and m. -->
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2009/CIM-schema-cim14#">
  <cim:IEC61968CIMVersion rdf:ID="_3c97ded1-08a9-59bb-8d81-bf069e41af47">
    <cim:IEC61968CIMVersion.version>IEC61968CIM10v31</cim:IEC61968CIMVersion.version>
    <cim:IEC61968CIMVersion.date>2010-01-31</cim:IEC61968CIMVersion.date>
  </cim:IEC61968CIMVersion>
  <cim:GeographicalRegion rdf:ID="_e40b453e-8803-50bd-87f4-54986155e756">
    <cim:IdentifiedObject.name>Nordheim</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_e4a673c8-24cf-521e-8cb2-cef9922b1b6e">
    <cim:IdentifiedObject.name>Mill valley</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_e40b453e-8803-50bd-87f4-54986155e756"/>
  </cim:SubGeographicalRegion>
  <cim:Location rdf:ID="_34961b21-6ccf-5282-9b69-0a5a978c45a2">
    <cim:IdentifiedObject.name>Millbrook site</cim:IdentifiedObject.name>
  </cim:Location>
  <cim:CoordinateSystem rdf:ID="_374eeb6b-fc53-5d19-9e1b-9de80fca37bc">
    <cim:CoordinateSystem.name>WGS84</cim:CoordinateSystem.name>
    <cim:CoordinateSystem.Location rdf:resource="#_34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:CoordinateSystem>
  <cim:PositionPoint rdf:ID="_98af3f44-a2c2-5808-af31-8e17b7f60f89">
    <cim:PositionPoint.sequenceNumber>0</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.CoordinateSystem rdf:resource="#_374eeb6b-fc53-5d19-9e1b-9de80fca37bc"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_b46be917-5df3-5011-9197-bca496aac8aa">
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.CoordinateSystem rdf:resource="#_374eeb6b-fc53-5d19-9e1b-9de80fca37bc"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_02f0a65f-2d4c-585c-8832-76e92219d090">
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.101</cim:PositionPoint.yPosition>
    <cim:PositionPoint.CoordinateSystem rdf:resource="#_374eeb6b-fc53-5d19-9e1b-9de80fca37bc"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_8457589a-9b1d-5efa-b86d-7ec5c917c650">
    <cim:PositionPoint.sequenceNumber>3</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.CoordinateSystem rdf:resource="#_374eeb6b-fc53-5d19-9e1b-9de80fca37bc"/>
  </cim:PositionPoint>
  <cim:Substation rdf:ID="_39fb3f63-952c-5448-84dc-d6dffcf529d3">
    <cim:IdentifiedObject.name>Millbrook</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_e4a673c8-24cf-521e-8cb2-cef9922b1b6e"/>
    <cim:PowerSystemResource.Location rdf:resource="#_34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:Substation>
  <cim:Line rdf:ID="_b6830368-7329-5b6c-99c4-382179cc63b9">
    <cim:IdentifiedObject.name>Millbrook feeder</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_e4a673c8-24cf-521e-8cb2-cef9922b1b6e"/>
  </cim:Line>
  <cim:BaseVoltage rdf:ID="_69b4617d-6013-5d86-b6ec-e20363648971">
    <cim:IdentifiedObject.name>34500 V</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>34500</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_bb4bf872-a238-54c6-a260-367b6d1610c3">
    <cim:IdentifiedObject.name>12470 V</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>12470</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_efa2be5c-b6fe-5c97-9a19-b2d125f7ce78">
    <cim:IdentifiedObject.name>208 V</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>208</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:ConnectivityNode rdf:ID="_ce447486-0839-5127-909b-d3b2c51f2f05">
    <cim:IdentifiedObject.name>Grid</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_c74a266b-3a70-58bc-9df7-29f1ef79407e">
    <cim:IdentifiedObject.name>Station</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_dd289d52-7645-5731-a6e0-1f583a03a3df">
    <cim:IdentifiedObject.name>Head</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_06fe23d4-b6f6-5d4f-accf-b42686a892fd">
    <cim:IdentifiedObject.name>Mill</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_4a813238-e9bf-5414-a48a-80437aff2a73">
    <cim:IdentifiedObject.name>Regulated</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_d7ff89b0-c26e-52c0-9867-349676f32c54">
    <cim:IdentifiedObject.name>Village</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_659b6706-fbd9-5752-b5c0-d44d5cb447a2">
    <cim:IdentifiedObject.name>Farm</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_051783ad-9c15-546d-943f-a877bd7171bd">
    <cim:IdentifiedObject.name>Tap</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16">
    <cim:IdentifiedObject.name>Pole</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_a9ccb156-0b63-5e33-9faa-82e8e8f97ecc">
    <cim:IdentifiedObject.name>Service</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_5bc3a846-4e92-5273-afb2-2872601e3ac4">
    <cim:IdentifiedObject.name>Quarry</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
  </cim:ConnectivityNode>
  <cim:EnergySource rdf:ID="_4f6a34b8-6cae-51c6-8b5f-298f21094089">
    <cim:IdentifiedObject.name>Grid supply</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_69b4617d-6013-5d86-b6ec-e20363648971"/>
    <cim:EnergySource.nominalVoltage>34500</cim:EnergySource.nominalVoltage>
    <cim:EnergySource.voltageMagnitude>34500</cim:EnergySource.voltageMagnitude>
    <cim:EnergySource.voltageAngle>0</cim:EnergySource.voltageAngle>
    <cim:EnergySource.r>0.2</cim:EnergySource.r>
    <cim:EnergySource.x>2</cim:EnergySource.x>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:EnergySource>
  <cim:Terminal rdf:ID="_387564ef-cd31-5729-9f54-f406a6ccdb26">
    <cim:IdentifiedObject.name>Grid supply T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4f6a34b8-6cae-51c6-8b5f-298f21094089"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ce447486-0839-5127-909b-d3b2c51f2f05"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_80a847b8-1d36-53e9-923c-8b2eb9e5ffbb">
    <cim:IdentifiedObject.name>Feeder breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_0119af65-bf73-51e5-9f59-87846c05e34e">
    <cim:IdentifiedObject.name>Feeder breaker T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_80a847b8-1d36-53e9-923c-8b2eb9e5ffbb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_c74a266b-3a70-58bc-9df7-29f1ef79407e"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_41966c95-bfc6-50ff-9f81-5b24aa1a19d7">
    <cim:IdentifiedObject.name>Feeder breaker T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_80a847b8-1d36-53e9-923c-8b2eb9e5ffbb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd289d52-7645-5731-a6e0-1f583a03a3df"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Location rdf:ID="_b3790e56-07b2-594e-ba2d-f033927fca3d">
    <cim:IdentifiedObject.name>Trunk site</cim:IdentifiedObject.name>
  </cim:Location>
  <cim:CoordinateSystem rdf:ID="_08ac1f7c-643b-57ad-be12-e5d68055d474">
    <cim:CoordinateSystem.name>WGS84</cim:CoordinateSystem.name>
    <cim:CoordinateSystem.Location rdf:resource="#_b3790e56-07b2-594e-ba2d-f033927fca3d"/>
  </cim:CoordinateSystem>
  <cim:PositionPoint rdf:ID="_59fe756e-885e-591c-ba18-7b2d3a090f76">
    <cim:PositionPoint.sequenceNumber>0</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.101</cim:PositionPoint.yPosition>
    <cim:PositionPoint.CoordinateSystem rdf:resource="#_08ac1f7c-643b-57ad-be12-e5d68055d474"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_72cee9d4-07fe-5ab9-b7ae-e494c9b2e4cc">
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.11</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.108</cim:PositionPoint.yPosition>
    <cim:PositionPoint.CoordinateSystem rdf:resource="#_08ac1f7c-643b-57ad-be12-e5d68055d474"/>
  </cim:PositionPoint>
  <cim:PerLengthPhaseImpedance rdf:ID="_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b">
    <cim:IdentifiedObject.name>Three wires</cim:IdentifiedObject.name>
    <cim:PerLengthPhaseImpedance.conductorCount>3</cim:PerLengthPhaseImpedance.conductorCount>
  </cim:PerLengthPhaseImpedance>
  <cim:PhaseImpedanceData rdf:ID="_ece30dca-cf0c-5834-81a3-97083060fb21">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.sequenceNumber>1</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_cbe6787a-e220-547c-b356-428b23787fd5">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.sequenceNumber>2</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_733d8c2c-3e76-5ea6-bc6f-25f4ffd0a726">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.sequenceNumber>3</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_2981e67a-0d90-5490-b1ed-8d6f2c557e78">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.sequenceNumber>4</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_b996dc10-25f6-5ffc-ba57-ff0959f013e0">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.sequenceNumber>5</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_87bb7829-13d8-5d5a-a277-ce0956565414">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.sequenceNumber>6</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:DistributionLineSegment rdf:ID="_20af99cd-5017-519a-a068-bcd5206d6326">
    <cim:IdentifiedObject.name>Trunk</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>1000</cim:Conductor.length>
    <cim:PowerSystemResource.Location rdf:resource="#_b3790e56-07b2-594e-ba2d-f033927fca3d"/>
    <cim:DistributionLineSegment.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:DistributionLineSegment>
  <cim:Terminal rdf:ID="_8befd822-d749-583a-a057-b07dbcfb17ea">
    <cim:IdentifiedObject.name>Trunk T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_20af99cd-5017-519a-a068-bcd5206d6326"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd289d52-7645-5731-a6e0-1f583a03a3df"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_338bf763-388a-557e-9a07-2c8e22291af8">
    <cim:IdentifiedObject.name>Trunk T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_20af99cd-5017-519a-a068-bcd5206d6326"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:PerLengthSequenceImpedance rdf:ID="_30d07c49-438c-5b74-9ed9-40976acceb3f">
    <cim:IdentifiedObject.name>Balanced</cim:IdentifiedObject.name>
    <cim:PerLengthSequenceImpedance.r>0.0002</cim:PerLengthSequenceImpedance.r>
    <cim:PerLengthSequenceImpedance.x>0.0004</cim:PerLengthSequenceImpedance.x>
    <cim:PerLengthSequenceImpedance.r0>0.0005</cim:PerLengthSequenceImpedance.r0>
    <cim:PerLengthSequenceImpedance.x0>0.0013</cim:PerLengthSequenceImpedance.x0>
    <cim:PerLengthSequenceImpedance.bch>4e-09</cim:PerLengthSequenceImpedance.bch>
    <cim:PerLengthSequenceImpedance.b0ch>2e-09</cim:PerLengthSequenceImpedance.b0ch>
  </cim:PerLengthSequenceImpedance>
  <cim:DistributionLineSegment rdf:ID="_0cedb273-4b20-5a4d-8acb-2904cc6a1f6e">
    <cim:IdentifiedObject.name>Village line</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>500</cim:Conductor.length>
    <cim:DistributionLineSegment.SequenceImpedance rdf:resource="#_30d07c49-438c-5b74-9ed9-40976acceb3f"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:DistributionLineSegment>
  <cim:Terminal rdf:ID="_7f26c0f6-f2eb-5132-ba69-db1c481e5f58">
    <cim:IdentifiedObject.name>Village line T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0cedb273-4b20-5a4d-8acb-2904cc6a1f6e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_24d10357-b904-5492-ad10-d600ee08d107">
    <cim:IdentifiedObject.name>Village line T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0cedb273-4b20-5a4d-8acb-2904cc6a1f6e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:PerLengthPhaseImpedance rdf:ID="_716d3799-561e-55ac-b90b-7c680701f134">
    <cim:IdentifiedObject.name>Two wires</cim:IdentifiedObject.name>
    <cim:PerLengthPhaseImpedance.conductorCount>2</cim:PerLengthPhaseImpedance.conductorCount>
  </cim:PerLengthPhaseImpedance>
  <cim:PhaseImpedanceData rdf:ID="_8d983ae3-4240-57b2-a0dd-58943d421f62">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:PhaseImpedanceData.sequenceNumber>1</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_05ebda38-e26b-52c8-8cfb-f4d8af371bf3">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:PhaseImpedanceData.sequenceNumber>2</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_a7a1fd39-ecdb-5a61-b3de-fc75111d9aa4">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:PhaseImpedanceData.sequenceNumber>3</cim:PhaseImpedanceData.sequenceNumber>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:DistributionLineSegment rdf:ID="_bfee83f0-85fc-52e8-ba87-5e35a8953a1c">
    <cim:IdentifiedObject.name>Farm lateral</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>1000</cim:Conductor.length>
    <cim:DistributionLineSegment.PhaseImpedance rdf:resource="#_716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.BC"/>
  </cim:DistributionLineSegment>
  <cim:Terminal rdf:ID="_db91d973-f6cc-52ba-b0f4-617530654711">
    <cim:IdentifiedObject.name>Farm lateral T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_bfee83f0-85fc-52e8-ba87-5e35a8953a1c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_081b2225-f4b4-5846-ac60-3f199dde5eaf">
    <cim:IdentifiedObject.name>Farm lateral T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_bfee83f0-85fc-52e8-ba87-5e35a8953a1c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_659b6706-fbd9-5752-b5c0-d44d5cb447a2"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Fuse rdf:ID="_a3b7cbc6-defb-588a-928a-18f8870d14ba">
    <cim:IdentifiedObject.name>Lane fuse</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.A"/>
  </cim:Fuse>
  <cim:Terminal rdf:ID="_01ee46ff-ae45-5db3-9da4-bcf596affd1f">
    <cim:IdentifiedObject.name>Lane fuse T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e501b572-1fc0-510d-b0da-39436afc8404">
    <cim:IdentifiedObject.name>Lane fuse T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_051783ad-9c15-546d-943f-a877bd7171bd"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:WireType rdf:ID="_840be77c-430c-553a-9598-5f5831152799">
    <cim:IdentifiedObject.name>ACSR</cim:IdentifiedObject.name>
    <cim:WireType.gmr>0.0074</cim:WireType.gmr>
    <cim:WireType.radius>0.0092</cim:WireType.radius>
    <cim:WireType.rDC20>0.00016</cim:WireType.rDC20>
    <cim:WireType.rAC25>0.00017</cim:WireType.rAC25>
    <cim:WireType.rAC50>0.00019</cim:WireType.rAC50>
    <cim:WireType.rAC75>0.0002</cim:WireType.rAC75>
    <cim:WireType.ratedCurrent>530</cim:WireType.ratedCurrent>
    <cim:WireType.material rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#ConductorMaterialKind.acsr"/>
    <cim:WireType.coreRadius>0.0034</cim:WireType.coreRadius>
    <cim:WireType.coreStrandCount>7</cim:WireType.coreStrandCount>
  </cim:WireType>
  <cim:WireType rdf:ID="_38a84ab9-dc6c-5a4f-a9e0-de7fde692c78">
    <cim:IdentifiedObject.name>Core</cim:IdentifiedObject.name>
    <cim:WireType.material rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#ConductorMaterialKind.aluminum"/>
    <cim:WireType.gmr>0.0074</cim:WireType.gmr>
    <cim:WireType.radius>0.0092</cim:WireType.radius>
    <cim:WireType.rDC20>0.00016</cim:WireType.rDC20>
    <cim:WireType.rAC25>0.00017</cim:WireType.rAC25>
    <cim:WireType.rAC50>0.00019</cim:WireType.rAC50>
    <cim:WireType.rAC75>0.0002</cim:WireType.rAC75>
    <cim:WireType.ratedCurrent>530</cim:WireType.ratedCurrent>
  </cim:WireType>
  <cim:WireType rdf:ID="_a26e1e5e-48e3-5100-82e2-310ef927b2fd">
    <cim:IdentifiedObject.name>Strand</cim:IdentifiedObject.name>
    <cim:WireType.material rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#ConductorMaterialKind.copper"/>
    <cim:WireType.gmr>0.0006</cim:WireType.gmr>
    <cim:WireType.radius>0.0008</cim:WireType.radius>
    <cim:WireType.rAC50>0.0092</cim:WireType.rAC50>
    <cim:WireType.ratedCurrent>20</cim:WireType.ratedCurrent>
  </cim:WireType>
  <cim:OverheadConductorInfo rdf:ID="_d01c8a3d-e877-5ba2-9f39-3526dbf78541">
    <cim:IdentifiedObject.name>Crossarm</cim:IdentifiedObject.name>
    <cim:ConductorInfo.phaseCount>3</cim:ConductorInfo.phaseCount>
    <cim:ConductorInfo.insulated>false</cim:ConductorInfo.insulated>
    <cim:OverheadConductorInfo.phaseConductorCount>1</cim:OverheadConductorInfo.phaseConductorCount>
  </cim:OverheadConductorInfo>
  <cim:ConcentricNeutralCableInfo rdf:ID="_b772e172-322e-5899-b0ce-37d8db1ac0f7">
    <cim:IdentifiedObject.name>Cable</cim:IdentifiedObject.name>
    <cim:ConductorInfo.phaseCount>1</cim:ConductorInfo.phaseCount>
    <cim:ConcentricNeutralCableInfo.WireType rdf:resource="#_a26e1e5e-48e3-5100-82e2-310ef927b2fd"/>
    <cim:ConductorInfo.insulated>true</cim:ConductorInfo.insulated>
    <cim:ConductorInfo.insulationMaterial rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#ConductorInsulationKind.crosslinkedPolyethylene"/>
    <cim:ConductorInfo.insulationThickness>0.005</cim:ConductorInfo.insulationThickness>
    <cim:CableInfo.diameterOverCore>0.0184</cim:CableInfo.diameterOverCore>
    <cim:CableInfo.diameterOverInsulation>0.029</cim:CableInfo.diameterOverInsulation>
    <cim:CableInfo.diameterOverScreen>0.031</cim:CableInfo.diameterOverScreen>
    <cim:ConcentricNeutralCableInfo.diameterOverNeutral>0.034</cim:ConcentricNeutralCableInfo.diameterOverNeutral>
    <cim:CableInfo.diameterOverJacket>0.037</cim:CableInfo.diameterOverJacket>
    <cim:ConcentricNeutralCableInfo.neutralStrandCount>13</cim:ConcentricNeutralCableInfo.neutralStrandCount>
  </cim:ConcentricNeutralCableInfo>
  <cim:WireArrangement rdf:ID="_65507ad5-5713-5ab0-a35f-a636e96a4d1b">
    <cim:IdentifiedObject.name>Crossarm 1</cim:IdentifiedObject.name>
    <cim:WireArrangement.ConductorInfo rdf:resource="#_d01c8a3d-e877-5ba2-9f39-3526dbf78541"/>
    <cim:WireArrangement.WireType rdf:resource="#_840be77c-430c-553a-9598-5f5831152799"/>
    <cim:WireArrangement.position>1</cim:WireArrangement.position>
    <cim:WireArrangement.mountingPointX>-1.2</cim:WireArrangement.mountingPointX>
    <cim:WireArrangement.mountingPointY>9</cim:WireArrangement.mountingPointY>
  </cim:WireArrangement>
  <cim:WireArrangement rdf:ID="_4cbe32c2-d493-5176-8dce-71db0cd6a88a">
    <cim:IdentifiedObject.name>Crossarm 2</cim:IdentifiedObject.name>
    <cim:WireArrangement.ConductorInfo rdf:resource="#_d01c8a3d-e877-5ba2-9f39-3526dbf78541"/>
    <cim:WireArrangement.WireType rdf:resource="#_840be77c-430c-553a-9598-5f5831152799"/>
    <cim:WireArrangement.position>2</cim:WireArrangement.position>
    <cim:WireArrangement.mountingPointX>0</cim:WireArrangement.mountingPointX>
    <cim:WireArrangement.mountingPointY>9.4</cim:WireArrangement.mountingPointY>
  </cim:WireArrangement>
  <cim:WireArrangement rdf:ID="_b28be6b0-9484-587e-86d4-a678ead09467">
    <cim:IdentifiedObject.name>Crossarm 3</cim:IdentifiedObject.name>
    <cim:WireArrangement.ConductorInfo rdf:resource="#_d01c8a3d-e877-5ba2-9f39-3526dbf78541"/>
    <cim:WireArrangement.WireType rdf:resource="#_840be77c-430c-553a-9598-5f5831152799"/>
    <cim:WireArrangement.position>3</cim:WireArrangement.position>
    <cim:WireArrangement.mountingPointX>1.2</cim:WireArrangement.mountingPointX>
    <cim:WireArrangement.mountingPointY>9</cim:WireArrangement.mountingPointY>
  </cim:WireArrangement>
  <cim:WireArrangement rdf:ID="_adae802d-8bdf-59a1-ac11-824c03718b81">
    <cim:IdentifiedObject.name>Crossarm 4</cim:IdentifiedObject.name>
    <cim:WireArrangement.ConductorInfo rdf:resource="#_d01c8a3d-e877-5ba2-9f39-3526dbf78541"/>
    <cim:WireArrangement.WireType rdf:resource="#_840be77c-430c-553a-9598-5f5831152799"/>
    <cim:WireArrangement.position>4</cim:WireArrangement.position>
    <cim:WireArrangement.mountingPointX>0.2</cim:WireArrangement.mountingPointX>
    <cim:WireArrangement.mountingPointY>7.5</cim:WireArrangement.mountingPointY>
  </cim:WireArrangement>
  <cim:WireArrangement rdf:ID="_b4a628bf-de79-58c3-ae64-c04e9d461cad">
    <cim:IdentifiedObject.name>Cable 1</cim:IdentifiedObject.name>
    <cim:WireArrangement.ConductorInfo rdf:resource="#_b772e172-322e-5899-b0ce-37d8db1ac0f7"/>
    <cim:WireArrangement.WireType rdf:resource="#_38a84ab9-dc6c-5a4f-a9e0-de7fde692c78"/>
    <cim:WireArrangement.position>1</cim:WireArrangement.position>
    <cim:WireArrangement.mountingPointX>0</cim:WireArrangement.mountingPointX>
    <cim:WireArrangement.mountingPointY>-1</cim:WireArrangement.mountingPointY>
  </cim:WireArrangement>
  <cim:DistributionLineSegment rdf:ID="_9f480feb-07cc-50d1-9bdb-20a7a759bcb2">
    <cim:IdentifiedObject.name>Lane cable</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>200</cim:Conductor.length>
    <cim:DistributionLineSegment.ConductorInfo rdf:resource="#_b772e172-322e-5899-b0ce-37d8db1ac0f7"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.A"/>
  </cim:DistributionLineSegment>
  <cim:Terminal rdf:ID="_a5297d58-b965-5b26-adcd-a34dc5c05b90">
    <cim:IdentifiedObject.name>Lane cable T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_9f480feb-07cc-50d1-9bdb-20a7a759bcb2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_051783ad-9c15-546d-943f-a877bd7171bd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_9de3cfdc-34aa-558b-b494-8e428082666f">
    <cim:IdentifiedObject.name>Lane cable T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_9f480feb-07cc-50d1-9bdb-20a7a759bcb2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionLineSegment rdf:ID="_ae6fbd59-fe11-5424-8cd5-c6245e4361dc">
    <cim:IdentifiedObject.name>Quarry line</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>800</cim:Conductor.length>
    <cim:DistributionLineSegment.ConductorInfo rdf:resource="#_d01c8a3d-e877-5ba2-9f39-3526dbf78541"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:DistributionLineSegment>
  <cim:Terminal rdf:ID="_0d278024-5e59-5b7a-8c05-b6e9dcee0e41">
    <cim:IdentifiedObject.name>Quarry line T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ae6fbd59-fe11-5424-8cd5-c6245e4361dc"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e18485ce-2218-5bdd-a890-0ea5c9cd3f45">
    <cim:IdentifiedObject.name>Quarry line T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ae6fbd59-fe11-5424-8cd5-c6245e4361dc"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:LoadBreakSwitch rdf:ID="_4feb3fe1-b2da-5e74-a295-696156b3beeb">
    <cim:IdentifiedObject.name>Tie switch</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:LoadBreakSwitch>
  <cim:Terminal rdf:ID="_6c7bc74e-fbe2-58d3-bc61-55e0b61ef319">
    <cim:IdentifiedObject.name>Tie switch T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4feb3fe1-b2da-5e74-a295-696156b3beeb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_41997f06-f26e-5d0a-9b16-63a7f4ae400e">
    <cim:IdentifiedObject.name>Tie switch T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4feb3fe1-b2da-5e74-a295-696156b3beeb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_a111448d-48cd-5ab0-a4dd-f6ef421fa616">
    <cim:IdentifiedObject.name>Village load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.pfixed>900000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>225000</cim:EnergyConsumer.qfixed>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABCN"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_34f38fb2-0842-5307-88fa-3d27f52762fa">
    <cim:IdentifiedObject.name>Village load T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a111448d-48cd-5ab0-a4dd-f6ef421fa616"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_c7957f97-6bf0-5116-8fa3-2efbf03b365b">
    <cim:IdentifiedObject.name>Quarry load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.pfixed>400000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>100000</cim:EnergyConsumer.qfixed>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_d51842fa-7fdc-5407-b135-0a1395412523">
    <cim:IdentifiedObject.name>Quarry load T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_c7957f97-6bf0-5116-8fa3-2efbf03b365b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_b830cb22-8452-581e-be3f-eb74b168e0cb">
    <cim:IdentifiedObject.name>Farm load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.pfixed>60000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>15000</cim:EnergyConsumer.qfixed>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.BC"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_1b17a563-d688-5116-88c7-6efb9969ee36">
    <cim:IdentifiedObject.name>Farm load T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b830cb22-8452-581e-be3f-eb74b168e0cb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_659b6706-fbd9-5752-b5c0-d44d5cb447a2"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_35f533bc-4b77-5225-8956-14e2243b844d">
    <cim:IdentifiedObject.name>House</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:EnergyConsumer.pfixed>8000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>2000</cim:EnergyConsumer.qfixed>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.splitSecondary12N"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_bdd0ec76-377b-5b50-b8f6-1b45531a17ab">
    <cim:IdentifiedObject.name>House T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_35f533bc-4b77-5225-8956-14e2243b844d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:ShuntCompensator rdf:ID="_1d6a8f1d-8c9c-5995-b9e5-730221bab55b">
    <cim:IdentifiedObject.name>Capacitor</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ShuntCompensator.nomU>12470</cim:ShuntCompensator.nomU>
    <cim:ShuntCompensator.nomQ>300000</cim:ShuntCompensator.nomQ>
    <cim:ShuntCompensator.reactivePerSection>300000</cim:ShuntCompensator.reactivePerSection>
    <cim:ShuntCompensator.normalSections>1</cim:ShuntCompensator.normalSections>
    <cim:ShuntCompensator.maximumSections>1</cim:ShuntCompensator.maximumSections>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABCN"/>
  </cim:ShuntCompensator>
  <cim:Terminal rdf:ID="_ce15c7e6-d942-5cc1-82ef-791635739149">
    <cim:IdentifiedObject.name>Capacitor T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1d6a8f1d-8c9c-5995-b9e5-730221bab55b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerBank rdf:ID="_19f29149-89a0-5dec-a9c5-b8b12f5ecd3f">
    <cim:IdentifiedObject.name>Main bank</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:TransformerBank.vectorGroup>Dyn1</cim:TransformerBank.vectorGroup>
  </cim:TransformerBank>
  <cim:TransformerInfo rdf:ID="_8dd34f10-76f5-5f8a-867f-8cb6410e90a8">
    <cim:IdentifiedObject.name>Main type</cim:IdentifiedObject.name>
  </cim:TransformerInfo>
  <cim:WindingInfo rdf:ID="_622d83fa-d217-56a5-ab93-ac7776cc8e18">
    <cim:IdentifiedObject.name>Main type 1</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_8dd34f10-76f5-5f8a-867f-8cb6410e90a8"/>
    <cim:WindingInfo.sequenceNumber>1</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>0</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.D"/>
    <cim:WindingInfo.ratedU>34500</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>5000000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>5500000</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>7500000</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>0.9522</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:WindingInfo rdf:ID="_7ef4cd0a-7b89-581f-adf6-9e3653d43369">
    <cim:IdentifiedObject.name>Main type 2</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_8dd34f10-76f5-5f8a-867f-8cb6410e90a8"/>
    <cim:WindingInfo.sequenceNumber>2</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>1</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.Yn"/>
    <cim:WindingInfo.ratedU>12470</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>5000000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>5500000</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>7500000</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>0.1244</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:ToWindingSpec rdf:ID="_5f5d0711-bcab-5543-b296-449ca6f4f82a">
    <cim:IdentifiedObject.name>Main type shorted</cim:IdentifiedObject.name>
    <cim:ToWindingSpec.ToWinding rdf:resource="#_7ef4cd0a-7b89-581f-adf6-9e3653d43369"/>
    <cim:ToWindingSpec.toTapStep>16</cim:ToWindingSpec.toTapStep>
  </cim:ToWindingSpec>
  <cim:ShortCircuitTest rdf:ID="_799e5f86-b367-5b2c-b722-6a7b866609f7">
    <cim:IdentifiedObject.name>Main type short circuit</cim:IdentifiedObject.name>
    <cim:DistributionWindingTest.FromWinding rdf:resource="#_622d83fa-d217-56a5-ab93-ac7776cc8e18"/>
    <cim:DistributionWindingTest.fromTapStep>16</cim:DistributionWindingTest.fromTapStep>
    <cim:ShortCircuitTest.leakageImpedance>16.664</cim:ShortCircuitTest.leakageImpedance>
    <cim:ShortCircuitTest.ShortedWindingSpecs rdf:resource="#_5f5d0711-bcab-5543-b296-449ca6f4f82a"/>
  </cim:ShortCircuitTest>
  <cim:DistributionTransformer rdf:ID="_e31c6a9c-65e1-5c32-949c-9591e3c1bd70">
    <cim:IdentifiedObject.name>Main unit</cim:IdentifiedObject.name>
    <cim:DistributionTransformer.TransformerBank rdf:resource="#_19f29149-89a0-5dec-a9c5-b8b12f5ecd3f"/>
    <cim:DistributionTransformer.TransformerInfo rdf:resource="#_8dd34f10-76f5-5f8a-867f-8cb6410e90a8"/>
  </cim:DistributionTransformer>
  <cim:DistributionTransformerWinding rdf:ID="_db721886-8fba-50bb-bbbb-9f303bcf605b">
    <cim:IdentifiedObject.name>Main unit W1</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_e31c6a9c-65e1-5c32-949c-9591e3c1bd70"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_622d83fa-d217-56a5-ab93-ac7776cc8e18"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_69b4617d-6013-5d86-b6ec-e20363648971"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABC"/>
    <cim:DistributionTransformerWinding.grounded>false</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_f73d3482-0c34-5f3d-99dc-86e434e783f0">
    <cim:IdentifiedObject.name>Main unit W1 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_db721886-8fba-50bb-bbbb-9f303bcf605b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ce447486-0839-5127-909b-d3b2c51f2f05"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTransformerWinding rdf:ID="_19db6b63-58aa-5893-8bda-d5751fd4cd92">
    <cim:IdentifiedObject.name>Main unit W2</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_e31c6a9c-65e1-5c32-949c-9591e3c1bd70"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_7ef4cd0a-7b89-581f-adf6-9e3653d43369"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.ABCN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_878abea5-f7ef-556c-a428-89d1ab7d6a25">
    <cim:IdentifiedObject.name>Main unit W2 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_19db6b63-58aa-5893-8bda-d5751fd4cd92"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_c74a266b-3a70-58bc-9df7-29f1ef79407e"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerBank rdf:ID="_296a84b1-25f9-5648-81d1-7f420c847f89">
    <cim:IdentifiedObject.name>Regulator bank</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:TransformerBank.vectorGroup>Ii0</cim:TransformerBank.vectorGroup>
  </cim:TransformerBank>
  <cim:TransformerInfo rdf:ID="_f9742b79-0c12-5fb7-9a39-c06271971fc2">
    <cim:IdentifiedObject.name>Regulator type</cim:IdentifiedObject.name>
  </cim:TransformerInfo>
  <cim:WindingInfo rdf:ID="_a5e3e741-27f9-50cc-b3ae-8c4d8bb6c29c">
    <cim:IdentifiedObject.name>Regulator type 1</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_f9742b79-0c12-5fb7-9a39-c06271971fc2"/>
    <cim:WindingInfo.sequenceNumber>1</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>0</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.I"/>
    <cim:WindingInfo.ratedU>7200</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>1000000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>1100000</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>1500000</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>0.20736</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:WindingInfo rdf:ID="_3cfeb649-d5d5-52a0-b1b8-40db62db0a1c">
    <cim:IdentifiedObject.name>Regulator type 2</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_f9742b79-0c12-5fb7-9a39-c06271971fc2"/>
    <cim:WindingInfo.sequenceNumber>2</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>0</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.I"/>
    <cim:WindingInfo.ratedU>7200</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>1000000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>1100000</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>1500000</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>0.20736</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:ToWindingSpec rdf:ID="_952fa292-d6dc-5065-8a7d-991178cdc5c0">
    <cim:IdentifiedObject.name>Regulator type shorted</cim:IdentifiedObject.name>
    <cim:ToWindingSpec.ToWinding rdf:resource="#_3cfeb649-d5d5-52a0-b1b8-40db62db0a1c"/>
    <cim:ToWindingSpec.toTapStep>16</cim:ToWindingSpec.toTapStep>
  </cim:ToWindingSpec>
  <cim:ShortCircuitTest rdf:ID="_ed250ffb-0d8b-56dd-bd05-25bd2085d6e4">
    <cim:IdentifiedObject.name>Regulator type short circuit</cim:IdentifiedObject.name>
    <cim:DistributionWindingTest.FromWinding rdf:resource="#_a5e3e741-27f9-50cc-b3ae-8c4d8bb6c29c"/>
    <cim:DistributionWindingTest.fromTapStep>16</cim:DistributionWindingTest.fromTapStep>
    <cim:ShortCircuitTest.leakageImpedance>1.037</cim:ShortCircuitTest.leakageImpedance>
    <cim:ShortCircuitTest.ShortedWindingSpecs rdf:resource="#_952fa292-d6dc-5065-8a7d-991178cdc5c0"/>
  </cim:ShortCircuitTest>
  <cim:DistributionTransformer rdf:ID="_2c1c4a50-e1f6-5f85-83b2-103ed92118e3">
    <cim:IdentifiedObject.name>Regulator A</cim:IdentifiedObject.name>
    <cim:DistributionTransformer.TransformerBank rdf:resource="#_296a84b1-25f9-5648-81d1-7f420c847f89"/>
    <cim:DistributionTransformer.TransformerInfo rdf:resource="#_f9742b79-0c12-5fb7-9a39-c06271971fc2"/>
  </cim:DistributionTransformer>
  <cim:DistributionTransformerWinding rdf:ID="_308d5eb4-683d-5cdc-8a8a-bdb804b71bc5">
    <cim:IdentifiedObject.name>Regulator A W1</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_2c1c4a50-e1f6-5f85-83b2-103ed92118e3"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_a5e3e741-27f9-50cc-b3ae-8c4d8bb6c29c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.AN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_e21bede3-df87-5a09-a6fe-817cbac368f4">
    <cim:IdentifiedObject.name>Regulator A W1 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_308d5eb4-683d-5cdc-8a8a-bdb804b71bc5"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTransformerWinding rdf:ID="_4ecaa0d2-e55b-594b-b744-f9e66a8e05aa">
    <cim:IdentifiedObject.name>Regulator A W2</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_2c1c4a50-e1f6-5f85-83b2-103ed92118e3"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_3cfeb649-d5d5-52a0-b1b8-40db62db0a1c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.AN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_fd13612a-21f5-5fd3-9886-8881fe53d7b2">
    <cim:IdentifiedObject.name>Regulator A W2 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4ecaa0d2-e55b-594b-b744-f9e66a8e05aa"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTapChanger rdf:ID="_16584017-f48d-5630-bbb8-7f943db308f6">
    <cim:IdentifiedObject.name>Tap changer A</cim:IdentifiedObject.name>
    <cim:RatioTapChanger.Winding rdf:resource="#_4ecaa0d2-e55b-594b-b744-f9e66a8e05aa"/>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#TransformerControlMode.volt"/>
    <cim:DistributionTapChanger.monitoredPhase rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.AN"/>
    <cim:DistributionTapChanger.targetVoltage>120</cim:DistributionTapChanger.targetVoltage>
    <cim:DistributionTapChanger.bandVoltage>2</cim:DistributionTapChanger.bandVoltage>
    <cim:DistributionTapChanger.limitVoltage>129</cim:DistributionTapChanger.limitVoltage>
    <cim:DistributionTapChanger.ptRatio>60</cim:DistributionTapChanger.ptRatio>
    <cim:DistributionTapChanger.ctRatio>500</cim:DistributionTapChanger.ctRatio>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:TapChanger.stepVoltageIncrement>0.625</cim:TapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:DistributionTapChanger.lineDropCompensation>true</cim:DistributionTapChanger.lineDropCompensation>
    <cim:DistributionTapChanger.lineDropR>2</cim:DistributionTapChanger.lineDropR>
    <cim:DistributionTapChanger.lineDropX>5</cim:DistributionTapChanger.lineDropX>
  </cim:DistributionTapChanger>
  <cim:DistributionTransformer rdf:ID="_5a3395e1-356f-5824-af3a-e5f6380c8f25">
    <cim:IdentifiedObject.name>Regulator B</cim:IdentifiedObject.name>
    <cim:DistributionTransformer.TransformerBank rdf:resource="#_296a84b1-25f9-5648-81d1-7f420c847f89"/>
    <cim:DistributionTransformer.TransformerInfo rdf:resource="#_f9742b79-0c12-5fb7-9a39-c06271971fc2"/>
  </cim:DistributionTransformer>
  <cim:DistributionTransformerWinding rdf:ID="_2d4954eb-fe72-58ba-ba4b-ae4d0c3dbfb2">
    <cim:IdentifiedObject.name>Regulator B W1</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_5a3395e1-356f-5824-af3a-e5f6380c8f25"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_a5e3e741-27f9-50cc-b3ae-8c4d8bb6c29c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.BN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_7b70bb75-8e28-57af-bcb4-1f5e0f167a65">
    <cim:IdentifiedObject.name>Regulator B W1 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2d4954eb-fe72-58ba-ba4b-ae4d0c3dbfb2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTransformerWinding rdf:ID="_fe999c89-7d27-50bd-b4b7-c0bee6b2e5d5">
    <cim:IdentifiedObject.name>Regulator B W2</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_5a3395e1-356f-5824-af3a-e5f6380c8f25"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_3cfeb649-d5d5-52a0-b1b8-40db62db0a1c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.BN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_13289b9a-2a27-5170-afdd-0eabb096c7c7">
    <cim:IdentifiedObject.name>Regulator B W2 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_fe999c89-7d27-50bd-b4b7-c0bee6b2e5d5"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTapChanger rdf:ID="_7b18a32a-629a-56e7-9b6d-b92d4be43bff">
    <cim:IdentifiedObject.name>Tap changer B</cim:IdentifiedObject.name>
    <cim:RatioTapChanger.Winding rdf:resource="#_fe999c89-7d27-50bd-b4b7-c0bee6b2e5d5"/>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#TransformerControlMode.volt"/>
    <cim:DistributionTapChanger.monitoredPhase rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.BN"/>
    <cim:DistributionTapChanger.targetVoltage>120</cim:DistributionTapChanger.targetVoltage>
    <cim:DistributionTapChanger.bandVoltage>2</cim:DistributionTapChanger.bandVoltage>
    <cim:DistributionTapChanger.limitVoltage>129</cim:DistributionTapChanger.limitVoltage>
    <cim:DistributionTapChanger.ptRatio>60</cim:DistributionTapChanger.ptRatio>
    <cim:DistributionTapChanger.ctRatio>500</cim:DistributionTapChanger.ctRatio>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:TapChanger.stepVoltageIncrement>0.625</cim:TapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:DistributionTapChanger.lineDropCompensation>true</cim:DistributionTapChanger.lineDropCompensation>
    <cim:DistributionTapChanger.lineDropR>2</cim:DistributionTapChanger.lineDropR>
    <cim:DistributionTapChanger.lineDropX>5</cim:DistributionTapChanger.lineDropX>
  </cim:DistributionTapChanger>
  <cim:DistributionTransformer rdf:ID="_f253c750-c928-5c52-a6ac-ca0b0eafe784">
    <cim:IdentifiedObject.name>Regulator C</cim:IdentifiedObject.name>
    <cim:DistributionTransformer.TransformerBank rdf:resource="#_296a84b1-25f9-5648-81d1-7f420c847f89"/>
    <cim:DistributionTransformer.TransformerInfo rdf:resource="#_f9742b79-0c12-5fb7-9a39-c06271971fc2"/>
  </cim:DistributionTransformer>
  <cim:DistributionTransformerWinding rdf:ID="_b00e96ed-6071-5b63-87f2-740d21543e4d">
    <cim:IdentifiedObject.name>Regulator C W1</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_f253c750-c928-5c52-a6ac-ca0b0eafe784"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_a5e3e741-27f9-50cc-b3ae-8c4d8bb6c29c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.CN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_572d7865-7ab6-560d-a666-1309a361b65e">
    <cim:IdentifiedObject.name>Regulator C W1 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b00e96ed-6071-5b63-87f2-740d21543e4d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTransformerWinding rdf:ID="_761cac6a-8368-5887-9061-b670dc3b8a88">
    <cim:IdentifiedObject.name>Regulator C W2</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_f253c750-c928-5c52-a6ac-ca0b0eafe784"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_3cfeb649-d5d5-52a0-b1b8-40db62db0a1c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.CN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_716d8c27-c1e7-5bd3-a22e-fe9b8f7a2440">
    <cim:IdentifiedObject.name>Regulator C W2 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_761cac6a-8368-5887-9061-b670dc3b8a88"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTapChanger rdf:ID="_ef1fc949-0236-569a-8f4e-42b6b65fe235">
    <cim:IdentifiedObject.name>Tap changer C</cim:IdentifiedObject.name>
    <cim:RatioTapChanger.Winding rdf:resource="#_761cac6a-8368-5887-9061-b670dc3b8a88"/>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#TransformerControlMode.volt"/>
    <cim:DistributionTapChanger.monitoredPhase rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.CN"/>
    <cim:DistributionTapChanger.targetVoltage>120</cim:DistributionTapChanger.targetVoltage>
    <cim:DistributionTapChanger.bandVoltage>2</cim:DistributionTapChanger.bandVoltage>
    <cim:DistributionTapChanger.limitVoltage>129</cim:DistributionTapChanger.limitVoltage>
    <cim:DistributionTapChanger.ptRatio>60</cim:DistributionTapChanger.ptRatio>
    <cim:DistributionTapChanger.ctRatio>500</cim:DistributionTapChanger.ctRatio>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:TapChanger.stepVoltageIncrement>0.625</cim:TapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:DistributionTapChanger.lineDropCompensation>true</cim:DistributionTapChanger.lineDropCompensation>
    <cim:DistributionTapChanger.lineDropR>2</cim:DistributionTapChanger.lineDropR>
    <cim:DistributionTapChanger.lineDropX>5</cim:DistributionTapChanger.lineDropX>
  </cim:DistributionTapChanger>
  <cim:TransformerBank rdf:ID="_965f8d49-8c9b-5f2a-94f8-09c010ad44de">
    <cim:IdentifiedObject.name>Pole bank</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:TransformerBank.vectorGroup>Iii</cim:TransformerBank.vectorGroup>
  </cim:TransformerBank>
  <cim:TransformerInfo rdf:ID="_93b70220-3ed5-5fa5-9bb7-5223a4e4ef30">
    <cim:IdentifiedObject.name>Pole type</cim:IdentifiedObject.name>
  </cim:TransformerInfo>
  <cim:WindingInfo rdf:ID="_c5f168cd-4af6-5ec8-94ac-3e71ce199ac6">
    <cim:IdentifiedObject.name>Pole type 1</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_93b70220-3ed5-5fa5-9bb7-5223a4e4ef30"/>
    <cim:WindingInfo.sequenceNumber>1</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>0</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.I"/>
    <cim:WindingInfo.ratedU>7200</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>25000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>27500</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>37500</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>8.2944</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:WindingInfo rdf:ID="_ad548db7-18b3-54fe-bbe6-489cbd4d6d97">
    <cim:IdentifiedObject.name>Pole type 2</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_93b70220-3ed5-5fa5-9bb7-5223a4e4ef30"/>
    <cim:WindingInfo.sequenceNumber>2</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>0</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.I"/>
    <cim:WindingInfo.ratedU>120</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>25000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>27500</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>37500</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>0.0023</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:WindingInfo rdf:ID="_9ac22d7b-a033-54b6-9ecf-8a4068ef77c4">
    <cim:IdentifiedObject.name>Pole type 3</cim:IdentifiedObject.name>
    <cim:WindingInfo.TransformerInfo rdf:resource="#_93b70220-3ed5-5fa5-9bb7-5223a4e4ef30"/>
    <cim:WindingInfo.sequenceNumber>3</cim:WindingInfo.sequenceNumber>
    <cim:WindingInfo.phaseAngle>6</cim:WindingInfo.phaseAngle>
    <cim:WindingInfo.connectionKind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#WindingConnection.I"/>
    <cim:WindingInfo.ratedU>120</cim:WindingInfo.ratedU>
    <cim:WindingInfo.ratedS>25000</cim:WindingInfo.ratedS>
    <cim:WindingInfo.shortTermS>27500</cim:WindingInfo.shortTermS>
    <cim:WindingInfo.emergencyS>37500</cim:WindingInfo.emergencyS>
    <cim:WindingInfo.r>0.0023</cim:WindingInfo.r>
  </cim:WindingInfo>
  <cim:ToWindingSpec rdf:ID="_5b10394b-57c8-5661-b298-56f67182853d">
    <cim:IdentifiedObject.name>Pole type shorted</cim:IdentifiedObject.name>
    <cim:ToWindingSpec.ToWinding rdf:resource="#_ad548db7-18b3-54fe-bbe6-489cbd4d6d97"/>
    <cim:ToWindingSpec.toTapStep>16</cim:ToWindingSpec.toTapStep>
  </cim:ToWindingSpec>
  <cim:ShortCircuitTest rdf:ID="_a3d5aefb-2a24-53e3-a196-5618118f940f">
    <cim:IdentifiedObject.name>Pole type short circuit</cim:IdentifiedObject.name>
    <cim:DistributionWindingTest.FromWinding rdf:resource="#_c5f168cd-4af6-5ec8-94ac-3e71ce199ac6"/>
    <cim:DistributionWindingTest.fromTapStep>16</cim:DistributionWindingTest.fromTapStep>
    <cim:ShortCircuitTest.leakageImpedance>41.472</cim:ShortCircuitTest.leakageImpedance>
    <cim:ShortCircuitTest.ShortedWindingSpecs rdf:resource="#_5b10394b-57c8-5661-b298-56f67182853d"/>
  </cim:ShortCircuitTest>
  <cim:DistributionTransformer rdf:ID="_e332f22c-a7ca-5ea6-8fee-eea61ee6b585">
    <cim:IdentifiedObject.name>Pole unit</cim:IdentifiedObject.name>
    <cim:DistributionTransformer.TransformerBank rdf:resource="#_965f8d49-8c9b-5f2a-94f8-09c010ad44de"/>
    <cim:DistributionTransformer.TransformerInfo rdf:resource="#_93b70220-3ed5-5fa5-9bb7-5223a4e4ef30"/>
  </cim:DistributionTransformer>
  <cim:DistributionTransformerWinding rdf:ID="_7f7d8d1a-4207-5be4-993d-78afa2904beb">
    <cim:IdentifiedObject.name>Pole unit W1</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_e332f22c-a7ca-5ea6-8fee-eea61ee6b585"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_c5f168cd-4af6-5ec8-94ac-3e71ce199ac6"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.AN"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_504ec769-2b1d-51cc-8c77-ee969308e278">
    <cim:IdentifiedObject.name>Pole unit W1 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_7f7d8d1a-4207-5be4-993d-78afa2904beb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTransformerWinding rdf:ID="_1aa42a93-e23b-5894-9c20-5d197d7097e1">
    <cim:IdentifiedObject.name>Pole unit W2</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_e332f22c-a7ca-5ea6-8fee-eea61ee6b585"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_ad548db7-18b3-54fe-bbe6-489cbd4d6d97"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.splitSecondary1N"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_6629890d-ad5d-5193-b484-bed9b009540c">
    <cim:IdentifiedObject.name>Pole unit W2 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1aa42a93-e23b-5894-9c20-5d197d7097e1"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:DistributionTransformerWinding rdf:ID="_3476b292-17f9-52d0-b938-5b0e5929d5b0">
    <cim:IdentifiedObject.name>Pole unit W3</cim:IdentifiedObject.name>
    <cim:DistributionTransformerWinding.Transformer rdf:resource="#_e332f22c-a7ca-5ea6-8fee-eea61ee6b585"/>
    <cim:DistributionTransformerWinding.WindingInfo rdf:resource="#_9ac22d7b-a033-54b6-9ecf-8a4068ef77c4"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:ConductingEquipment.phases rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.splitSecondary2N"/>
    <cim:DistributionTransformerWinding.grounded>true</cim:DistributionTransformerWinding.grounded>
  </cim:DistributionTransformerWinding>
  <cim:Terminal rdf:ID="_2671bff0-7b8a-54ad-b1ef-af56ed860428">
    <cim:IdentifiedObject.name>Pole unit W3 T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3476b292-17f9-52d0-b938-5b0e5929d5b0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Customer rdf:ID="_d9c419c7-4cdd-51d1-95cc-ccf8f753d468">
    <cim:IdentifiedObject.name>Lane household</cim:IdentifiedObject.name>
    <cim:Customer.kind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#CustomerKind.residential"/>
  </cim:Customer>
  <cim:ServiceCategory rdf:ID="_e0def1a3-cdec-5e62-bd2d-af9c60ae1070">
    <cim:IdentifiedObject.name>Electricity</cim:IdentifiedObject.name>
    <cim:ServiceCategory.kind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#ServiceKind.electricity"/>
  </cim:ServiceCategory>
  <cim:Tariff rdf:ID="_454adfa6-69e1-5511-a323-377d1b8e4ba4">
    <cim:IdentifiedObject.name>Day tariff</cim:IdentifiedObject.name>
    <cim:Tariff.startDate>2024-01-01</cim:Tariff.startDate>
    <cim:Tariff.endDate>2030-12-31</cim:Tariff.endDate>
  </cim:Tariff>
  <cim:PricingStructure rdf:ID="_059cd655-83a0-5bea-bce1-3dc42326abb4">
    <cim:IdentifiedObject.name>Domestic</cim:IdentifiedObject.name>
    <cim:PricingStructure.code>D1</cim:PricingStructure.code>
    <cim:PricingStructure.ServiceCategory rdf:resource="#_e0def1a3-cdec-5e62-bd2d-af9c60ae1070"/>
    <cim:PricingStructure.Tariffs rdf:resource="#_454adfa6-69e1-5511-a323-377d1b8e4ba4"/>
    <cim:PricingStructure.dailyFloorUsage>2</cim:PricingStructure.dailyFloorUsage>
    <cim:PricingStructure.dailyEstimatedUsage>10</cim:PricingStructure.dailyEstimatedUsage>
    <cim:PricingStructure.dailyCeilingUsage>60</cim:PricingStructure.dailyCeilingUsage>
  </cim:PricingStructure>
  <cim:CustomerAccount rdf:ID="_fc725cda-097b-560c-a517-3f23845745dd">
    <cim:IdentifiedObject.name>Lane account</cim:IdentifiedObject.name>
  </cim:CustomerAccount>
  <cim:ServiceSupplier rdf:ID="_73ed5f1b-76f9-5f21-972f-479594321d29">
    <cim:IdentifiedObject.name>Valley supplier</cim:IdentifiedObject.name>
    <cim:ServiceSupplier.kind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SupplierKind.utility"/>
  </cim:ServiceSupplier>
  <cim:CustomerAgreement rdf:ID="_961fdeee-49c5-5c25-952c-514e3aeef11a">
    <cim:IdentifiedObject.name>Supply agreement</cim:IdentifiedObject.name>
    <cim:CustomerAgreement.Customer rdf:resource="#_d9c419c7-4cdd-51d1-95cc-ccf8f753d468"/>
    <cim:CustomerAgreement.CustomerAccount rdf:resource="#_fc725cda-097b-560c-a517-3f23845745dd"/>
    <cim:CustomerAgreement.ServiceSupplier rdf:resource="#_73ed5f1b-76f9-5f21-972f-479594321d29"/>
    <cim:CustomerAgreement.PricingStructures rdf:resource="#_059cd655-83a0-5bea-bce1-3dc42326abb4"/>
    <cim:Agreement.validityInterval>
      <cim:DateTimeInterval>
        <cim:DateTimeInterval.start>2024-03-01T00:00:00Z</cim:DateTimeInterval.start>
        <cim:DateTimeInterval.end>2030-03-01T00:00:00Z</cim:DateTimeInterval.end>
      </cim:DateTimeInterval>
    </cim:Agreement.validityInterval>
  </cim:CustomerAgreement>
  <cim:ServiceLocation rdf:ID="_3e6af2fe-8072-54df-8e3f-df513d1526cf">
    <cim:IdentifiedObject.name>Lane house</cim:IdentifiedObject.name>
    <cim:Location.mainAddress>
      <cim:StreetAddress>
        <cim:StreetAddress.streetDetail>
          <cim:StreetDetail>
            <cim:StreetDetail.number>4</cim:StreetDetail.number>
            <cim:StreetDetail.name>Mill Lane</cim:StreetDetail.name>
          </cim:StreetDetail>
        </cim:StreetAddress.streetDetail>
        <cim:StreetAddress.townDetail>
          <cim:TownDetail>
            <cim:TownDetail.name>Millbrook</cim:TownDetail.name>
          </cim:TownDetail>
        </cim:StreetAddress.townDetail>
      </cim:StreetAddress>
    </cim:Location.mainAddress>
  </cim:ServiceLocation>
  <cim:ServiceDeliveryPoint rdf:ID="_e8e6f7f7-54b8-5254-8b49-90924cfd4753">
    <cim:IdentifiedObject.name>House supply</cim:IdentifiedObject.name>
    <cim:ServiceDeliveryPoint.ServiceLocation rdf:resource="#_3e6af2fe-8072-54df-8e3f-df513d1526cf"/>
    <cim:ServiceDeliveryPoint.ServiceCategory rdf:resource="#_e0def1a3-cdec-5e62-bd2d-af9c60ae1070"/>
    <cim:ServiceDeliveryPoint.CustomerAgreement rdf:resource="#_961fdeee-49c5-5c25-952c-514e3aeef11a"/>
    <cim:ServiceDeliveryPoint.EnergyConsumer rdf:resource="#_35f533bc-4b77-5225-8956-14e2243b844d"/>
    <cim:ServiceDeliveryPoint.phaseCode rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#PhaseCode.splitSecondary12N"/>
  </cim:ServiceDeliveryPoint>
  <cim:MeterAsset rdf:ID="_208fed35-522f-533f-9e94-644b24b8efd1">
    <cim:IdentifiedObject.name>House meter</cim:IdentifiedObject.name>
    <cim:Asset.serialNumber>M-0001</cim:Asset.serialNumber>
    <cim:Asset.initialCondition>new</cim:Asset.initialCondition>
    <cim:Asset.initialLossOfLife>0</cim:Asset.initialLossOfLife>
    <cim:Asset.manufacturedDate>2023-11-02</cim:Asset.manufacturedDate>
    <cim:Asset.installationDate>2024-03-01</cim:Asset.installationDate>
    <cim:EndDeviceAsset.metrology>true</cim:EndDeviceAsset.metrology>
    <cim:EndDeviceAsset.phaseCount>1</cim:EndDeviceAsset.phaseCount>
    <cim:EndDeviceAsset.disconnect>true</cim:EndDeviceAsset.disconnect>
    <cim:EndDeviceAsset.ServiceDeliveryPoint rdf:resource="#_e8e6f7f7-54b8-5254-8b49-90924cfd4753"/>
  </cim:MeterAsset>
  <cim:Seal rdf:ID="_21347942-25c3-55e3-aa9c-197547743125">
    <cim:IdentifiedObject.name>Meter seal</cim:IdentifiedObject.name>
    <cim:Seal.AssetContainer rdf:resource="#_208fed35-522f-533f-9e94-644b24b8efd1"/>
    <cim:Seal.kind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SealKind.lead"/>
    <cim:Seal.condition rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#SealConditionKind.locked"/>
  </cim:Seal>
  <cim:ConnectDisconnectFunction rdf:ID="_76d9453a-4843-571e-aacd-17a7dd83bbd4">
    <cim:IdentifiedObject.name>Supply relay</cim:IdentifiedObject.name>
    <cim:DeviceFunction.EndDeviceAsset rdf:resource="#_208fed35-522f-533f-9e94-644b24b8efd1"/>
    <cim:DeviceFunction.disabled>false</cim:DeviceFunction.disabled>
    <cim:ConnectDisconnectFunction.isConnected>true</cim:ConnectDisconnectFunction.isConnected>
    <cim:ConnectDisconnectFunction.isRemoteAutoDisconOp>true</cim:ConnectDisconnectFunction.isRemoteAutoDisconOp>
  </cim:ConnectDisconnectFunction>
  <cim:ReadingType rdf:ID="_e8999bc2-69b4-5ba1-9fcd-e7cfa7cca05b">
    <cim:IdentifiedObject.name>Quarter-hour energy</cim:IdentifiedObject.name>
    <cim:ReadingType.kind rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#ReadingKind.energy"/>
    <cim:ReadingType.unit rdf:resource="http://iec.ch/TC57/2009/CIM-schema-cim14#UnitSymbol.Wh"/>
    <cim:ReadingType.intervalLength>900</cim:ReadingType.intervalLength>
  </cim:ReadingType>
  <cim:MeterReading rdf:ID="_e6e4b8e9-fa4f-58a4-a474-783a1cd95eb8">
    <cim:IdentifiedObject.name>First readings</cim:IdentifiedObject.name>
    <cim:MeterReading.MeterAsset rdf:resource="#_208fed35-522f-533f-9e94-644b24b8efd1"/>
  </cim:MeterReading>
  <cim:IntervalBlock rdf:ID="_0e653000-124e-5085-8f13-377afd1f1bc1">
    <cim:IntervalBlock.ReadingType rdf:resource="#_e8999bc2-69b4-5ba1-9fcd-e7cfa7cca05b"/>
    <cim:IntervalBlock.MeterReading rdf:resource="#_e6e4b8e9-fa4f-58a4-a474-783a1cd95eb8"/>
  </cim:IntervalBlock>
  <cim:MeasurementValueSource rdf:ID="_e55541f8-39f0-557f-bfe5-a2e18f4cfd11">
    <cim:IdentifiedObject.name>Metering system</cim:IdentifiedObject.name>
  </cim:MeasurementValueSource>
  <cim:IntervalReading rdf:ID="_7944ebe6-8e23-5e41-8ca8-85871c961b0c">
    <cim:IdentifiedObject.name>Reading 1</cim:IdentifiedObject.name>
    <cim:IntervalReading.IntervalBlocks rdf:resource="#_0e653000-124e-5085-8f13-377afd1f1bc1"/>
    <cim:MeasurementValue.MeasurementValueSource rdf:resource="#_e55541f8-39f0-557f-bfe5-a2e18f4cfd11"/>
    <cim:MeasurementValue.timeStamp>2024-03-01T10:00:00Z</cim:MeasurementValue.timeStamp>
    <cim:IntervalReading.value>410</cim:IntervalReading.value>
  </cim:IntervalReading>
  <cim:IntervalReading rdf:ID="_6ef624ae-152a-509e-ac7c-e034fdbdbd57">
    <cim:IdentifiedObject.name>Reading 2</cim:IdentifiedObject.name>
    <cim:IntervalReading.IntervalBlocks rdf:resource="#_0e653000-124e-5085-8f13-377afd1f1bc1"/>
    <cim:MeasurementValue.MeasurementValueSource rdf:resource="#_e55541f8-39f0-557f-bfe5-a2e18f4cfd11"/>
    <cim:MeasurementValue.timeStamp>2024-03-01T10:15:00Z</cim:MeasurementValue.timeStamp>
    <cim:IntervalReading.value>385</cim:IntervalReading.value>
  </cim:IntervalReading>
  <cim:IntervalReading rdf:ID="_9f8f3dac-f11c-58ca-9584-e71d98beefa2">
    <cim:IdentifiedObject.name>Reading 3</cim:IdentifiedObject.name>
    <cim:IntervalReading.IntervalBlocks rdf:resource="#_0e653000-124e-5085-8f13-377afd1f1bc1"/>
    <cim:MeasurementValue.MeasurementValueSource rdf:resource="#_e55541f8-39f0-557f-bfe5-a2e18f4cfd11"/>
    <cim:MeasurementValue.timeStamp>2024-03-01T10:30:00Z</cim:MeasurementValue.timeStamp>
    <cim:IntervalReading.value>520</cim:IntervalReading.value>
  </cim:IntervalReading>
</rdf:RDF>
