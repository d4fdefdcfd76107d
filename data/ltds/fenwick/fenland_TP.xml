<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:fda5b9d0-c39c-5b8e-8125-7c3ee12f09cb">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland TP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/Topology/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:c0a08943-fce4-59a0-9241-61c609d854cf"/>
  </md:FullModel>
  <cim:TopologicalNode rdf:ID="_6883ada2-4848-5dfe-9a19-5a1fe07614ff">
    <cim:IdentifiedObject.mRID>6883ada2-4848-5dfe-9a19-5a1fe07614ff</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Oakmere 33 kV bus</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_c1cb5609-f775-5a25-a5c8-18e5a2d6d1d8"/>
  </cim:TopologicalNode>
  <cim:ConnectivityNode rdf:about="#_a48e3eaa-81b4-5654-ad07-ac3574df8d59">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_6883ada2-4848-5dfe-9a19-5a1fe07614ff"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_d5c673bc-f6df-5c44-99fd-6dcc9c4a9b01">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_6883ada2-4848-5dfe-9a19-5a1fe07614ff"/>
  </cim:ConnectivityNode>
  <cim:TopologicalNode rdf:ID="_26cc858a-fa6b-5253-963e-8f51379d31fd">
    <cim:IdentifiedObject.mRID>26cc858a-fa6b-5253-963e-8f51379d31fd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 33 kV bus</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_15c44125-3906-5f6d-bb9c-b7d1515a6bae"/>
  </cim:TopologicalNode>
  <cim:ConnectivityNode rdf:about="#_2317f322-199a-5b51-9e66-2794a954e482">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_26cc858a-fa6b-5253-963e-8f51379d31fd"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_2a18b71f-a7c7-5500-995b-f3f2617f04a3">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_26cc858a-fa6b-5253-963e-8f51379d31fd"/>
  </cim:ConnectivityNode>
  <cim:TopologicalNode rdf:ID="_b9220f45-ddca-5a27-9452-30e0cc816884">
    <cim:IdentifiedObject.mRID>b9220f45-ddca-5a27-9452-30e0cc816884</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV bus</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_a761bee7-2375-52e8-af4e-2912c713aeea"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_8471593e-652c-52ec-a757-5d1a2f0965eb"/>
  </cim:TopologicalNode>
  <cim:ConnectivityNode rdf:about="#_8e18a61a-7c65-57fa-94fb-a1ad004ed8c1">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_b9220f45-ddca-5a27-9452-30e0cc816884"/>
  </cim:ConnectivityNode>
</rdf:RDF>
