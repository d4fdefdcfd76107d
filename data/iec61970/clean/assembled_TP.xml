<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:54bef28d-9377-52fb-b104-809316bffdca">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Assembled TP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://assembled.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/2013/61970-456/Topology/4</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:2cd5426f-4e01-5dee-8af3-40ee49ad669a"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:ee0bb930-1ffa-5f06-bb88-8cb8cdceb674"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:c1c0725b-19ca-58ea-8769-2c4fc0c1b9fe"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:e8066c72-7f6e-502f-8579-f7007cedfea3"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:3d355fc9-d567-5b9b-acef-d7ed3d74e0b4"/>
  </md:FullModel>
  <cim:TopologicalNode rdf:ID="_de1154db-5a72-5b19-817d-d434c5d6a9f1">
    <cim:IdentifiedObject.name>Aldermoor 400A</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_31ea3876-dffe-52b2-a5ff-47058486cd63">
    <cim:IdentifiedObject.name>Aldermoor 400B</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_f6304ac0-f547-5686-b488-24fe379f83b3"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_07fb2591-9478-52d5-99d8-2e82231a9cda">
    <cim:IdentifiedObject.name>Aldermoor 21</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_cc7a692b-9c15-5036-b2e8-e178079f07df"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_39a96542-8ec1-5b91-ab05-397a4274d64a"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_0168fac7-4a3a-5aa1-b328-c55371e8c9a9">
    <cim:IdentifiedObject.name>Brackwater 400</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_cadec388-2ce0-50c3-a4e4-dab6acc49108"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_45cee5f2-7004-5915-a744-c81a8b7af928">
    <cim:IdentifiedObject.name>Brackwater 220</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_938222bc-fe53-5b96-8483-6e788b8b409b"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_76cec536-48d2-5b9a-b97c-9708ec2b497e">
    <cim:IdentifiedObject.name>Brackwater 110</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_e1758771-31b5-559b-bcca-8039c8b9db76"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_950cacc7-03f2-504e-94b9-b4c8a9c37343">
    <cim:IdentifiedObject.name>Corvale 400</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_e416e22f-b639-5062-893d-b07db513f5cc"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_4454b403-424c-5a51-b7f6-8587134c3b59">
    <cim:IdentifiedObject.name>Corvale 220</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_25e923b3-f379-5fea-aeea-bbff1765acc7"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_11ea9ece-9825-5750-ae13-e627cf672851">
    <cim:IdentifiedObject.name>Dunmere 220</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_84335603-cf87-57f6-ad0b-9ba8a41dbb2f">
    <cim:IdentifiedObject.name>Dunmere 220P</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_42bef547-d495-52f6-8f15-b3ba9d3f99ce"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_13261479-16b2-5da5-9f14-8796331aa8f8">
    <cim:IdentifiedObject.name>Dunmere 13.8</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_f9cce822-77e4-5973-b933-4ee32e0457fa"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_79a35c83-91ee-59f2-97ee-73c9914a84b0"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_b49b7d45-f959-547b-b68c-2c890a0c585b">
    <cim:IdentifiedObject.name>Eskfell 220</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_80eca980-7db8-51b9-857a-079f3fc36800"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633">
    <cim:IdentifiedObject.name>Eskfell 110</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_dc9d3a4c-6504-5621-92d7-33f71230deb6"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_64029339-c8c6-5ce6-988d-d7a5a82d9a71"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_b8d3ad34-4d03-519f-9978-07c8f05f5fef">
    <cim:IdentifiedObject.name>Eskfell 33</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_f1f396ec-935c-5dd7-a762-fe7f6d2637be"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_1a5933f5-81e3-5968-9bf3-ce8d53731f17"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_0328f0b7-c60d-5a1f-a970-e75ecc1868d8">
    <cim:IdentifiedObject.name>Tie 400 border</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_7bacd774-c14c-5b51-a3ce-9c0863596c7e"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_f92454d5-2e57-513b-a534-478175c6559f"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_e4f74047-f016-55eb-80a4-d5ff9fef840e">
    <cim:IdentifiedObject.name>Tie 220 border</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_60ff6ad2-331c-5745-90b6-7944bf03270b"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_d5c4c6b1-6320-5af0-af76-d4f74ee3dd65"/>
  </cim:TopologicalNode>
  <cim:ConnectivityNode rdf:about="#_4b48eaf7-bad8-564f-b06b-aa02bab9abe6">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_3f7e6f90-22f0-52de-b2d2-686deb3e85f7">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_8aee99d1-cda0-5ad9-bc5c-122a370b31a5">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_3461b5fc-1d11-5c91-8bd1-2e5e0f3c44f5">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_ae083c00-5c6c-5721-92ae-97c566ef95e6">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_17fe08b2-c5a7-550c-bfd3-b84de455bd66">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_9f77a0c3-7e2e-5e8c-a1c7-5ae4ce13606a">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_4d19ae14-5f82-5a8b-9703-aab468ab87a0">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_2ccd98bb-8735-52e4-a2b8-c50827b2d05d">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_906637b2-fc9f-59ce-9f48-b434e4a8e2e5">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_ac1dba29-f41d-5687-a9c0-7a92ce847e11">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_287a1773-b845-5eb7-a4cd-c92340402526">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_b62b08e8-8794-5605-9118-76b0ccd02b65">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_5c3b5940-5b6a-594c-907e-78f20171d0b1">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_dd7f02d5-3782-51db-8538-3f1a37fa8f05">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_1439008a-b6f2-549a-8145-6d23bc6a9719">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_34ac3f99-71ba-5860-9751-23c10013ad20">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_13261479-16b2-5da5-9f14-8796331aa8f8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_5f4bb56e-a071-59f8-a13a-f1487040a98f">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_0808ef02-78ad-5b27-980a-b956837a6e7b">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_0ad6c633-42f8-5b1c-9f92-933bcf8789bc">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_bc7a9ef2-a6b4-5960-b597-dacf5dc29aaf">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_b8d3ad34-4d03-519f-9978-07c8f05f5fef"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_025a136f-5d0e-516b-bb44-c639aebd4bb3">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_32772b48-e875-5096-b6f4-eb9fe95b386e">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_e34df6b3-0c1c-5ff8-be71-009c049f5fd1">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_24769bfe-c6c3-5367-abe1-01fc13df79a3">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_505ad7c3-da7d-5e67-9c86-6db0bda943e7">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_59d0d135-5277-5b0b-a5dd-a40d114796d8">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_75dc12f4-b501-5eeb-8577-6577272560a0">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_0d527cd7-cf33-5951-9793-68f62854656b">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_33cfc595-7588-568e-ae08-749d92b204fe">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_a955b5bd-c0c9-584a-9c5b-c3d3b72d7de9">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_8e0d4b89-49cd-503d-a0f2-ac444817e1b0">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_7354d1be-b1bf-5321-b64e-9e5ae4537a05">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_d3177e0b-8317-5c8b-9d91-75ea448e4e82">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_77baf69a-3508-52fd-a35b-5079ee7c7640">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_0328f0b7-c60d-5a1f-a970-e75ecc1868d8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_1006a2a3-7ced-5643-bfb5-b76de6bbd785">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_0cd8cecd-a798-5ded-ab4f-4b9e84b3bf35">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_fc32e322-8ec7-58de-a42c-6594c8deca03">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_e4f74047-f016-55eb-80a4-d5ff9fef840e"/>
  </cim:ConnectivityNode>
  <cim:Terminal rdf:about="#_8d0ddc8f-a956-5af9-9eb3-fada0cbeb5c1">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e49a389f-70fb-5a85-a1d0-11daf077fc29">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6e40bb06-4d45-5472-9500-6db6a6b84756">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d0e37903-7e1c-5c0a-bbf8-ca22b2894f26">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_8f7ac3da-1c44-5318-896e-2ad53b0bced8">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_203278e4-b0be-5fe7-ac74-224bc7d8694e">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_bddd80cd-baea-5baa-a1c5-ba67826f8653">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f4d5bcaa-95a1-5566-96c5-309c3e0403f0">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_00bdf06b-8f5d-50a2-b5c7-af3d310a4f3a">
    <cim:Terminal.TopologicalNode rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_50456829-6a43-57b8-b6dd-fb6dbd5525e3">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d6a4ee75-acb8-5949-84a1-aa5686623b51">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_389d23bd-53bd-5d2e-9127-beb9b855945f">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_147e5c78-39e2-5ae2-a3b2-b54d32d5d9ae">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_729a9f30-8493-5837-a967-a1ef66d971c4">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a55b7be6-5848-5ae4-840e-83dcecb1d483">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_824da812-239c-5851-aa18-45d155d0c838">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d0acb832-2f49-5562-8b09-8a7d7fffdcf6">
    <cim:Terminal.TopologicalNode rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_5219fa49-7392-5941-9980-3d11c7b0c4c9">
    <cim:Terminal.TopologicalNode rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_93cc88dc-dedc-5833-8c2b-0a3e44e5d5bc">
    <cim:Terminal.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_cb4371b8-e5ae-59b5-a0d2-129807680775">
    <cim:Terminal.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_95e386c0-c392-5ee8-aa33-59db9e3ac959">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e91a7ba5-fce1-5d4a-911f-c0b5dc7fe091">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a71030ee-497b-5e9c-a9f6-cfcd10a95938">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_bf4cc259-771e-5ff2-85ba-d00e505c5ee3">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dc0954f2-8e2c-5610-9048-47b29ff9457c">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_39dde237-4c75-54a8-89ed-61adc95407fb">
    <cim:Terminal.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_39b72239-c3cb-5a39-baa9-6496fef1119d">
    <cim:Terminal.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_684f66a6-926f-5043-a7dd-65ac54044f48">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c4159805-b1f2-5da4-9be1-ae11e319f36f">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_9c67372a-0759-5af8-a2fb-4f22dadb5724">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_33136004-b8b4-5602-b43b-8f31a432fc12">
    <cim:Terminal.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f625d1e8-bee4-561b-9a71-1ea008a93247">
    <cim:Terminal.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_960e8d01-8c7b-529b-aac0-159d5eb9fe7f">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_94b31eb1-f9bd-5136-8ab7-a92ca62fc0c5">
    <cim:Terminal.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_22a5f25d-e8c6-5371-83d0-4f47ed219dab">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a8cc9d15-d702-5f6f-8fec-271956a565f5">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dac734e0-8350-533c-aff7-ef149fdb64cb">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_13f372a4-94f1-5e17-87b2-7c2344a4e334">
    <cim:Terminal.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4db60f81-c8f2-59a9-b660-668d598d568d">
    <cim:Terminal.TopologicalNode rdf:resource="#_13261479-16b2-5da5-9f14-8796331aa8f8"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_86a817e4-c5d3-550e-a2f4-33273df2cfb4">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_eedf16d3-7f8e-5237-8d13-4c86bf59b4c3">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d780bccd-6f76-51dc-9503-f693590a1334">
    <cim:Terminal.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_65ccff7a-7716-5fbf-935c-e3dfacf2e60a">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_222fffa3-2c4f-5e3f-9abb-4e0ff00b772f">
    <cim:Terminal.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ff374a7a-1d06-5c89-8c5c-0ecce1faaae1">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b770f02c-b409-58cb-8024-ca1b616802d9">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dcd6937e-9bd9-5171-bf96-3e50159edad5">
    <cim:Terminal.TopologicalNode rdf:resource="#_13261479-16b2-5da5-9f14-8796331aa8f8"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f93e2050-c336-5317-b877-23abcc46f406">
    <cim:Terminal.TopologicalNode rdf:resource="#_13261479-16b2-5da5-9f14-8796331aa8f8"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_57446e0a-f52a-513d-964b-6922a94a1b84">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ef90f34e-1225-5617-9f70-717d8cf14186">
    <cim:Terminal.TopologicalNode rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2fdbed67-7dcb-528a-8c2d-8aa2764eb170">
    <cim:Terminal.TopologicalNode rdf:resource="#_b8d3ad34-4d03-519f-9978-07c8f05f5fef"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_563f8327-dfba-5c89-aa9c-062967a54f63">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_10870c7b-15b6-50c8-bd9e-614ced4fd9f4">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_3ee800c4-14d1-54d0-9e5e-a769713ea643">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d1eaebb8-169e-5d00-8e8c-35812ae4fa1a">
    <cim:Terminal.TopologicalNode rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_aa7e20f5-1577-57ee-8845-7a699049ee0d">
    <cim:Terminal.TopologicalNode rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_5fbc8826-d551-5d45-b60a-dafe8a12443b">
    <cim:Terminal.TopologicalNode rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_3d880162-2951-5519-8426-7cd4c7f6c9a7">
    <cim:Terminal.TopologicalNode rdf:resource="#_b8d3ad34-4d03-519f-9978-07c8f05f5fef"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_47d3e79c-21a7-5bcc-bdba-88bce375532e">
    <cim:Terminal.TopologicalNode rdf:resource="#_b8d3ad34-4d03-519f-9978-07c8f05f5fef"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2ffe4ab3-7b76-5dbf-a6be-ca76bf680a4b">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_00394019-026c-5426-a9d0-522b7cb3f810">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_bd0b2dca-5436-5940-b215-65312a9c098f">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b7a9f5e4-84fd-527d-9b0e-bf323421b18d">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c834a9a5-03d6-5ea3-939f-c82b52a83ed5">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_25891515-5eb1-54bb-96af-d91a6cadfcef">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4451df48-d3e6-536f-896b-b5064376f999">
    <cim:Terminal.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_0ee34659-f158-50a4-bb21-097e0beaac43">
    <cim:Terminal.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_13872ee6-704c-5997-be58-583e7e67c6c1">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_072330ef-abcb-5181-84d5-9f26b62c81f9">
    <cim:Terminal.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f25bc272-1ce7-5ff8-97c8-0a5f2174cad6">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_15d38411-4d5f-5dc9-880f-28a5a7e31cc1">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_8d21ccb7-5aac-51d4-8f69-72ec971af5e5">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c8deddb1-ad3a-58a9-997f-1dc93ff02d83">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_362455c8-9b14-56ad-9744-efcb02c29391">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2c73513d-b9ff-55a5-a228-41c91c92c5cb">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_26840177-6576-59e5-b942-7b92f15d2db1">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f932b854-6d19-5481-aa35-3cd271f655b6">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_3827aacf-f505-56aa-9376-b5bc3edf1c24">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_74d91d99-44f0-50fb-ac96-280d6e6545f3">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f6cb1be9-05af-5a76-b0f2-be99d747f7c2">
    <cim:Terminal.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_14a42f14-ec91-59e7-bfd3-6cf2fe16566d">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a1b36750-7203-5f31-97fc-8c95650fde62">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_03286abf-3fbc-532a-bd64-73a23ff7c6e4">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d32b7017-38e6-5979-a7ac-1ff5f1a0dfb4">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b9775613-dbfc-5611-975a-f028134262fd">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b8ba00ea-b75c-585e-a8a5-0183cb83a030">
    <cim:Terminal.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_28588b62-92e8-5be9-a9d7-f98081579c59">
    <cim:Terminal.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f0762756-536f-56bc-8c83-993acfc08caa">
    <cim:Terminal.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_51614660-bcaa-5118-b7b9-0d1618bc065d">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_174ea7f0-ab5f-5f6e-bdd9-ed727df8c9be">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d088cd3f-0479-5054-b023-68d470d7e403">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_055e0c15-a1e5-5d34-b60f-0f646219d2f9">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_bbeaf543-09cc-50d0-b8e8-620971110e24">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_551800ab-2e15-57d7-bb14-e9f88e4a1982">
    <cim:Terminal.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_81839244-73d4-5eb0-9fab-8d330431a2f7">
    <cim:Terminal.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fef4e040-b7e2-563c-9c78-cb734cdab277">
    <cim:Terminal.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c80eac9b-c39c-5052-bc6d-1ef32f1b1278">
    <cim:Terminal.TopologicalNode rdf:resource="#_0328f0b7-c60d-5a1f-a970-e75ecc1868d8"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_db86ad8d-9629-5a89-b746-846f6e307fea">
    <cim:Terminal.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fd79fb0e-af24-5ed3-9f27-2c5ad1fb5aa7">
    <cim:Terminal.TopologicalNode rdf:resource="#_0328f0b7-c60d-5a1f-a970-e75ecc1868d8"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_13d8b1f8-9375-5344-9532-f726ec9d84e8">
    <cim:Terminal.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dc9ffceb-dc5b-55b2-9bb6-1c11560fb3d4">
    <cim:Terminal.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_06a1aaf4-0e74-5230-9767-615c08fbca24">
    <cim:Terminal.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fa4dc78e-6d71-554a-94b4-07daeaa707d0">
    <cim:Terminal.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_01a7a315-d66d-555f-95a6-bff0a1676753">
    <cim:Terminal.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_1bb48f6e-9c32-524b-a96d-9b433488421b">
    <cim:Terminal.TopologicalNode rdf:resource="#_e4f74047-f016-55eb-80a4-d5ff9fef840e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_32934f22-6b04-5c21-bffc-b504bed026aa">
    <cim:Terminal.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2b7ba615-de76-5403-aa42-70984ac1ffb4">
    <cim:Terminal.TopologicalNode rdf:resource="#_e4f74047-f016-55eb-80a4-d5ff9fef840e"/>
  </cim:Terminal>
</rdf:RDF>
