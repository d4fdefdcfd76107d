<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:d197addb-d5d8-526a-aea9-018eb18d85c4">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Nordheim GL</md:Model.description>
    <md:Model.modelingAuthoritySet>http://nordheim.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://entsoe.eu/CIM/GeographicalLocation/2/1</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:eaaa69b4-537a-5422-9256-8f705a56ac61"/>
  </md:FullModel>
  <cim:CoordinateSystem rdf:ID="_7f300923-4ec6-5221-9eff-68d4c90a969a">
    <cim:IdentifiedObject.name>WGS84</cim:IdentifiedObject.name>
    <cim:CoordinateSystem.crsUrn>urn:ogc:def:crs:EPSG::4326</cim:CoordinateSystem.crsUrn>
  </cim:CoordinateSystem>
  <cim:Location rdf:ID="_8f35894d-d42a-5f2b-aa9a-4851c6448b0c">
    <cim:IdentifiedObject.name>Aldermoor location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_7f300923-4ec6-5221-9eff-68d4c90a969a"/>
    <cim:Location.PowerSystemResources rdf:resource="#_90b51e72-4e4d-507b-95e0-5c23005af25b"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_2bf667d6-1b68-5a89-9c59-6b450397981b">
    <cim:PositionPoint.Location rdf:resource="#_8f35894d-d42a-5f2b-aa9a-4851c6448b0c"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>11.35</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.25</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_53b4ab3b-f341-58e8-be26-cc867208e24b">
    <cim:IdentifiedObject.name>Brackwater location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_7f300923-4ec6-5221-9eff-68d4c90a969a"/>
    <cim:Location.PowerSystemResources rdf:resource="#_c5f54ba5-897a-547a-900e-02e060f892eb"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_ec572e25-4509-50ca-a078-01cdd531a03f">
    <cim:PositionPoint.Location rdf:resource="#_53b4ab3b-f341-58e8-be26-cc867208e24b"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>11.6</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.6</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_fc80d6a1-ba55-5c5e-8bcd-b24010f19870">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_7f300923-4ec6-5221-9eff-68d4c90a969a"/>
    <cim:Location.PowerSystemResources rdf:resource="#_2748c7cf-68c4-5311-bf65-9783a7e8ab0c"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_78a3e2a7-4642-5a62-af8b-4f8ea2f26ab4">
    <cim:PositionPoint.Location rdf:resource="#_fc80d6a1-ba55-5c5e-8bcd-b24010f19870"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>11.35</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.25</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_bd319444-b047-54d0-8a3c-aa04a28069ed">
    <cim:PositionPoint.Location rdf:resource="#_fc80d6a1-ba55-5c5e-8bcd-b24010f19870"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>11.6</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.6</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_4fa7713b-d39d-5569-9473-b1755d881552">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_7f300923-4ec6-5221-9eff-68d4c90a969a"/>
    <cim:Location.PowerSystemResources rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_63bc59c9-1483-560f-ae23-a03f664f7c5e">
    <cim:PositionPoint.Location rdf:resource="#_4fa7713b-d39d-5569-9473-b1755d881552"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>11.35</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.25</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_31d83959-1c6c-513c-8cea-3bc1e2278e1d">
    <cim:PositionPoint.Location rdf:resource="#_4fa7713b-d39d-5569-9473-b1755d881552"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>12.575</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.2208</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_fe9538ba-51f0-5e94-b622-f7271d0ea1f4">
    <cim:IdentifiedObject.name>Tie 220 Brackwater location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_7f300923-4ec6-5221-9eff-68d4c90a969a"/>
    <cim:Location.PowerSystemResources rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_809d257b-449e-5b73-a5a1-e2eb2dda10a6">
    <cim:PositionPoint.Location rdf:resource="#_fe9538ba-51f0-5e94-b622-f7271d0ea1f4"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>11.6</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.6</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_cf98e6cc-0bed-5eeb-999c-ac407474d70a">
    <cim:PositionPoint.Location rdf:resource="#_fe9538ba-51f0-5e94-b622-f7271d0ea1f4"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>12.4333</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.6278</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
</rdf:RDF>
