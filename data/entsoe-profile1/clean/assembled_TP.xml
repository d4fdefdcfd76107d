<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2009/CIM-schema-cim14#">
  <cim:TopologicalNode rdf:ID="_Aldermoor_400_A1">
    <cim:IdentifiedObject.name>A1</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_Aldermoor_400"/>
    <cim:TopologicalNode.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:TopologicalNode.TopologicalIsland rdf:resource="#_Island"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_Aldermoor_400_A2">
    <cim:IdentifiedObject.name>A2</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_Aldermoor_400"/>
    <cim:TopologicalNode.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:TopologicalNode.TopologicalIsland rdf:resource="#_Island"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_Aldermoor_21_G1">
    <cim:IdentifiedObject.name>G1</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Nordheim_21kV"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_Aldermoor_21"/>
    <cim:TopologicalNode.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:TopologicalNode.TopologicalIsland rdf:resource="#_Island"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_Brackwater_400_A1">
    <cim:IdentifiedObject.name>A1</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Nordheim_400kV"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_Brackwater_400"/>
    <cim:TopologicalNode.ControlArea rdf:resource="#_Nordheim_Area"/>
    <cim:TopologicalNode.TopologicalIsland rdf:resource="#_Island"/>
  </cim:TopologicalNode>
  <cim:Terminal rdf:about="#_Aldermoor_coupler_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor_coupler_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_400_A2"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor_TR1_W1_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor_TR1_W2_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_21_G1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor_G1_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_21_G1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor-Brackwater_1_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor-Brackwater_1_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Brackwater_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor-Brackwater_2_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_400_A2"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor-Brackwater_2_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Brackwater_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor_tie_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Aldermoor_400_A2"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Aldermoor_tie_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XAL_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Nordheim_at_XAL_CO11_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XAL_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Brackwater_tie_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Brackwater_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Brackwater_tie_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XBR_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Nordheim_at_XBR_CO11_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XBR_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Brackwater_town_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Brackwater_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Brackwater_bank_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Brackwater_400_A1"/>
  </cim:Terminal>
  <cim:TopologicalNode rdf:ID="_Corvale_400_A1">
    <cim:IdentifiedObject.name>A1</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_Corvale_400"/>
    <cim:TopologicalNode.ControlArea rdf:resource="#_Estravia_Area"/>
    <cim:TopologicalNode.TopologicalIsland rdf:resource="#_Island"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_Corvale_400_B1">
    <cim:IdentifiedObject.name>B1</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_Estravia_400kV"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_Corvale_400"/>
    <cim:TopologicalNode.ControlArea rdf:resource="#_Estravia_Area"/>
    <cim:TopologicalNode.TopologicalIsland rdf:resource="#_Island"/>
  </cim:TopologicalNode>
  <cim:Terminal rdf:about="#_Corvale_west_tie_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_west_tie_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XAL_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Estravia_at_XAL_CO11_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XAL_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_south_tie_T1">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_B1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_south_tie_T2">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XBR_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Estravia_at_XBR_CO11_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_XBR_CO11"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_bypass_T1">
    <cim:Terminal.connected>false</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_B1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_bypass_T2">
    <cim:Terminal.connected>false</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_PST_W1_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_B1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_PST_W2_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_G1_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_A1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_Corvale_city_T">
    <cim:Terminal.connected>true</cim:Terminal.connected>
    <cim:Terminal.TopologicalNode rdf:resource="#_Corvale_400_A1"/>
  </cim:Terminal>
  <cim:TopologicalIsland rdf:ID="_Island">
    <cim:IdentifiedObject.name>Main island</cim:IdentifiedObject.name>
    <cim:TopologicalIsland.AngleRef_TopologicalNode rdf:resource="#_Aldermoor_21_G1"/>
  </cim:TopologicalIsland>
</rdf:RDF>
