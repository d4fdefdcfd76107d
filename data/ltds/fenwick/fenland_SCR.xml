<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:65f292cb-35e9-55e6-8ec9-b5d8fefaa526">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland SCR</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/ShortCircuitResult/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:fda5b9d0-c39c-5b8e-8125-7c3ee12f09cb"/>
  </md:FullModel>
  <gb:StateShortCircuitResult rdf:ID="_04aeed05-a746-555c-a175-b0fdd4f73e72">
    <cim:IdentifiedObject.mRID>04aeed05-a746-555c-a175-b0fdd4f73e72</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV fault</cim:IdentifiedObject.name>
    <gb:ShortCircuitResult.faultKind rdf:resource="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#ShortCircuitFaultKind.threePhase"/>
    <gb:ShortCircuitResult.peakCurrent>12400</gb:ShortCircuitResult.peakCurrent>
    <gb:ShortCircuitResult.symmetricalBreakingCurrent>5100</gb:ShortCircuitResult.symmetricalBreakingCurrent>
    <gb:ShortCircuitResult.symmetricalBreakingCurrentAngle>-82</gb:ShortCircuitResult.symmetricalBreakingCurrentAngle>
    <gb:StateShortCircuitResult.decayingComponentCurrent>900</gb:StateShortCircuitResult.decayingComponentCurrent>
    <gb:StateShortCircuitResult.initialSymmetricalCurrent>5300</gb:StateShortCircuitResult.initialSymmetricalCurrent>
    <gb:StateShortCircuitResult.maxSteadyStateCurrent>5000</gb:StateShortCircuitResult.maxSteadyStateCurrent>
    <gb:StateShortCircuitResult.minSteadyStateCurrent>4400</gb:StateShortCircuitResult.minSteadyStateCurrent>
    <gb:StateShortCircuitResult.steadyStateCurrent>4900</gb:StateShortCircuitResult.steadyStateCurrent>
    <gb:StateShortCircuitResult.initialSymmetricalPower>101</gb:StateShortCircuitResult.initialSymmetricalPower>
    <gb:StateShortCircuitResult.Terminal rdf:resource="#_ac22bf76-8ed5-513d-90fd-7cd38050f1f0"/>
    <gb:StateShortCircuitResult.TopologicalNode rdf:resource="#_b9220f45-ddca-5a27-9452-30e0cc816884"/>
    <gb:StateShortCircuitResult.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  </gb:StateShortCircuitResult>
</rdf:RDF>
