<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented feeder. Values are in V, VA, W, ohm and m. -->
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2010/CIM-schema-cim15#">
  <cim:GeographicalRegion rdf:ID="_e40b453e-8803-50bd-87f4-54986155e756">
    <cim:IdentifiedObject.name>Nordheim</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_e4a673c8-24cf-521e-8cb2-cef9922b1b6e">
    <cim:IdentifiedObject.name>Mill valley</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_e40b453e-8803-50bd-87f4-54986155e756"/>
  </cim:SubGeographicalRegion>
  <cim:CoordinateSystem rdf:ID="_cd0197de-c856-54bc-9c90-8e90af5154d8">
    <cim:IdentifiedObject.name>WGS84</cim:IdentifiedObject.name>
    <cim:CoordinateSystem.crsUrn>urn:ogc:def:crs:EPSG::4326</cim:CoordinateSystem.crsUrn>
  </cim:CoordinateSystem>
  <cim:Location rdf:ID="_34961b21-6ccf-5282-9b69-0a5a978c45a2">
    <cim:IdentifiedObject.name>Millbrook site</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_cd0197de-c856-54bc-9c90-8e90af5154d8"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_98af3f44-a2c2-5808-af31-8e17b7f60f89">
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_b46be917-5df3-5011-9197-bca496aac8aa">
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_02f0a65f-2d4c-585c-8832-76e92219d090">
    <cim:PositionPoint.sequenceNumber>3</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.101</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_8457589a-9b1d-5efa-b86d-7ec5c917c650">
    <cim:PositionPoint.sequenceNumber>4</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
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
  </cim:EnergySource>
  <cim:Terminal rdf:ID="_387564ef-cd31-5729-9f54-f406a6ccdb26">
    <cim:IdentifiedObject.name>Grid supply T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4f6a34b8-6cae-51c6-8b5f-298f21094089"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ce447486-0839-5127-909b-d3b2c51f2f05"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_80a847b8-1d36-53e9-923c-8b2eb9e5ffbb">
    <cim:IdentifiedObject.name>Feeder breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_0119af65-bf73-51e5-9f59-87846c05e34e">
    <cim:IdentifiedObject.name>Feeder breaker T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_80a847b8-1d36-53e9-923c-8b2eb9e5ffbb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_c74a266b-3a70-58bc-9df7-29f1ef79407e"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_41966c95-bfc6-50ff-9f81-5b24aa1a19d7">
    <cim:IdentifiedObject.name>Feeder breaker T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_80a847b8-1d36-53e9-923c-8b2eb9e5ffbb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd289d52-7645-5731-a6e0-1f583a03a3df"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Location rdf:ID="_b3790e56-07b2-594e-ba2d-f033927fca3d">
    <cim:IdentifiedObject.name>Trunk site</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_cd0197de-c856-54bc-9c90-8e90af5154d8"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_59fe756e-885e-591c-ba18-7b2d3a090f76">
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.101</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_b3790e56-07b2-594e-ba2d-f033927fca3d"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_72cee9d4-07fe-5ab9-b7ae-e494c9b2e4cc">
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.11</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.108</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_b3790e56-07b2-594e-ba2d-f033927fca3d"/>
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
  <cim:ACLineSegment rdf:ID="_6f85a761-7d1d-508d-b828-0ad39405a4c7">
    <cim:IdentifiedObject.name>Trunk</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>1000</cim:Conductor.length>
    <cim:PowerSystemResource.Location rdf:resource="#_b3790e56-07b2-594e-ba2d-f033927fca3d"/>
    <cim:ACLineSegment.PhaseImpedance rdf:resource="#_5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_8befd822-d749-583a-a057-b07dbcfb17ea">
    <cim:IdentifiedObject.name>Trunk T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd289d52-7645-5731-a6e0-1f583a03a3df"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_338bf763-388a-557e-9a07-2c8e22291af8">
    <cim:IdentifiedObject.name>Trunk T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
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
  <cim:ACLineSegment rdf:ID="_5c972757-c4c8-50af-9f62-efb0bad9520b">
    <cim:IdentifiedObject.name>Village line</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>500</cim:Conductor.length>
    <cim:ACLineSegment.SequenceImpedance rdf:resource="#_30d07c49-438c-5b74-9ed9-40976acceb3f"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_7f26c0f6-f2eb-5132-ba69-db1c481e5f58">
    <cim:IdentifiedObject.name>Village line T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_24d10357-b904-5492-ad10-d600ee08d107">
    <cim:IdentifiedObject.name>Village line T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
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
  <cim:ACLineSegment rdf:ID="_e9b83035-d68b-50b6-85a9-e85da9e66f16">
    <cim:IdentifiedObject.name>Farm lateral</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>1000</cim:Conductor.length>
    <cim:ACLineSegment.PhaseImpedance rdf:resource="#_716d3799-561e-55ac-b90b-7c680701f134"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_db91d973-f6cc-52ba-b0f4-617530654711">
    <cim:IdentifiedObject.name>Farm lateral T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_e9b83035-d68b-50b6-85a9-e85da9e66f16"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.BC"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_081b2225-f4b4-5846-ac60-3f199dde5eaf">
    <cim:IdentifiedObject.name>Farm lateral T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_e9b83035-d68b-50b6-85a9-e85da9e66f16"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_659b6706-fbd9-5752-b5c0-d44d5cb447a2"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.BC"/>
  </cim:Terminal>
  <cim:Fuse rdf:ID="_a3b7cbc6-defb-588a-928a-18f8870d14ba">
    <cim:IdentifiedObject.name>Lane fuse</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  </cim:Fuse>
  <cim:Terminal rdf:ID="_01ee46ff-ae45-5db3-9da4-bcf596affd1f">
    <cim:IdentifiedObject.name>Lane fuse T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.A"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e501b572-1fc0-510d-b0da-39436afc8404">
    <cim:IdentifiedObject.name>Lane fuse T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_051783ad-9c15-546d-943f-a877bd7171bd"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.A"/>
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
    <cim:WireType.material rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#ConductorMaterialKind.acsr"/>
    <cim:WireType.coreRadius>0.0034</cim:WireType.coreRadius>
    <cim:WireType.coreStrandCount>7</cim:WireType.coreStrandCount>
  </cim:WireType>
  <cim:WireType rdf:ID="_38a84ab9-dc6c-5a4f-a9e0-de7fde692c78">
    <cim:IdentifiedObject.name>Core</cim:IdentifiedObject.name>
    <cim:WireType.material rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#ConductorMaterialKind.aluminum"/>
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
    <cim:WireType.material rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#ConductorMaterialKind.copper"/>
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
    <cim:ConductorInfo.insulationMaterial rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#ConductorInsulationKind.crosslinkedPolyethylene"/>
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
  <cim:ACLineSegment rdf:ID="_4d818374-4a52-54c3-8a5d-67b1a0359b45">
    <cim:IdentifiedObject.name>Lane cable</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>200</cim:Conductor.length>
    <cim:ACLineSegment.ConductorInfo rdf:resource="#_b772e172-322e-5899-b0ce-37d8db1ac0f7"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_a5297d58-b965-5b26-adcd-a34dc5c05b90">
    <cim:IdentifiedObject.name>Lane cable T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4d818374-4a52-54c3-8a5d-67b1a0359b45"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_051783ad-9c15-546d-943f-a877bd7171bd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.A"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_9de3cfdc-34aa-558b-b494-8e428082666f">
    <cim:IdentifiedObject.name>Lane cable T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4d818374-4a52-54c3-8a5d-67b1a0359b45"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.A"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_382b9e6e-643e-5447-8ce8-fb9c2c182396">
    <cim:IdentifiedObject.name>Quarry line</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>800</cim:Conductor.length>
    <cim:ACLineSegment.ConductorInfo rdf:resource="#_d01c8a3d-e877-5ba2-9f39-3526dbf78541"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_0d278024-5e59-5b7a-8c05-b6e9dcee0e41">
    <cim:IdentifiedObject.name>Quarry line T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e18485ce-2218-5bdd-a890-0ea5c9cd3f45">
    <cim:IdentifiedObject.name>Quarry line T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:LoadBreakSwitch rdf:ID="_4feb3fe1-b2da-5e74-a295-696156b3beeb">
    <cim:IdentifiedObject.name>Tie switch</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
  </cim:LoadBreakSwitch>
  <cim:Terminal rdf:ID="_6c7bc74e-fbe2-58d3-bc61-55e0b61ef319">
    <cim:IdentifiedObject.name>Tie switch T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4feb3fe1-b2da-5e74-a295-696156b3beeb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_41997f06-f26e-5d0a-9b16-63a7f4ae400e">
    <cim:IdentifiedObject.name>Tie switch T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4feb3fe1-b2da-5e74-a295-696156b3beeb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_a111448d-48cd-5ab0-a4dd-f6ef421fa616">
    <cim:IdentifiedObject.name>Village load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.pfixed>900000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>225000</cim:EnergyConsumer.qfixed>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_34f38fb2-0842-5307-88fa-3d27f52762fa">
    <cim:IdentifiedObject.name>Village load T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a111448d-48cd-5ab0-a4dd-f6ef421fa616"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABCN"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_c7957f97-6bf0-5116-8fa3-2efbf03b365b">
    <cim:IdentifiedObject.name>Quarry load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.pfixed>400000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>100000</cim:EnergyConsumer.qfixed>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_d51842fa-7fdc-5407-b135-0a1395412523">
    <cim:IdentifiedObject.name>Quarry load T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_c7957f97-6bf0-5116-8fa3-2efbf03b365b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_b830cb22-8452-581e-be3f-eb74b168e0cb">
    <cim:IdentifiedObject.name>Farm load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.pfixed>60000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>15000</cim:EnergyConsumer.qfixed>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_1b17a563-d688-5116-88c7-6efb9969ee36">
    <cim:IdentifiedObject.name>Farm load T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b830cb22-8452-581e-be3f-eb74b168e0cb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_659b6706-fbd9-5752-b5c0-d44d5cb447a2"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.BC"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_35f533bc-4b77-5225-8956-14e2243b844d">
    <cim:IdentifiedObject.name>House</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:EnergyConsumer.pfixed>8000</cim:EnergyConsumer.pfixed>
    <cim:EnergyConsumer.qfixed>2000</cim:EnergyConsumer.qfixed>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_bdd0ec76-377b-5b50-b8f6-1b45531a17ab">
    <cim:IdentifiedObject.name>House T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_35f533bc-4b77-5225-8956-14e2243b844d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.s12N"/>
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
  </cim:ShuntCompensator>
  <cim:Terminal rdf:ID="_ce15c7e6-d942-5cc1-82ef-791635739149">
    <cim:IdentifiedObject.name>Capacitor T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1d6a8f1d-8c9c-5995-b9e5-730221bab55b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABCN"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_2c8ebbc0-e27e-5a87-8b9a-9d827d443aba">
    <cim:IdentifiedObject.name>Main bank</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:PowerTransformer.vectorGroup>Dyn1</cim:PowerTransformer.vectorGroup>
  </cim:PowerTransformer>
  <cim:TransformerTankInfo rdf:ID="_5f9a793d-6229-5f8c-8cdf-45b689396c8f">
    <cim:IdentifiedObject.name>Main type</cim:IdentifiedObject.name>
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:ID="_cd5d3b15-d0fb-578e-894e-bc912dfea424">
    <cim:IdentifiedObject.name>Main type 1</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_5f9a793d-6229-5f8c-8cdf-45b689396c8f"/>
    <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.D"/>
    <cim:TransformerEndInfo.ratedU>34500</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>5000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>5500000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>7500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.9522</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:ID="_8d5e1b25-a6de-5ea1-81af-4e1c9b470aa0">
    <cim:IdentifiedObject.name>Main type 2</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_5f9a793d-6229-5f8c-8cdf-45b689396c8f"/>
    <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>1</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.Yn"/>
    <cim:TransformerEndInfo.ratedU>12470</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>5000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>5500000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>7500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.1244</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:ID="_799e5f86-b367-5b2c-b722-6a7b866609f7">
    <cim:IdentifiedObject.name>Main type short circuit</cim:IdentifiedObject.name>
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="#_cd5d3b15-d0fb-578e-894e-bc912dfea424"/>
    <cim:ShortCircuitTest.GroundedEnds rdf:resource="#_8d5e1b25-a6de-5ea1-81af-4e1c9b470aa0"/>
    <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
    <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
    <cim:ShortCircuitTest.leakageImpedance>16.664</cim:ShortCircuitTest.leakageImpedance>
  </cim:ShortCircuitTest>
  <cim:TransformerTank rdf:ID="_d1a0e7ff-30d8-5426-b218-e72c9638fa65">
    <cim:IdentifiedObject.name>Main unit</cim:IdentifiedObject.name>
    <cim:TransformerTank.PowerTransformer rdf:resource="#_2c8ebbc0-e27e-5a87-8b9a-9d827d443aba"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_5f9a793d-6229-5f8c-8cdf-45b689396c8f"/>
  </cim:TransformerTank>
  <cim:Terminal rdf:ID="_191f0c31-5ab7-5bed-8efb-08380a073bb1">
    <cim:IdentifiedObject.name>Main bank T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2c8ebbc0-e27e-5a87-8b9a-9d827d443aba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ce447486-0839-5127-909b-d3b2c51f2f05"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:ID="_52a1ff0b-0484-525d-8a3d-898f30a33500">
    <cim:IdentifiedObject.name>Main unit W1</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_d1a0e7ff-30d8-5426-b218-e72c9638fa65"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_191f0c31-5ab7-5bed-8efb-08380a073bb1"/>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_cd5d3b15-d0fb-578e-894e-bc912dfea424"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABC"/>
  </cim:TransformerTankEnd>
  <cim:Terminal rdf:ID="_46831440-eeea-53e5-8d65-c04dafb82360">
    <cim:IdentifiedObject.name>Main bank T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2c8ebbc0-e27e-5a87-8b9a-9d827d443aba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_c74a266b-3a70-58bc-9df7-29f1ef79407e"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:ID="_930bcf79-1131-560a-850c-07f120f8771a">
    <cim:IdentifiedObject.name>Main unit W2</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_d1a0e7ff-30d8-5426-b218-e72c9638fa65"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_46831440-eeea-53e5-8d65-c04dafb82360"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_8d5e1b25-a6de-5ea1-81af-4e1c9b470aa0"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.ABCN"/>
  </cim:TransformerTankEnd>
  <cim:PowerTransformer rdf:ID="_ea190580-bd77-5708-a8fd-19369ef7ea50">
    <cim:IdentifiedObject.name>Regulator bank</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:PowerTransformer.vectorGroup>Ii0</cim:PowerTransformer.vectorGroup>
  </cim:PowerTransformer>
  <cim:TransformerTankInfo rdf:ID="_ce183866-0381-567e-aaa2-2f6ce32ed22e">
    <cim:IdentifiedObject.name>Regulator type</cim:IdentifiedObject.name>
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:ID="_9941c98e-55fb-5725-85bf-700026db5f6b">
    <cim:IdentifiedObject.name>Regulator type 1</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
    <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>1000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>1100000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>1500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.20736</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:ID="_fbbc5d4b-7dad-52ce-ab6c-51c439571839">
    <cim:IdentifiedObject.name>Regulator type 2</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
    <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>1000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>1100000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>1500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.20736</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:ID="_ed250ffb-0d8b-56dd-bd05-25bd2085d6e4">
    <cim:IdentifiedObject.name>Regulator type short circuit</cim:IdentifiedObject.name>
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="#_9941c98e-55fb-5725-85bf-700026db5f6b"/>
    <cim:ShortCircuitTest.GroundedEnds rdf:resource="#_fbbc5d4b-7dad-52ce-ab6c-51c439571839"/>
    <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
    <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
    <cim:ShortCircuitTest.leakageImpedance>1.037</cim:ShortCircuitTest.leakageImpedance>
  </cim:ShortCircuitTest>
  <cim:TransformerTank rdf:ID="_897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4">
    <cim:IdentifiedObject.name>Regulator A</cim:IdentifiedObject.name>
    <cim:TransformerTank.PowerTransformer rdf:resource="#_ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
  </cim:TransformerTank>
  <cim:Terminal rdf:ID="_62ae0bfb-af88-5556-9654-c9e62aa72e6b">
    <cim:IdentifiedObject.name>Regulator bank T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:ID="_9420a96d-c3e3-5591-a964-02bed563217d">
    <cim:IdentifiedObject.name>Regulator A W1</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_62ae0bfb-af88-5556-9654-c9e62aa72e6b"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_9941c98e-55fb-5725-85bf-700026db5f6b"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.AN"/>
  </cim:TransformerTankEnd>
  <cim:Terminal rdf:ID="_107a0595-6104-5e88-9eb6-fcdc10e148f9">
    <cim:IdentifiedObject.name>Regulator bank T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:ID="_5fceb89b-5e1e-5ab1-91e9-a3d1a494aacc">
    <cim:IdentifiedObject.name>Regulator A W2</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_fbbc5d4b-7dad-52ce-ab6c-51c439571839"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.AN"/>
  </cim:TransformerTankEnd>
  <cim:TapChangerControl rdf:ID="_bb65e7e6-82a4-5be3-a222-d949bdb8d6c8">
    <cim:IdentifiedObject.name>Control A</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.AN"/>
    <cim:RegulatingControl.targetValue>120</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetRange>2</cim:RegulatingControl.targetRange>
    <cim:TapChangerControl.limitVoltage>129</cim:TapChangerControl.limitVoltage>
    <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
    <cim:TapChangerControl.lineDropR>2</cim:TapChangerControl.lineDropR>
    <cim:TapChangerControl.lineDropX>5</cim:TapChangerControl.lineDropX>
  </cim:TapChangerControl>
  <cim:TapChangerInfo rdf:ID="_e0f84494-0e56-5703-80ce-a0f4ddb425b0">
    <cim:IdentifiedObject.name>Tap changer type A</cim:IdentifiedObject.name>
    <cim:TapChangerInfo.ptRatio>60</cim:TapChangerInfo.ptRatio>
    <cim:TapChangerInfo.ctRatio>500</cim:TapChangerInfo.ctRatio>
  </cim:TapChangerInfo>
  <cim:RatioTapChanger rdf:ID="_fa5ab681-1b45-56aa-85c9-61cbd8d5d5d7">
    <cim:IdentifiedObject.name>Tap changer A</cim:IdentifiedObject.name>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_5fceb89b-5e1e-5ab1-91e9-a3d1a494aacc"/>
    <cim:TapChanger.TapChangerControl rdf:resource="#_bb65e7e6-82a4-5be3-a222-d949bdb8d6c8"/>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#TransformerControlMode.volt"/>
    <cim:TapChanger.TapChangerInfo rdf:resource="#_e0f84494-0e56-5703-80ce-a0f4ddb425b0"/>
  </cim:RatioTapChanger>
  <cim:TransformerTank rdf:ID="_e8a088c8-1aea-50c4-9de2-dd3838a13a92">
    <cim:IdentifiedObject.name>Regulator B</cim:IdentifiedObject.name>
    <cim:TransformerTank.PowerTransformer rdf:resource="#_ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
  </cim:TransformerTank>
  <cim:TransformerTankEnd rdf:ID="_36293f08-e0a8-5d06-b4cc-420a01081a68">
    <cim:IdentifiedObject.name>Regulator B W1</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_e8a088c8-1aea-50c4-9de2-dd3838a13a92"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_62ae0bfb-af88-5556-9654-c9e62aa72e6b"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_9941c98e-55fb-5725-85bf-700026db5f6b"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.BN"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:ID="_d1148f10-c8d6-5a58-9ad2-4b307d0ae2fd">
    <cim:IdentifiedObject.name>Regulator B W2</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_e8a088c8-1aea-50c4-9de2-dd3838a13a92"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_fbbc5d4b-7dad-52ce-ab6c-51c439571839"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.BN"/>
  </cim:TransformerTankEnd>
  <cim:TapChangerControl rdf:ID="_ba8701a7-836b-5584-8298-2347f637c318">
    <cim:IdentifiedObject.name>Control B</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.BN"/>
    <cim:RegulatingControl.targetValue>120</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetRange>2</cim:RegulatingControl.targetRange>
    <cim:TapChangerControl.limitVoltage>129</cim:TapChangerControl.limitVoltage>
    <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
    <cim:TapChangerControl.lineDropR>2</cim:TapChangerControl.lineDropR>
    <cim:TapChangerControl.lineDropX>5</cim:TapChangerControl.lineDropX>
  </cim:TapChangerControl>
  <cim:TapChangerInfo rdf:ID="_9c1cbc4d-4664-54e1-81a2-3f086cb30962">
    <cim:IdentifiedObject.name>Tap changer type B</cim:IdentifiedObject.name>
    <cim:TapChangerInfo.ptRatio>60</cim:TapChangerInfo.ptRatio>
    <cim:TapChangerInfo.ctRatio>500</cim:TapChangerInfo.ctRatio>
  </cim:TapChangerInfo>
  <cim:RatioTapChanger rdf:ID="_7c8cf32c-14ab-50af-bc0a-0dfdf02012bf">
    <cim:IdentifiedObject.name>Tap changer B</cim:IdentifiedObject.name>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_d1148f10-c8d6-5a58-9ad2-4b307d0ae2fd"/>
    <cim:TapChanger.TapChangerControl rdf:resource="#_ba8701a7-836b-5584-8298-2347f637c318"/>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#TransformerControlMode.volt"/>
    <cim:TapChanger.TapChangerInfo rdf:resource="#_9c1cbc4d-4664-54e1-81a2-3f086cb30962"/>
  </cim:RatioTapChanger>
  <cim:TransformerTank rdf:ID="_a62e6f15-d02e-55aa-a925-6f516f0509ef">
    <cim:IdentifiedObject.name>Regulator C</cim:IdentifiedObject.name>
    <cim:TransformerTank.PowerTransformer rdf:resource="#_ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
  </cim:TransformerTank>
  <cim:TransformerTankEnd rdf:ID="_94fde5e9-1861-5c94-8d54-5d09021da197">
    <cim:IdentifiedObject.name>Regulator C W1</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_a62e6f15-d02e-55aa-a925-6f516f0509ef"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_62ae0bfb-af88-5556-9654-c9e62aa72e6b"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_9941c98e-55fb-5725-85bf-700026db5f6b"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.CN"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:ID="_f54c2b27-e4ff-58e3-abb7-80d0d44ead04">
    <cim:IdentifiedObject.name>Regulator C W2</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_a62e6f15-d02e-55aa-a925-6f516f0509ef"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_fbbc5d4b-7dad-52ce-ab6c-51c439571839"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.CN"/>
  </cim:TransformerTankEnd>
  <cim:TapChangerControl rdf:ID="_d79d4934-8e26-55b6-a768-9f454778b4b7">
    <cim:IdentifiedObject.name>Control C</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.CN"/>
    <cim:RegulatingControl.targetValue>120</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetRange>2</cim:RegulatingControl.targetRange>
    <cim:TapChangerControl.limitVoltage>129</cim:TapChangerControl.limitVoltage>
    <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
    <cim:TapChangerControl.lineDropR>2</cim:TapChangerControl.lineDropR>
    <cim:TapChangerControl.lineDropX>5</cim:TapChangerControl.lineDropX>
  </cim:TapChangerControl>
  <cim:TapChangerInfo rdf:ID="_b14a7bf1-5ac8-557a-b3df-685dd096d569">
    <cim:IdentifiedObject.name>Tap changer type C</cim:IdentifiedObject.name>
    <cim:TapChangerInfo.ptRatio>60</cim:TapChangerInfo.ptRatio>
    <cim:TapChangerInfo.ctRatio>500</cim:TapChangerInfo.ctRatio>
  </cim:TapChangerInfo>
  <cim:RatioTapChanger rdf:ID="_b4697324-b8f0-50aa-bdd2-38e9cda8db92">
    <cim:IdentifiedObject.name>Tap changer C</cim:IdentifiedObject.name>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_f54c2b27-e4ff-58e3-abb7-80d0d44ead04"/>
    <cim:TapChanger.TapChangerControl rdf:resource="#_d79d4934-8e26-55b6-a768-9f454778b4b7"/>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#TransformerControlMode.volt"/>
    <cim:TapChanger.TapChangerInfo rdf:resource="#_b14a7bf1-5ac8-557a-b3df-685dd096d569"/>
  </cim:RatioTapChanger>
  <cim:PowerTransformer rdf:ID="_670b9868-614f-59d9-ad21-b31d393f6031">
    <cim:IdentifiedObject.name>Pole bank</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b6830368-7329-5b6c-99c4-382179cc63b9"/>
    <cim:PowerTransformer.vectorGroup>Iii</cim:PowerTransformer.vectorGroup>
  </cim:PowerTransformer>
  <cim:TransformerTankInfo rdf:ID="_44de6bab-ccd3-5036-8ccc-ebcdc4057c18">
    <cim:IdentifiedObject.name>Pole type</cim:IdentifiedObject.name>
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:ID="_301d922a-eb43-51e0-ad9e-6e6553b2275a">
    <cim:IdentifiedObject.name>Pole type 1</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
    <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>25000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>27500</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>37500</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>8.2944</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:ID="_162ad583-61f3-59db-8cc5-91def3dcfba6">
    <cim:IdentifiedObject.name>Pole type 2</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
    <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>120</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>25000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>27500</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>37500</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.0023</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:ID="_2be8ecb4-9f61-597f-b4fb-e3669da88c65">
    <cim:IdentifiedObject.name>Pole type 3</cim:IdentifiedObject.name>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
    <cim:TransformerEndInfo.endNumber>3</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>6</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>120</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>25000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>27500</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>37500</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.0023</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:ID="_a3d5aefb-2a24-53e3-a196-5618118f940f">
    <cim:IdentifiedObject.name>Pole type short circuit</cim:IdentifiedObject.name>
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="#_301d922a-eb43-51e0-ad9e-6e6553b2275a"/>
    <cim:ShortCircuitTest.GroundedEnds rdf:resource="#_162ad583-61f3-59db-8cc5-91def3dcfba6"/>
    <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
    <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
    <cim:ShortCircuitTest.leakageImpedance>41.472</cim:ShortCircuitTest.leakageImpedance>
  </cim:ShortCircuitTest>
  <cim:TransformerTank rdf:ID="_cf32cd20-9fd5-5ad8-bb54-54127ae59a54">
    <cim:IdentifiedObject.name>Pole unit</cim:IdentifiedObject.name>
    <cim:TransformerTank.PowerTransformer rdf:resource="#_670b9868-614f-59d9-ad21-b31d393f6031"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
  </cim:TransformerTank>
  <cim:Terminal rdf:ID="_67fc721e-1061-5611-8a14-91966aaa8c3c">
    <cim:IdentifiedObject.name>Pole bank T1</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_670b9868-614f-59d9-ad21-b31d393f6031"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:ID="_9ea7654d-6e4d-58d2-bf3e-5be7e0f3e865">
    <cim:IdentifiedObject.name>Pole unit W1</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_cf32cd20-9fd5-5ad8-bb54-54127ae59a54"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_67fc721e-1061-5611-8a14-91966aaa8c3c"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_301d922a-eb43-51e0-ad9e-6e6553b2275a"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.AN"/>
  </cim:TransformerTankEnd>
  <cim:Terminal rdf:ID="_bffd9f1a-c9da-513f-8a85-657eddad90bf">
    <cim:IdentifiedObject.name>Pole bank T2</cim:IdentifiedObject.name>
    <cim:Terminal.ConductingEquipment rdf:resource="#_670b9868-614f-59d9-ad21-b31d393f6031"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:ID="_31d43648-ee68-5bb9-a4ef-5ebbdc358c78">
    <cim:IdentifiedObject.name>Pole unit W2</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_cf32cd20-9fd5-5ad8-bb54-54127ae59a54"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_bffd9f1a-c9da-513f-8a85-657eddad90bf"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_162ad583-61f3-59db-8cc5-91def3dcfba6"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.s1N"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:ID="_611f05fe-0376-5e7e-840a-2f70ad5829b8">
    <cim:IdentifiedObject.name>Pole unit W3</cim:IdentifiedObject.name>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_cf32cd20-9fd5-5ad8-bb54-54127ae59a54"/>
    <cim:TransformerEnd.endNumber>3</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_bffd9f1a-c9da-513f-8a85-657eddad90bf"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.TransformerEndInfo rdf:resource="#_2be8ecb4-9f61-597f-b4fb-e3669da88c65"/>
    <cim:TransformerTankEnd.phases rdf:resource="http://iec.ch/TC57/2010/CIM-schema-cim15#PhaseCode.s2N"/>
  </cim:TransformerTankEnd>
</rdf:RDF>
