<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:c1c0725b-19ca-58ea-8769-2c4fc0c1b9fe">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Estravia EQ</md:Model.description>
    <md:Model.modelingAuthoritySet>http://estravia.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/61970-452/CoreEquipment/3</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:2cd5426f-4e01-5dee-8af3-40ee49ad669a"/>
  </md:FullModel>
  <cim:GeographicalRegion rdf:ID="_f251f7dd-1922-5430-b279-4c9836c1267a">
    <cim:IdentifiedObject.name>Estravia</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_bdf6d17f-0f31-5169-871f-bc0d8b62c7af">
    <cim:IdentifiedObject.name>Estravia grid</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_f251f7dd-1922-5430-b279-4c9836c1267a"/>
  </cim:SubGeographicalRegion>
  <cim:Substation rdf:ID="_7599c366-9633-5ac2-b2de-0a5a62a4507b">
    <cim:IdentifiedObject.name>Corvale</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_bdf6d17f-0f31-5169-871f-bc0d8b62c7af"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_3a667f90-5264-5552-8e47-3ec1fbf877c4">
    <cim:IdentifiedObject.name>Dunmere</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_bdf6d17f-0f31-5169-871f-bc0d8b62c7af"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_b105059a-a295-5008-8802-f899d5100c49">
    <cim:IdentifiedObject.name>Eskfell</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_bdf6d17f-0f31-5169-871f-bc0d8b62c7af"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_e416e22f-b639-5062-893d-b07db513f5cc">
    <cim:IdentifiedObject.name>Corvale 400 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_7599c366-9633-5ac2-b2de-0a5a62a4507b"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_25e923b3-f379-5fea-aeea-bbff1765acc7">
    <cim:IdentifiedObject.name>Corvale 220 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_7599c366-9633-5ac2-b2de-0a5a62a4507b"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_42bef547-d495-52f6-8f15-b3ba9d3f99ce">
    <cim:IdentifiedObject.name>Dunmere 220 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_3a667f90-5264-5552-8e47-3ec1fbf877c4"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_79a35c83-91ee-59f2-97ee-73c9914a84b0">
    <cim:IdentifiedObject.name>Dunmere 13.8 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_3a667f90-5264-5552-8e47-3ec1fbf877c4"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_f9cce822-77e4-5973-b933-4ee32e0457fa"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_80eca980-7db8-51b9-857a-079f3fc36800">
    <cim:IdentifiedObject.name>Eskfell 220 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_64029339-c8c6-5ce6-988d-d7a5a82d9a71">
    <cim:IdentifiedObject.name>Eskfell 110 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_1a5933f5-81e3-5968-9bf3-ce8d53731f17">
    <cim:IdentifiedObject.name>Eskfell 33 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_b62b08e8-8794-5605-9118-76b0ccd02b65">
    <cim:IdentifiedObject.name>Corvale 400 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_e416e22f-b639-5062-893d-b07db513f5cc"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_5c3b5940-5b6a-594c-907e-78f20171d0b1">
    <cim:IdentifiedObject.name>Corvale 220 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_dd7f02d5-3782-51db-8538-3f1a37fa8f05">
    <cim:IdentifiedObject.name>Dunmere 220 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_1439008a-b6f2-549a-8145-6d23bc6a9719">
    <cim:IdentifiedObject.name>Dunmere 220P node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_34ac3f99-71ba-5860-9751-23c10013ad20">
    <cim:IdentifiedObject.name>Dunmere 13.8 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_79a35c83-91ee-59f2-97ee-73c9914a84b0"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_5f4bb56e-a071-59f8-a13a-f1487040a98f">
    <cim:IdentifiedObject.name>DUN PST node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_0808ef02-78ad-5b27-980a-b956837a6e7b">
    <cim:IdentifiedObject.name>Eskfell 220 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_0ad6c633-42f8-5b1c-9f92-933bcf8789bc">
    <cim:IdentifiedObject.name>Eskfell 110 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_64029339-c8c6-5ce6-988d-d7a5a82d9a71"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_bc7a9ef2-a6b4-5960-b597-dacf5dc29aaf">
    <cim:IdentifiedObject.name>Eskfell 33 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_1a5933f5-81e3-5968-9bf3-ce8d53731f17"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_025a136f-5d0e-516b-bb44-c639aebd4bb3">
    <cim:IdentifiedObject.name>ESK TR1 node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_505ad7c3-da7d-5e67-9c86-6db0bda943e7">
    <cim:IdentifiedObject.name>COR-DUN node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_59d0d135-5277-5b0b-a5dd-a40d114796d8">
    <cim:IdentifiedObject.name>DUN-COR node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_75dc12f4-b501-5eeb-8577-6577272560a0">
    <cim:IdentifiedObject.name>COR-ESK node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_0d527cd7-cf33-5951-9793-68f62854656b">
    <cim:IdentifiedObject.name>ESK-COR node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_33cfc595-7588-568e-ae08-749d92b204fe">
    <cim:IdentifiedObject.name>DUN-ESK node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_a955b5bd-c0c9-584a-9c5b-c3d3b72d7de9">
    <cim:IdentifiedObject.name>ESK-DUN node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_d3177e0b-8317-5c8b-9d91-75ea448e4e82">
    <cim:IdentifiedObject.name>COR-ALD node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_e416e22f-b639-5062-893d-b07db513f5cc"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_0cd8cecd-a798-5ded-ab4f-4b9e84b3bf35">
    <cim:IdentifiedObject.name>DUN-BRA node</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:ConnectivityNode>
  <cim:BusbarSection rdf:ID="_95534994-e8f1-5537-aeaf-aaa57562c8a7">
    <cim:IdentifiedObject.name>Corvale 400 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e416e22f-b639-5062-893d-b07db513f5cc"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_28ebf454-21ec-5c35-94da-fc0e408e6453">
    <cim:IdentifiedObject.name>Corvale 400</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_f625d1e8-bee4-561b-9a71-1ea008a93247">
    <cim:IdentifiedObject.name>Corvale 400 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_28ebf454-21ec-5c35-94da-fc0e408e6453"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_95534994-e8f1-5537-aeaf-aaa57562c8a7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_b62b08e8-8794-5605-9118-76b0ccd02b65"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_c5cb04ab-8681-527a-b885-3771d39a64fa">
    <cim:IdentifiedObject.name>Corvale 220 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_d9351e5f-33d7-5650-a4ad-e6933309fda3">
    <cim:IdentifiedObject.name>Corvale 220</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_960e8d01-8c7b-529b-aac0-159d5eb9fe7f">
    <cim:IdentifiedObject.name>Corvale 220 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_d9351e5f-33d7-5650-a4ad-e6933309fda3"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_c5cb04ab-8681-527a-b885-3771d39a64fa"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5c3b5940-5b6a-594c-907e-78f20171d0b1"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb">
    <cim:IdentifiedObject.name>Corvale TR1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_7599c366-9633-5ac2-b2de-0a5a62a4507b"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_f219001f-ca32-5f4e-9f55-ae83e0bc92a2">
    <cim:IdentifiedObject.name>Corvale TR1 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_94b31eb1-f9bd-5136-8ab7-a92ca62fc0c5"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb"/>
    <cim:PowerTransformerEnd.ratedU>400</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>500</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.768</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>38.4</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_8a2c6853-3cff-57a3-9f7b-c93a58c3af1f">
    <cim:IdentifiedObject.name>Corvale TR1 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_22a5f25d-e8c6-5371-83d0-4f47ed219dab"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb"/>
    <cim:PowerTransformerEnd.ratedU>225</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>500</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:RatioTapChanger rdf:ID="_fcd8dbd3-37a3-5e16-9d14-7badbc62f00c">
    <cim:IdentifiedObject.name>Corvale TR1 tap changer</cim:IdentifiedObject.name>
    <cim:TapChanger.lowStep>-9</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>9</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>400</cim:TapChanger.neutralU>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:TapChanger.TapChangerControl rdf:resource="#_80bacf9d-250c-5cf2-b61b-f8b4a3ed110d"/>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_f219001f-ca32-5f4e-9f55-ae83e0bc92a2"/>
    <cim:RatioTapChanger.stepVoltageIncrement>1.25</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#TransformerControlMode.volt"/>
  </cim:RatioTapChanger>
  <cim:Terminal rdf:ID="_94b31eb1-f9bd-5136-8ab7-a92ca62fc0c5">
    <cim:IdentifiedObject.name>Corvale TR1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_b62b08e8-8794-5605-9118-76b0ccd02b65"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_22a5f25d-e8c6-5371-83d0-4f47ed219dab">
    <cim:IdentifiedObject.name>Corvale TR1 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5c3b5940-5b6a-594c-907e-78f20171d0b1"/>
  </cim:Terminal>
  <cim:ConformLoad rdf:ID="_74712d8d-e9f8-5719-8d47-5ffe8b2ec331">
    <cim:IdentifiedObject.name>Corvale smelter</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
    <cim:ConformLoad.LoadGroup rdf:resource="#_49bdf0ef-de62-52aa-9b98-081b903c30d8"/>
  </cim:ConformLoad>
  <cim:Terminal rdf:ID="_a8cc9d15-d702-5f6f-8fec-271956a565f5">
    <cim:IdentifiedObject.name>Corvale smelter T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_74712d8d-e9f8-5719-8d47-5ffe8b2ec331"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5c3b5940-5b6a-594c-907e-78f20171d0b1"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_f10a0255-5d86-510b-8897-25c031e21a4c">
    <cim:IdentifiedObject.name>Dunmere 220 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_9d75e94d-6d3e-51e6-b46c-55e07569c9e2">
    <cim:IdentifiedObject.name>Dunmere 220</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_dac734e0-8350-533c-aff7-ef149fdb64cb">
    <cim:IdentifiedObject.name>Dunmere 220 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_9d75e94d-6d3e-51e6-b46c-55e07569c9e2"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f10a0255-5d86-510b-8897-25c031e21a4c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_01fee3b4-d3f6-56b8-9382-bba9ce17e7f7">
    <cim:IdentifiedObject.name>Dunmere 220P busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_79368741-2bec-503f-9b8f-d91c2659b72e">
    <cim:IdentifiedObject.name>Dunmere 220P</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>2</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_13f372a4-94f1-5e17-87b2-7c2344a4e334">
    <cim:IdentifiedObject.name>Dunmere 220P busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_79368741-2bec-503f-9b8f-d91c2659b72e"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_01fee3b4-d3f6-56b8-9382-bba9ce17e7f7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1439008a-b6f2-549a-8145-6d23bc6a9719"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_755f70b6-c0ac-5f4c-8ff6-ec3b89182ca2">
    <cim:IdentifiedObject.name>Dunmere 13.8 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_79a35c83-91ee-59f2-97ee-73c9914a84b0"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_f7a5c0f6-c381-5f24-ac9b-19526fcc89e0">
    <cim:IdentifiedObject.name>Dunmere 13.8</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_4db60f81-c8f2-59a9-b660-668d598d568d">
    <cim:IdentifiedObject.name>Dunmere 13.8 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_f7a5c0f6-c381-5f24-ac9b-19526fcc89e0"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_755f70b6-c0ac-5f4c-8ff6-ec3b89182ca2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_34ac3f99-71ba-5860-9751-23c10013ad20"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_b3055b0c-c87a-56de-8177-0845109c1c09">
    <cim:IdentifiedObject.name>DUN PST breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_86a817e4-c5d3-550e-a2f4-33273df2cfb4">
    <cim:IdentifiedObject.name>DUN PST breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b3055b0c-c87a-56de-8177-0845109c1c09"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_eedf16d3-7f8e-5237-8d13-4c86bf59b4c3">
    <cim:IdentifiedObject.name>DUN PST breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b3055b0c-c87a-56de-8177-0845109c1c09"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5f4bb56e-a071-59f8-a13a-f1487040a98f"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d">
    <cim:IdentifiedObject.name>Dunmere PST</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_3a667f90-5264-5552-8e47-3ec1fbf877c4"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_b74dcf72-cab4-5db9-9650-cf0eef1cbabb">
    <cim:IdentifiedObject.name>Dunmere PST end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_d780bccd-6f76-51dc-9503-f693590a1334"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d"/>
    <cim:PowerTransformerEnd.ratedU>220</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>400</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.218</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>10.89</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_332211b9-9da6-5c9f-94c1-0c62e2b37739">
    <cim:IdentifiedObject.name>Dunmere PST end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_65ccff7a-7716-5fbf-935c-e3dfacf2e60a"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d"/>
    <cim:PowerTransformerEnd.ratedU>220</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>400</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PhaseTapChangerLinear rdf:ID="_d2f58747-3793-58b0-b5c3-0e48ecf5ab48">
    <cim:IdentifiedObject.name>Dunmere PST tap changer</cim:IdentifiedObject.name>
    <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>220</cim:TapChanger.neutralU>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:TapChanger.TapChangerControl rdf:resource="#_27233814-a675-5c22-89f0-0f762cee9ba2"/>
    <cim:PhaseTapChanger.TransformerEnd rdf:resource="#_b74dcf72-cab4-5db9-9650-cf0eef1cbabb"/>
    <cim:PhaseTapChangerLinear.stepPhaseShiftIncrement>1</cim:PhaseTapChangerLinear.stepPhaseShiftIncrement>
    <cim:PhaseTapChangerLinear.xMin>10.89</cim:PhaseTapChangerLinear.xMin>
    <cim:PhaseTapChangerLinear.xMax>10.89</cim:PhaseTapChangerLinear.xMax>
  </cim:PhaseTapChangerLinear>
  <cim:Terminal rdf:ID="_d780bccd-6f76-51dc-9503-f693590a1334">
    <cim:IdentifiedObject.name>Dunmere PST T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1439008a-b6f2-549a-8145-6d23bc6a9719"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_65ccff7a-7716-5fbf-935c-e3dfacf2e60a">
    <cim:IdentifiedObject.name>Dunmere PST T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5f4bb56e-a071-59f8-a13a-f1487040a98f"/>
  </cim:Terminal>
  <cim:Disconnector rdf:ID="_21c60afa-bd0a-5996-9186-83765b19ac8d">
    <cim:IdentifiedObject.name>DUN PST bypass</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
    <cim:Switch.normalOpen>true</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Disconnector>
  <cim:Terminal rdf:ID="_222fffa3-2c4f-5e3f-9abb-4e0ff00b772f">
    <cim:IdentifiedObject.name>DUN PST bypass T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_21c60afa-bd0a-5996-9186-83765b19ac8d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1439008a-b6f2-549a-8145-6d23bc6a9719"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_ff374a7a-1d06-5c89-8c5c-0ecce1faaae1">
    <cim:IdentifiedObject.name>DUN PST bypass T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_21c60afa-bd0a-5996-9186-83765b19ac8d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_1c33bc11-8d93-5208-bc60-80213db3df3a">
    <cim:IdentifiedObject.name>Dunmere TR1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_3a667f90-5264-5552-8e47-3ec1fbf877c4"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_24b2081a-8159-5d5d-94ce-b5d7d6863dbc">
    <cim:IdentifiedObject.name>Dunmere TR1 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_b770f02c-b409-58cb-8024-ca1b616802d9"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_1c33bc11-8d93-5208-bc60-80213db3df3a"/>
    <cim:PowerTransformerEnd.ratedU>230</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>200</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.635</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>31.74</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_54757bc8-ee7a-5f29-b4e9-993da2a72373">
    <cim:IdentifiedObject.name>Dunmere TR1 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_dcd6937e-9bd9-5171-bf96-3e50159edad5"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_f9cce822-77e4-5973-b933-4ee32e0457fa"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_1c33bc11-8d93-5208-bc60-80213db3df3a"/>
    <cim:PowerTransformerEnd.ratedU>13.8</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>200</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:Terminal rdf:ID="_b770f02c-b409-58cb-8024-ca1b616802d9">
    <cim:IdentifiedObject.name>Dunmere TR1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1c33bc11-8d93-5208-bc60-80213db3df3a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_dcd6937e-9bd9-5171-bf96-3e50159edad5">
    <cim:IdentifiedObject.name>Dunmere TR1 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_1c33bc11-8d93-5208-bc60-80213db3df3a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_34ac3f99-71ba-5860-9751-23c10013ad20"/>
  </cim:Terminal>
  <cim:HydroGeneratingUnit rdf:ID="_31cb6285-8f8a-50e6-9068-b3714b2e1a64">
    <cim:IdentifiedObject.name>Dunmere G1 unit</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_3a667f90-5264-5552-8e47-3ec1fbf877c4"/>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>180</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.nominalP>180</cim:GeneratingUnit.nominalP>
    <cim:GeneratingUnit.initialP>130</cim:GeneratingUnit.initialP>
    <cim:HydroGeneratingUnit.energyConversionCapability rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#HydroEnergyConversionKind.generator"/>
  </cim:HydroGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_8ca2f594-d9d3-5842-b77b-5ffb704cc5d6">
    <cim:IdentifiedObject.name>Dunmere G1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_79a35c83-91ee-59f2-97ee-73c9914a84b0"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_22321dde-3628-5a86-b40d-8d1d35b02a0e"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_31cb6285-8f8a-50e6-9068-b3714b2e1a64"/>
    <cim:RotatingMachine.ratedS>200</cim:RotatingMachine.ratedS>
    <cim:RotatingMachine.ratedU>13.8</cim:RotatingMachine.ratedU>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineKind.generator"/>
    <cim:SynchronousMachine.minQ>-60</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>80</cim:SynchronousMachine.maxQ>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_f93e2050-c336-5317-b877-23abcc46f406">
    <cim:IdentifiedObject.name>Dunmere G1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8ca2f594-d9d3-5842-b77b-5ffb704cc5d6"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_34ac3f99-71ba-5860-9751-23c10013ad20"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_8ad41def-1878-55ff-9864-9901491d3b7c">
    <cim:IdentifiedObject.name>Eskfell 220 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_ccf94088-ce29-50d5-a710-1b513dbadfdd">
    <cim:IdentifiedObject.name>Eskfell 220</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_57446e0a-f52a-513d-964b-6922a94a1b84">
    <cim:IdentifiedObject.name>Eskfell 220 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_ccf94088-ce29-50d5-a710-1b513dbadfdd"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8ad41def-1878-55ff-9864-9901491d3b7c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0808ef02-78ad-5b27-980a-b956837a6e7b"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_ca8d2f3e-a982-51bd-ba4b-17df2b7e4095">
    <cim:IdentifiedObject.name>Eskfell 110 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_64029339-c8c6-5ce6-988d-d7a5a82d9a71"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_8c4cf0d5-9374-5d17-ab42-69f77a8460be">
    <cim:IdentifiedObject.name>Eskfell 110</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_ef90f34e-1225-5617-9f70-717d8cf14186">
    <cim:IdentifiedObject.name>Eskfell 110 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_8c4cf0d5-9374-5d17-ab42-69f77a8460be"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ca8d2f3e-a982-51bd-ba4b-17df2b7e4095"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0ad6c633-42f8-5b1c-9f92-933bcf8789bc"/>
  </cim:Terminal>
  <cim:BusbarSection rdf:ID="_8a308a32-67dd-554b-b6ca-b4dea615ad02">
    <cim:IdentifiedObject.name>Eskfell 33 busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_1a5933f5-81e3-5968-9bf3-ce8d53731f17"/>
  </cim:BusbarSection>
  <cim:BusNameMarker rdf:ID="_794d6117-df64-5461-8c92-2e2396be6562">
    <cim:IdentifiedObject.name>Eskfell 33</cim:IdentifiedObject.name>
    <cim:BusNameMarker.priority>1</cim:BusNameMarker.priority>
  </cim:BusNameMarker>
  <cim:Terminal rdf:ID="_2fdbed67-7dcb-528a-8c2d-8aa2764eb170">
    <cim:IdentifiedObject.name>Eskfell 33 busbar T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:ACDCTerminal.BusNameMarker rdf:resource="#_794d6117-df64-5461-8c92-2e2396be6562"/>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8a308a32-67dd-554b-b6ca-b4dea615ad02"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bc7a9ef2-a6b4-5960-b597-dacf5dc29aaf"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_d2ce22a1-a2dd-56bd-a209-f78d08c2baa9">
    <cim:IdentifiedObject.name>ESK TR1 breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_563f8327-dfba-5c89-aa9c-062967a54f63">
    <cim:IdentifiedObject.name>ESK TR1 breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d2ce22a1-a2dd-56bd-a209-f78d08c2baa9"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0808ef02-78ad-5b27-980a-b956837a6e7b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_10870c7b-15b6-50c8-bd9e-614ced4fd9f4">
    <cim:IdentifiedObject.name>ESK TR1 breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d2ce22a1-a2dd-56bd-a209-f78d08c2baa9"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_025a136f-5d0e-516b-bb44-c639aebd4bb3"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_dc486b1b-5a26-522e-a08b-fdb61aa508f0">
    <cim:IdentifiedObject.name>Eskfell TR1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_31b58782-821a-59bd-8770-5723cb470a93">
    <cim:IdentifiedObject.name>Eskfell TR1 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_3ee800c4-14d1-54d0-9e5e-a769713ea643"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_dc486b1b-5a26-522e-a08b-fdb61aa508f0"/>
    <cim:PowerTransformerEnd.ratedU>220</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>250</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.465</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>23.23</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_7d9cc513-c2d7-538a-89f5-5ca7205ae738">
    <cim:IdentifiedObject.name>Eskfell TR1 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_d1eaebb8-169e-5d00-8e8c-35812ae4fa1a"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_dc486b1b-5a26-522e-a08b-fdb61aa508f0"/>
    <cim:PowerTransformerEnd.ratedU>115</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>250</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:RatioTapChanger rdf:ID="_6ac9302a-a1ce-556c-9080-04978edf0f11">
    <cim:IdentifiedObject.name>Eskfell TR1 tap changer</cim:IdentifiedObject.name>
    <cim:TapChanger.lowStep>-9</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>9</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>220</cim:TapChanger.neutralU>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:TapChanger.TapChangerControl rdf:resource="#_59a22a14-4e1e-5f7b-b0fc-0b820f737c46"/>
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_31b58782-821a-59bd-8770-5723cb470a93"/>
    <cim:RatioTapChanger.stepVoltageIncrement>1.25</cim:RatioTapChanger.stepVoltageIncrement>
    <cim:RatioTapChanger.tculControlMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#TransformerControlMode.volt"/>
  </cim:RatioTapChanger>
  <cim:Terminal rdf:ID="_3ee800c4-14d1-54d0-9e5e-a769713ea643">
    <cim:IdentifiedObject.name>Eskfell TR1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_dc486b1b-5a26-522e-a08b-fdb61aa508f0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_025a136f-5d0e-516b-bb44-c639aebd4bb3"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d1eaebb8-169e-5d00-8e8c-35812ae4fa1a">
    <cim:IdentifiedObject.name>Eskfell TR1 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_dc486b1b-5a26-522e-a08b-fdb61aa508f0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0ad6c633-42f8-5b1c-9f92-933bcf8789bc"/>
  </cim:Terminal>
  <cim:ConformLoad rdf:ID="_0f9b06d7-2863-5350-ba9a-6a97487d47f8">
    <cim:IdentifiedObject.name>Eskfell town</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_64029339-c8c6-5ce6-988d-d7a5a82d9a71"/>
    <cim:ConformLoad.LoadGroup rdf:resource="#_49bdf0ef-de62-52aa-9b98-081b903c30d8"/>
  </cim:ConformLoad>
  <cim:Terminal rdf:ID="_aa7e20f5-1577-57ee-8845-7a699049ee0d">
    <cim:IdentifiedObject.name>Eskfell town T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0f9b06d7-2863-5350-ba9a-6a97487d47f8"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0ad6c633-42f8-5b1c-9f92-933bcf8789bc"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_675e23fa-9a99-5753-a973-2f905e6ab133">
    <cim:IdentifiedObject.name>Eskfell TR2</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
  </cim:PowerTransformer>
  <cim:PowerTransformerEnd rdf:ID="_cbe18015-e2ae-5ee4-9dc7-3607fce680ee">
    <cim:IdentifiedObject.name>Eskfell TR2 end 1</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_5fbc8826-d551-5d45-b60a-dafe8a12443b"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_675e23fa-9a99-5753-a973-2f905e6ab133"/>
    <cim:PowerTransformerEnd.ratedU>115</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>100</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.291</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>14.55</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_db84d968-b8b6-5a5f-bce3-4993558afa58">
    <cim:IdentifiedObject.name>Eskfell TR2 end 2</cim:IdentifiedObject.name>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_3d880162-2951-5519-8426-7cd4c7f6c9a7"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_675e23fa-9a99-5753-a973-2f905e6ab133"/>
    <cim:PowerTransformerEnd.ratedU>33</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>100</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.g>0</cim:PowerTransformerEnd.g>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:Terminal rdf:ID="_5fbc8826-d551-5d45-b60a-dafe8a12443b">
    <cim:IdentifiedObject.name>Eskfell TR2 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_675e23fa-9a99-5753-a973-2f905e6ab133"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0ad6c633-42f8-5b1c-9f92-933bcf8789bc"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_3d880162-2951-5519-8426-7cd4c7f6c9a7">
    <cim:IdentifiedObject.name>Eskfell TR2 T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_675e23fa-9a99-5753-a973-2f905e6ab133"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bc7a9ef2-a6b4-5960-b597-dacf5dc29aaf"/>
  </cim:Terminal>
  <cim:WindGeneratingUnit rdf:ID="_f6a7d236-650a-5e48-bae7-a3c9ad3dd9f6">
    <cim:IdentifiedObject.name>Eskfell G1 unit</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>90</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.nominalP>90</cim:GeneratingUnit.nominalP>
    <cim:GeneratingUnit.initialP>55</cim:GeneratingUnit.initialP>
    <cim:WindGeneratingUnit.windGenUnitType rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#WindGenUnitKind.onshore"/>
  </cim:WindGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_ee01eb44-0a36-578e-8c41-0c43381c1df2">
    <cim:IdentifiedObject.name>Eskfell G1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_1a5933f5-81e3-5968-9bf3-ce8d53731f17"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_783ba35c-989c-5628-9780-199b13d273b9"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_f6a7d236-650a-5e48-bae7-a3c9ad3dd9f6"/>
    <cim:RotatingMachine.ratedS>100</cim:RotatingMachine.ratedS>
    <cim:RotatingMachine.ratedU>33</cim:RotatingMachine.ratedU>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineKind.generator"/>
    <cim:SynchronousMachine.minQ>-30</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>40</cim:SynchronousMachine.maxQ>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/2013/CIM-schema-cim16#SynchronousMachineOperatingMode.generator"/>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_47d3e79c-21a7-5bcc-bdba-88bce375532e">
    <cim:IdentifiedObject.name>Eskfell G1 T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ee01eb44-0a36-578e-8c41-0c43381c1df2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bc7a9ef2-a6b4-5960-b597-dacf5dc29aaf"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_f3836222-ddd5-5cb3-a790-623a2c2b3140">
    <cim:IdentifiedObject.name>COR-DUN breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_f25bc272-1ce7-5ff8-97c8-0a5f2174cad6">
    <cim:IdentifiedObject.name>COR-DUN breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f3836222-ddd5-5cb3-a790-623a2c2b3140"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5c3b5940-5b6a-594c-907e-78f20171d0b1"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_15d38411-4d5f-5dc9-880f-28a5a7e31cc1">
    <cim:IdentifiedObject.name>COR-DUN breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f3836222-ddd5-5cb3-a790-623a2c2b3140"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_505ad7c3-da7d-5e67-9c86-6db0bda943e7"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_8314e94c-3e3a-5cb9-a669-2738514a50a0">
    <cim:IdentifiedObject.name>DUN-COR breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_8d21ccb7-5aac-51d4-8f69-72ec971af5e5">
    <cim:IdentifiedObject.name>DUN-COR breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8314e94c-3e3a-5cb9-a669-2738514a50a0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_c8deddb1-ad3a-58a9-997f-1dc93ff02d83">
    <cim:IdentifiedObject.name>DUN-COR breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8314e94c-3e3a-5cb9-a669-2738514a50a0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_59d0d135-5277-5b0b-a5dd-a40d114796d8"/>
  </cim:Terminal>
  <cim:Line rdf:ID="_bf6ea863-d6f1-5ddf-93b8-071211f0a244">
    <cim:IdentifiedObject.name>Corvale-Dunmere line</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_bdf6d17f-0f31-5169-871f-bc0d8b62c7af"/>
  </cim:Line>
  <cim:ACLineSegment rdf:ID="_6d448476-3066-5bff-9352-34bd40b596d8">
    <cim:IdentifiedObject.name>Corvale-Dunmere</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_bf6ea863-d6f1-5ddf-93b8-071211f0a244"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:Conductor.length>70000</cim:Conductor.length>
    <cim:ACLineSegment.r>4.2</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>28</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000196</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_362455c8-9b14-56ad-9744-efcb02c29391">
    <cim:IdentifiedObject.name>Corvale-Dunmere T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6d448476-3066-5bff-9352-34bd40b596d8"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_505ad7c3-da7d-5e67-9c86-6db0bda943e7"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_2c73513d-b9ff-55a5-a228-41c91c92c5cb">
    <cim:IdentifiedObject.name>Corvale-Dunmere T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6d448476-3066-5bff-9352-34bd40b596d8"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_59d0d135-5277-5b0b-a5dd-a40d114796d8"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_57fb16eb-43d2-5fc1-be27-1b5602652308">
    <cim:IdentifiedObject.name>COR-ESK breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_26840177-6576-59e5-b942-7b92f15d2db1">
    <cim:IdentifiedObject.name>COR-ESK breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_57fb16eb-43d2-5fc1-be27-1b5602652308"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_5c3b5940-5b6a-594c-907e-78f20171d0b1"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_f932b854-6d19-5481-aa35-3cd271f655b6">
    <cim:IdentifiedObject.name>COR-ESK breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_57fb16eb-43d2-5fc1-be27-1b5602652308"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_75dc12f4-b501-5eeb-8577-6577272560a0"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_6414ea76-ed68-5ad0-969a-3acf09db33e9">
    <cim:IdentifiedObject.name>ESK-COR breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_3827aacf-f505-56aa-9376-b5bc3edf1c24">
    <cim:IdentifiedObject.name>ESK-COR breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6414ea76-ed68-5ad0-969a-3acf09db33e9"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0808ef02-78ad-5b27-980a-b956837a6e7b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_74d91d99-44f0-50fb-ac96-280d6e6545f3">
    <cim:IdentifiedObject.name>ESK-COR breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6414ea76-ed68-5ad0-969a-3acf09db33e9"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0d527cd7-cf33-5951-9793-68f62854656b"/>
  </cim:Terminal>
  <cim:Line rdf:ID="_49b69007-79db-5e45-ac7c-6ea2c73a9a5d">
    <cim:IdentifiedObject.name>Corvale-Eskfell line</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_bdf6d17f-0f31-5169-871f-bc0d8b62c7af"/>
  </cim:Line>
  <cim:ACLineSegment rdf:ID="_72a30ceb-825a-5977-b594-657e16ac7520">
    <cim:IdentifiedObject.name>Corvale-Eskfell</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_49b69007-79db-5e45-ac7c-6ea2c73a9a5d"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:Conductor.length>55000</cim:Conductor.length>
    <cim:ACLineSegment.r>3.3</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>22</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000154</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_f6cb1be9-05af-5a76-b0f2-be99d747f7c2">
    <cim:IdentifiedObject.name>Corvale-Eskfell T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_72a30ceb-825a-5977-b594-657e16ac7520"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_75dc12f4-b501-5eeb-8577-6577272560a0"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_14a42f14-ec91-59e7-bfd3-6cf2fe16566d">
    <cim:IdentifiedObject.name>Corvale-Eskfell T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_72a30ceb-825a-5977-b594-657e16ac7520"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0d527cd7-cf33-5951-9793-68f62854656b"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_0e4f5990-8cde-585d-928d-0d721ab8c235">
    <cim:IdentifiedObject.name>DUN-ESK breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_a1b36750-7203-5f31-97fc-8c95650fde62">
    <cim:IdentifiedObject.name>DUN-ESK breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0e4f5990-8cde-585d-928d-0d721ab8c235"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_03286abf-3fbc-532a-bd64-73a23ff7c6e4">
    <cim:IdentifiedObject.name>DUN-ESK breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0e4f5990-8cde-585d-928d-0d721ab8c235"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_33cfc595-7588-568e-ae08-749d92b204fe"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_8cd93736-6d65-5bb9-a2c0-b59987fcb923">
    <cim:IdentifiedObject.name>ESK-DUN breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_d32b7017-38e6-5979-a7ac-1ff5f1a0dfb4">
    <cim:IdentifiedObject.name>ESK-DUN breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8cd93736-6d65-5bb9-a2c0-b59987fcb923"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0808ef02-78ad-5b27-980a-b956837a6e7b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_b9775613-dbfc-5611-975a-f028134262fd">
    <cim:IdentifiedObject.name>ESK-DUN breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_8cd93736-6d65-5bb9-a2c0-b59987fcb923"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a955b5bd-c0c9-584a-9c5b-c3d3b72d7de9"/>
  </cim:Terminal>
  <cim:Line rdf:ID="_67df844c-885f-5d75-87d2-3d30e49b4b0e">
    <cim:IdentifiedObject.name>Dunmere-Eskfell line</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_bdf6d17f-0f31-5169-871f-bc0d8b62c7af"/>
  </cim:Line>
  <cim:ACLineSegment rdf:ID="_89d7c154-fbb1-5ed2-9a7e-becce106a0e4">
    <cim:IdentifiedObject.name>Dunmere-Eskfell</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_67df844c-885f-5d75-87d2-3d30e49b4b0e"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:Conductor.length>60000</cim:Conductor.length>
    <cim:ACLineSegment.r>3.6</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>24</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000168</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_b8ba00ea-b75c-585e-a8a5-0183cb83a030">
    <cim:IdentifiedObject.name>Dunmere-Eskfell T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_89d7c154-fbb1-5ed2-9a7e-becce106a0e4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_33cfc595-7588-568e-ae08-749d92b204fe"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_28588b62-92e8-5be9-a9d7-f98081579c59">
    <cim:IdentifiedObject.name>Dunmere-Eskfell T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_89d7c154-fbb1-5ed2-9a7e-becce106a0e4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_a955b5bd-c0c9-584a-9c5b-c3d3b72d7de9"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_99b2a818-4b55-5537-88aa-706b1b99e8d7">
    <cim:IdentifiedObject.name>COR-ALD breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e416e22f-b639-5062-893d-b07db513f5cc"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_551800ab-2e15-57d7-bb14-e9f88e4a1982">
    <cim:IdentifiedObject.name>COR-ALD breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_99b2a818-4b55-5537-88aa-706b1b99e8d7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_b62b08e8-8794-5605-9118-76b0ccd02b65"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_81839244-73d4-5eb0-9fab-8d330431a2f7">
    <cim:IdentifiedObject.name>COR-ALD breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_99b2a818-4b55-5537-88aa-706b1b99e8d7"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d3177e0b-8317-5c8b-9d91-75ea448e4e82"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_ab1d57a5-e2f7-501c-a534-769facaac3fe">
    <cim:IdentifiedObject.name>Tie 400 Corvale</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_f92454d5-2e57-513b-a534-478175c6559f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:Conductor.length>50000</cim:Conductor.length>
    <cim:ACLineSegment.r>1.4</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>15.5</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000185</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_db86ad8d-9629-5a89-b746-846f6e307fea">
    <cim:IdentifiedObject.name>Tie 400 Corvale T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d3177e0b-8317-5c8b-9d91-75ea448e4e82"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_fd79fb0e-af24-5ed3-9f27-2c5ad1fb5aa7">
    <cim:IdentifiedObject.name>Tie 400 Corvale T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_77baf69a-3508-52fd-a35b-5079ee7c7640"/>
  </cim:Terminal>
  <cim:Breaker rdf:ID="_d0d02499-79a9-5dfe-96b3-4b2f55223290">
    <cim:IdentifiedObject.name>DUN-BRA breaker</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_06a1aaf4-0e74-5230-9767-615c08fbca24">
    <cim:IdentifiedObject.name>DUN-BRA breaker T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d0d02499-79a9-5dfe-96b3-4b2f55223290"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1439008a-b6f2-549a-8145-6d23bc6a9719"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_fa4dc78e-6d71-554a-94b4-07daeaa707d0">
    <cim:IdentifiedObject.name>DUN-BRA breaker T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d0d02499-79a9-5dfe-96b3-4b2f55223290"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0cd8cecd-a798-5ded-ab4f-4b9e84b3bf35"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_c04513d9-6849-5d4a-a7fe-ee127e4145e0">
    <cim:IdentifiedObject.name>Tie 220 Dunmere</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:Conductor.length>40000</cim:Conductor.length>
    <cim:ACLineSegment.r>2.4</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>16</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.000112</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_32934f22-6b04-5c21-bffc-b504bed026aa">
    <cim:IdentifiedObject.name>Tie 220 Dunmere T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_0cd8cecd-a798-5ded-ab4f-4b9e84b3bf35"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_2b7ba615-de76-5403-aa42-70984ac1ffb4">
    <cim:IdentifiedObject.name>Tie 220 Dunmere T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_fc32e322-8ec7-58de-a42c-6594c8deca03"/>
  </cim:Terminal>
</rdf:RDF>
