<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:e8066c72-7f6e-502f-8579-f7007cedfea3">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Nordheim SSH</md:Model.description>
    <md:Model.modelingAuthoritySet>http://nordheim.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/2013/61970-456/SteadyStateHypothesis/1</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:ee0bb930-1ffa-5f06-bb88-8cb8cdceb674"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:963065e7-7d62-5472-89a2-01ef968d348c"/>
  </md:FullModel>
  <cim:Terminal rdf:about="#_8d0ddc8f-a956-5af9-9eb3-fada0cbeb5c1">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e49a389f-70fb-5a85-a1d0-11daf077fc29">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_3ce02779-6fdf-530f-bab2-371bc41ab03a">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_6e40bb06-4d45-5472-9500-6db6a6b84756">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d0e37903-7e1c-5c0a-bbf8-ca22b2894f26">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_36ea1df1-c8bc-54c7-aaf4-fbca1c6a6aac">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_8f7ac3da-1c44-5318-896e-2ad53b0bced8">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_203278e4-b0be-5fe7-ac74-224bc7d8694e">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_93ebd394-1b89-5572-801e-ea124b23de1c">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_bddd80cd-baea-5baa-a1c5-ba67826f8653">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f4d5bcaa-95a1-5566-96c5-309c3e0403f0">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_00bdf06b-8f5d-50a2-b5c7-af3d310a4f3a">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_303077e9-4616-5cd8-8888-d6e4856fccfd">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_50456829-6a43-57b8-b6dd-fb6dbd5525e3">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d6a4ee75-acb8-5949-84a1-aa5686623b51">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_cc08c544-291e-5483-99fd-17cb9046256b">
    <cim:Switch.open>true</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_389d23bd-53bd-5d2e-9127-beb9b855945f">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_147e5c78-39e2-5ae2-a3b2-b54d32d5d9ae">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_3fc4082e-c5be-5dd7-9598-e0b4d7338156">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_729a9f30-8493-5837-a967-a1ef66d971c4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a55b7be6-5848-5ae4-840e-83dcecb1d483">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_824da812-239c-5851-aa18-45d155d0c838">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d0acb832-2f49-5562-8b09-8a7d7fffdcf6">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:SynchronousMachine rdf:about="#_3fcfd431-af75-5bd3-b72e-881dbc4a9722">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <cim:RotatingMachine.p>-455.1779</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-58.5296</cim:RotatingMachine.q>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.referencePriority>1</cim:SynchronousMachine.referencePriority>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:about="#_5219fa49-7392-5941-9980-3d11c7b0c4c9">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_93cc88dc-dedc-5833-8c2b-0a3e44e5d5bc">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_cb4371b8-e5ae-59b5-a0d2-129807680775">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_95e386c0-c392-5ee8-aa33-59db9e3ac959">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_4dc45a7f-ebc5-5860-9f40-29b329126d69">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_e91a7ba5-fce1-5d4a-911f-c0b5dc7fe091">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a71030ee-497b-5e9c-a9f6-cfcd10a95938">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_90e216bd-58e9-56d3-ab02-31bda93c985a">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_bf4cc259-771e-5ff2-85ba-d00e505c5ee3">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dc0954f2-8e2c-5610-9048-47b29ff9457c">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_39dde237-4c75-54a8-89ed-61adc95407fb">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_39b72239-c3cb-5a39-baa9-6496fef1119d">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_684f66a6-926f-5043-a7dd-65ac54044f48">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:ConformLoad rdf:about="#_f01d63fb-1ab4-535e-97f5-c057ef7fc84a">
    <cim:EnergyConsumer.p>140</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>45</cim:EnergyConsumer.q>
  </cim:ConformLoad>
  <cim:Terminal rdf:about="#_c4159805-b1f2-5da4-9be1-ae11e319f36f">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:ConformLoad rdf:about="#_d5897d36-90cb-5c69-b65c-1458ce25a62d">
    <cim:EnergyConsumer.p>45</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>15</cim:EnergyConsumer.q>
  </cim:ConformLoad>
  <cim:Terminal rdf:about="#_9c67372a-0759-5af8-a2fb-4f22dadb5724">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:LinearShuntCompensator rdf:about="#_d698be53-cbeb-5f31-aac8-1d5a818588a1">
    <cim:RegulatingCondEq.controlEnabled>false</cim:RegulatingCondEq.controlEnabled>
    <cim:ShuntCompensator.sections>2</cim:ShuntCompensator.sections>
  </cim:LinearShuntCompensator>
  <cim:Terminal rdf:about="#_33136004-b8b4-5602-b43b-8f31a432fc12">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_64241d96-3ab2-5f81-93a4-7505dae33649">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_2ffe4ab3-7b76-5dbf-a6be-ca76bf680a4b">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_00394019-026c-5426-a9d0-522b7cb3f810">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_5d44a962-d574-5254-a8a2-d309be48816e">
    <cim:Switch.open>true</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_bd0b2dca-5436-5940-b215-65312a9c098f">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b7a9f5e4-84fd-527d-9b0e-bf323421b18d">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_37f0d3cc-29bb-5f91-9418-ea1fb82597f3">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_c834a9a5-03d6-5ea3-939f-c82b52a83ed5">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_25891515-5eb1-54bb-96af-d91a6cadfcef">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_bda95b73-8921-5bf2-97f9-58eda2bee75f">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_4451df48-d3e6-536f-896b-b5064376f999">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_0ee34659-f158-50a4-bb21-097e0beaac43">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_13872ee6-704c-5997-be58-583e7e67c6c1">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_072330ef-abcb-5181-84d5-9f26b62c81f9">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_b3141844-9a27-5a21-ac52-cb70eba34ebb">
    <cim:Switch.open>true</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_f0762756-536f-56bc-8c83-993acfc08caa">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_51614660-bcaa-5118-b7b9-0d1618bc065d">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Disconnector rdf:about="#_0a842157-ee83-520a-b7f1-617f3061bc92">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Disconnector>
  <cim:Terminal rdf:about="#_174ea7f0-ab5f-5f6e-bdd9-ed727df8c9be">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d088cd3f-0479-5054-b023-68d470d7e403">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_6d0515f7-7330-5636-a894-a3483dfde04d">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_055e0c15-a1e5-5d34-b60f-0f646219d2f9">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_bbeaf543-09cc-50d0-b8e8-620971110e24">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fef4e040-b7e2-563c-9c78-cb734cdab277">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c80eac9b-c39c-5052-bc6d-1ef32f1b1278">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Breaker rdf:about="#_ce82e31f-7919-5793-9825-6249176d014f">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:about="#_13d8b1f8-9375-5344-9532-f726ec9d84e8">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dc9ffceb-dc5b-55b2-9bb6-1c11560fb3d4">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_01a7a315-d66d-555f-95a6-bff0a1676753">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_1bb48f6e-9c32-524b-a96d-9b433488421b">
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:about="#_29758b88-e7a5-59fc-81b6-c75472fa8b9c">
    <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
  </cim:ThermalGeneratingUnit>
  <cim:RegulatingControl rdf:about="#_223b6b86-86a8-517a-ac22-fe40f8ff29dc">
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.targetValue>21.1</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
  </cim:RegulatingControl>
  <cim:ControlArea rdf:about="#_1be5c874-fa99-57a4-9b6f-dd668f7361b3">
    <cim:ControlArea.netInterchange>-267.5285</cim:ControlArea.netInterchange>
    <cim:ControlArea.pTolerance>10</cim:ControlArea.pTolerance>
  </cim:ControlArea>
  <cim:CurrentLimit rdf:about="#_6cc34055-857f-59cf-b222-4ae2f7cacd8d">
    <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_b874cc36-ae29-5b0f-97be-41f3e38eb20b">
    <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_fb644d9d-e32c-505e-85ce-02554a1c3dff">
    <cim:CurrentLimit.value>2400</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_ea98b463-4957-5929-8ed9-9097c60e9d6f">
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_8db98aab-8bfc-5ba8-8f78-9d98730a764a">
    <cim:CurrentLimit.value>1320</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_b51890a7-9d71-5a49-81c8-3326b0825d7b">
    <cim:CurrentLimit.value>986</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_952e643a-efc7-5ad0-972b-2fa869140b29">
    <cim:CurrentLimit.value>722</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:VoltageLimit rdf:about="#_f4743cf0-ad00-5e0c-9984-80f5f20c61cf">
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_eec2fd6c-23b0-51a8-ae24-02005e5a8c15">
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_d453a7b9-12b6-5fbc-b1ba-6fbbf45db925">
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_b096bc5e-7cd3-5401-8201-a92994e037e2">
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_f5441d1b-86d1-5f49-af79-b7ffa7e4bc49">
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_a736eb98-c416-520b-9c2c-05c810810d9c">
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_d04a1304-830e-59e4-a8d9-887039e29c19">
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_52d1463e-ed39-503c-b312-f2f3ac4f5f5d">
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_64f2422b-77c1-53bb-8362-51a3a8c51630">
    <cim:VoltageLimit.value>99</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:about="#_7da929ca-893f-5c55-966d-2b873d448700">
    <cim:VoltageLimit.value>123</cim:VoltageLimit.value>
  </cim:VoltageLimit>
</rdf:RDF>
