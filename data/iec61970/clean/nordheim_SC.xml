<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:928d7c12-6195-53ba-8005-6d21daa1baab">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Nordheim SC</md:Model.description>
    <md:Model.modelingAuthoritySet>http://nordheim.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/ShortCircuit/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:ee0bb930-1ffa-5f06-bb88-8cb8cdceb674"/>
  </md:FullModel>
  <cim:PowerTransformer rdf:about="#_1785926c-b368-521c-8427-831ad5bbeb75">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_c6e92e59-cd11-52f5-bf70-5ce77df02a0b">
    <cim:PowerTransformerEnd.r0>0.672</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>33.62</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_c9880aa6-7b22-55bd-ace4-35da9874e739">
    <cim:PowerTransformerEnd.r0>0</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:SynchronousMachine rdf:about="#_3fcfd431-af75-5bd3-b72e-881dbc4a9722">
    <cim:SynchronousMachine.earthing>false</cim:SynchronousMachine.earthing>
    <cim:SynchronousMachine.r>0.002</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.r0>0.002</cim:SynchronousMachine.r0>
    <cim:SynchronousMachine.r2>0.002</cim:SynchronousMachine.r2>
    <cim:SynchronousMachine.satDirectSubtransX>0.2</cim:SynchronousMachine.satDirectSubtransX>
    <cim:SynchronousMachine.x0>0.1</cim:SynchronousMachine.x0>
    <cim:SynchronousMachine.x2>0.2</cim:SynchronousMachine.x2>
  </cim:SynchronousMachine>
  <cim:PowerTransformer rdf:about="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_5e7be7b2-23bf-5ea7-855e-fca03d4d2554">
    <cim:PowerTransformerEnd.r0>0.64</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>32</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_f46c6dcf-109a-5d16-ad88-1152ec0f0a6e">
    <cim:PowerTransformerEnd.r0>0.058</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>2.89</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_cbd2bbcd-cbda-54d7-8756-84bb56858e52">
    <cim:PowerTransformerEnd.r0>0.085</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>4.23</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:LinearShuntCompensator rdf:about="#_d698be53-cbeb-5f31-aac8-1d5a818588a1">
    <cim:LinearShuntCompensator.b0PerSection>0</cim:LinearShuntCompensator.b0PerSection>
    <cim:LinearShuntCompensator.g0PerSection>0</cim:LinearShuntCompensator.g0PerSection>
  </cim:LinearShuntCompensator>
  <cim:ACLineSegment rdf:about="#_2748c7cf-68c4-5311-bf65-9783a7e8ab0c">
    <cim:ACLineSegment.r0>6.72</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>74.4</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.0001776</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d">
    <cim:ACLineSegment.r0>5.88</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>65.1</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.0001554</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969">
    <cim:ACLineSegment.r0>9</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>60</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.000084</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
</rdf:RDF>
