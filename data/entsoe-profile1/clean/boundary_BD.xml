<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2009/CIM-schema-cim14#">
  <cim:BaseVoltage rdf:ID="_Boundary_400kV">
    <cim:BaseVoltage.isDC>false</cim:BaseVoltage.isDC>
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:TopologicalNode rdf:ID="_XAL_CO11">
    <cim:IdentifiedObject.name>XAL_CO11</cim:IdentifiedObject.name>
    <cim:TopologicalNode.equivalent>true</cim:TopologicalNode.equivalent>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Boundary_400kV"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_XBR_CO11">
    <cim:IdentifiedObject.name>XBR_CO11</cim:IdentifiedObject.name>
    <cim:TopologicalNode.equivalent>true</cim:TopologicalNode.equivalent>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Boundary_400kV"/>
  </cim:TopologicalNode>
</rdf:RDF>
