<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:a71f4096-42a0-5a2f-81c1-74fcd55cd06d">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Estravia SC</md:Model.description>
    <md:Model.modelingAuthoritySet>http://estravia.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/ShortCircuit/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:c1c0725b-19ca-58ea-8769-2c4fc0c1b9fe"/>
  </md:FullModel>
  <cim:PowerTransformer rdf:about="#_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_f219001f-ca32-5f4e-9f55-ae83e0bc92a2">
    <cim:PowerTransformerEnd.r0>0.768</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>38.4</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_8a2c6853-3cff-57a3-9f7b-c93a58c3af1f">
    <cim:PowerTransformerEnd.r0>0</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformer rdf:about="#_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_b74dcf72-cab4-5db9-9650-cf0eef1cbabb">
    <cim:PowerTransformerEnd.r0>0.218</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>10.89</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_332211b9-9da6-5c9f-94c1-0c62e2b37739">
    <cim:PowerTransformerEnd.r0>0</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformer rdf:about="#_1c33bc11-8d93-5208-bc60-80213db3df3a">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_24b2081a-8159-5d5d-94ce-b5d7d6863dbc">
    <cim:PowerTransformerEnd.r0>0.635</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>31.74</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_54757bc8-ee7a-5f29-b4e9-993da2a72373">
    <cim:PowerTransformerEnd.r0>0</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:SynchronousMachine rdf:about="#_8ca2f594-d9d3-5842-b77b-5ffb704cc5d6">
    <cim:SynchronousMachine.earthing>false</cim:SynchronousMachine.earthing>
    <cim:SynchronousMachine.r>0.002</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.r0>0.002</cim:SynchronousMachine.r0>
    <cim:SynchronousMachine.r2>0.002</cim:SynchronousMachine.r2>
    <cim:SynchronousMachine.satDirectSubtransX>0.2</cim:SynchronousMachine.satDirectSubtransX>
    <cim:SynchronousMachine.x0>0.1</cim:SynchronousMachine.x0>
    <cim:SynchronousMachine.x2>0.2</cim:SynchronousMachine.x2>
  </cim:SynchronousMachine>
  <cim:PowerTransformer rdf:about="#_dc486b1b-5a26-522e-a08b-fdb61aa508f0">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_31b58782-821a-59bd-8770-5723cb470a93">
    <cim:PowerTransformerEnd.r0>0.465</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>23.23</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_7d9cc513-c2d7-538a-89f5-5ca7205ae738">
    <cim:PowerTransformerEnd.r0>0</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformer rdf:about="#_675e23fa-9a99-5753-a973-2f905e6ab133">
    <cim:PowerTransformer.isPartOfGeneratorUnit>false</cim:PowerTransformer.isPartOfGeneratorUnit>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:about="#_cbe18015-e2ae-5ee4-9dc7-3607fce680ee">
    <cim:PowerTransformerEnd.r0>0.291</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>14.55</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:about="#_db84d968-b8b6-5a5f-bce3-4993558afa58">
    <cim:PowerTransformerEnd.r0>0</cim:PowerTransformerEnd.r0>
    <cim:PowerTransformerEnd.x0>0</cim:PowerTransformerEnd.x0>
    <cim:PowerTransformerEnd.b0>0</cim:PowerTransformerEnd.b0>
    <cim:PowerTransformerEnd.g0>0</cim:PowerTransformerEnd.g0>
    <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
    <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  </cim:PowerTransformerEnd>
  <cim:SynchronousMachine rdf:about="#_ee01eb44-0a36-578e-8c41-0c43381c1df2">
    <cim:SynchronousMachine.earthing>false</cim:SynchronousMachine.earthing>
    <cim:SynchronousMachine.r>0.002</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.r0>0.002</cim:SynchronousMachine.r0>
    <cim:SynchronousMachine.r2>0.002</cim:SynchronousMachine.r2>
    <cim:SynchronousMachine.satDirectSubtransX>0.2</cim:SynchronousMachine.satDirectSubtransX>
    <cim:SynchronousMachine.x0>0.1</cim:SynchronousMachine.x0>
    <cim:SynchronousMachine.x2>0.2</cim:SynchronousMachine.x2>
  </cim:SynchronousMachine>
  <cim:ACLineSegment rdf:about="#_6d448476-3066-5bff-9352-34bd40b596d8">
    <cim:ACLineSegment.r0>12.6</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>84</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.0001176</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_72a30ceb-825a-5977-b594-657e16ac7520">
    <cim:ACLineSegment.r0>9.9</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>66</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.0000924</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_89d7c154-fbb1-5ed2-9a7e-becce106a0e4">
    <cim:ACLineSegment.r0>10.8</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>72</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.0001008</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_ab1d57a5-e2f7-501c-a534-769facaac3fe">
    <cim:ACLineSegment.r0>4.2</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>46.5</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.000111</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0">
    <cim:ACLineSegment.r0>7.2</cim:ACLineSegment.r0>
    <cim:ACLineSegment.x0>48</cim:ACLineSegment.x0>
    <cim:ACLineSegment.b0ch>0.0000672</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
  </cim:ACLineSegment>
</rdf:RDF>
