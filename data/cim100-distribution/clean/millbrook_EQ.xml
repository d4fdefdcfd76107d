<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented feeder. Values are in V, VA, W, ohm and m. -->
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#">
  <cim:GeographicalRegion rdf:about="urn:uuid:e40b453e-8803-50bd-87f4-54986155e756">
    <cim:IdentifiedObject.name>Nordheim</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>e40b453e-8803-50bd-87f4-54986155e756</cim:IdentifiedObject.mRID>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:about="urn:uuid:e4a673c8-24cf-521e-8cb2-cef9922b1b6e">
    <cim:IdentifiedObject.name>Mill valley</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>e4a673c8-24cf-521e-8cb2-cef9922b1b6e</cim:IdentifiedObject.mRID>
    <cim:SubGeographicalRegion.Region rdf:resource="urn:uuid:e40b453e-8803-50bd-87f4-54986155e756"/>
  </cim:SubGeographicalRegion>
  <cim:CoordinateSystem rdf:about="urn:uuid:cd0197de-c856-54bc-9c90-8e90af5154d8">
    <cim:IdentifiedObject.name>WGS84</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>cd0197de-c856-54bc-9c90-8e90af5154d8</cim:IdentifiedObject.mRID>
    <cim:CoordinateSystem.crsUrn>urn:ogc:def:crs:EPSG::4326</cim:CoordinateSystem.crsUrn>
  </cim:CoordinateSystem>
  <cim:Location rdf:about="urn:uuid:34961b21-6ccf-5282-9b69-0a5a978c45a2">
    <cim:IdentifiedObject.name>Millbrook site</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>34961b21-6ccf-5282-9b69-0a5a978c45a2</cim:IdentifiedObject.mRID>
    <cim:Location.CoordinateSystem rdf:resource="urn:uuid:cd0197de-c856-54bc-9c90-8e90af5154d8"/>
  </cim:Location>
  <cim:PositionPoint rdf:about="urn:uuid:98af3f44-a2c2-5808-af31-8e17b7f60f89">
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="urn:uuid:34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:about="urn:uuid:b46be917-5df3-5011-9197-bca496aac8aa">
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="urn:uuid:34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:about="urn:uuid:02f0a65f-2d4c-585c-8832-76e92219d090">
    <cim:PositionPoint.sequenceNumber>3</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.101</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="urn:uuid:34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:about="urn:uuid:8457589a-9b1d-5efa-b86d-7ec5c917c650">
    <cim:PositionPoint.sequenceNumber>4</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.1</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="urn:uuid:34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:PositionPoint>
  <cim:Substation rdf:about="urn:uuid:39fb3f63-952c-5448-84dc-d6dffcf529d3">
    <cim:IdentifiedObject.name>Millbrook</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>39fb3f63-952c-5448-84dc-d6dffcf529d3</cim:IdentifiedObject.mRID>
    <cim:Substation.Region rdf:resource="urn:uuid:e4a673c8-24cf-521e-8cb2-cef9922b1b6e"/>
    <cim:PowerSystemResource.Location rdf:resource="urn:uuid:34961b21-6ccf-5282-9b69-0a5a978c45a2"/>
  </cim:Substation>
  <cim:Feeder rdf:about="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f">
    <cim:IdentifiedObject.name>Millbrook feeder</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>1eb8288a-a8e1-548e-8428-a7b8a631145f</cim:IdentifiedObject.mRID>
    <cim:Feeder.NormalEnergizingSubstation rdf:resource="urn:uuid:39fb3f63-952c-5448-84dc-d6dffcf529d3"/>
  </cim:Feeder>
  <cim:BaseVoltage rdf:about="urn:uuid:69b4617d-6013-5d86-b6ec-e20363648971">
    <cim:IdentifiedObject.name>34500 V</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>69b4617d-6013-5d86-b6ec-e20363648971</cim:IdentifiedObject.mRID>
    <cim:BaseVoltage.nominalVoltage>34500</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:about="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3">
    <cim:IdentifiedObject.name>12470 V</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>bb4bf872-a238-54c6-a260-367b6d1610c3</cim:IdentifiedObject.mRID>
    <cim:BaseVoltage.nominalVoltage>12470</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:about="urn:uuid:efa2be5c-b6fe-5c97-9a19-b2d125f7ce78">
    <cim:IdentifiedObject.name>208 V</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>efa2be5c-b6fe-5c97-9a19-b2d125f7ce78</cim:IdentifiedObject.mRID>
    <cim:BaseVoltage.nominalVoltage>208</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:ConnectivityNode rdf:about="urn:uuid:ce447486-0839-5127-909b-d3b2c51f2f05">
    <cim:IdentifiedObject.name>Grid</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ce447486-0839-5127-909b-d3b2c51f2f05</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:c74a266b-3a70-58bc-9df7-29f1ef79407e">
    <cim:IdentifiedObject.name>Station</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>c74a266b-3a70-58bc-9df7-29f1ef79407e</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:dd289d52-7645-5731-a6e0-1f583a03a3df">
    <cim:IdentifiedObject.name>Head</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>dd289d52-7645-5731-a6e0-1f583a03a3df</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:06fe23d4-b6f6-5d4f-accf-b42686a892fd">
    <cim:IdentifiedObject.name>Mill</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>06fe23d4-b6f6-5d4f-accf-b42686a892fd</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:4a813238-e9bf-5414-a48a-80437aff2a73">
    <cim:IdentifiedObject.name>Regulated</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>4a813238-e9bf-5414-a48a-80437aff2a73</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54">
    <cim:IdentifiedObject.name>Village</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>d7ff89b0-c26e-52c0-9867-349676f32c54</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:659b6706-fbd9-5752-b5c0-d44d5cb447a2">
    <cim:IdentifiedObject.name>Farm</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>659b6706-fbd9-5752-b5c0-d44d5cb447a2</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:051783ad-9c15-546d-943f-a877bd7171bd">
    <cim:IdentifiedObject.name>Tap</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>051783ad-9c15-546d-943f-a877bd7171bd</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16">
    <cim:IdentifiedObject.name>Pole</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:a9ccb156-0b63-5e33-9faa-82e8e8f97ecc">
    <cim:IdentifiedObject.name>Service</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a9ccb156-0b63-5e33-9faa-82e8e8f97ecc</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="urn:uuid:5bc3a846-4e92-5273-afb2-2872601e3ac4">
    <cim:IdentifiedObject.name>Quarry</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5bc3a846-4e92-5273-afb2-2872601e3ac4</cim:IdentifiedObject.mRID>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
  </cim:ConnectivityNode>
  <cim:EnergySource rdf:about="urn:uuid:4f6a34b8-6cae-51c6-8b5f-298f21094089">
    <cim:IdentifiedObject.name>Grid supply</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>4f6a34b8-6cae-51c6-8b5f-298f21094089</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:69b4617d-6013-5d86-b6ec-e20363648971"/>
    <cim:EnergySource.nominalVoltage>34500</cim:EnergySource.nominalVoltage>
    <cim:EnergySource.voltageMagnitude>34500</cim:EnergySource.voltageMagnitude>
    <cim:EnergySource.voltageAngle>0</cim:EnergySource.voltageAngle>
    <cim:EnergySource.r>0.2</cim:EnergySource.r>
    <cim:EnergySource.x>2</cim:EnergySource.x>
  </cim:EnergySource>
  <cim:Terminal rdf:about="urn:uuid:387564ef-cd31-5729-9f54-f406a6ccdb26">
    <cim:IdentifiedObject.name>Grid supply T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>387564ef-cd31-5729-9f54-f406a6ccdb26</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4f6a34b8-6cae-51c6-8b5f-298f21094089"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:ce447486-0839-5127-909b-d3b2c51f2f05"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Breaker rdf:about="urn:uuid:80a847b8-1d36-53e9-923c-8b2eb9e5ffbb">
    <cim:IdentifiedObject.name>Feeder breaker</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>80a847b8-1d36-53e9-923c-8b2eb9e5ffbb</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  </cim:Breaker>
  <cim:Terminal rdf:about="urn:uuid:0119af65-bf73-51e5-9f59-87846c05e34e">
    <cim:IdentifiedObject.name>Feeder breaker T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>0119af65-bf73-51e5-9f59-87846c05e34e</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:80a847b8-1d36-53e9-923c-8b2eb9e5ffbb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:c74a266b-3a70-58bc-9df7-29f1ef79407e"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:41966c95-bfc6-50ff-9f81-5b24aa1a19d7">
    <cim:IdentifiedObject.name>Feeder breaker T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>41966c95-bfc6-50ff-9f81-5b24aa1a19d7</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:80a847b8-1d36-53e9-923c-8b2eb9e5ffbb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:dd289d52-7645-5731-a6e0-1f583a03a3df"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Location rdf:about="urn:uuid:b3790e56-07b2-594e-ba2d-f033927fca3d">
    <cim:IdentifiedObject.name>Trunk site</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>b3790e56-07b2-594e-ba2d-f033927fca3d</cim:IdentifiedObject.mRID>
    <cim:Location.CoordinateSystem rdf:resource="urn:uuid:cd0197de-c856-54bc-9c90-8e90af5154d8"/>
  </cim:Location>
  <cim:PositionPoint rdf:about="urn:uuid:59fe756e-885e-591c-ba18-7b2d3a090f76">
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.101</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.101</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="urn:uuid:b3790e56-07b2-594e-ba2d-f033927fca3d"/>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:about="urn:uuid:72cee9d4-07fe-5ab9-b7ae-e494c9b2e4cc">
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>8.11</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.108</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="urn:uuid:b3790e56-07b2-594e-ba2d-f033927fca3d"/>
  </cim:PositionPoint>
  <cim:PerLengthPhaseImpedance rdf:about="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b">
    <cim:IdentifiedObject.name>Three wires</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b</cim:IdentifiedObject.mRID>
    <cim:PerLengthPhaseImpedance.conductorCount>3</cim:PerLengthPhaseImpedance.conductorCount>
  </cim:PerLengthPhaseImpedance>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:ece30dca-cf0c-5834-81a3-97083060fb21">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:cbe6787a-e220-547c-b356-428b23787fd5">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:733d8c2c-3e76-5ea6-bc6f-25f4ffd0a726">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:2981e67a-0d90-5490-b1ed-8d6f2c557e78">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:b996dc10-25f6-5ffc-ba57-ff0959f013e0">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:87bb7829-13d8-5d5a-a277-ce0956565414">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
    <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>3</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:ACLineSegment rdf:about="urn:uuid:6f85a761-7d1d-508d-b828-0ad39405a4c7">
    <cim:IdentifiedObject.name>Trunk</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>6f85a761-7d1d-508d-b828-0ad39405a4c7</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>1000</cim:Conductor.length>
    <cim:PowerSystemResource.Location rdf:resource="urn:uuid:b3790e56-07b2-594e-ba2d-f033927fca3d"/>
    <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:5d6c40f8-7a2e-5f98-ac5a-704d0a4ea69b"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:about="urn:uuid:8befd822-d749-583a-a057-b07dbcfb17ea">
    <cim:IdentifiedObject.name>Trunk T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>8befd822-d749-583a-a057-b07dbcfb17ea</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:dd289d52-7645-5731-a6e0-1f583a03a3df"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:338bf763-388a-557e-9a07-2c8e22291af8">
    <cim:IdentifiedObject.name>Trunk T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>338bf763-388a-557e-9a07-2c8e22291af8</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:f671b1c1-af54-5de5-9823-d597db7de8eb">
    <cim:IdentifiedObject.name>Trunk A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>f671b1c1-af54-5de5-9823-d597db7de8eb</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
    <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:4d4502d3-d8c4-5f4f-b70a-aefeeec68f8d">
    <cim:IdentifiedObject.name>Trunk B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>4d4502d3-d8c4-5f4f-b70a-aefeeec68f8d</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
    <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:76bc1088-093a-5784-b471-2f9ca92fb3de">
    <cim:IdentifiedObject.name>Trunk C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>76bc1088-093a-5784-b471-2f9ca92fb3de</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:6f85a761-7d1d-508d-b828-0ad39405a4c7"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
    <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:PerLengthSequenceImpedance rdf:about="urn:uuid:30d07c49-438c-5b74-9ed9-40976acceb3f">
    <cim:IdentifiedObject.name>Balanced</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>30d07c49-438c-5b74-9ed9-40976acceb3f</cim:IdentifiedObject.mRID>
    <cim:PerLengthSequenceImpedance.r>0.0002</cim:PerLengthSequenceImpedance.r>
    <cim:PerLengthSequenceImpedance.x>0.0004</cim:PerLengthSequenceImpedance.x>
    <cim:PerLengthSequenceImpedance.r0>0.0005</cim:PerLengthSequenceImpedance.r0>
    <cim:PerLengthSequenceImpedance.x0>0.0013</cim:PerLengthSequenceImpedance.x0>
    <cim:PerLengthSequenceImpedance.bch>4e-09</cim:PerLengthSequenceImpedance.bch>
    <cim:PerLengthSequenceImpedance.b0ch>2e-09</cim:PerLengthSequenceImpedance.b0ch>
  </cim:PerLengthSequenceImpedance>
  <cim:ACLineSegment rdf:about="urn:uuid:5c972757-c4c8-50af-9f62-efb0bad9520b">
    <cim:IdentifiedObject.name>Village line</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5c972757-c4c8-50af-9f62-efb0bad9520b</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>500</cim:Conductor.length>
    <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:30d07c49-438c-5b74-9ed9-40976acceb3f"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:about="urn:uuid:7f26c0f6-f2eb-5132-ba69-db1c481e5f58">
    <cim:IdentifiedObject.name>Village line T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>7f26c0f6-f2eb-5132-ba69-db1c481e5f58</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:24d10357-b904-5492-ad10-d600ee08d107">
    <cim:IdentifiedObject.name>Village line T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>24d10357-b904-5492-ad10-d600ee08d107</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:ab755d1a-7456-5b9f-ba90-2ddf5b321db9">
    <cim:IdentifiedObject.name>Village line A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ab755d1a-7456-5b9f-ba90-2ddf5b321db9</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
    <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:b52644b5-c1b2-5f74-a66b-eabb09988a75">
    <cim:IdentifiedObject.name>Village line B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>b52644b5-c1b2-5f74-a66b-eabb09988a75</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
    <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:a3ac0866-9361-5fa6-ae92-d3968a22a7bc">
    <cim:IdentifiedObject.name>Village line C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a3ac0866-9361-5fa6-ae92-d3968a22a7bc</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:5c972757-c4c8-50af-9f62-efb0bad9520b"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
    <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:PerLengthPhaseImpedance rdf:about="urn:uuid:716d3799-561e-55ac-b90b-7c680701f134">
    <cim:IdentifiedObject.name>Two wires</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>716d3799-561e-55ac-b90b-7c680701f134</cim:IdentifiedObject.mRID>
    <cim:PerLengthPhaseImpedance.conductorCount>2</cim:PerLengthPhaseImpedance.conductorCount>
  </cim:PerLengthPhaseImpedance>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:8d983ae3-4240-57b2-a0dd-58943d421f62">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:05ebda38-e26b-52c8-8cfb-f4d8af371bf3">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.0004</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>-1e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:about="urn:uuid:a7a1fd39-ecdb-5a61-b3de-fc75111d9aa4">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:716d3799-561e-55ac-b90b-7c680701f134"/>
    <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0004</cim:PhaseImpedanceData.r>
    <cim:PhaseImpedanceData.x>0.001</cim:PhaseImpedanceData.x>
    <cim:PhaseImpedanceData.b>3e-09</cim:PhaseImpedanceData.b>
  </cim:PhaseImpedanceData>
  <cim:ACLineSegment rdf:about="urn:uuid:e9b83035-d68b-50b6-85a9-e85da9e66f16">
    <cim:IdentifiedObject.name>Farm lateral</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>e9b83035-d68b-50b6-85a9-e85da9e66f16</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>1000</cim:Conductor.length>
    <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:716d3799-561e-55ac-b90b-7c680701f134"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:about="urn:uuid:db91d973-f6cc-52ba-b0f4-617530654711">
    <cim:IdentifiedObject.name>Farm lateral T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>db91d973-f6cc-52ba-b0f4-617530654711</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:e9b83035-d68b-50b6-85a9-e85da9e66f16"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:081b2225-f4b4-5846-ac60-3f199dde5eaf">
    <cim:IdentifiedObject.name>Farm lateral T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>081b2225-f4b4-5846-ac60-3f199dde5eaf</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:e9b83035-d68b-50b6-85a9-e85da9e66f16"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:659b6706-fbd9-5752-b5c0-d44d5cb447a2"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:200041eb-538d-5c8c-9bd9-b1422f247295">
    <cim:IdentifiedObject.name>Farm lateral B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>200041eb-538d-5c8c-9bd9-b1422f247295</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:e9b83035-d68b-50b6-85a9-e85da9e66f16"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
    <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:5f1ffbda-a1d9-5507-943f-cd597cb8483f">
    <cim:IdentifiedObject.name>Farm lateral C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5f1ffbda-a1d9-5507-943f-cd597cb8483f</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:e9b83035-d68b-50b6-85a9-e85da9e66f16"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
    <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  </cim:ACLineSegmentPhase>
  <cim:Fuse rdf:about="urn:uuid:a3b7cbc6-defb-588a-928a-18f8870d14ba">
    <cim:IdentifiedObject.name>Lane fuse</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a3b7cbc6-defb-588a-928a-18f8870d14ba</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  </cim:Fuse>
  <cim:Terminal rdf:about="urn:uuid:01ee46ff-ae45-5db3-9da4-bcf596affd1f">
    <cim:IdentifiedObject.name>Lane fuse T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>01ee46ff-ae45-5db3-9da4-bcf596affd1f</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:e501b572-1fc0-510d-b0da-39436afc8404">
    <cim:IdentifiedObject.name>Lane fuse T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>e501b572-1fc0-510d-b0da-39436afc8404</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:051783ad-9c15-546d-943f-a877bd7171bd"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:SwitchPhase rdf:about="urn:uuid:c6045457-aeb3-512f-a57f-32478f4b9c87">
    <cim:IdentifiedObject.name>Lane fuse A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>c6045457-aeb3-512f-a57f-32478f4b9c87</cim:IdentifiedObject.mRID>
    <cim:SwitchPhase.Switch rdf:resource="urn:uuid:a3b7cbc6-defb-588a-928a-18f8870d14ba"/>
    <cim:SwitchPhase.phaseSide1 rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
    <cim:SwitchPhase.phaseSide2 rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
    <cim:SwitchPhase.normalOpen>false</cim:SwitchPhase.normalOpen>
  </cim:SwitchPhase>
  <cim:OverheadWireInfo rdf:about="urn:uuid:b0c9ef19-2dd1-5c40-9709-0672b4e634f0">
    <cim:IdentifiedObject.name>ACSR</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>b0c9ef19-2dd1-5c40-9709-0672b4e634f0</cim:IdentifiedObject.mRID>
    <cim:WireInfo.gmr>0.0074</cim:WireInfo.gmr>
    <cim:WireInfo.radius>0.0092</cim:WireInfo.radius>
    <cim:WireInfo.rDC20>0.00016</cim:WireInfo.rDC20>
    <cim:WireInfo.rAC25>0.00017</cim:WireInfo.rAC25>
    <cim:WireInfo.rAC50>0.00019</cim:WireInfo.rAC50>
    <cim:WireInfo.rAC75>0.0002</cim:WireInfo.rAC75>
    <cim:WireInfo.ratedCurrent>530</cim:WireInfo.ratedCurrent>
    <cim:WireInfo.material rdf:resource="http://iec.ch/TC57/CIM100#WireMaterialKind.acsr"/>
    <cim:WireInfo.coreRadius>0.0034</cim:WireInfo.coreRadius>
    <cim:WireInfo.coreStrandCount>7</cim:WireInfo.coreStrandCount>
  </cim:OverheadWireInfo>
  <cim:ConcentricNeutralCableInfo rdf:about="urn:uuid:b772e172-322e-5899-b0ce-37d8db1ac0f7">
    <cim:IdentifiedObject.name>Cable</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>b772e172-322e-5899-b0ce-37d8db1ac0f7</cim:IdentifiedObject.mRID>
    <cim:WireInfo.material rdf:resource="http://iec.ch/TC57/CIM100#WireMaterialKind.aluminum"/>
    <cim:WireInfo.gmr>0.0074</cim:WireInfo.gmr>
    <cim:WireInfo.radius>0.0092</cim:WireInfo.radius>
    <cim:WireInfo.rDC20>0.00016</cim:WireInfo.rDC20>
    <cim:WireInfo.rAC25>0.00017</cim:WireInfo.rAC25>
    <cim:WireInfo.rAC50>0.00019</cim:WireInfo.rAC50>
    <cim:WireInfo.rAC75>0.0002</cim:WireInfo.rAC75>
    <cim:WireInfo.ratedCurrent>530</cim:WireInfo.ratedCurrent>
    <cim:WireInfo.insulated>true</cim:WireInfo.insulated>
    <cim:WireInfo.insulationMaterial rdf:resource="http://iec.ch/TC57/CIM100#WireInsulationKind.crosslinkedPolyethylene"/>
    <cim:WireInfo.insulationThickness>0.005</cim:WireInfo.insulationThickness>
    <cim:CableInfo.diameterOverCore>0.0184</cim:CableInfo.diameterOverCore>
    <cim:CableInfo.diameterOverInsulation>0.029</cim:CableInfo.diameterOverInsulation>
    <cim:CableInfo.diameterOverScreen>0.031</cim:CableInfo.diameterOverScreen>
    <cim:ConcentricNeutralCableInfo.diameterOverNeutral>0.034</cim:ConcentricNeutralCableInfo.diameterOverNeutral>
    <cim:CableInfo.diameterOverJacket>0.037</cim:CableInfo.diameterOverJacket>
    <cim:ConcentricNeutralCableInfo.neutralStrandCount>13</cim:ConcentricNeutralCableInfo.neutralStrandCount>
  </cim:ConcentricNeutralCableInfo>
  <cim:WireSpacingInfo rdf:about="urn:uuid:0701f2a6-f7e2-5d26-b274-f7c9a577565b">
    <cim:IdentifiedObject.name>Crossarm</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>0701f2a6-f7e2-5d26-b274-f7c9a577565b</cim:IdentifiedObject.mRID>
    <cim:WireSpacingInfo.isCable>false</cim:WireSpacingInfo.isCable>
    <cim:WireSpacingInfo.phaseWireCount>1</cim:WireSpacingInfo.phaseWireCount>
  </cim:WireSpacingInfo>
  <cim:WireSpacingInfo rdf:about="urn:uuid:74e36ce5-90cf-5c48-a66d-22b09b9d12a7">
    <cim:IdentifiedObject.name>Trench</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>74e36ce5-90cf-5c48-a66d-22b09b9d12a7</cim:IdentifiedObject.mRID>
    <cim:WireSpacingInfo.isCable>true</cim:WireSpacingInfo.isCable>
    <cim:WireSpacingInfo.phaseWireCount>1</cim:WireSpacingInfo.phaseWireCount>
  </cim:WireSpacingInfo>
  <cim:WirePosition rdf:about="urn:uuid:5a7d41e0-1c24-5367-b4f5-2d9d673b5c36">
    <cim:IdentifiedObject.name>Crossarm 1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5a7d41e0-1c24-5367-b4f5-2d9d673b5c36</cim:IdentifiedObject.mRID>
    <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:0701f2a6-f7e2-5d26-b274-f7c9a577565b"/>
    <cim:WirePosition.sequenceNumber>1</cim:WirePosition.sequenceNumber>
    <cim:WirePosition.xCoord>-1.2</cim:WirePosition.xCoord>
    <cim:WirePosition.yCoord>9</cim:WirePosition.yCoord>
  </cim:WirePosition>
  <cim:WirePosition rdf:about="urn:uuid:9c63fbb0-e8ef-505a-99de-1492683b8ff8">
    <cim:IdentifiedObject.name>Crossarm 2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>9c63fbb0-e8ef-505a-99de-1492683b8ff8</cim:IdentifiedObject.mRID>
    <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:0701f2a6-f7e2-5d26-b274-f7c9a577565b"/>
    <cim:WirePosition.sequenceNumber>2</cim:WirePosition.sequenceNumber>
    <cim:WirePosition.xCoord>0</cim:WirePosition.xCoord>
    <cim:WirePosition.yCoord>9.4</cim:WirePosition.yCoord>
  </cim:WirePosition>
  <cim:WirePosition rdf:about="urn:uuid:99317fdd-6cba-5984-a59b-71932855d079">
    <cim:IdentifiedObject.name>Crossarm 3</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>99317fdd-6cba-5984-a59b-71932855d079</cim:IdentifiedObject.mRID>
    <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:0701f2a6-f7e2-5d26-b274-f7c9a577565b"/>
    <cim:WirePosition.sequenceNumber>3</cim:WirePosition.sequenceNumber>
    <cim:WirePosition.xCoord>1.2</cim:WirePosition.xCoord>
    <cim:WirePosition.yCoord>9</cim:WirePosition.yCoord>
  </cim:WirePosition>
  <cim:WirePosition rdf:about="urn:uuid:707391b8-2c26-57c8-a0b0-e1a93f1ee936">
    <cim:IdentifiedObject.name>Trench 1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>707391b8-2c26-57c8-a0b0-e1a93f1ee936</cim:IdentifiedObject.mRID>
    <cim:WirePosition.WireSpacingInfo rdf:resource="urn:uuid:74e36ce5-90cf-5c48-a66d-22b09b9d12a7"/>
    <cim:WirePosition.sequenceNumber>1</cim:WirePosition.sequenceNumber>
    <cim:WirePosition.xCoord>0</cim:WirePosition.xCoord>
    <cim:WirePosition.yCoord>-1</cim:WirePosition.yCoord>
  </cim:WirePosition>
  <cim:ACLineSegment rdf:about="urn:uuid:4d818374-4a52-54c3-8a5d-67b1a0359b45">
    <cim:IdentifiedObject.name>Lane cable</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>4d818374-4a52-54c3-8a5d-67b1a0359b45</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>200</cim:Conductor.length>
    <cim:ACLineSegment.WireSpacingInfo rdf:resource="urn:uuid:74e36ce5-90cf-5c48-a66d-22b09b9d12a7"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:about="urn:uuid:a5297d58-b965-5b26-adcd-a34dc5c05b90">
    <cim:IdentifiedObject.name>Lane cable T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a5297d58-b965-5b26-adcd-a34dc5c05b90</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4d818374-4a52-54c3-8a5d-67b1a0359b45"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:051783ad-9c15-546d-943f-a877bd7171bd"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:9de3cfdc-34aa-558b-b494-8e428082666f">
    <cim:IdentifiedObject.name>Lane cable T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>9de3cfdc-34aa-558b-b494-8e428082666f</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4d818374-4a52-54c3-8a5d-67b1a0359b45"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:3bdc950d-7f37-5b32-9367-9d55819d622a">
    <cim:IdentifiedObject.name>Lane cable A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>3bdc950d-7f37-5b32-9367-9d55819d622a</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:4d818374-4a52-54c3-8a5d-67b1a0359b45"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
    <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
    <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:b772e172-322e-5899-b0ce-37d8db1ac0f7"/>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegment rdf:about="urn:uuid:382b9e6e-643e-5447-8ce8-fb9c2c182396">
    <cim:IdentifiedObject.name>Quarry line</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>382b9e6e-643e-5447-8ce8-fb9c2c182396</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Conductor.length>800</cim:Conductor.length>
    <cim:ACLineSegment.WireSpacingInfo rdf:resource="urn:uuid:0701f2a6-f7e2-5d26-b274-f7c9a577565b"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:about="urn:uuid:0d278024-5e59-5b7a-8c05-b6e9dcee0e41">
    <cim:IdentifiedObject.name>Quarry line T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>0d278024-5e59-5b7a-8c05-b6e9dcee0e41</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:e18485ce-2218-5bdd-a890-0ea5c9cd3f45">
    <cim:IdentifiedObject.name>Quarry line T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>e18485ce-2218-5bdd-a890-0ea5c9cd3f45</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:ff8583fd-1bdf-525c-b09b-7275e37530fb">
    <cim:IdentifiedObject.name>Quarry line A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ff8583fd-1bdf-525c-b09b-7275e37530fb</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
    <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
    <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:b0c9ef19-2dd1-5c40-9709-0672b4e634f0"/>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:50205218-e4f0-580b-9b04-753dd7452539">
    <cim:IdentifiedObject.name>Quarry line B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>50205218-e4f0-580b-9b04-753dd7452539</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
    <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
    <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:b0c9ef19-2dd1-5c40-9709-0672b4e634f0"/>
  </cim:ACLineSegmentPhase>
  <cim:ACLineSegmentPhase rdf:about="urn:uuid:3f9c7ae8-b161-52f6-abb2-e26e62a33671">
    <cim:IdentifiedObject.name>Quarry line C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>3f9c7ae8-b161-52f6-abb2-e26e62a33671</cim:IdentifiedObject.mRID>
    <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:382b9e6e-643e-5447-8ce8-fb9c2c182396"/>
    <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
    <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
    <cim:ACLineSegmentPhase.WireInfo rdf:resource="urn:uuid:b0c9ef19-2dd1-5c40-9709-0672b4e634f0"/>
  </cim:ACLineSegmentPhase>
  <cim:LoadBreakSwitch rdf:about="urn:uuid:4feb3fe1-b2da-5e74-a295-696156b3beeb">
    <cim:IdentifiedObject.name>Tie switch</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>4feb3fe1-b2da-5e74-a295-696156b3beeb</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
  </cim:LoadBreakSwitch>
  <cim:Terminal rdf:about="urn:uuid:6c7bc74e-fbe2-58d3-bc61-55e0b61ef319">
    <cim:IdentifiedObject.name>Tie switch T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>6c7bc74e-fbe2-58d3-bc61-55e0b61ef319</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4feb3fe1-b2da-5e74-a295-696156b3beeb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:about="urn:uuid:41997f06-f26e-5d0a-9b16-63a7f4ae400e">
    <cim:IdentifiedObject.name>Tie switch T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>41997f06-f26e-5d0a-9b16-63a7f4ae400e</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4feb3fe1-b2da-5e74-a295-696156b3beeb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:about="urn:uuid:a111448d-48cd-5ab0-a4dd-f6ef421fa616">
    <cim:IdentifiedObject.name>Village load</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a111448d-48cd-5ab0-a4dd-f6ef421fa616</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.p>900000</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>225000</cim:EnergyConsumer.q>
    <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:about="urn:uuid:34f38fb2-0842-5307-88fa-3d27f52762fa">
    <cim:IdentifiedObject.name>Village load T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>34f38fb2-0842-5307-88fa-3d27f52762fa</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:a111448d-48cd-5ab0-a4dd-f6ef421fa616"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:about="urn:uuid:c7957f97-6bf0-5116-8fa3-2efbf03b365b">
    <cim:IdentifiedObject.name>Quarry load</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>c7957f97-6bf0-5116-8fa3-2efbf03b365b</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.p>400000</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>100000</cim:EnergyConsumer.q>
    <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:about="urn:uuid:d51842fa-7fdc-5407-b135-0a1395412523">
    <cim:IdentifiedObject.name>Quarry load T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>d51842fa-7fdc-5407-b135-0a1395412523</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:c7957f97-6bf0-5116-8fa3-2efbf03b365b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:5bc3a846-4e92-5273-afb2-2872601e3ac4"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:about="urn:uuid:b830cb22-8452-581e-be3f-eb74b168e0cb">
    <cim:IdentifiedObject.name>Farm load</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>b830cb22-8452-581e-be3f-eb74b168e0cb</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:EnergyConsumer.p>60000</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>15000</cim:EnergyConsumer.q>
    <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:about="urn:uuid:1b17a563-d688-5116-88c7-6efb9969ee36">
    <cim:IdentifiedObject.name>Farm load T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>1b17a563-d688-5116-88c7-6efb9969ee36</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:b830cb22-8452-581e-be3f-eb74b168e0cb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:659b6706-fbd9-5752-b5c0-d44d5cb447a2"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumerPhase rdf:about="urn:uuid:277c8741-a8de-5ac5-bd32-248b0da28c3d">
    <cim:IdentifiedObject.name>Farm load B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>277c8741-a8de-5ac5-bd32-248b0da28c3d</cim:IdentifiedObject.mRID>
    <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:b830cb22-8452-581e-be3f-eb74b168e0cb"/>
    <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
    <cim:EnergyConsumerPhase.p>60000</cim:EnergyConsumerPhase.p>
    <cim:EnergyConsumerPhase.q>15000</cim:EnergyConsumerPhase.q>
  </cim:EnergyConsumerPhase>
  <cim:EnergyConsumer rdf:about="urn:uuid:35f533bc-4b77-5225-8956-14e2243b844d">
    <cim:IdentifiedObject.name>House</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>35f533bc-4b77-5225-8956-14e2243b844d</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:EnergyConsumer.p>8000</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>2000</cim:EnergyConsumer.q>
    <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:about="urn:uuid:bdd0ec76-377b-5b50-b8f6-1b45531a17ab">
    <cim:IdentifiedObject.name>House T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>bdd0ec76-377b-5b50-b8f6-1b45531a17ab</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:35f533bc-4b77-5225-8956-14e2243b844d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:EnergyConsumerPhase rdf:about="urn:uuid:40addfb9-9282-5c4f-990a-0877bf64cd1f">
    <cim:IdentifiedObject.name>House s1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>40addfb9-9282-5c4f-990a-0877bf64cd1f</cim:IdentifiedObject.mRID>
    <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:35f533bc-4b77-5225-8956-14e2243b844d"/>
    <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s1"/>
    <cim:EnergyConsumerPhase.p>4000</cim:EnergyConsumerPhase.p>
    <cim:EnergyConsumerPhase.q>1000</cim:EnergyConsumerPhase.q>
  </cim:EnergyConsumerPhase>
  <cim:EnergyConsumerPhase rdf:about="urn:uuid:c5f418ef-aef1-5635-bf83-e96d0e7ca316">
    <cim:IdentifiedObject.name>House s2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>c5f418ef-aef1-5635-bf83-e96d0e7ca316</cim:IdentifiedObject.mRID>
    <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:35f533bc-4b77-5225-8956-14e2243b844d"/>
    <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s2"/>
    <cim:EnergyConsumerPhase.p>4000</cim:EnergyConsumerPhase.p>
    <cim:EnergyConsumerPhase.q>1000</cim:EnergyConsumerPhase.q>
  </cim:EnergyConsumerPhase>
  <cim:LinearShuntCompensator rdf:about="urn:uuid:6daf2231-6931-5bc8-b5cf-6c38fdf5725e">
    <cim:IdentifiedObject.name>Capacitor</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>6daf2231-6931-5bc8-b5cf-6c38fdf5725e</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:ShuntCompensator.nomU>12470</cim:ShuntCompensator.nomU>
    <cim:LinearShuntCompensator.bPerSection>0.00193</cim:LinearShuntCompensator.bPerSection>
    <cim:LinearShuntCompensator.gPerSection>0</cim:LinearShuntCompensator.gPerSection>
    <cim:ShuntCompensator.normalSections>1</cim:ShuntCompensator.normalSections>
    <cim:ShuntCompensator.maximumSections>1</cim:ShuntCompensator.maximumSections>
    <cim:ShuntCompensator.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  </cim:LinearShuntCompensator>
  <cim:Terminal rdf:about="urn:uuid:ce15c7e6-d942-5cc1-82ef-791635739149">
    <cim:IdentifiedObject.name>Capacitor T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ce15c7e6-d942-5cc1-82ef-791635739149</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:6daf2231-6931-5bc8-b5cf-6c38fdf5725e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:d7ff89b0-c26e-52c0-9867-349676f32c54"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:PowerTransformer rdf:about="urn:uuid:2c8ebbc0-e27e-5a87-8b9a-9d827d443aba">
    <cim:IdentifiedObject.name>Main bank</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>2c8ebbc0-e27e-5a87-8b9a-9d827d443aba</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:PowerTransformer.vectorGroup>Dyn1</cim:PowerTransformer.vectorGroup>
  </cim:PowerTransformer>
  <cim:TransformerTankInfo rdf:about="urn:uuid:5f9a793d-6229-5f8c-8cdf-45b689396c8f">
    <cim:IdentifiedObject.name>Main type</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5f9a793d-6229-5f8c-8cdf-45b689396c8f</cim:IdentifiedObject.mRID>
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:cd5d3b15-d0fb-578e-894e-bc912dfea424">
    <cim:IdentifiedObject.name>Main type 1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>cd5d3b15-d0fb-578e-894e-bc912dfea424</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:5f9a793d-6229-5f8c-8cdf-45b689396c8f"/>
    <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.D"/>
    <cim:TransformerEndInfo.ratedU>34500</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>5000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>5500000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>7500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.9522</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:8d5e1b25-a6de-5ea1-81af-4e1c9b470aa0">
    <cim:IdentifiedObject.name>Main type 2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>8d5e1b25-a6de-5ea1-81af-4e1c9b470aa0</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:5f9a793d-6229-5f8c-8cdf-45b689396c8f"/>
    <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>1</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Yn"/>
    <cim:TransformerEndInfo.ratedU>12470</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>5000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>5500000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>7500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.1244</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:about="urn:uuid:799e5f86-b367-5b2c-b722-6a7b866609f7">
    <cim:IdentifiedObject.name>Main type short circuit</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>799e5f86-b367-5b2c-b722-6a7b866609f7</cim:IdentifiedObject.mRID>
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:cd5d3b15-d0fb-578e-894e-bc912dfea424"/>
    <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:8d5e1b25-a6de-5ea1-81af-4e1c9b470aa0"/>
    <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
    <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
    <cim:ShortCircuitTest.leakageImpedance>16.664</cim:ShortCircuitTest.leakageImpedance>
  </cim:ShortCircuitTest>
  <cim:TransformerTank rdf:about="urn:uuid:d1a0e7ff-30d8-5426-b218-e72c9638fa65">
    <cim:IdentifiedObject.name>Main unit</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>d1a0e7ff-30d8-5426-b218-e72c9638fa65</cim:IdentifiedObject.mRID>
    <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:2c8ebbc0-e27e-5a87-8b9a-9d827d443aba"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:5f9a793d-6229-5f8c-8cdf-45b689396c8f"/>
  </cim:TransformerTank>
  <cim:Terminal rdf:about="urn:uuid:191f0c31-5ab7-5bed-8efb-08380a073bb1">
    <cim:IdentifiedObject.name>Main bank T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>191f0c31-5ab7-5bed-8efb-08380a073bb1</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2c8ebbc0-e27e-5a87-8b9a-9d827d443aba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:ce447486-0839-5127-909b-d3b2c51f2f05"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:about="urn:uuid:52a1ff0b-0484-525d-8a3d-898f30a33500">
    <cim:IdentifiedObject.name>Main unit W1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>52a1ff0b-0484-525d-8a3d-898f30a33500</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:d1a0e7ff-30d8-5426-b218-e72c9638fa65"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:191f0c31-5ab7-5bed-8efb-08380a073bb1"/>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:69b4617d-6013-5d86-b6ec-e20363648971"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.ABC"/>
  </cim:TransformerTankEnd>
  <cim:Terminal rdf:about="urn:uuid:46831440-eeea-53e5-8d65-c04dafb82360">
    <cim:IdentifiedObject.name>Main bank T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>46831440-eeea-53e5-8d65-c04dafb82360</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2c8ebbc0-e27e-5a87-8b9a-9d827d443aba"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:c74a266b-3a70-58bc-9df7-29f1ef79407e"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:about="urn:uuid:930bcf79-1131-560a-850c-07f120f8771a">
    <cim:IdentifiedObject.name>Main unit W2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>930bcf79-1131-560a-850c-07f120f8771a</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:d1a0e7ff-30d8-5426-b218-e72c9638fa65"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:46831440-eeea-53e5-8d65-c04dafb82360"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.ABCN"/>
  </cim:TransformerTankEnd>
  <cim:PowerTransformer rdf:about="urn:uuid:ea190580-bd77-5708-a8fd-19369ef7ea50">
    <cim:IdentifiedObject.name>Regulator bank</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ea190580-bd77-5708-a8fd-19369ef7ea50</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:PowerTransformer.vectorGroup>Ii0</cim:PowerTransformer.vectorGroup>
  </cim:PowerTransformer>
  <cim:TransformerTankInfo rdf:about="urn:uuid:ce183866-0381-567e-aaa2-2f6ce32ed22e">
    <cim:IdentifiedObject.name>Regulator type</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ce183866-0381-567e-aaa2-2f6ce32ed22e</cim:IdentifiedObject.mRID>
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:9941c98e-55fb-5725-85bf-700026db5f6b">
    <cim:IdentifiedObject.name>Regulator type 1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>9941c98e-55fb-5725-85bf-700026db5f6b</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
    <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>1000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>1100000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>1500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.20736</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:fbbc5d4b-7dad-52ce-ab6c-51c439571839">
    <cim:IdentifiedObject.name>Regulator type 2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>fbbc5d4b-7dad-52ce-ab6c-51c439571839</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
    <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>1000000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>1100000</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>1500000</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.20736</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:about="urn:uuid:ed250ffb-0d8b-56dd-bd05-25bd2085d6e4">
    <cim:IdentifiedObject.name>Regulator type short circuit</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ed250ffb-0d8b-56dd-bd05-25bd2085d6e4</cim:IdentifiedObject.mRID>
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:9941c98e-55fb-5725-85bf-700026db5f6b"/>
    <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:fbbc5d4b-7dad-52ce-ab6c-51c439571839"/>
    <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
    <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
    <cim:ShortCircuitTest.leakageImpedance>1.037</cim:ShortCircuitTest.leakageImpedance>
  </cim:ShortCircuitTest>
  <cim:TransformerTank rdf:about="urn:uuid:897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4">
    <cim:IdentifiedObject.name>Regulator A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4</cim:IdentifiedObject.mRID>
    <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
  </cim:TransformerTank>
  <cim:Terminal rdf:about="urn:uuid:62ae0bfb-af88-5556-9654-c9e62aa72e6b">
    <cim:IdentifiedObject.name>Regulator bank T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>62ae0bfb-af88-5556-9654-c9e62aa72e6b</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:06fe23d4-b6f6-5d4f-accf-b42686a892fd"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:about="urn:uuid:9420a96d-c3e3-5591-a964-02bed563217d">
    <cim:IdentifiedObject.name>Regulator A W1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>9420a96d-c3e3-5591-a964-02bed563217d</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:62ae0bfb-af88-5556-9654-c9e62aa72e6b"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  </cim:TransformerTankEnd>
  <cim:Terminal rdf:about="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9">
    <cim:IdentifiedObject.name>Regulator bank T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>107a0595-6104-5e88-9eb6-fcdc10e148f9</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:4a813238-e9bf-5414-a48a-80437aff2a73"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:about="urn:uuid:5fceb89b-5e1e-5ab1-91e9-a3d1a494aacc">
    <cim:IdentifiedObject.name>Regulator A W2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>5fceb89b-5e1e-5ab1-91e9-a3d1a494aacc</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:897dd0c0-7536-5e4f-b3d9-dc365fbe7fc4"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  </cim:TransformerTankEnd>
  <cim:TapChangerControl rdf:about="urn:uuid:bb65e7e6-82a4-5be3-a222-d949bdb8d6c8">
    <cim:IdentifiedObject.name>Control A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>bb65e7e6-82a4-5be3-a222-d949bdb8d6c8</cim:IdentifiedObject.mRID>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.AN"/>
    <cim:RegulatingControl.targetValue>120</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
    <cim:TapChangerControl.maxLimitVoltage>129</cim:TapChangerControl.maxLimitVoltage>
    <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
    <cim:TapChangerControl.lineDropR>2</cim:TapChangerControl.lineDropR>
    <cim:TapChangerControl.lineDropX>5</cim:TapChangerControl.lineDropX>
  </cim:TapChangerControl>
  <cim:RatioTapChanger rdf:about="urn:uuid:fa5ab681-1b45-56aa-85c9-61cbd8d5d5d7">
    <cim:IdentifiedObject.name>Tap changer A</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>fa5ab681-1b45-56aa-85c9-61cbd8d5d5d7</cim:IdentifiedObject.mRID>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:5fceb89b-5e1e-5ab1-91e9-a3d1a494aacc"/>
    <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:bb65e7e6-82a4-5be3-a222-d949bdb8d6c8"/>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:TapChanger.ptRatio>60</cim:TapChanger.ptRatio>
    <cim:TapChanger.ctRatio>500</cim:TapChanger.ctRatio>
  </cim:RatioTapChanger>
  <cim:TransformerTank rdf:about="urn:uuid:e8a088c8-1aea-50c4-9de2-dd3838a13a92">
    <cim:IdentifiedObject.name>Regulator B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>e8a088c8-1aea-50c4-9de2-dd3838a13a92</cim:IdentifiedObject.mRID>
    <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
  </cim:TransformerTank>
  <cim:TransformerTankEnd rdf:about="urn:uuid:36293f08-e0a8-5d06-b4cc-420a01081a68">
    <cim:IdentifiedObject.name>Regulator B W1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>36293f08-e0a8-5d06-b4cc-420a01081a68</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:e8a088c8-1aea-50c4-9de2-dd3838a13a92"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:62ae0bfb-af88-5556-9654-c9e62aa72e6b"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:about="urn:uuid:d1148f10-c8d6-5a58-9ad2-4b307d0ae2fd">
    <cim:IdentifiedObject.name>Regulator B W2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>d1148f10-c8d6-5a58-9ad2-4b307d0ae2fd</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:e8a088c8-1aea-50c4-9de2-dd3838a13a92"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  </cim:TransformerTankEnd>
  <cim:TapChangerControl rdf:about="urn:uuid:ba8701a7-836b-5584-8298-2347f637c318">
    <cim:IdentifiedObject.name>Control B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>ba8701a7-836b-5584-8298-2347f637c318</cim:IdentifiedObject.mRID>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.BN"/>
    <cim:RegulatingControl.targetValue>120</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
    <cim:TapChangerControl.maxLimitVoltage>129</cim:TapChangerControl.maxLimitVoltage>
    <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
    <cim:TapChangerControl.lineDropR>2</cim:TapChangerControl.lineDropR>
    <cim:TapChangerControl.lineDropX>5</cim:TapChangerControl.lineDropX>
  </cim:TapChangerControl>
  <cim:RatioTapChanger rdf:about="urn:uuid:7c8cf32c-14ab-50af-bc0a-0dfdf02012bf">
    <cim:IdentifiedObject.name>Tap changer B</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>7c8cf32c-14ab-50af-bc0a-0dfdf02012bf</cim:IdentifiedObject.mRID>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:d1148f10-c8d6-5a58-9ad2-4b307d0ae2fd"/>
    <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:ba8701a7-836b-5584-8298-2347f637c318"/>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:TapChanger.ptRatio>60</cim:TapChanger.ptRatio>
    <cim:TapChanger.ctRatio>500</cim:TapChanger.ctRatio>
  </cim:RatioTapChanger>
  <cim:TransformerTank rdf:about="urn:uuid:a62e6f15-d02e-55aa-a925-6f516f0509ef">
    <cim:IdentifiedObject.name>Regulator C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a62e6f15-d02e-55aa-a925-6f516f0509ef</cim:IdentifiedObject.mRID>
    <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:ea190580-bd77-5708-a8fd-19369ef7ea50"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:ce183866-0381-567e-aaa2-2f6ce32ed22e"/>
  </cim:TransformerTank>
  <cim:TransformerTankEnd rdf:about="urn:uuid:94fde5e9-1861-5c94-8d54-5d09021da197">
    <cim:IdentifiedObject.name>Regulator C W1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>94fde5e9-1861-5c94-8d54-5d09021da197</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:a62e6f15-d02e-55aa-a925-6f516f0509ef"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:62ae0bfb-af88-5556-9654-c9e62aa72e6b"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.CN"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:about="urn:uuid:f54c2b27-e4ff-58e3-abb7-80d0d44ead04">
    <cim:IdentifiedObject.name>Regulator C W2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>f54c2b27-e4ff-58e3-abb7-80d0d44ead04</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:a62e6f15-d02e-55aa-a925-6f516f0509ef"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.CN"/>
  </cim:TransformerTankEnd>
  <cim:TapChangerControl rdf:about="urn:uuid:d79d4934-8e26-55b6-a768-9f454778b4b7">
    <cim:IdentifiedObject.name>Control C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>d79d4934-8e26-55b6-a768-9f454778b4b7</cim:IdentifiedObject.mRID>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:107a0595-6104-5e88-9eb6-fcdc10e148f9"/>
    <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.CN"/>
    <cim:RegulatingControl.targetValue>120</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
    <cim:TapChangerControl.maxLimitVoltage>129</cim:TapChangerControl.maxLimitVoltage>
    <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
    <cim:TapChangerControl.lineDropR>2</cim:TapChangerControl.lineDropR>
    <cim:TapChangerControl.lineDropX>5</cim:TapChangerControl.lineDropX>
  </cim:TapChangerControl>
  <cim:RatioTapChanger rdf:about="urn:uuid:b4697324-b8f0-50aa-bdd2-38e9cda8db92">
    <cim:IdentifiedObject.name>Tap changer C</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>b4697324-b8f0-50aa-bdd2-38e9cda8db92</cim:IdentifiedObject.mRID>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:f54c2b27-e4ff-58e3-abb7-80d0d44ead04"/>
    <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:d79d4934-8e26-55b6-a768-9f454778b4b7"/>
    <cim:TapChanger.lowStep>0</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>32</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>16</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>16</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>7200</cim:TapChanger.neutralU>
    <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:TapChanger.ptRatio>60</cim:TapChanger.ptRatio>
    <cim:TapChanger.ctRatio>500</cim:TapChanger.ctRatio>
  </cim:RatioTapChanger>
  <cim:PowerTransformer rdf:about="urn:uuid:670b9868-614f-59d9-ad21-b31d393f6031">
    <cim:IdentifiedObject.name>Pole bank</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>670b9868-614f-59d9-ad21-b31d393f6031</cim:IdentifiedObject.mRID>
    <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:1eb8288a-a8e1-548e-8428-a7b8a631145f"/>
    <cim:PowerTransformer.vectorGroup>Iii</cim:PowerTransformer.vectorGroup>
  </cim:PowerTransformer>
  <cim:TransformerTankInfo rdf:about="urn:uuid:44de6bab-ccd3-5036-8ccc-ebcdc4057c18">
    <cim:IdentifiedObject.name>Pole type</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>44de6bab-ccd3-5036-8ccc-ebcdc4057c18</cim:IdentifiedObject.mRID>
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:301d922a-eb43-51e0-ad9e-6e6553b2275a">
    <cim:IdentifiedObject.name>Pole type 1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>301d922a-eb43-51e0-ad9e-6e6553b2275a</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
    <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>7200</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>25000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>27500</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>37500</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>8.2944</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:162ad583-61f3-59db-8cc5-91def3dcfba6">
    <cim:IdentifiedObject.name>Pole type 2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>162ad583-61f3-59db-8cc5-91def3dcfba6</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
    <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>120</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>25000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>27500</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>37500</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.0023</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:TransformerEndInfo rdf:about="urn:uuid:2be8ecb4-9f61-597f-b4fb-e3669da88c65">
    <cim:IdentifiedObject.name>Pole type 3</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>2be8ecb4-9f61-597f-b4fb-e3669da88c65</cim:IdentifiedObject.mRID>
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
    <cim:TransformerEndInfo.endNumber>3</cim:TransformerEndInfo.endNumber>
    <cim:TransformerEndInfo.phaseAngleClock>6</cim:TransformerEndInfo.phaseAngleClock>
    <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
    <cim:TransformerEndInfo.ratedU>120</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>25000</cim:TransformerEndInfo.ratedS>
    <cim:TransformerEndInfo.shortTermS>27500</cim:TransformerEndInfo.shortTermS>
    <cim:TransformerEndInfo.emergencyS>37500</cim:TransformerEndInfo.emergencyS>
    <cim:TransformerEndInfo.r>0.0023</cim:TransformerEndInfo.r>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:about="urn:uuid:a3d5aefb-2a24-53e3-a196-5618118f940f">
    <cim:IdentifiedObject.name>Pole type short circuit</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>a3d5aefb-2a24-53e3-a196-5618118f940f</cim:IdentifiedObject.mRID>
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:301d922a-eb43-51e0-ad9e-6e6553b2275a"/>
    <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:162ad583-61f3-59db-8cc5-91def3dcfba6"/>
    <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
    <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
    <cim:ShortCircuitTest.leakageImpedance>41.472</cim:ShortCircuitTest.leakageImpedance>
  </cim:ShortCircuitTest>
  <cim:TransformerTank rdf:about="urn:uuid:cf32cd20-9fd5-5ad8-bb54-54127ae59a54">
    <cim:IdentifiedObject.name>Pole unit</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>cf32cd20-9fd5-5ad8-bb54-54127ae59a54</cim:IdentifiedObject.mRID>
    <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:670b9868-614f-59d9-ad21-b31d393f6031"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:44de6bab-ccd3-5036-8ccc-ebcdc4057c18"/>
  </cim:TransformerTank>
  <cim:Terminal rdf:about="urn:uuid:67fc721e-1061-5611-8a14-91966aaa8c3c">
    <cim:IdentifiedObject.name>Pole bank T1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>67fc721e-1061-5611-8a14-91966aaa8c3c</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:670b9868-614f-59d9-ad21-b31d393f6031"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:6099ecb3-b8f4-5d19-a8e7-bfd3adf31a16"/>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:about="urn:uuid:9ea7654d-6e4d-58d2-bf3e-5be7e0f3e865">
    <cim:IdentifiedObject.name>Pole unit W1</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>9ea7654d-6e4d-58d2-bf3e-5be7e0f3e865</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:cf32cd20-9fd5-5ad8-bb54-54127ae59a54"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:67fc721e-1061-5611-8a14-91966aaa8c3c"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:bb4bf872-a238-54c6-a260-367b6d1610c3"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  </cim:TransformerTankEnd>
  <cim:Terminal rdf:about="urn:uuid:bffd9f1a-c9da-513f-8a85-657eddad90bf">
    <cim:IdentifiedObject.name>Pole bank T2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>bffd9f1a-c9da-513f-8a85-657eddad90bf</cim:IdentifiedObject.mRID>
    <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:670b9868-614f-59d9-ad21-b31d393f6031"/>
    <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:a9ccb156-0b63-5e33-9faa-82e8e8f97ecc"/>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTankEnd rdf:about="urn:uuid:31d43648-ee68-5bb9-a4ef-5ebbdc358c78">
    <cim:IdentifiedObject.name>Pole unit W2</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>31d43648-ee68-5bb9-a4ef-5ebbdc358c78</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:cf32cd20-9fd5-5ad8-bb54-54127ae59a54"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:bffd9f1a-c9da-513f-8a85-657eddad90bf"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.s1N"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:about="urn:uuid:611f05fe-0376-5e7e-840a-2f70ad5829b8">
    <cim:IdentifiedObject.name>Pole unit W3</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.mRID>611f05fe-0376-5e7e-840a-2f70ad5829b8</cim:IdentifiedObject.mRID>
    <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:cf32cd20-9fd5-5ad8-bb54-54127ae59a54"/>
    <cim:TransformerEnd.endNumber>3</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:bffd9f1a-c9da-513f-8a85-657eddad90bf"/>
    <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
    <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:efa2be5c-b6fe-5c97-9a19-b2d125f7ce78"/>
    <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.Ns2"/>
  </cim:TransformerTankEnd>
</rdf:RDF>
