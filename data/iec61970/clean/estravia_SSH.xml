<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:3d355fc9-d567-5b9b-acef-d7ed3d74e0b4">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Estravia SSH</md:Model.description>
    <md:Model.modelingAuthoritySet>http://estravia.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/2013/61970-456/SteadyStateHypothesis/1</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:c1c0725b-19ca-58ea-8769-2c4fc0c1b9fe"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:fb61a85f-1e0f-536f-a6e7-ea2ac3ce06d9"/>
  </md:FullModel>
  <cim:Terminal rdf:about="#_f625d1e8-bee4-561b-9a71-1ea008a93247">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_960e8d01-8c7b-529b-aac0-159d5eb9fe7f">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_94b31eb1-f9bd-5136-8ab7-a92ca62fc0c5">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_22a5f25d-e8c6-5371-83d0-4f47ed219dab">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:ConformLoad rdf:about="#_74712d8d-e9f8-5719-8d47-5ffe8b2ec331">
    <cim:EnergyConsumer.p>260</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>70</cim:EnergyConsumer.q>
  </cim:ConformLoad>
  <cim:Terminal rdf:about="#_a8cc9d15-d702-5f6f-8fec-271956a565f5">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dac734e0-8350-533c-aff7-ef149fdb64cb">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_13f372a4-94f1-5e17-87b2-7c2344a4e334">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4db60f81-c8f2-59a9-b660-668d598d568d">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_b3055b0c-c87a-56de-8177-0845109c1c09">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_86a817e4-c5d3-550e-a2f4-33273df2cfb4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_eedf16d3-7f8e-5237-8d13-4c86bf59b4c3">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d780bccd-6f76-51dc-9503-f693590a1334">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_65ccff7a-7716-5fbf-935c-e3dfacf2e60a">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_21c60afa-bd0a-5996-9186-83765b19ac8d">
    <cim:Switch.open>true</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_222fffa3-2c4f-5e3f-9abb-4e0ff00b772f">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ff374a7a-1d06-5c89-8c5c-0ecce1faaae1">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b770f02c-b409-58cb-8024-ca1b616802d9">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dcd6937e-9bd9-5171-bf96-3e50159edad5">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:SynchronousMachine rdf:about="#_8ca2f594-d9d3-5842-b77b-5ffb704cc5d6">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <cim:RotatingMachine.p>-130</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-38.3321</cim:RotatingMachine.q>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.referencePriority>0</cim:SynchronousMachine.referencePriority>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:about="#_f93e2050-c336-5317-b877-23abcc46f406">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_57446e0a-f52a-513d-964b-6922a94a1b84">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ef90f34e-1225-5617-9f70-717d8cf14186">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2fdbed67-7dcb-528a-8c2d-8aa2764eb170">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_d2ce22a1-a2dd-56bd-a209-f78d08c2baa9">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_563f8327-dfba-5c89-aa9c-062967a54f63">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_10870c7b-15b6-50c8-bd9e-614ced4fd9f4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_3ee800c4-14d1-54d0-9e5e-a769713ea643">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d1eaebb8-169e-5d00-8e8c-35812ae4fa1a">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:ConformLoad rdf:about="#_0f9b06d7-2863-5350-ba9a-6a97487d47f8">
    <cim:EnergyConsumer.p>190</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>50</cim:EnergyConsumer.q>
  </cim:ConformLoad>
  <cim:Terminal rdf:about="#_aa7e20f5-1577-57ee-8845-7a699049ee0d">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_5fbc8826-d551-5d45-b60a-dafe8a12443b">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_3d880162-2951-5519-8426-7cd4c7f6c9a7">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:SynchronousMachine rdf:about="#_ee01eb44-0a36-578e-8c41-0c43381c1df2">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <cim:RotatingMachine.p>-55</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-19.8299</cim:RotatingMachine.q>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.referencePriority>0</cim:SynchronousMachine.referencePriority>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:about="#_47d3e79c-21a7-5bcc-bdba-88bce375532e">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_f3836222-ddd5-5cb3-a790-623a2c2b3140">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_f25bc272-1ce7-5ff8-97c8-0a5f2174cad6">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_15d38411-4d5f-5dc9-880f-28a5a7e31cc1">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_8314e94c-3e3a-5cb9-a669-2738514a50a0">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_8d21ccb7-5aac-51d4-8f69-72ec971af5e5">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c8deddb1-ad3a-58a9-997f-1dc93ff02d83">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_362455c8-9b14-56ad-9744-efcb02c29391">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2c73513d-b9ff-55a5-a228-41c91c92c5cb">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_57fb16eb-43d2-5fc1-be27-1b5602652308">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_26840177-6576-59e5-b942-7b92f15d2db1">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f932b854-6d19-5481-aa35-3cd271f655b6">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_6414ea76-ed68-5ad0-969a-3acf09db33e9">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_3827aacf-f505-56aa-9376-b5bc3edf1c24">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_74d91d99-44f0-50fb-ac96-280d6e6545f3">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f6cb1be9-05af-5a76-b0f2-be99d747f7c2">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_14a42f14-ec91-59e7-bfd3-6cf2fe16566d">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_0e4f5990-8cde-585d-928d-0d721ab8c235">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_a1b36750-7203-5f31-97fc-8c95650fde62">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_03286abf-3fbc-532a-bd64-73a23ff7c6e4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_8cd93736-6d65-5bb9-a2c0-b59987fcb923">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_d32b7017-38e6-5979-a7ac-1ff5f1a0dfb4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b9775613-dbfc-5611-975a-f028134262fd">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b8ba00ea-b75c-585e-a8a5-0183cb83a030">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_28588b62-92e8-5be9-a9d7-f98081579c59">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_99b2a818-4b55-5537-88aa-706b1b99e8d7">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_551800ab-2e15-57d7-bb14-e9f88e4a1982">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_81839244-73d4-5eb0-9fab-8d330431a2f7">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_db86ad8d-9629-5a89-b746-846f6e307fea">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fd79fb0e-af24-5ed3-9f27-2c5ad1fb5aa7">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_d0d02499-79a9-5dfe-96b3-4b2f55223290">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_06a1aaf4-0e74-5230-9767-615c08fbca24">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fa4dc78e-6d71-554a-94b4-07daeaa707d0">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_32934f22-6b04-5c21-bffc-b504bed026aa">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2b7ba615-de76-5403-aa42-70984ac1ffb4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:HydroGeneratingUnit rdf:about="#_31cb6285-8f8a-50e6-9068-b3714b2e1a64">
    <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
  </cim:HydroGeneratingUnit>
  <cim:RegulatingControl rdf:about="#_22321dde-3628-5a86-b40d-8d1d35b02a0e">
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.targetValue>13.9</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
  </cim:RegulatingControl>
  <cim:WindGeneratingUnit rdf:about="#_f6a7d236-650a-5e48-bae7-a3c9ad3dd9f6">
    <cim:GeneratingUnit.normalPF>0</cim:GeneratingUnit.normalPF>
  </cim:WindGeneratingUnit>
  <cim:RegulatingControl rdf:about="#_783ba35c-989c-5628-9780-199b13d273b9">
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.targetValue>33</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
  </cim:RegulatingControl>
  <cim:RatioTapChanger rdf:about="#_fcd8dbd3-37a3-5e16-9d14-7badbc62f00c">
    <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
    <cim:TapChanger.step>-1</cim:TapChanger.step>
  </cim:RatioTapChanger>
  <cim:TapChangerControl rdf:about="#_80bacf9d-250c-5cf2-b61b-f8b4a3ed110d">
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.targetValue>224</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetDeadband>4.4</cim:RegulatingControl.targetDeadband>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
  </cim:TapChangerControl>
  <cim:PhaseTapChangerLinear rdf:about="#_d2f58747-3793-58b0-b5c3-0e48ecf5ab48">
    <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
    <cim:TapChanger.step>-2</cim:TapChanger.step>
  </cim:PhaseTapChangerLinear>
  <cim:TapChangerControl rdf:about="#_27233814-a675-5c22-89f0-0f762cee9ba2">
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.targetValue>-30</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetDeadband>30</cim:RegulatingControl.targetDeadband>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
  </cim:TapChangerControl>
  <cim:RatioTapChanger rdf:about="#_6ac9302a-a1ce-556c-9080-04978edf0f11">
    <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
    <cim:TapChanger.step>1</cim:TapChanger.step>
  </cim:RatioTapChanger>
  <cim:TapChangerControl rdf:about="#_59a22a14-4e1e-5f7b-b0fc-0b820f737c46">
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.targetValue>113</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetDeadband>2.2</cim:RegulatingControl.targetDeadband>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
  </cim:TapChangerControl>
  <cim:ControlArea rdf:about="#_c3069c0c-0160-5cdd-a23f-4fd00bdad628">
    <cim:ControlArea.netInterchange>267.5285</cim:ControlArea.netInterchange>
    <cim:ControlArea.pTolerance>10</cim:ControlArea.pTolerance>
  </cim:ControlArea>
  <cim:CurrentLimit rdf:about="#_a39894e0-7c34-529e-ad26-a7e18184dfbe">
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_cb68d61f-9b3c-5432-8299-eed359bcaef4">
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_8d896d27-4e95-56ee-b407-d47005091eae">
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_abac8611-8402-5f1e-a349-269190b0bb0a">
    <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_461bdbc2-1577-5567-b412-16744a689219">
    <cim:CurrentLimit.value>2400</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_06c60db2-4414-52d4-80be-dd903e26e2c0">
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_25993f80-d6ce-5bb5-a018-2fbbd5f89af3">
    <cim:CurrentLimit.value>1320</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_5bb45a63-76e1-5211-85af-71f51b4b2675">
    <cim:CurrentLimit.value>722</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_a050fd2f-dbad-5187-ba14-72d988ac0fbf">
    <cim:CurrentLimit.value>1050</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_2845e445-a056-57ab-bd4d-52f83013ade9">
    <cim:CurrentLimit.value>502</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_97ecaa35-be27-5973-8da5-1c2b51050f73">
    <cim:CurrentLimit.value>656</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_3494f828-dde1-5d83-b8ed-f7e0fc8d622e">
    <cim:CurrentLimit.value>502</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:VoltageLimit rdf:about="#_4c242d5f-b789-5da5-af07-93c0c1ba3a19">
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_4fc6ffd6-c2e6-5f9e-a453-6cf304e054bd">
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_cbe55b64-119e-5580-a304-88b5d780517f">
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_4ef0e5de-ea1f-5611-8b16-4c04031cc1bd">
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_d256dc5f-dafc-5ca2-a2da-c3e97cec2f01">
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_be798d5f-d223-5653-87ff-493b0f9be312">
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_63ce1489-9d57-51a6-8f60-07c9711e9950">
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_8bffa386-ea72-5844-a20e-d3082506dcf0">
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_08693f22-6ee3-5e41-a4b0-bb3639dcf8f8">
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_bc87e002-075e-5a0f-993d-0009c2ce32a6">
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_c2ed0d8d-d268-5e2a-8bc6-1ac14fec070a">
    <cim:VoltageLimit.value>99</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_8a0f5ae7-b750-5b48-b6be-94960818f6c3">
    <cim:VoltageLimit.value>123</cim:VoltageLimit.value>
  </cim:VoltageLimit>
</rdf:RDF>
