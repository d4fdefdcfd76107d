<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:fb61a85f-1e0f-536f-a6e7-ea2ac3ce06d9">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Estravia OP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://estravia.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/Operation/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:c1c0725b-19ca-58ea-8769-2c4fc0c1b9fe"/>
  </md:FullModel>
  <cim:LoadArea rdf:ID="_e91252c6-dd43-5d99-a849-56950c8e356e">
    <cim:IdentifiedObject.name>Estravia load area</cim:IdentifiedObject.name>
  </cim:LoadArea>
  <cim:SubLoadArea rdf:ID="_b9e8abee-f9d4-52df-8a3b-213c13fee683">
    <cim:IdentifiedObject.name>Estravia sub load area</cim:IdentifiedObject.name>
    <cim:SubLoadArea.LoadArea rdf:resource="#_e91252c6-dd43-5d99-a849-56950c8e356e"/>
  </cim:SubLoadArea>
  <cim:ConformLoadGroup rdf:ID="_49bdf0ef-de62-52aa-9b98-081b903c30d8">
    <cim:IdentifiedObject.name>Estravia loads</cim:IdentifiedObject.name>
    <cim:LoadGroup.SubLoadArea rdf:resource="#_b9e8abee-f9d4-52df-8a3b-213c13fee683"/>
  </cim:ConformLoadGroup>
  <cim:ControlArea rdf:ID="_c3069c0c-0160-5cdd-a23f-4fd00bdad628">
    <cim:IdentifiedObject.name>Estravia control area</cim:IdentifiedObject.name>
    <cim:ControlArea.type rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#ControlAreaTypeKind.Interchange"/>
    <cim:ControlArea.EnergyArea rdf:resource="#_e91252c6-dd43-5d99-a849-56950c8e356e"/>
  </cim:ControlArea>
  <cim:TieFlow rdf:ID="_ba527b8e-99fa-54d0-95ac-b649891639b4">
    <cim:TieFlow.ControlArea rdf:resource="#_c3069c0c-0160-5cdd-a23f-4fd00bdad628"/>
    <cim:TieFlow.Terminal rdf:resource="#_fd79fb0e-af24-5ed3-9f27-2c5ad1fb5aa7"/>
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
  </cim:TieFlow>
  <cim:TieFlow rdf:ID="_69780cf6-c0d4-5631-8b23-5b74e4a439c9">
    <cim:TieFlow.ControlArea rdf:resource="#_c3069c0c-0160-5cdd-a23f-4fd00bdad628"/>
    <cim:TieFlow.Terminal rdf:resource="#_2b7ba615-de76-5403-aa42-70984ac1ffb4"/>
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
  </cim:TieFlow>
  <cim:ControlAreaGeneratingUnit rdf:ID="_e0d56f5b-92db-5490-9643-c6362b9f8254">
    <cim:IdentifiedObject.name>Dunmere G1 in area</cim:IdentifiedObject.name>
    <cim:ControlAreaGeneratingUnit.ControlArea rdf:resource="#_c3069c0c-0160-5cdd-a23f-4fd00bdad628"/>
    <cim:ControlAreaGeneratingUnit.GeneratingUnit rdf:resource="#_31cb6285-8f8a-50e6-9068-b3714b2e1a64"/>
  </cim:ControlAreaGeneratingUnit>
  <cim:ControlAreaGeneratingUnit rdf:ID="_91e4308b-4169-57dd-8c98-bbb62f03c94e">
    <cim:IdentifiedObject.name>Eskfell G1 in area</cim:IdentifiedObject.name>
    <cim:ControlAreaGeneratingUnit.ControlArea rdf:resource="#_c3069c0c-0160-5cdd-a23f-4fd00bdad628"/>
    <cim:ControlAreaGeneratingUnit.GeneratingUnit rdf:resource="#_f6a7d236-650a-5e48-bae7-a3c9ad3dd9f6"/>
  </cim:ControlAreaGeneratingUnit>
  <cim:TapChangerControl rdf:ID="_80bacf9d-250c-5cf2-b61b-f8b4a3ed110d">
    <cim:IdentifiedObject.name>Corvale TR1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_22a5f25d-e8c6-5371-83d0-4f47ed219dab"/>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  </cim:TapChangerControl>
  <cim:TapChangerControl rdf:ID="_27233814-a675-5c22-89f0-0f762cee9ba2">
    <cim:IdentifiedObject.name>Dunmere PST control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.activePower"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_65ccff7a-7716-5fbf-935c-e3dfacf2e60a"/>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  </cim:TapChangerControl>
  <cim:RegulatingControl rdf:ID="_22321dde-3628-5a86-b40d-8d1d35b02a0e">
    <cim:IdentifiedObject.name>Dunmere G1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_f93e2050-c336-5317-b877-23abcc46f406"/>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
  </cim:RegulatingControl>
  <cim:TapChangerControl rdf:ID="_59a22a14-4e1e-5f7b-b0fc-0b820f737c46">
    <cim:IdentifiedObject.name>Eskfell TR1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_d1eaebb8-169e-5d00-8e8c-35812ae4fa1a"/>
    <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  </cim:TapChangerControl>
  <cim:RegulatingControl rdf:ID="_783ba35c-989c-5628-9780-199b13d273b9">
    <cim:IdentifiedObject.name>Eskfell G1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_47d3e79c-21a7-5bcc-bdba-88bce375532e"/>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
  </cim:RegulatingControl>
  <cim:OperationalLimitType rdf:ID="_1dd130d7-c6bb-514e-8417-6278d7731f2a">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.absoluteValue"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_6fd52aa6-ac5a-5e96-b463-980f19ee07f2">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.absoluteValue"/>
    <cim:OperationalLimitType.acceptableDuration>900</cim:OperationalLimitType.acceptableDuration>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_50160e0c-7c83-5720-a68b-bc1cd280cf27">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.low"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_698e019b-5eca-52de-aa28-7d487864e5ba">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.high"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitSet rdf:ID="_c8a43851-b0db-524e-a05b-e905b4506661">
    <cim:IdentifiedObject.name>Corvale-Dunmere limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_362455c8-9b14-56ad-9744-efcb02c29391"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_a39894e0-7c34-529e-ad26-a7e18184dfbe">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_c8a43851-b0db-524e-a05b-e905b4506661"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_cf331ee2-a2fb-5edc-8d6e-5bef19ea61c4">
    <cim:IdentifiedObject.name>Corvale-Eskfell limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_f6cb1be9-05af-5a76-b0f2-be99d747f7c2"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_cb68d61f-9b3c-5432-8299-eed359bcaef4">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_cf331ee2-a2fb-5edc-8d6e-5bef19ea61c4"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_648c734e-c519-5ec7-bb3d-9f8d7d563c18">
    <cim:IdentifiedObject.name>Dunmere-Eskfell limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_b8ba00ea-b75c-585e-a8a5-0183cb83a030"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_8d896d27-4e95-56ee-b407-d47005091eae">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_648c734e-c519-5ec7-bb3d-9f8d7d563c18"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_f1470bd0-c3a1-533a-8b4a-9807419aab79">
    <cim:IdentifiedObject.name>Tie 400 Corvale limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_db86ad8d-9629-5a89-b746-846f6e307fea"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_abac8611-8402-5f1e-a349-269190b0bb0a">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_f1470bd0-c3a1-533a-8b4a-9807419aab79"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_461bdbc2-1577-5567-b412-16744a689219">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_f1470bd0-c3a1-533a-8b4a-9807419aab79"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_6fd52aa6-ac5a-5e96-b463-980f19ee07f2"/>
    <cim:CurrentLimit.value>2400</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_7a690460-5aca-50dc-8910-040087e52804">
    <cim:IdentifiedObject.name>Tie 220 Dunmere limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_32934f22-6b04-5c21-bffc-b504bed026aa"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_06c60db2-4414-52d4-80be-dd903e26e2c0">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_7a690460-5aca-50dc-8910-040087e52804"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_25993f80-d6ce-5bb5-a018-2fbbd5f89af3">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_7a690460-5aca-50dc-8910-040087e52804"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_6fd52aa6-ac5a-5e96-b463-980f19ee07f2"/>
    <cim:CurrentLimit.value>1320</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_3bc1b48e-1509-5c57-b8a6-3ef02e0f54d4">
    <cim:IdentifiedObject.name>Corvale TR1 limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_94b31eb1-f9bd-5136-8ab7-a92ca62fc0c5"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_5bb45a63-76e1-5211-85af-71f51b4b2675">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_3bc1b48e-1509-5c57-b8a6-3ef02e0f54d4"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>722</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_92c2fb97-d721-58f5-9dd2-e6d1c60cb3d6">
    <cim:IdentifiedObject.name>Dunmere PST limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_d780bccd-6f76-51dc-9503-f693590a1334"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_a050fd2f-dbad-5187-ba14-72d988ac0fbf">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_92c2fb97-d721-58f5-9dd2-e6d1c60cb3d6"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>1050</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_6113a9ec-98fd-5feb-8101-f5107fe00e90">
    <cim:IdentifiedObject.name>Dunmere TR1 limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_b770f02c-b409-58cb-8024-ca1b616802d9"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_2845e445-a056-57ab-bd4d-52f83013ade9">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_6113a9ec-98fd-5feb-8101-f5107fe00e90"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>502</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_5a67eb1e-5c3d-5a27-8d20-1bf513bd870d">
    <cim:IdentifiedObject.name>Eskfell TR1 limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_3ee800c4-14d1-54d0-9e5e-a769713ea643"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_97ecaa35-be27-5973-8da5-1c2b51050f73">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_5a67eb1e-5c3d-5a27-8d20-1bf513bd870d"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>656</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_4f221ed4-72b0-5369-bc26-5a46a19008f7">
    <cim:IdentifiedObject.name>Eskfell TR2 limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_5fbc8826-d551-5d45-b60a-dafe8a12443b"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_3494f828-dde1-5d83-b8ed-f7e0fc8d622e">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_4f221ed4-72b0-5369-bc26-5a46a19008f7"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_1dd130d7-c6bb-514e-8417-6278d7731f2a"/>
    <cim:CurrentLimit.value>502</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_2b5052c2-ade1-565d-9c93-b0690d7f515b">
    <cim:IdentifiedObject.name>Corvale 400 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_f625d1e8-bee4-561b-9a71-1ea008a93247"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_4c242d5f-b789-5da5-af07-93c0c1ba3a19">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_2b5052c2-ade1-565d-9c93-b0690d7f515b"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_50160e0c-7c83-5720-a68b-bc1cd280cf27"/>
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_4fc6ffd6-c2e6-5f9e-a453-6cf304e054bd">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_2b5052c2-ade1-565d-9c93-b0690d7f515b"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_698e019b-5eca-52de-aa28-7d487864e5ba"/>
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_c187b21d-6ddd-5f20-8150-b4e26a1a4b95">
    <cim:IdentifiedObject.name>Corvale 220 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_960e8d01-8c7b-529b-aac0-159d5eb9fe7f"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_cbe55b64-119e-5580-a304-88b5d780517f">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_c187b21d-6ddd-5f20-8150-b4e26a1a4b95"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_50160e0c-7c83-5720-a68b-bc1cd280cf27"/>
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_4ef0e5de-ea1f-5611-8b16-4c04031cc1bd">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_c187b21d-6ddd-5f20-8150-b4e26a1a4b95"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_698e019b-5eca-52de-aa28-7d487864e5ba"/>
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_904673b3-44cb-5767-9b1c-e3cab056ef68">
    <cim:IdentifiedObject.name>Dunmere 220 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_dac734e0-8350-533c-aff7-ef149fdb64cb"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_d256dc5f-dafc-5ca2-a2da-c3e97cec2f01">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_904673b3-44cb-5767-9b1c-e3cab056ef68"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_50160e0c-7c83-5720-a68b-bc1cd280cf27"/>
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_be798d5f-d223-5653-87ff-493b0f9be312">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_904673b3-44cb-5767-9b1c-e3cab056ef68"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_698e019b-5eca-52de-aa28-7d487864e5ba"/>
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_7b0d5220-415b-55ed-8971-2fb984b12153">
    <cim:IdentifiedObject.name>Dunmere 220P busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_13f372a4-94f1-5e17-87b2-7c2344a4e334"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_63ce1489-9d57-51a6-8f60-07c9711e9950">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_7b0d5220-415b-55ed-8971-2fb984b12153"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_50160e0c-7c83-5720-a68b-bc1cd280cf27"/>
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_8bffa386-ea72-5844-a20e-d3082506dcf0">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_7b0d5220-415b-55ed-8971-2fb984b12153"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_698e019b-5eca-52de-aa28-7d487864e5ba"/>
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_f552c20c-3890-5b28-bde9-82bf86f5d312">
    <cim:IdentifiedObject.name>Eskfell 220 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_57446e0a-f52a-513d-964b-6922a94a1b84"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_08693f22-6ee3-5e41-a4b0-bb3639dcf8f8">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_f552c20c-3890-5b28-bde9-82bf86f5d312"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_50160e0c-7c83-5720-a68b-bc1cd280cf27"/>
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_bc87e002-075e-5a0f-993d-0009c2ce32a6">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_f552c20c-3890-5b28-bde9-82bf86f5d312"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_698e019b-5eca-52de-aa28-7d487864e5ba"/>
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_936acd5c-8d36-539d-963b-397a9fcef41f">
    <cim:IdentifiedObject.name>Eskfell 110 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_ef90f34e-1225-5617-9f70-717d8cf14186"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_c2ed0d8d-d268-5e2a-8bc6-1ac14fec070a">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_936acd5c-8d36-539d-963b-397a9fcef41f"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_50160e0c-7c83-5720-a68b-bc1cd280cf27"/>
    <cim:VoltageLimit.value>99</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_8a0f5ae7-b750-5b48-b6be-94960818f6c3">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_936acd5c-8d36-539d-963b-397a9fcef41f"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_698e019b-5eca-52de-aa28-7d487864e5ba"/>
    <cim:VoltageLimit.value>123</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:Analog rdf:ID="_5d5c4512-c74e-51bb-9123-c128ddce7522">
    <cim:IdentifiedObject.name>Tie 400 Corvale P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:Measurement.Terminal rdf:resource="#_db86ad8d-9629-5a89-b746-846f6e307fea"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_1e2487dc-061a-5023-9977-14ba3004d525">
    <cim:IdentifiedObject.name>Tie 400 Corvale Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:Measurement.Terminal rdf:resource="#_db86ad8d-9629-5a89-b746-846f6e307fea"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_542bba1e-e276-5794-85a3-4eb504620af8">
    <cim:IdentifiedObject.name>Tie 220 Dunmere P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:Measurement.Terminal rdf:resource="#_32934f22-6b04-5c21-bffc-b504bed026aa"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_b65e50a3-772d-5f47-aa51-4ce05aed9efe">
    <cim:IdentifiedObject.name>Tie 220 Dunmere Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:Measurement.Terminal rdf:resource="#_32934f22-6b04-5c21-bffc-b504bed026aa"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_f4b94120-7b90-5016-b9e9-1abbf80a4851">
    <cim:IdentifiedObject.name>Corvale 400 busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>LineToLineVoltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_95534994-e8f1-5537-aeaf-aaa57562c8a7"/>
    <cim:Measurement.Terminal rdf:resource="#_f625d1e8-bee4-561b-9a71-1ea008a93247"/>
  </cim:Analog>
</rdf:RDF>
