<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:9428a411-3245-51b2-a0ce-3d9b5c6b31c6">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland SC</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/ShortCircuit/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a"/>
  </md:FullModel>
  <cim:Breaker rdf:about="#_bd6c63f7-e0c7-5cdc-bb95-aa167501c152">
    <cim:ProtectedSwitch.breakingCapacity>25000</cim:ProtectedSwitch.breakingCapacity>
    <gb:ProtectedSwitch.makingCapacity>62500</gb:ProtectedSwitch.makingCapacity>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_0d59d557-7a86-5163-a67a-9445f90555c2">
    <cim:ProtectedSwitch.breakingCapacity>25000</cim:ProtectedSwitch.breakingCapacity>
    <gb:ProtectedSwitch.makingCapacity>62500</gb:ProtectedSwitch.makingCapacity>
  </cim:Breaker>
  <cim:ACLineSegment rdf:about="#_620f7d13-5ada-57a5-b105-347846bce4c7">
    <cim:ACLineSegment.r0>2.4</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>12.6</cim:ACLineSegment.x0>
  </cim:ACLineSegment>
  <cim:PowerTransformerEnd rdf:about="#_ba98f90c-12e3-5f1e-8d82-3c27f7c847cf">
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:PowerTransformerEnd.x0>7.2</cim:PowerTransformerEnd.x0>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_08769c66-3f6d-507f-b35d-361f08b4623e">
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
  </cim:PowerTransformerEnd>
</rdf:RDF>
