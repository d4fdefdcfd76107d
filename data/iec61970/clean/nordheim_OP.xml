<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:963065e7-7d62-5472-89a2-01ef968d348c">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Nordheim OP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://nordheim.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/Operation/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:ee0bb930-1ffa-5f06-bb88-8cb8cdceb674"/>
  </md:FullModel>
  <cim:LoadArea rdf:ID="_278e8eaa-fa16-5d25-b9ce-65d8af01868a">
    <cim:IdentifiedObject.name>Nordheim load area</cim:IdentifiedObject.name>
  </cim:LoadArea>
  <cim:SubLoadArea rdf:ID="_6c5b7195-496b-51c0-b40e-f2ae75ba81cf">
    <cim:IdentifiedObject.name>Nordheim sub load area</cim:IdentifiedObject.name>
    <cim:SubLoadArea.LoadArea rdf:resource="#_278e8eaa-fa16-5d25-b9ce-65d8af01868a"/>
  </cim:SubLoadArea>
  <cim:ConformLoadGroup rdf:ID="_6ceaa318-2671-582f-b347-096991820d12">
    <cim:IdentifiedObject.name>Nordheim loads</cim:IdentifiedObject.name>
    <cim:LoadGroup.SubLoadArea rdf:resource="#_6c5b7195-496b-51c0-b40e-f2ae75ba81cf"/>
  </cim:ConformLoadGroup>
  <cim:ControlArea rdf:ID="_1be5c874-fa99-57a4-9b6f-dd668f7361b3">
    <cim:IdentifiedObject.name>Nordheim control area</cim:IdentifiedObject.name>
    <cim:ControlArea.type rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#ControlAreaTypeKind.Interchange"/>
    <cim:ControlArea.EnergyArea rdf:resource="#_278e8eaa-fa16-5d25-b9ce-65d8af01868a"/>
  </cim:ControlArea>
  <cim:TieFlow rdf:ID="_7d2620ba-7bc7-5e56-b1cd-b24e31cdedb3">
    <cim:TieFlow.ControlArea rdf:resource="#_1be5c874-fa99-57a4-9b6f-dd668f7361b3"/>
    <cim:TieFlow.Terminal rdf:resource="#_c80eac9b-c39c-5052-bc6d-1ef32f1b1278"/>
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
  </cim:TieFlow>
  <cim:TieFlow rdf:ID="_354e904b-81e5-5694-b0ee-08c5bec538de">
    <cim:TieFlow.ControlArea rdf:resource="#_1be5c874-fa99-57a4-9b6f-dd668f7361b3"/>
    <cim:TieFlow.Terminal rdf:resource="#_1bb48f6e-9c32-524b-a96d-9b433488421b"/>
    <cim:TieFlow.positiveFlowIn>true</cim:TieFlow.positiveFlowIn>
  </cim:TieFlow>
  <cim:ControlAreaGeneratingUnit rdf:ID="_184618d9-7eb7-5398-8ef1-1195b7b37ae5">
    <cim:IdentifiedObject.name>Aldermoor G1 in area</cim:IdentifiedObject.name>
    <cim:ControlAreaGeneratingUnit.ControlArea rdf:resource="#_1be5c874-fa99-57a4-9b6f-dd668f7361b3"/>
    <cim:ControlAreaGeneratingUnit.GeneratingUnit rdf:resource="#_29758b88-e7a5-59fc-81b6-c75472fa8b9c"/>
  </cim:ControlAreaGeneratingUnit>
  <cim:RegulatingControl rdf:ID="_223b6b86-86a8-517a-ac22-fe40f8ff29dc">
    <cim:IdentifiedObject.name>Aldermoor G1 control</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_5219fa49-7392-5941-9980-3d11c7b0c4c9"/>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
  </cim:RegulatingControl>
  <cim:OperationalLimitType rdf:ID="_4b414243-5a1a-599b-8d48-7e1c66c21457">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.absoluteValue"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_bc688048-1188-554e-aafd-8b1ceae13f81">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.absoluteValue"/>
    <cim:OperationalLimitType.acceptableDuration>900</cim:OperationalLimitType.acceptableDuration>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_ae0a3fc0-718d-50e7-8f7e-dc58481cd002">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.low"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitType rdf:ID="_81a2046e-e6e0-5498-be09-145232b84434">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#OperationalLimitDirectionKind.high"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitSet rdf:ID="_19275f4f-63b8-5760-a7b7-b8882a9eb5f6">
    <cim:IdentifiedObject.name>Aldermoor-Brackwater limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_13872ee6-704c-5997-be58-583e7e67c6c1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_6cc34055-857f-59cf-b222-4ae2f7cacd8d">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_19275f4f-63b8-5760-a7b7-b8882a9eb5f6"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_4b414243-5a1a-599b-8d48-7e1c66c21457"/>
    <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_807b95e9-c399-56aa-89bf-2f3c8938cd24">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_b874cc36-ae29-5b0f-97be-41f3e38eb20b">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_807b95e9-c399-56aa-89bf-2f3c8938cd24"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_4b414243-5a1a-599b-8d48-7e1c66c21457"/>
    <cim:CurrentLimit.value>2000</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_fb644d9d-e32c-505e-85ce-02554a1c3dff">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_807b95e9-c399-56aa-89bf-2f3c8938cd24"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_bc688048-1188-554e-aafd-8b1ceae13f81"/>
    <cim:CurrentLimit.value>2400</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_4bb6ad06-8c28-5020-bb65-01627e538278">
    <cim:IdentifiedObject.name>Tie 220 Brackwater limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_01a7a315-d66d-555f-95a6-bff0a1676753"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_ea98b463-4957-5929-8ed9-9097c60e9d6f">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_4bb6ad06-8c28-5020-bb65-01627e538278"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_4b414243-5a1a-599b-8d48-7e1c66c21457"/>
    <cim:CurrentLimit.value>1100</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_8db98aab-8bfc-5ba8-8f78-9d98730a764a">
    <cim:IdentifiedObject.name>TATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_4bb6ad06-8c28-5020-bb65-01627e538278"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_bc688048-1188-554e-aafd-8b1ceae13f81"/>
    <cim:CurrentLimit.value>1320</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_9a6593ff-eeaa-5a6f-8f4e-bc261a23febd">
    <cim:IdentifiedObject.name>Aldermoor TR1 limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_824da812-239c-5851-aa18-45d155d0c838"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_b51890a7-9d71-5a49-81c8-3326b0825d7b">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_9a6593ff-eeaa-5a6f-8f4e-bc261a23febd"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_4b414243-5a1a-599b-8d48-7e1c66c21457"/>
    <cim:CurrentLimit.value>986</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_ffd0dbc6-5371-5677-8108-0851810bb3a0">
    <cim:IdentifiedObject.name>Brackwater TR1 limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_39dde237-4c75-54a8-89ed-61adc95407fb"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_952e643a-efc7-5ad0-972b-2fa869140b29">
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_ffd0dbc6-5371-5677-8108-0851810bb3a0"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_4b414243-5a1a-599b-8d48-7e1c66c21457"/>
    <cim:CurrentLimit.value>722</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:OperationalLimitSet rdf:ID="_1a03e2f1-960a-57a3-9d8b-9a8fc07ee57a">
    <cim:IdentifiedObject.name>Aldermoor 400A busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_8d0ddc8f-a956-5af9-9eb3-fada0cbeb5c1"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_f4743cf0-ad00-5e0c-9984-80f5f20c61cf">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_1a03e2f1-960a-57a3-9d8b-9a8fc07ee57a"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_ae0a3fc0-718d-50e7-8f7e-dc58481cd002"/>
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_eec2fd6c-23b0-51a8-ae24-02005e5a8c15">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_1a03e2f1-960a-57a3-9d8b-9a8fc07ee57a"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_81a2046e-e6e0-5498-be09-145232b84434"/>
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_846e9dbf-dba3-5700-aa0a-a398821fc683">
    <cim:IdentifiedObject.name>Aldermoor 400B busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_e49a389f-70fb-5a85-a1d0-11daf077fc29"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_d453a7b9-12b6-5fbc-b1ba-6fbbf45db925">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_846e9dbf-dba3-5700-aa0a-a398821fc683"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_ae0a3fc0-718d-50e7-8f7e-dc58481cd002"/>
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_b096bc5e-7cd3-5401-8201-a92994e037e2">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_846e9dbf-dba3-5700-aa0a-a398821fc683"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_81a2046e-e6e0-5498-be09-145232b84434"/>
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_1bd83f98-ef4d-526f-a398-e61c369eafa3">
    <cim:IdentifiedObject.name>Brackwater 400 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_93cc88dc-dedc-5833-8c2b-0a3e44e5d5bc"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_f5441d1b-86d1-5f49-af79-b7ffa7e4bc49">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_1bd83f98-ef4d-526f-a398-e61c369eafa3"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_ae0a3fc0-718d-50e7-8f7e-dc58481cd002"/>
    <cim:VoltageLimit.value>380</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_a736eb98-c416-520b-9c2c-05c810810d9c">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_1bd83f98-ef4d-526f-a398-e61c369eafa3"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_81a2046e-e6e0-5498-be09-145232b84434"/>
    <cim:VoltageLimit.value>420</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_4ff87573-8d92-51f0-a51e-7cd502ab783a">
    <cim:IdentifiedObject.name>Brackwater 220 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_cb4371b8-e5ae-59b5-a0d2-129807680775"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_d04a1304-830e-59e4-a8d9-887039e29c19">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_4ff87573-8d92-51f0-a51e-7cd502ab783a"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_ae0a3fc0-718d-50e7-8f7e-dc58481cd002"/>
    <cim:VoltageLimit.value>209</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_52d1463e-ed39-503c-b312-f2f3ac4f5f5d">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_4ff87573-8d92-51f0-a51e-7cd502ab783a"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_81a2046e-e6e0-5498-be09-145232b84434"/>
    <cim:VoltageLimit.value>245</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:OperationalLimitSet rdf:ID="_f347e808-cd5f-50f4-a6c5-587bf8e3bf9c">
    <cim:IdentifiedObject.name>Brackwater 110 busbar limits</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_95e386c0-c392-5ee8-aa33-59db9e3ac959"/>
  </cim:OperationalLimitSet>
  <cim:VoltageLimit rdf:ID="_64f2422b-77c1-53bb-8362-51a3a8c51630">
    <cim:IdentifiedObject.name>Low voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_f347e808-cd5f-50f4-a6c5-587bf8e3bf9c"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_ae0a3fc0-718d-50e7-8f7e-dc58481cd002"/>
    <cim:VoltageLimit.value>99</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:VoltageLimit rdf:ID="_7da929ca-893f-5c55-966d-2b873d448700">
    <cim:IdentifiedObject.name>High voltage</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_f347e808-cd5f-50f4-a6c5-587bf8e3bf9c"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_81a2046e-e6e0-5498-be09-145232b84434"/>
    <cim:VoltageLimit.value>123</cim:VoltageLimit.value>
  </cim:VoltageLimit>
  <cim:Analog rdf:ID="_dd358c0d-fdfc-5d80-b518-c36e358eccfa">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Measurement.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_605e273b-2c7f-5247-a913-230d5699d69e">
    <cim:IdentifiedObject.name>Tie 400 Aldermoor Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Measurement.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_bad9c0f9-9539-50bf-8f53-73159f19dfb8">
    <cim:IdentifiedObject.name>Tie 220 Brackwater P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:Measurement.Terminal rdf:resource="#_01a7a315-d66d-555f-95a6-bff0a1676753"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_a4016540-4cee-5c46-ba7b-eb88e6fac3fc">
    <cim:IdentifiedObject.name>Tie 220 Brackwater Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:Measurement.Terminal rdf:resource="#_01a7a315-d66d-555f-95a6-bff0a1676753"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_185207be-bb63-5fb3-bb94-df85968309a5">
    <cim:IdentifiedObject.name>Aldermoor 400A busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>LineToLineVoltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_6c4e809d-41e3-5aab-acab-1efe67114524"/>
    <cim:Measurement.Terminal rdf:resource="#_8d0ddc8f-a956-5af9-9eb3-fada0cbeb5c1"/>
  </cim:Analog>
  <cim:Analog rdf:ID="_a651ab4f-db38-520d-b85d-6cf3425f08ba">
    <cim:IdentifiedObject.name>Aldermoor 400B busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>LineToLineVoltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_6c58da18-8e9b-557a-9987-33725e2cfcee"/>
    <cim:Measurement.Terminal rdf:resource="#_e49a389f-70fb-5a85-a1d0-11daf077fc29"/>
  </cim:Analog>
  <cim:Analog rdf:ID="_85a51590-cf28-5d38-958f-5ae751bdadcc">
    <cim:IdentifiedObject.name>Brackwater 400 busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>LineToLineVoltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_9d0446e3-99b3-5199-a729-0a0b6da4597e"/>
    <cim:Measurement.Terminal rdf:resource="#_93cc88dc-dedc-5833-8c2b-0a3e44e5d5bc"/>
  </cim:Analog>
</rdf:RDF>
