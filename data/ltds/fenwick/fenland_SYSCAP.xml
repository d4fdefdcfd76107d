<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:29e68098-ff76-5ff7-88a0-16c3329e8935">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland SYSCAP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/SYSCAP/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a"/>
  </md:FullModel>
  <gb:SummaryShortCircuitResult rdf:ID="_673e0906-7fba-59fd-b473-1ea6890f790c">
    <cim:IdentifiedObject.mRID>673e0906-7fba-59fd-b473-1ea6890f790c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV fault level</cim:IdentifiedObject.name>
    <gb:ShortCircuitResult.faultKind rdf:resource="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#ShortCircuitFaultKind.threePhase"/>
    <gb:ShortCircuitResult.peakCurrent>12400</gb:ShortCircuitResult.peakCurrent>
    <gb:ShortCircuitResult.symmetricalBreakingCurrent>5100</gb:ShortCircuitResult.symmetricalBreakingCurrent>
    <gb:ShortCircuitResult.symmetricalBreakingCurrentAngle>-82</gb:ShortCircuitResult.symmetricalBreakingCurrentAngle>
    <gb:SummaryShortCircuitResult.BusbarGroup rdf:resource="#_d49f711f-588b-58dd-82c0-92fb6e216e28"/>
  </gb:SummaryShortCircuitResult>
  <gb:FirmCapacity rdf:ID="_38862a03-de9a-5151-bca7-d7ec994e4150">
    <cim:IdentifiedObject.mRID>38862a03-de9a-5151-bca7-d7ec994e4150</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV firm capacity</cim:IdentifiedObject.name>
    <gb:FirmCapacity.BusbarGroup rdf:resource="#_d49f711f-588b-58dd-82c0-92fb6e216e28"/>
    <gb:FirmCapacity.firmCapacitySummer>12</gb:FirmCapacity.firmCapacitySummer>
    <gb:FirmCapacity.firmCapacityWinter>15</gb:FirmCapacity.firmCapacityWinter>
  </gb:FirmCapacity>
  <gb:MaximumLoading rdf:ID="_3596b573-ae08-5eac-9dc0-4ca987c91703">
    <cim:IdentifiedObject.mRID>3596b573-ae08-5eac-9dc0-4ca987c91703</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenwick 11 kV peak</cim:IdentifiedObject.name>
    <gb:MaximumLoading.BusbarGroup rdf:resource="#_d49f711f-588b-58dd-82c0-92fb6e216e28"/>
    <gb:MaximumLoading.maxLoadingSummer>6.5</gb:MaximumLoading.maxLoadingSummer>
    <gb:MaximumLoading.maxLoadingWinter>9.4</gb:MaximumLoading.maxLoadingWinter>
    <gb:MaximumLoading.qAtMaxLoadingSummer>1.9</gb:MaximumLoading.qAtMaxLoadingSummer>
    <gb:MaximumLoading.qAtMaxLoadingWinter>2.5</gb:MaximumLoading.qAtMaxLoadingWinter>
  </gb:MaximumLoading>
</rdf:RDF>
