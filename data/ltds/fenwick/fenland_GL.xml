<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:e05ebdc6-8d66-52d6-9ce0-5ddb104e0100">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland GL</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/GeographicalLocation/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a"/>
  </md:FullModel>
  <cim:CoordinateSystem rdf:ID="_a0ee273d-caac-5b60-b0da-415357bceb06">
    <cim:IdentifiedObject.mRID>a0ee273d-caac-5b60-b0da-415357bceb06</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>WGS 84</cim:IdentifiedObject.name>
    <cim:CoordinateSystem.crsUrn>urn:ogc:def:crs:EPSG::4326</cim:CoordinateSystem.crsUrn>
  </cim:CoordinateSystem>
  <cim:Location rdf:ID="_b9524b08-fba5-5eef-b10e-eba888012f2c">
    <cim:IdentifiedObject.mRID>b9524b08-fba5-5eef-b10e-eba888012f2c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere site</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_a0ee273d-caac-5b60-b0da-415357bceb06"/>
    <cim:Location.PowerSystemResources rdf:resource="#_536c80b1-c62d-5586-a041-c053bda06694"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_574be985-e30d-53f9-9390-f4311bbb68c8">
    <cim:PositionPoint.xPosition>0.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.6</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_b9524b08-fba5-5eef-b10e-eba888012f2c"/>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_2a7e7382-006d-5630-8d1e-ca9ff97ba46c">
    <cim:IdentifiedObject.mRID>2a7e7382-006d-5630-8d1e-ca9ff97ba46c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick site</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_a0ee273d-caac-5b60-b0da-415357bceb06"/>
    <cim:Location.PowerSystemResources rdf:resource="#_6cb731b3-1210-56e1-9761-6af75e06ded6"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_b8048328-b006-587d-814e-833eacce9fde">
    <cim:PositionPoint.xPosition>0.22</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>52.6</cim:PositionPoint.yPosition>
    <cim:PositionPoint.Location rdf:resource="#_2a7e7382-006d-5630-8d1e-ca9ff97ba46c"/>
  </cim:PositionPoint>
</rdf:RDF>
