<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland EQ</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/Equipment/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
  </md:FullModel>
  <cim:GeographicalRegion rdf:ID="_b8a1c697-d24a-54f0-a93d-685e6396c2e4">
    <cim:IdentifiedObject.mRID>b8a1c697-d24a-54f0-a93d-685e6396c2e4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Great Britain</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_35c5e811-955f-5664-b682-60e42e12ed4c">
    <cim:IdentifiedObject.mRID>35c5e811-955f-5664-b682-60e42e12ed4c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenland licence area</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_b8a1c697-d24a-54f0-a93d-685e6396c2e4"/>
  </cim:SubGeographicalRegion>
  <cim:Line rdf:ID="_cbe9e9b3-be87-5f08-9b86-d2dba3f0f0ea">
    <cim:IdentifiedObject.mRID>cbe9e9b3-be87-5f08-9b86-d2dba3f0f0ea</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere-Fenwick circuit</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_35c5e811-955f-5664-b682-60e42e12ed4c"/>
  </cim:Line>
  <cim:PSRType rdf:ID="_603e0003-0829-51ff-8ce0-f7fc723c0be9">
    <cim:IdentifiedObject.mRID>603e0003-0829-51ff-8ce0-f7fc723c0be9</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Primary substation</cim:IdentifiedObject.name>
  </cim:PSRType>
  <cim:Substation rdf:ID="_536c80b1-c62d-5586-a041-c053bda06694">
    <cim:IdentifiedObject.mRID>536c80b1-c62d-5586-a041-c053bda06694</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_35c5e811-955f-5664-b682-60e42e12ed4c"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_6cb731b3-1210-56e1-9761-6af75e06ded6">
    <cim:IdentifiedObject.mRID>6cb731b3-1210-56e1-9761-6af75e06ded6</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_35c5e811-955f-5664-b682-60e42e12ed4c"/>
    <cim:PowerSystemResource.PSRType rdf:resource="#_603e0003-0829-51ff-8ce0-f7fc723c0be9"/>
  </cim:Substation>
  <cim:BaseVoltage rdf:ID="_f1f396ec-935c-5dd7-a762-fe7f6d2637be">
    <cim:IdentifiedObject.mRID>f1f396ec-935c-5dd7-a762-fe7f6d2637be</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>33 kV</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>33</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_a761bee7-2375-52e8-af4e-2912c713aeea">
    <cim:IdentifiedObject.mRID>a761bee7-2375-52e8-af4e-2912c713aeea</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>11 kV</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>11</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:VoltageLevel rdf:ID="_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8">
    <cim:IdentifiedObject.mRID>c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 33 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:VoltageLevel.Substation rdf:resource="#_536c80b1-c62d-5586-a041-c053bda06694"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_a48e3eaa-81b4-5654-ad07-ac3574df8d59">
    <cim:IdentifiedObject.mRID>a48e3eaa-81b4-5654-ad07-ac3574df8d59</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 33 kV node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_d5c673bc-f6df-5c44-99fd-6dcc9c4a9b01">
    <cim:IdentifiedObject.mRID>d5c673bc-f6df-5c44-99fd-6dcc9c4a9b01</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 1L5 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8"/>
  </cim:ConnectivityNode>
  <gb:BusbarGroup rdf:ID="_09b94197-d59b-56c6-9d4d-9746dbb217b6">
    <cim:IdentifiedObject.mRID>09b94197-d59b-56c6-9d4d-9746dbb217b6</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 33 kV group</cim:IdentifiedObject.name>
  </gb:BusbarGroup>
  <cim:BusbarSection rdf:ID="_6ad45e90-6dc0-5b25-91f0-4b377e15bfa2">
    <cim:IdentifiedObject.mRID>6ad45e90-6dc0-5b25-91f0-4b377e15bfa2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 33 kV busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8"/>
    <gb:BusbarSection.BusbarGroup rdf:resource="#_09b94197-d59b-56c6-9d4d-9746dbb217b6"/>
  </cim:BusbarSection>
  <cim:Terminal rdf:ID="_718b8bd2-afe7-55e5-8f56-64375d709f20">
    <cim:IdentifiedObject.mRID>718b8bd2-afe7-55e5-8f56-64375d709f20</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 33 kV busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6ad45e90-6dc0-5b25-91f0-4b377e15bfa2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a48e3eaa-81b4-5654-ad07-ac3574df8d59"/>
  </cim:Terminal>
  <cim:VoltageLevel rdf:ID="_15c44125-3906-5f6d-bb9c-b7d1515a6bae">
    <cim:IdentifiedObject.mRID>15c44125-3906-5f6d-bb9c-b7d1515a6bae</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 33 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:VoltageLevel.Substation rdf:resource="#_6cb731b3-1210-56e1-9761-6af75e06ded6"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_2317f322-199a-5b51-9e66-2794a954e482">
    <cim:IdentifiedObject.mRID>2317f322-199a-5b51-9e66-2794a954e482</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 33 kV node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_15c44125-3906-5f6d-bb9c-b7d1515a6bae"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_2a18b71f-a7c7-5500-995b-f3f2617f04a3">
    <cim:IdentifiedObject.mRID>2a18b71f-a7c7-5500-995b-f3f2617f04a3</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 1L5 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_15c44125-3906-5f6d-bb9c-b7d1515a6bae"/>
  </cim:ConnectivityNode>
  <gb:BusbarGroup rdf:ID="_5dd8e341-1b92-5255-aa95-e51c699181a3">
    <cim:IdentifiedObject.mRID>5dd8e341-1b92-5255-aa95-e51c699181a3</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 33 kV group</cim:IdentifiedObject.name>
  </gb:BusbarGroup>
  <cim:BusbarSection rdf:ID="_770afdac-1060-5d26-95f7-b89bb50e072d">
    <cim:IdentifiedObject.mRID>770afdac-1060-5d26-95f7-b89bb50e072d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 33 kV busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_15c44125-3906-5f6d-bb9c-b7d1515a6bae"/>
    <gb:BusbarSection.BusbarGroup rdf:resource="#_5dd8e341-1b92-5255-aa95-e51c699181a3"/>
  </cim:BusbarSection>
  <cim:Terminal rdf:ID="_9df2ad36-d94f-5a6a-89a0-246cb09bda11">
    <cim:IdentifiedObject.mRID>9df2ad36-d94f-5a6a-89a0-246cb09bda11</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 33 kV busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_770afdac-1060-5d26-95f7-b89bb50e072d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2317f322-199a-5b51-9e66-2794a954e482"/>
  </cim:Terminal>
  <cim:VoltageLevel rdf:ID="_8471593e-652c-52ec-a757-5d1a2f0965eb">
    <cim:IdentifiedObject.mRID>8471593e-652c-52ec-a757-5d1a2f0965eb</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_a761bee7-2375-52e8-af4e-2912c713aeea"/>
    <cim:VoltageLevel.Substation rdf:resource="#_6cb731b3-1210-56e1-9761-6af75e06ded6"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1">
    <cim:IdentifiedObject.mRID>8e18a61a-7c65-57fa-94fb-a1ad004ed8c1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_8471593e-652c-52ec-a757-5d1a2f0965eb"/>
  </cim:ConnectivityNode>
  <gb:BusbarGroup rdf:ID="_d49f711f-588b-58dd-82c0-92fb6e216e28">
    <cim:IdentifiedObject.mRID>d49f711f-588b-58dd-82c0-92fb6e216e28</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV group</cim:IdentifiedObject.name>
  </gb:BusbarGroup>
  <cim:BusbarSection rdf:ID="_6fff5a56-85e9-5c28-9026-0631e3537117">
    <cim:IdentifiedObject.mRID>6fff5a56-85e9-5c28-9026-0631e3537117</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8471593e-652c-52ec-a757-5d1a2f0965eb"/>
    <gb:BusbarSection.BusbarGroup rdf:resource="#_d49f711f-588b-58dd-82c0-92fb6e216e28"/>
  </cim:BusbarSection>
  <cim:Terminal rdf:ID="_ac22bf76-8ed5-513d-90fd-7cd38050f1f0">
    <cim:IdentifiedObject.mRID>ac22bf76-8ed5-513d-90fd-7cd38050f1f0</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6fff5a56-85e9-5c28-9026-0631e3537117"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_bd6c63f7-e0c7-5cdc-bb95-aa167501c152">
    <cim:IdentifiedObject.mRID>bd6c63f7-e0c7-5cdc-bb95-aa167501c152</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 1L5</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.ratedCurrent>1250</cim:Switch.ratedCurrent>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_d98af469-fad5-5aa1-b514-f0283aa3a235">
    <cim:IdentifiedObject.mRID>d98af469-fad5-5aa1-b514-f0283aa3a235</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 1L5 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_bd6c63f7-e0c7-5cdc-bb95-aa167501c152"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a48e3eaa-81b4-5654-ad07-ac3574df8d59"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e0505418-e2ea-5b84-87dd-5d97010a9b50">
    <cim:IdentifiedObject.mRID>e0505418-e2ea-5b84-87dd-5d97010a9b50</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 1L5 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_bd6c63f7-e0c7-5cdc-bb95-aa167501c152"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d5c673bc-f6df-5c44-99fd-6dcc9c4a9b01"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_0d59d557-7a86-5163-a67a-9445f90555c2">
    <cim:IdentifiedObject.mRID>0d59d557-7a86-5163-a67a-9445f90555c2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 1L5</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_15c44125-3906-5f6d-bb9c-b7d1515a6bae"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.ratedCurrent>1250</cim:Switch.ratedCurrent>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_ce543d18-ec15-5bed-acca-e776494e6658">
    <cim:IdentifiedObject.mRID>ce543d18-ec15-5bed-acca-e776494e6658</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 1L5 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0d59d557-7a86-5163-a67a-9445f90555c2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2317f322-199a-5b51-9e66-2794a954e482"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_dc768f3d-0e69-506c-81e4-9e19f8854a5f">
    <cim:IdentifiedObject.mRID>dc768f3d-0e69-506c-81e4-9e19f8854a5f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 1L5 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0d59d557-7a86-5163-a67a-9445f90555c2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2a18b71f-a7c7-5500-995b-f3f2617f04a3"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_620f7d13-5ada-57a5-b105-347846bce4c7">
    <cim:IdentifiedObject.mRID>620f7d13-5ada-57a5-b105-347846bce4c7</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere-Fenwick</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_cbe9e9b3-be87-5f08-9b86-d2dba3f0f0ea"/>
    <cim:ACLineSegment.r>1.2</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>2.8</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0</cim:ACLineSegment.bch>
    <cim:Conductor.length>8.1</cim:Conductor.length>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_1320f58a-b955-5958-8bf0-850881562338">
    <cim:IdentifiedObject.mRID>1320f58a-b955-5958-8bf0-850881562338</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere-Fenwick T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_620f7d13-5ada-57a5-b105-347846bce4c7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d5c673bc-f6df-5c44-99fd-6dcc9c4a9b01"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_0b4b49e8-907e-599f-8099-895f85742b2b">
    <cim:IdentifiedObject.mRID>0b4b49e8-907e-599f-8099-895f85742b2b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere-Fenwick T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_620f7d13-5ada-57a5-b105-347846bce4c7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2a18b71f-a7c7-5500-995b-f3f2617f04a3"/>
  </cim:Terminal>
  <cim:OperationalLimitType rdf:ID="_f33a42d5-de23-5cb7-88bb-584373c4d9e0">
    <cim:IdentifiedObject.mRID>f33a42d5-de23-5cb7-88bb-584373c4d9e0</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.absoluteValue"/>
    <cim:OperationalLimitType.isInfiniteDuration>true</cim:OperationalLimitType.isInfiniteDuration>
    <eu:OperationalLimitType.kind rdf:resource="http://iec.ch/TC57/CIM100-European#LimitKind.patl"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitSet rdf:ID="_8449c285-d2a4-5766-8922-cb55a00fb086">
    <cim:IdentifiedObject.mRID>8449c285-d2a4-5766-8922-cb55a00fb086</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere-Fenwick winter</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_1320f58a-b955-5958-8bf0-850881562338"/>
    <gb:OperationalLimitSet.validFrom>--12-01</gb:OperationalLimitSet.validFrom>
    <gb:OperationalLimitSet.validTo>--02-29</gb:OperationalLimitSet.validTo>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_fef569d3-d35e-5f74-bdb3-a5c65e5a14f4">
    <cim:IdentifiedObject.mRID>fef569d3-d35e-5f74-bdb3-a5c65e5a14f4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere-Fenwick rating</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_f33a42d5-de23-5cb7-88bb-584373c4d9e0"/>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_8449c285-d2a4-5766-8922-cb55a00fb086"/>
    <cim:CurrentLimit.normalValue>420</cim:CurrentLimit.normalValue>
  </cim:CurrentLimit>
  <cim:PowerTransformer rdf:ID="_8e19a6a5-da2d-5a07-9255-43293b0abdab">
    <cim:IdentifiedObject.mRID>8e19a6a5-da2d-5a07-9255-43293b0abdab</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick T1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_6cb731b3-1210-56e1-9761-6af75e06ded6"/>
    <gb:PowerTransformer.reverseFlowCapability rdf:resource="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#ReverseFlowCapabilityKind.sameAsNormal"/>
  </cim:PowerTransformer>
  <cim:Terminal rdf:ID="_c2aac4f0-e384-56a5-8c94-8181e9e923ae">
    <cim:IdentifiedObject.mRID>c2aac4f0-e384-56a5-8c94-8181e9e923ae</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick T1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8e19a6a5-da2d-5a07-9255-43293b0abdab"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2317f322-199a-5b51-9e66-2794a954e482"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_f0f30fee-4844-5859-aa96-8cfd746a7288">
    <cim:IdentifiedObject.mRID>f0f30fee-4844-5859-aa96-8cfd746a7288</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick T1 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8e19a6a5-da2d-5a07-9255-43293b0abdab"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1"/>
  </cim:Terminal>
  <cim:PowerTransformerEnd rdf:ID="_ba98f90c-12e3-5f1e-8d82-3c27f7c847cf">
    <cim:IdentifiedObject.mRID>ba98f90c-12e3-5f1e-8d82-3c27f7c847cf</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick T1 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:TransformerEnd.Terminal rdf:resource="#_c2aac4f0-e384-56a5-8c94-8181e9e923ae"/>
    <gb:TransformerEnd.earthingMethod rdf:resource="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#EarthingMethodKind.notApplicable"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_8e19a6a5-da2d-5a07-9255-43293b0abdab"/>
    <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Y"/>
    <cim:PowerTransformerEnd.r>0.35</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>7.2</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
    <cim:PowerTransformerEnd.ratedS>15</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.ratedU>33</cim:PowerTransformerEnd.ratedU>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_08769c66-3f6d-507f-b35d-361f08b4623e">
    <cim:IdentifiedObject.mRID>08769c66-3f6d-507f-b35d-361f08b4623e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick T1 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_a761bee7-2375-52e8-af4e-2912c713aeea"/>
    <cim:TransformerEnd.Terminal rdf:resource="#_f0f30fee-4844-5859-aa96-8cfd746a7288"/>
    <gb:TransformerEnd.earthingMethod rdf:resource="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#EarthingMethodKind.resistance"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_8e19a6a5-da2d-5a07-9255-43293b0abdab"/>
    <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Yn"/>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
    <cim:PowerTransformerEnd.ratedS>15</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.ratedU>11</cim:PowerTransformerEnd.ratedU>
  </cim:PowerTransformerEnd>
  <cim:RatioTapChanger rdf:ID="_aefa278c-2edc-5c9c-9067-9ab282eb2366">
    <cim:IdentifiedObject.mRID>aefa278c-2edc-5c9c-9067-9ab282eb2366</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick T1 tap changer</cim:IdentifiedObject.name>
    <cim:TapChanger.lowStep>1</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>17</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>9</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>9</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>33</cim:TapChanger.neutralU>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_ba98f90c-12e3-5f1e-8d82-3c27f7c847cf"/>
    <cim:RatioTapChanger.stepVoltageIncrement>1.25</cim:RatioTapChanger.stepVoltageIncrement>
  </cim:RatioTapChanger>
  <cim:EquivalentInjection rdf:ID="_6aee278b-292d-5236-9a15-afa5ee37f746">
    <cim:IdentifiedObject.mRID>6aee278b-292d-5236-9a15-afa5ee37f746</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere infeed</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8"/>
    <cim:EquivalentInjection.regulationCapability>false</cim:EquivalentInjection.regulationCapability>
  </cim:EquivalentInjection>
  <cim:Terminal rdf:ID="_4593ce17-780a-5341-b10a-5053a4c67fa3">
    <cim:IdentifiedObject.mRID>4593ce17-780a-5341-b10a-5053a4c67fa3</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere infeed T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6aee278b-292d-5236-9a15-afa5ee37f746"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a48e3eaa-81b4-5654-ad07-ac3574df8d59"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_575833f5-3b1c-5f8b-ad64-b5a06700fc20">
    <cim:IdentifiedObject.mRID>575833f5-3b1c-5f8b-ad64-b5a06700fc20</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick demand</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8471593e-652c-52ec-a757-5d1a2f0965eb"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_ebc1ded5-2966-5c58-b286-7bcd1c061bf3">
    <cim:IdentifiedObject.mRID>ebc1ded5-2966-5c58-b286-7bcd1c061bf3</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick demand T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_575833f5-3b1c-5f8b-ad64-b5a06700fc20"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1"/>
  </cim:Terminal>
  <cim:PhotoVoltaicUnit rdf:ID="_a8829bd3-214d-5866-87d2-11358333e212">
    <cim:IdentifiedObject.mRID>a8829bd3-214d-5866-87d2-11358333e212</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick solar panels</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_6cb731b3-1210-56e1-9761-6af75e06ded6"/>
    <cim:PowerElectronicsUnit.maxP>4</cim:PowerElectronicsUnit.maxP>
  </cim:PhotoVoltaicUnit>
  <cim:PowerElectronicsConnection rdf:ID="_f621d1b7-5e9d-5141-b579-d020731d4825">
    <cim:IdentifiedObject.mRID>f621d1b7-5e9d-5141-b579-d020731d4825</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick solar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8471593e-652c-52ec-a757-5d1a2f0965eb"/>
    <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="#_a8829bd3-214d-5866-87d2-11358333e212"/>
  </cim:PowerElectronicsConnection>
  <cim:Terminal rdf:ID="_57617c8c-5042-567e-8c18-c138315b1b09">
    <cim:IdentifiedObject.mRID>57617c8c-5042-567e-8c18-c138315b1b09</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick solar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f621d1b7-5e9d-5141-b579-d020731d4825"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1"/>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:ID="_775860f6-7ced-539f-acc0-18bbb31fa4ee">
    <cim:IdentifiedObject.mRID>775860f6-7ced-539f-acc0-18bbb31fa4ee</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick biogas unit</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_6cb731b3-1210-56e1-9761-6af75e06ded6"/>
    <cim:GeneratingUnit.ratedNetMaxP>2</cim:GeneratingUnit.ratedNetMaxP>
  </cim:ThermalGeneratingUnit>
  <gb:BioFuel rdf:ID="_c494f80e-62d6-5e40-85b4-5edc68dab7cc">
    <cim:IdentifiedObject.mRID>c494f80e-62d6-5e40-85b4-5edc68dab7cc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick biogas fuel</cim:IdentifiedObject.name>
    <gb:BioFuel.ThermalGeneratingUnit rdf:resource="#_775860f6-7ced-539f-acc0-18bbb31fa4ee"/>
    <gb:BioFuel.bioFuelType rdf:resource="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#BioFuelKind.anaerobicGas"/>
  </gb:BioFuel>
  <cim:SynchronousMachine rdf:ID="_7c6e9810-e0f6-5612-9ebf-4ac615669546">
    <cim:IdentifiedObject.mRID>7c6e9810-e0f6-5612-9ebf-4ac615669546</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick biogas</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_8471593e-652c-52ec-a757-5d1a2f0965eb"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_775860f6-7ced-539f-acc0-18bbb31fa4ee"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:RotatingMachine.ratedS>2.5</cim:RotatingMachine.ratedS>
    <cim:SynchronousMachine.minQ>-0.8</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>1.2</cim:SynchronousMachine.maxQ>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_cce324f2-3995-5d2b-8428-98462cccc31c">
    <cim:IdentifiedObject.mRID>cce324f2-3995-5d2b-8428-98462cccc31c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick biogas T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_7c6e9810-e0f6-5612-9ebf-4ac615669546"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1"/>
  </cim:Terminal>
</rdf:RDF>
