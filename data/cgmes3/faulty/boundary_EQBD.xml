<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:2e917e7b-8897-541c-9d54-8b347c7b0ae9">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Boundary EQBD</md:Model.description>
    <md:Model.modelingAuthoritySet>http://boundary.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/EquipmentBoundary-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
  </md:FullModel>
  <cim:BaseVoltage rdf:ID="_7bacd774-c14c-5b51-a3ce-9c0863596c7e">
    <cim:IdentifiedObject.mRID>7bacd774-c14c-5b51-a3ce-9c0863596c7e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>400 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 400 kV</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>400</eu:IdentifiedObject.shortName>
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_60ff6ad2-331c-5745-90b6-7944bf03270b">
    <cim:IdentifiedObject.mRID>60ff6ad2-331c-5745-90b6-7944bf03270b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>220 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 220 kV</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>220</eu:IdentifiedObject.shortName>
    <cim:BaseVoltage.nominalVoltage>220</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_dc9d3a4c-6504-5621-92d7-33f71230deb6">
    <cim:IdentifiedObject.mRID>dc9d3a4c-6504-5621-92d7-33f71230deb6</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>110 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 110 kV</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>110</eu:IdentifiedObject.shortName>
    <cim:BaseVoltage.nominalVoltage>110</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_f1f396ec-935c-5dd7-a762-fe7f6d2637be">
    <cim:IdentifiedObject.mRID>f1f396ec-935c-5dd7-a762-fe7f6d2637be</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>33 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 33 kV</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>33</eu:IdentifiedObject.shortName>
    <cim:BaseVoltage.nominalVoltage>33</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_cc7a692b-9c15-5036-b2e8-e178079f07df">
    <cim:IdentifiedObject.mRID>cc7a692b-9c15-5036-b2e8-e178079f07df</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>21 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 21 kV</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>21</eu:IdentifiedObject.shortName>
    <cim:BaseVoltage.nominalVoltage>21</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_f9cce822-77e4-5973-b933-4ee32e0457fa">
    <cim:IdentifiedObject.mRID>f9cce822-77e4-5973-b933-4ee32e0457fa</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>13.8 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 13.8 kV</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>13.8</eu:IdentifiedObject.shortName>
    <cim:BaseVoltage.nominalVoltage>13.8</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:Line rdf:ID="_f92454d5-2e57-513b-a534-478175c6559f">
    <cim:IdentifiedObject.mRID>f92454d5-2e57-513b-a534-478175c6559f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Aldermoor to Corvale</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>Tie 400</eu:IdentifiedObject.shortName>
  </cim:Line>
  <cim:ConnectivityNode rdf:ID="_77baf69a-3508-52fd-a35b-5079ee7c7640">
    <cim:IdentifiedObject.mRID>77baf69a-3508-52fd-a35b-5079ee7c7640</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 border</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Aldermoor to Corvale</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>Tie 400</eu:IdentifiedObject.shortName>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f92454d5-2e57-513b-a534-478175c6559f"/>
  </cim:ConnectivityNode>
  <eu:BoundaryPoint rdf:ID="_86cb2165-2305-5224-9546-0c9744f9a072">
    <cim:IdentifiedObject.mRID>86cb2165-2305-5224-9546-0c9744f9a072</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 boundary point</cim:IdentifiedObject.name>
    <eu:BoundaryPoint.ConnectivityNode rdf:resource="#_77baf69a-3508-52fd-a35b-5079ee7c7640"/>
    <eu:BoundaryPoint.fromEndIsoCode>NO</eu:BoundaryPoint.fromEndIsoCode>
    <eu:BoundaryPoint.fromEndName>Aldermoor</eu:BoundaryPoint.fromEndName>
    <eu:BoundaryPoint.fromEndNameTso>Nordheim</eu:BoundaryPoint.fromEndNameTso>
    <eu:BoundaryPoint.toEndIsoCode>SE</eu:BoundaryPoint.toEndIsoCode>
    <eu:BoundaryPoint.toEndName>Corvale</eu:BoundaryPoint.toEndName>
    <eu:BoundaryPoint.toEndNameTso>Estravia</eu:BoundaryPoint.toEndNameTso>
  </eu:BoundaryPoint>
  <cim:Line rdf:ID="_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65">
    <cim:IdentifiedObject.mRID>d5c4c6b1-6320-5af0-af76-d4f74ee3dd65</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Brackwater to Dunmere</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>Tie 220</eu:IdentifiedObject.shortName>
  </cim:Line>
  <cim:ConnectivityNode rdf:ID="_fc32e322-8ec7-58de-a42c-6594c8deca03">
    <cim:IdentifiedObject.mRID>fc32e322-8ec7-58de-a42c-6594c8deca03</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220 border</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Brackwater to Dunmere</cim:IdentifiedObject.description>
    <eu:IdentifiedObject.shortName>Tie 220</eu:IdentifiedObject.shortName>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65"/>
  </cim:ConnectivityNode>
  <eu:BoundaryPoint rdf:ID="_0aef7d26-b8ae-505c-b86b-c7508f441ffe">
    <cim:IdentifiedObject.mRID>0aef7d26-b8ae-505c-b86b-c7508f441ffe</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220 boundary point</cim:IdentifiedObject.name>
    <eu:BoundaryPoint.ConnectivityNode rdf:resource="#_fc32e322-8ec7-58de-a42c-6594c8deca03"/>
    <eu:BoundaryPoint.fromEndIsoCode>NO</eu:BoundaryPoint.fromEndIsoCode>
    <eu:BoundaryPoint.fromEndName>Brackwater</eu:BoundaryPoint.fromEndName>
    <eu:BoundaryPoint.fromEndNameTso>Nordheim</eu:BoundaryPoint.fromEndNameTso>
    <eu:BoundaryPoint.toEndIsoCode>SE</eu:BoundaryPoint.toEndIsoCode>
    <eu:BoundaryPoint.toEndName>Dunmere</eu:BoundaryPoint.toEndName>
    <eu:BoundaryPoint.toEndNameTso>Estravia</eu:BoundaryPoint.toEndNameTso>
  </eu:BoundaryPoint>
</rdf:RDF>
