<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:8d51fd7e-58db-5b2c-b392-57b8fb128219">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Boundary TP_BD</md:Model.description>
    <md:Model.modelingAuthoritySet>http://boundary.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://entsoe.eu/CIM/TopologyBoundary/3/1</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:1b117a37-d824-55ed-927f-5629f95e885e"/>
  </md:FullModel>
  <cim:TopologicalNode rdf:ID="_0328f0b7-c60d-5a1f-a970-e75ecc1868d8">
    <cim:IdentifiedObject.name>Tie 400 border</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Aldermoor to Corvale</cim:IdentifiedObject.description>
    <entsoe:IdentifiedObject.shortName>Tie 400</entsoe:IdentifiedObject.shortName>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_f92454d5-2e57-513b-a534-478175c6559f"/>
    <entsoe:TopologicalNode.boundaryPoint>true</entsoe:TopologicalNode.boundaryPoint>
    <entsoe:TopologicalNode.fromEndIsoCode>NO</entsoe:TopologicalNode.fromEndIsoCode>
    <entsoe:TopologicalNode.fromEndName>Aldermoor</entsoe:TopologicalNode.fromEndName>
    <entsoe:TopologicalNode.fromEndNameTso>Nordheim</entsoe:TopologicalNode.fromEndNameTso>
    <entsoe:TopologicalNode.toEndIsoCode>SE</entsoe:TopologicalNode.toEndIsoCode>
    <entsoe:TopologicalNode.toEndName>Corvale</entsoe:TopologicalNode.toEndName>
    <entsoe:TopologicalNode.toEndNameTso>Estravia</entsoe:TopologicalNode.toEndNameTso>
  </cim:TopologicalNode>
  <cim:ConnectivityNode rdf:about="#_77baf69a-3508-52fd-a35b-5079ee7c7640">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_0328f0b7-c60d-5a1f-a970-e75ecc1868d8"/>
  </cim:ConnectivityNode>
  <cim:TopologicalNode rdf:ID="_e4f74047-f016-55eb-80a4-d5ff9fef840e">
    <cim:IdentifiedObject.name>Tie 220 border</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Brackwater to Dunmere</cim:IdentifiedObject.description>
    <entsoe:IdentifiedObject.shortName>Tie 220</entsoe:IdentifiedObject.shortName>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65"/>
    <entsoe:TopologicalNode.boundaryPoint>true</entsoe:TopologicalNode.boundaryPoint>
    <entsoe:TopologicalNode.fromEndIsoCode>NO</entsoe:TopologicalNode.fromEndIsoCode>
    <entsoe:TopologicalNode.fromEndName>Brackwater</entsoe:TopologicalNode.fromEndName>
    <entsoe:TopologicalNode.fromEndNameTso>Nordheim</entsoe:TopologicalNode.fromEndNameTso>
    <entsoe:TopologicalNode.toEndIsoCode>SE</entsoe:TopologicalNode.toEndIsoCode>
    <entsoe:TopologicalNode.toEndName>Dunmere</entsoe:TopologicalNode.toEndName>
    <entsoe:TopologicalNode.toEndNameTso>Estravia</entsoe:TopologicalNode.toEndNameTso>
  </cim:TopologicalNode>
  <cim:ConnectivityNode rdf:about="#_fc32e322-8ec7-58de-a42c-6594c8deca03">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_e4f74047-f016-55eb-80a4-d5ff9fef840e"/>
  </cim:ConnectivityNode>
</rdf:RDF>
