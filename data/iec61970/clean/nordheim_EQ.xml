<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:ee0bb930-1ffa-5f06-bb88-8cb8cdceb674">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Nordheim EQ</md:Model.description>
    <md:Model.modelingAuthoritySet>http://nordheim.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/CoreEquipment/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:2cd5426f-4e01-5dee-8af3-40ee49ad669a"/>
  </md:FullModel>
  <cim:GeographicalRegion rdf:ID="_9cf8fe19-5edb-5478-95ef-7c0da5d58597">
    <cim:IdentifiedObject.name>Nordheim</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_4e03b3a0-51bc-5fa2-8cf6-c4dfdabc08ab">
    <cim:IdentifiedObject.name>Nordheim grid</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_9cf8fe19-5edb-5478-95ef-7c0da5d58597"/>
  </cim:SubGeographicalRegion>
  <cim:Substation rdf:ID="_90b51e72-4e4d-507b-95e0-5c23005af25b">
    <cim:IdentifiedObject.name>Aldermoor</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_4e03b3a0-51bc-5fa2-8cf6-c4dfdabc08ab"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_c5f54ba5-897a-547a-900e-02e060f892eb">
    <cim:IdentifiedObject.name>Brackwater</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_4e03b3a0-51bc-5fa2-8cf6-c4dfdabc08ab"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_f6304ac0-f547-5686-b488-24fe379f83b3">
    <cim:IdentifiedObject.name>Aldermoor 400 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_90b51e72-4e4d-507b-95e0-5c23005af25b"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_39a96542-8ec1-5b91-ab05-397a4274d64a">
    <cim:IdentifiedObject.name>Aldermoor 21 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_90b51e72-4e4d-507b-95e0-5c23005af25b"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_cc7a692b-9c15-5036-b2e8-e178079f07df"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_cadec388-2ce0-50c3-a4e4-dab6acc49108">
    <cim:IdentifiedObject.name>Brackwater 400 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_c5f54ba5-897a-547a-900e-02e060f892eb"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_938222bc-fe53-5b96-8483-6e788b8b409b">
    <cim:IdentifiedObject.name>Brackwater 220 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_c5f54ba5-897a-547a-900e-02e060f892eb"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_e1758771-31b5-559b-bcca-8039c8b9db76">
    <cim:IdentifiedObject.name>Brackwater 110 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_c5f54ba5-897a-547a-900e-02e060f892eb"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
  </cim:VoltageLevel>
  <cim:Bay rdf:ID="_3e92269e-4b99-525b-8ebe-cddf79da3011">
    <cim:IdentifiedObject.name>ALD coupler bay</cim:IdentifiedObject.name>
    <cim:Bay.VoltageLevel rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:Bay>
  <cim:Bay rdf:ID="_e2d2fd6d-50c1-55e9-a792-6ffda780328b">
    <cim:IdentifiedObject.name>ALD TR1 bay</cim:IdentifiedObject.name>
    <cim:Bay.VoltageLevel rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:Bay>
  <cim:Bay rdf:ID="_745fa50c-065f-5c88-8235-3f824571a002">
    <cim:IdentifiedObject.name>ALD-BRA bay</cim:IdentifiedObject.name>
    <cim:Bay.VoltageLevel rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:Bay>
  <cim:Bay rdf:ID="_8bcaa7d6-abc7-57e3-b02e-e99e9c3872c1">
    <cim:IdentifiedObject.name>ALD-COR bay</cim:IdentifiedObject.name>
    <cim:Bay.VoltageLevel rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:Bay>
  <cim:ConnectivityNode rdf:ID="_4b48eaf7-bad8-564f-b06b-aa02bab9abe6">
    <cim:IdentifiedObject.name>Aldermoor 400A node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_3f7e6f90-22f0-52de-b2d2-686deb3e85f7">
    <cim:IdentifiedObject.name>Aldermoor 400B node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_8aee99d1-cda0-5ad9-bc5c-122a370b31a5">
    <cim:IdentifiedObject.name>ALD coupler node A</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_3461b5fc-1d11-5c91-8bd1-2e5e0f3c44f5">
    <cim:IdentifiedObject.name>ALD coupler node B</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_ae083c00-5c6c-5721-92ae-97c566ef95e6">
    <cim:IdentifiedObject.name>Aldermoor 21 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_39a96542-8ec1-5b91-ab05-397a4274d64a"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_17fe08b2-c5a7-550c-bfd3-b84de455bd66">
    <cim:IdentifiedObject.name>ALD TR1 selector node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_9f77a0c3-7e2e-5e8c-a1c7-5ae4ce13606a">
    <cim:IdentifiedObject.name>ALD TR1 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_4d19ae14-5f82-5a8b-9703-aab468ab87a0">
    <cim:IdentifiedObject.name>Brackwater 400 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_cadec388-2ce0-50c3-a4e4-dab6acc49108"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_2ccd98bb-8735-52e4-a2b8-c50827b2d05d">
    <cim:IdentifiedObject.name>Brackwater 220 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_938222bc-fe53-5b96-8483-6e788b8b409b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_906637b2-fc9f-59ce-9f48-b434e4a8e2e5">
    <cim:IdentifiedObject.name>Brackwater 110 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_ac1dba29-f41d-5687-a9c0-7a92ce847e11">
    <cim:IdentifiedObject.name>BRA town node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_287a1773-b845-5eb7-a4cd-c92340402526">
    <cim:IdentifiedObject.name>BRA capacitor node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_32772b48-e875-5096-b6f4-eb9fe95b386e">
    <cim:IdentifiedObject.name>ALD-BRA selector node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_e34df6b3-0c1c-5ff8-be71-009c049f5fd1">
    <cim:IdentifiedObject.name>ALD-BRA node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_24769bfe-c6c3-5367-abe1-01fc13df79a3">
    <cim:IdentifiedObject.name>BRA-ALD node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_cadec388-2ce0-50c3-a4e4-dab6acc49108"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_8e0d4b89-49cd-503d-a0f2-ac444817e1b0">
    <cim:IdentifiedObject.name>ALD-COR selector node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_7354d1be-b1bf-5321-b64e-9e5ae4537a05">
    <cim:IdentifiedObject.name>ALD-COR node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_1006a2a3-7ced-5643-bfb5-b76de6bbd785">
    <cim:IdentifiedObject.name>BRA-DUN node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_938222bc-fe53-5b96-8483-6e788b8b409b"/>
  </cim:ConnectivityNode>
  <cim:BusbarSection rdf:ID="_6c4e809d-41e3-5aab-acab-1efe67114524">
    <cim:IdentifiedObject.name>Aldermoor 400A busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_dc9252df-7ccb-5809-aa95-cd69e0d9fe5e">
    <cim:IdentifiedObject.name>Aldermoor 400A</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_8d0ddc8f-a956-5af9-9eb3-fada0cbeb5c1">
    <cim:IdentifiedObject.name>Aldermoor 400A busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_dc9252df-7ccb-5809-aa95-cd69e0d9fe5e"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6c4e809d-41e3-5aab-acab-1efe67114524"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4b48eaf7-bad8-564f-b06b-aa02bab9abe6"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_6c58da18-8e9b-557a-9987-33725e2cfcee">
    <cim:IdentifiedObject.name>Aldermoor 400B busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_f0bf3e42-b614-5a4a-b6aa-4faea2ce1dea">
    <cim:IdentifiedObject.name>Aldermoor 400B</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>2</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_e49a389f-70fb-5a85-a1d0-11daf077fc29">
    <cim:IdentifiedObject.name>Aldermoor 400B busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_f0bf3e42-b614-5a4a-b6aa-4faea2ce1dea"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6c58da18-8e9b-557a-9987-33725e2cfcee"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3f7e6f90-22f0-52de-b2d2-686deb3e85f7"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_3ce02779-6fdf-530f-bab2-371bc41ab03a">
    <cim:IdentifiedObject.name>ALD coupler disconnector A</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_3e92269e-4b99-525b-8ebe-cddf79da3011"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_6e40bb06-4d45-5472-9500-6db6a6b84756">
    <cim:IdentifiedObject.name>ALD coupler disconnector A T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3ce02779-6fdf-530f-bab2-371bc41ab03a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4b48eaf7-bad8-564f-b06b-aa02bab9abe6"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d0e37903-7e1c-5c0a-bbf8-ca22b2894f26">
    <cim:IdentifiedObject.name>ALD coupler disconnector A T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3ce02779-6fdf-530f-bab2-371bc41ab03a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8aee99d1-cda0-5ad9-bc5c-122a370b31a5"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_36ea1df1-c8bc-54c7-aaf4-fbca1c6a6aac">
    <cim:IdentifiedObject.name>ALD coupler disconnector B</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_3e92269e-4b99-525b-8ebe-cddf79da3011"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_8f7ac3da-1c44-5318-896e-2ad53b0bced8">
    <cim:IdentifiedObject.name>ALD coupler disconnector B T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_36ea1df1-c8bc-54c7-aaf4-fbca1c6a6aac"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3f7e6f90-22f0-52de-b2d2-686deb3e85f7"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_203278e4-b0be-5fe7-ac74-224bc7d8694e">
    <cim:IdentifiedObject.name>ALD coupler disconnector B T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_36ea1df1-c8bc-54c7-aaf4-fbca1c6a6aac"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3461b5fc-1d11-5c91-8bd1-2e5e0f3c44f5"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_93ebd394-1b89-5572-801e-ea124b23de1c">
    <cim:IdentifiedObject.name>ALD coupler breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_3e92269e-4b99-525b-8ebe-cddf79da3011"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>true</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_bddd80cd-baea-5baa-a1c5-ba67826f8653">
    <cim:IdentifiedObject.name>ALD coupler breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_93ebd394-1b89-5572-801e-ea124b23de1c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8aee99d1-cda0-5ad9-bc5c-122a370b31a5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_f4d5bcaa-95a1-5566-96c5-309c3e0403f0">
    <cim:IdentifiedObject.name>ALD coupler breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_93ebd394-1b89-5572-801e-ea124b23de1c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3461b5fc-1d11-5c91-8bd1-2e5e0f3c44f5"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_79454b44-bb63-52bb-8ba0-bde6ba385d42">
    <cim:IdentifiedObject.name>Aldermoor 21 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39a96542-8ec1-5b91-ab05-397a4274d64a"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_464ee9bb-5460-5f88-b5f9-aa59f8249fe8">
    <cim:IdentifiedObject.name>Aldermoor 21</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_00bdf06b-8f5d-50a2-b5c7-af3d310a4f3a">
    <cim:IdentifiedObject.name>Aldermoor 21 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_464ee9bb-5460-5f88-b5f9-aa59f8249fe8"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_79454b44-bb63-52bb-8ba0-bde6ba385d42"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ae083c00-5c6c-5721-92ae-97c566ef95e6"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_303077e9-4616-5cd8-8888-d6e4856fccfd">
    <cim:IdentifiedObject.name>ALD TR1 disconnector A</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e2d2fd6d-50c1-55e9-a792-6ffda780328b"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_50456829-6a43-57b8-b6dd-fb6dbd5525e3">
    <cim:IdentifiedObject.name>ALD TR1 disconnector A T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_303077e9-4616-5cd8-8888-d6e4856fccfd"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4b48eaf7-bad8-564f-b06b-aa02bab9abe6"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d6a4ee75-acb8-5949-84a1-aa5686623b51">
    <cim:IdentifiedObject.name>ALD TR1 disconnector A T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_303077e9-4616-5cd8-8888-d6e4856fccfd"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_17fe08b2-c5a7-550c-bfd3-b84de455bd66"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_cc08c544-291e-5483-99fd-17cb9046256b">
    <cim:IdentifiedObject.name>ALD TR1 disconnector B</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e2d2fd6d-50c1-55e9-a792-6ffda780328b"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_389d23bd-53bd-5d2e-9127-beb9b855945f">
    <cim:IdentifiedObject.name>ALD TR1 disconnector B T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_cc08c544-291e-5483-99fd-17cb9046256b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3f7e6f90-22f0-52de-b2d2-686deb3e85f7"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_147e5c78-39e2-5ae2-a3b2-b54d32d5d9ae">
    <cim:IdentifiedObject.name>ALD TR1 disconnector B T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_cc08c544-291e-5483-99fd-17cb9046256b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_17fe08b2-c5a7-550c-bfd3-b84de455bd66"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_3fc4082e-c5be-5dd7-9598-e0b4d7338156">
    <cim:IdentifiedObject.name>ALD TR1 breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e2d2fd6d-50c1-55e9-a792-6ffda780328b"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_729a9f30-8493-5837-a967-a1ef66d971c4">
    <cim:IdentifiedObject.name>ALD TR1 breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3fc4082e-c5be-5dd7-9598-e0b4d7338156"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_17fe08b2-c5a7-550c-bfd3-b84de455bd66"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_a55b7be6-5848-5ae4-840e-83dcecb1d483">
    <cim:IdentifiedObject.name>ALD TR1 breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3fc4082e-c5be-5dd7-9598-e0b4d7338156"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9f77a0c3-7e2e-5e8c-a1c7-5ae4ce13606a"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_1785926c-b368-521c-8427-831ad5bbeb75">
    <cim:IdentifiedObject.name>Aldermoor TR1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_90b51e72-4e4d-507b-95e0-5c23005af25b"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_c6e92e59-cd11-52f5-bf70-5ce77df02a0b">
    <cim:IdentifiedObject.name>Aldermoor TR1 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_824da812-239c-5851-aa18-45d155d0c838"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_1785926c-b368-521c-8427-831ad5bbeb75"/>
    <cim:PowerTransformerEnd.ratedU>410</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>700</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.672</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>33.62</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_c9880aa6-7b22-55bd-ace4-35da9874e739">
    <cim:IdentifiedObject.name>Aldermoor TR1 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_d0acb832-2f49-5562-8b09-8a7d7fffdcf6"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_cc7a692b-9c15-5036-b2e8-e178079f07df"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_1785926c-b368-521c-8427-831ad5bbeb75"/>
    <cim:PowerTransformerEnd.ratedU>21</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>700</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:Terminal rdf:ID="_824da812-239c-5851-aa18-45d155d0c838">
    <cim:IdentifiedObject.name>Aldermoor TR1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1785926c-b368-521c-8427-831ad5bbeb75"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9f77a0c3-7e2e-5e8c-a1c7-5ae4ce13606a"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d0acb832-2f49-5562-8b09-8a7d7fffdcf6">
    <cim:IdentifiedObject.name>Aldermoor TR1 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1785926c-b368-521c-8427-831ad5bbeb75"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ae083c00-5c6c-5721-92ae-97c566ef95e6"/>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:ID="_29758b88-e7a5-59fc-81b6-c75472fa8b9c">
    <cim:IdentifiedObject.name>Aldermoor G1 unit</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_90b51e72-4e4d-507b-95e0-5c23005af25b"/>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>600</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.nominalP>600</cim:GeneratingUnit.nominalP>
    <cim:GeneratingUnit.initialP>455</cim:GeneratingUnit.initialP>
  </cim:ThermalGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_3fcfd431-af75-5bd3-b72e-881dbc4a9722">
    <cim:IdentifiedObject.name>Aldermoor G1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39a96542-8ec1-5b91-ab05-397a4274d64a"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_223b6b86-86a8-517a-ac22-fe40f8ff29dc"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_29758b88-e7a5-59fc-81b6-c75472fa8b9c"/>
    <cim:RotatingMachine.ratedS>700</cim:RotatingMachine.ratedS>
    <cim:RotatingMachine.ratedU>21</cim:RotatingMachine.ratedU>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineKind.generator"/>
    <cim:SynchronousMachine.minQ>-210</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>280</cim:SynchronousMachine.maxQ>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
  </cim:SynchronousMachine>
  <cim:FossilFuel rdf:ID="_fe99a581-e34f-5cd1-8c9c-08cf303bfe2a">
    <cim:IdentifiedObject.name>Aldermoor G1 fuel</cim:IdentifiedObject.name>
    <cim:FossilFuel.fossilFuelType rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#FuelType.gas"/>
    <cim:FossilFuel.ThermalGeneratingUnit rdf:resource="#_29758b88-e7a5-59fc-81b6-c75472fa8b9c"/>
  </cim:FossilFuel>
  <cim:Terminal rdf:ID="_5219fa49-7392-5941-9980-3d11c7b0c4c9">
    <cim:IdentifiedObject.name>Aldermoor G1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3fcfd431-af75-5bd3-b72e-881dbc4a9722"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ae083c00-5c6c-5721-92ae-97c566ef95e6"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_9d0446e3-99b3-5199-a729-0a0b6da4597e">
    <cim:IdentifiedObject.name>Brackwater 400 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_cadec388-2ce0-50c3-a4e4-dab6acc49108"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_37e7518c-671a-5e4b-81a8-4a21416ae02e">
    <cim:IdentifiedObject.name>Brackwater 400</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_93cc88dc-dedc-5833-8c2b-0a3e44e5d5bc">
    <cim:IdentifiedObject.name>Brackwater 400 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_37e7518c-671a-5e4b-81a8-4a21416ae02e"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_9d0446e3-99b3-5199-a729-0a0b6da4597e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4d19ae14-5f82-5a8b-9703-aab468ab87a0"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_65f755e3-6ede-5fee-bd9a-974daf3e3d03">
    <cim:IdentifiedObject.name>Brackwater 220 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_938222bc-fe53-5b96-8483-6e788b8b409b"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_e4444ec2-f02f-5430-b0d5-87c0fcaf7eea">
    <cim:IdentifiedObject.name>Brackwater 220</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_cb4371b8-e5ae-59b5-a0d2-129807680775">
    <cim:IdentifiedObject.name>Brackwater 220 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_e4444ec2-f02f-5430-b0d5-87c0fcaf7eea"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_65f755e3-6ede-5fee-bd9a-974daf3e3d03"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2ccd98bb-8735-52e4-a2b8-c50827b2d05d"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_b98ecfb6-dcb9-51fb-b39c-cd70d3c6e80f">
    <cim:IdentifiedObject.name>Brackwater 110 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_b856f2e0-f266-5d2f-b80d-47c0bb1aa7b9">
    <cim:IdentifiedObject.name>Brackwater 110</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_95e386c0-c392-5ee8-aa33-59db9e3ac959">
    <cim:IdentifiedObject.name>Brackwater 110 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_b856f2e0-f266-5d2f-b80d-47c0bb1aa7b9"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b98ecfb6-dcb9-51fb-b39c-cd70d3c6e80f"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_906637b2-fc9f-59ce-9f48-b434e4a8e2e5"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_4dc45a7f-ebc5-5860-9f40-29b329126d69">
    <cim:IdentifiedObject.name>BRA town breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_e91a7ba5-fce1-5d4a-911f-c0b5dc7fe091">
    <cim:IdentifiedObject.name>BRA town breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4dc45a7f-ebc5-5860-9f40-29b329126d69"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_906637b2-fc9f-59ce-9f48-b434e4a8e2e5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_a71030ee-497b-5e9c-a9f6-cfcd10a95938">
    <cim:IdentifiedObject.name>BRA town breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4dc45a7f-ebc5-5860-9f40-29b329126d69"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ac1dba29-f41d-5687-a9c0-7a92ce847e11"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_90e216bd-58e9-56d3-ab02-31bda93c985a">
    <cim:IdentifiedObject.name>BRA capacitor breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_bf4cc259-771e-5ff2-85ba-d00e505c5ee3">
    <cim:IdentifiedObject.name>BRA capacitor breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_90e216bd-58e9-56d3-ab02-31bda93c985a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_906637b2-fc9f-59ce-9f48-b434e4a8e2e5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_dc0954f2-8e2c-5610-9048-47b29ff9457c">
    <cim:IdentifiedObject.name>BRA capacitor breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_90e216bd-58e9-56d3-ab02-31bda93c985a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_287a1773-b845-5eb7-a4cd-c92340402526"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4">
    <cim:IdentifiedObject.name>Brackwater TR1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_c5f54ba5-897a-547a-900e-02e060f892eb"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_5e7be7b2-23bf-5ea7-855e-fca03d4d2554">
    <cim:IdentifiedObject.name>Brackwater TR1 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_39dde237-4c75-54a8-89ed-61adc95407fb"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:PowerTransformerEnd.ratedU>400</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>500</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.64</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>32</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_f46c6dcf-109a-5d16-ad88-1152ec0f0a6e">
    <cim:IdentifiedObject.name>Brackwater TR1 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_39b72239-c3cb-5a39-baa9-6496fef1119d"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:PowerTransformerEnd.ratedU>225</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>350</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.058</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>2.89</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_cbd2bbcd-cbda-54d7-8756-84bb56858e52">
    <cim:IdentifiedObject.name>Brackwater TR1 end 3</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>3</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_684f66a6-926f-5043-a7dd-65ac54044f48"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:PowerTransformerEnd.ratedU>115</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>250</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.085</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>4.23</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:Terminal rdf:ID="_39dde237-4c75-54a8-89ed-61adc95407fb">
    <cim:IdentifiedObject.name>Brackwater TR1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4d19ae14-5f82-5a8b-9703-aab468ab87a0"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_39b72239-c3cb-5a39-baa9-6496fef1119d">
    <cim:IdentifiedObject.name>Brackwater TR1 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2ccd98bb-8735-52e4-a2b8-c50827b2d05d"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_684f66a6-926f-5043-a7dd-65ac54044f48">
    <cim:IdentifiedObject.name>Brackwater TR1 T3</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>3</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_906637b2-fc9f-59ce-9f48-b434e4a8e2e5"/>
  </cim:Terminal>
  <cim:ConformLoad rdf:ID="_f01d63fb-1ab4-535e-97f5-c057ef7fc84a">
    <cim:IdentifiedObject.name>Brackwater town</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
    <cim:ConformLoad.LoadGroup rdf:resource="#_6ceaa318-2671-582f-b347-096991820d12"/>
  </cim:ConformLoad>
  <cim:Terminal rdf:ID="_c4159805-b1f2-5da4-9be1-ae11e319f36f">
    <cim:IdentifiedObject.name>Brackwater town T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f01d63fb-1ab4-535e-97f5-c057ef7fc84a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_ac1dba29-f41d-5687-a9c0-7a92ce847e11"/>
  </cim:Terminal>
  <cim:ConformLoad rdf:ID="_d5897d36-90cb-5c69-b65c-1458ce25a62d">
    <cim:IdentifiedObject.name>Brackwater mill</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
    <cim:ConformLoad.LoadGroup rdf:resource="#_6ceaa318-2671-582f-b347-096991820d12"/>
  </cim:ConformLoad>
  <cim:Terminal rdf:ID="_9c67372a-0759-5af8-a2fb-4f22dadb5724">
    <cim:IdentifiedObject.name>Brackwater mill T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d5897d36-90cb-5c69-b65c-1458ce25a62d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_906637b2-fc9f-59ce-9f48-b434e4a8e2e5"/>
  </cim:Terminal>
  <cim:LinearShuntCompensator rdf:ID="_d698be53-cbeb-5f31-aac8-1d5a818588a1">
    <cim:IdentifiedObject.name>Brackwater capacitor</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
    <cim:ShuntCompensator.nomU>110</cim:ShuntCompensator.nomU>
    <cim:ShuntCompensator.normalSections>2</cim:ShuntCompensator.normalSections>
    <cim:ShuntCompensator.maximumSections>3</cim:ShuntCompensator.maximumSections>
    <cim:LinearShuntCompensator.bPerSection>0.00125</cim:LinearShuntCompensator.bPerSection>
    <cim:LinearShuntCompensator.gPerSection>0</cim:LinearShuntCompensator.gPerSection>
  </cim:LinearShuntCompensator>
  <cim:Terminal rdf:ID="_33136004-b8b4-5602-b43b-8f31a432fc12">
    <cim:IdentifiedObject.name>Brackwater capacitor T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d698be53-cbeb-5f31-aac8-1d5a818588a1"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_287a1773-b845-5eb7-a4cd-c92340402526"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_64241d96-3ab2-5f81-93a4-7505dae33649">
    <cim:IdentifiedObject.name>ALD-BRA disconnector A</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_745fa50c-065f-5c88-8235-3f824571a002"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_2ffe4ab3-7b76-5dbf-a6be-ca76bf680a4b">
    <cim:IdentifiedObject.name>ALD-BRA disconnector A T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_64241d96-3ab2-5f81-93a4-7505dae33649"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4b48eaf7-bad8-564f-b06b-aa02bab9abe6"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_00394019-026c-5426-a9d0-522b7cb3f810">
    <cim:IdentifiedObject.name>ALD-BRA disconnector A T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_64241d96-3ab2-5f81-93a4-7505dae33649"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_32772b48-e875-5096-b6f4-eb9fe95b386e"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_5d44a962-d574-5254-a8a2-d309be48816e">
    <cim:IdentifiedObject.name>ALD-BRA disconnector B</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_745fa50c-065f-5c88-8235-3f824571a002"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_bd0b2dca-5436-5940-b215-65312a9c098f">
    <cim:IdentifiedObject.name>ALD-BRA disconnector B T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_5d44a962-d574-5254-a8a2-d309be48816e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3f7e6f90-22f0-52de-b2d2-686deb3e85f7"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_b7a9f5e4-84fd-527d-9b0e-bf323421b18d">
    <cim:IdentifiedObject.name>ALD-BRA disconnector B T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_5d44a962-d574-5254-a8a2-d309be48816e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_32772b48-e875-5096-b6f4-eb9fe95b386e"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_37f0d3cc-29bb-5f91-9418-ea1fb82597f3">
    <cim:IdentifiedObject.name>ALD-BRA breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_745fa50c-065f-5c88-8235-3f824571a002"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_c834a9a5-03d6-5ea3-939f-c82b52a83ed5">
    <cim:IdentifiedObject.name>ALD-BRA breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_37f0d3cc-29bb-5f91-9418-ea1fb82597f3"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_32772b48-e875-5096-b6f4-eb9fe95b386e"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_25891515-5eb1-54bb-96af-d91a6cadfcef">
    <cim:IdentifiedObject.name>ALD-BRA breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_37f0d3cc-29bb-5f91-9418-ea1fb82597f3"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_e34df6b3-0c1c-5ff8-be71-009c049f5fd1"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_bda95b73-8921-5bf2-97f9-58eda2bee75f">
    <cim:IdentifiedObject.name>BRA-ALD breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_cadec388-2ce0-50c3-a4e4-dab6acc49108"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_4451df48-d3e6-536f-896b-b5064376f999">
    <cim:IdentifiedObject.name>BRA-ALD breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_bda95b73-8921-5bf2-97f9-58eda2bee75f"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4d19ae14-5f82-5a8b-9703-aab468ab87a0"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_0ee34659-f158-50a4-bb21-097e0beaac43">
    <cim:IdentifiedObject.name>BRA-ALD breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_bda95b73-8921-5bf2-97f9-58eda2bee75f"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_24769bfe-c6c3-5367-abe1-01fc13df79a3"/>
  </cim:Terminal>
  <cim:Line rdf:ID="_d58db68c-a14a-509f-90d5-7d461a6181c9">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater line</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_4e03b3a0-51bc-5fa2-8cf6-c4dfdabc08ab"/>
  </cim:Line>
  <cim:ACLineSegment rdf:ID="_2748c7cf-68c4-5311-bf65-9783a7e8ab0c">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_d58db68c-a14a-509f-90d5-7d461a6181c9"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:Conductor.length>80000</cim:Conductor.length>
    <cim:ACLineSegment.r>2.24</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>24.8</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000296</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_13872ee6-704c-5997-be58-583e7e67c6c1">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2748c7cf-68c4-5311-bf65-9783a7e8ab0c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_e34df6b3-0c1c-5ff8-be71-009c049f5fd1"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_072330ef-abcb-5181-84d5-9f26b62c81f9">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2748c7cf-68c4-5311-bf65-9783a7e8ab0c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_24769bfe-c6c3-5367-abe1-01fc13df79a3"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_b3141844-9a27-5a21-ac52-cb70eba34ebb">
    <cim:IdentifiedObject.name>ALD-COR disconnector A</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8bcaa7d6-abc7-57e3-b02e-e99e9c3872c1"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_f0762756-536f-56bc-8c83-993acfc08caa">
    <cim:IdentifiedObject.name>ALD-COR disconnector A T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b3141844-9a27-5a21-ac52-cb70eba34ebb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_4b48eaf7-bad8-564f-b06b-aa02bab9abe6"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_51614660-bcaa-5118-b7b9-0d1618bc065d">
    <cim:IdentifiedObject.name>ALD-COR disconnector A T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b3141844-9a27-5a21-ac52-cb70eba34ebb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e0d4b89-49cd-503d-a0f2-ac444817e1b0"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_0a842157-ee83-520a-b7f1-617f3061bc92">
    <cim:IdentifiedObject.name>ALD-COR disconnector B</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8bcaa7d6-abc7-57e3-b02e-e99e9c3872c1"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_174ea7f0-ab5f-5f6e-bdd9-ed727df8c9be">
    <cim:IdentifiedObject.name>ALD-COR disconnector B T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0a842157-ee83-520a-b7f1-617f3061bc92"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3f7e6f90-22f0-52de-b2d2-686deb3e85f7"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d088cd3f-0479-5054-b023-68d470d7e403">
    <cim:IdentifiedObject.name>ALD-COR disconnector B T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0a842157-ee83-520a-b7f1-617f3061bc92"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e0d4b89-49cd-503d-a0f2-ac444817e1b0"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_6d0515f7-7330-5636-a894-a3483dfde04d">
    <cim:IdentifiedObject.name>ALD-COR breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8bcaa7d6-abc7-57e3-b02e-e99e9c3872c1"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_055e0c15-a1e5-5d34-b60f-0f646219d2f9">
    <cim:IdentifiedObject.name>ALD-COR breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6d0515f7-7330-5636-a894-a3483dfde04d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e0d4b89-49cd-503d-a0f2-ac444817e1b0"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_bbeaf543-09cc-50d0-b8e8-620971110e24">
    <cim:IdentifiedObject.name>ALD-COR breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6d0515f7-7330-5636-a894-a3483dfde04d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_7354d1be-b1bf-5321-b64e-9e5ae4537a05"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_93d8b413-24e6-5f42-bfa4-be4693e6db1d">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_f92454d5-2e57-513b-a534-478175c6559f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:Conductor.length>70000</cim:Conductor.length>
    <cim:ACLineSegment.r>1.96</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>21.7</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000259</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_fef4e040-b7e2-563c-9c78-cb734cdab277">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_7354d1be-b1bf-5321-b64e-9e5ae4537a05"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_c80eac9b-c39c-5052-bc6d-1ef32f1b1278">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_77baf69a-3508-52fd-a35b-5079ee7c7640"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_ce82e31f-7919-5793-9825-6249176d014f">
    <cim:IdentifiedObject.name>BRA-DUN breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_938222bc-fe53-5b96-8483-6e788b8b409b"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_13d8b1f8-9375-5344-9532-f726ec9d84e8">
    <cim:IdentifiedObject.name>BRA-DUN breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ce82e31f-7919-5793-9825-6249176d014f"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2ccd98bb-8735-52e4-a2b8-c50827b2d05d"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_dc9ffceb-dc5b-55b2-9bb6-1c11560fb3d4">
    <cim:IdentifiedObject.name>BRA-DUN breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ce82e31f-7919-5793-9825-6249176d014f"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1006a2a3-7ced-5643-bfb5-b76de6bbd785"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_9be42b68-b95d-5331-bfeb-e6cf3f6bc969">
    <cim:IdentifiedObject.name>Tie 220 Brackwater</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:Conductor.length>50000</cim:Conductor.length>
    <cim:ACLineSegment.r>3</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>20</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.00014</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_01a7a315-d66d-555f-95a6-bff0a1676753">
    <cim:IdentifiedObject.name>Tie 220 Brackwater T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1006a2a3-7ced-5643-bfb5-b76de6bbd785"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_1bb48f6e-9c32-524b-a96d-9b433488421b">
    <cim:IdentifiedObject.name>Tie 220 Brackwater T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_fc32e322-8ec7-58de-a42c-6594c8deca03"/>
  </cim:Terminal>
</rdf:RDF>
