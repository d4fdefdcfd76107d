<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:2cd5426f-4e01-5dee-8af3-40ee49ad669a">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Boundary EQ</md:Model.description>
    <md:Model.modelingAuthoritySet>http://boundary.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/CoreEquipment/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
  </md:FullModel>
  <cim:BaseVoltage rdf:ID="_7bacd774-c14c-5b51-a3ce-9c0863596c7e">
    <cim:IdentifiedObject.name>400 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 400 kV</cim:IdentifiedObject.description>
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_60ff6ad2-331c-5745-90b6-7944bf03270b">
    <cim:IdentifiedObject.name>220 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 220 kV</cim:IdentifiedObject.description>
    <cim:BaseVoltage.nominalVoltage>220</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_dc9d3a4c-6504-5621-92d7-33f71230deb6">
    <cim:IdentifiedObject.name>110 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 110 kV</cim:IdentifiedObject.description>
    <cim:BaseVoltage.nominalVoltage>110</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_f1f396ec-935c-5dd7-a762-fe7f6d2637be">
    <cim:IdentifiedObject.name>33 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 33 kV</cim:IdentifiedObject.description>
    <cim:BaseVoltage.nominalVoltage>33</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_cc7a692b-9c15-5036-b2e8-e178079f07df">
    <cim:IdentifiedObject.name>21 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 21 kV</cim:IdentifiedObject.description>
    <cim:BaseVoltage.nominalVoltage>21</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_f9cce822-77e4-5973-b933-4ee32e0457fa">
    <cim:IdentifiedObject.name>13.8 kV</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Base voltage of 13.8 kV</cim:IdentifiedObject.description>
    <cim:BaseVoltage.nominalVoltage>13.8</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:Line rdf:ID="_f92454d5-2e57-513b-a534-478175c6559f">
    <cim:IdentifiedObject.name>Tie 400</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Aldermoor to Corvale</cim:IdentifiedObject.description>
  </cim:Line>
  <cim:ConnectivityNode rdf:ID="_77baf69a-3508-52fd-a35b-5079ee7c7640">
    <cim:IdentifiedObject.name>Tie 400 border</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Aldermoor to Corvale</cim:IdentifiedObject.description>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f92454d5-2e57-513b-a534-478175c6559f"/>
  </cim:ConnectivityNode>
  <cim:Line rdf:ID="_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65">
    <cim:IdentifiedObject.name>Tie 220</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Brackwater to Dunmere</cim:IdentifiedObject.description>
  </cim:Line>
  <cim:ConnectivityNode rdf:ID="_fc32e322-8ec7-58de-a42c-6594c8deca03">
    <cim:IdentifiedObject.name>Tie 220 border</cim:IdentifiedObject.name>
    <cim:IdentifiedObject.description>Brackwater to Dunmere</cim:IdentifiedObject.description>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65"/>
  </cim:ConnectivityNode>
</rdf:RDF>
