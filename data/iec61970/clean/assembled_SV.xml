<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:7bbfb157-eb4c-5ac0-9d4c-7e9a5eba3f08">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Assembled SV</md:Model.description>
    <md:Model.modelingAuthoritySet>http://assembled.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/2013/61970-456/StateVariables/4</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:54bef28d-9377-52fb-b104-809316bffdca"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:e8066c72-7f6e-502f-8579-f7007cedfea3"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:3d355fc9-d567-5b9b-acef-d7ed3d74e0b4"/>
  </md:FullModel>
  <cim:TopologicalIsland rdf:ID="_d124bad2-06e9-5fbc-a1c0-f25af010a8bf">
    <cim:IdentifiedObject.name>Main island</cim:IdentifiedObject.name>
    <cim:TopologicalIsland.AngleRefTopologicalNode rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_13261479-16b2-5da5-9f14-8796331aa8f8"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_b8d3ad34-4d03-519f-9978-07c8f05f5fef"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_0328f0b7-c60d-5a1f-a970-e75ecc1868d8"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_e4f74047-f016-55eb-80a4-d5ff9fef840e"/>
  </cim:TopologicalIsland>
  <cim:SvVoltage rdf:ID="_54bd34e1-6130-5487-a634-c79abaa33824">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_de1154db-5a72-5b19-817d-d434c5d6a9f1"/>
    <cim:SvVoltage.v>408.118611</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-5.208934</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_e0efb5aa-ea07-5be7-998e-30627afdd469">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_31ea3876-dffe-52b2-a5ff-47058486cd63"/>
    <cim:SvVoltage.v>408.118611</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-5.208934</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_7a67091b-7aa0-57b2-899f-fe3981262f33">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_07fb2591-9478-52d5-99d8-2e82231a9cda"/>
    <cim:SvVoltage.v>21.1</cim:SvVoltage.v>
    <cim:SvVoltage.angle>0</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_815394b6-5093-5fd8-83df-abee44555cd3">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_0168fac7-4a3a-5aa1-b328-c55371e8c9a9"/>
    <cim:SvVoltage.v>405.916518</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-7.081438</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_de85c506-91f8-5980-bb79-7f7194e1901f">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_45cee5f2-7004-5915-a744-c81a8b7af928"/>
    <cim:SvVoltage.v>226.830967</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-9.643146</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_aaab1eda-80ee-591c-a9bd-cfd1d5aac40d">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_76cec536-48d2-5b9a-b97c-9708ec2b497e"/>
    <cim:SvVoltage.v>114.52523</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-12.903782</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_81244a90-377a-55c4-ba98-111f8499fe65">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_950cacc7-03f2-504e-94b9-b4c8a9c37343"/>
    <cim:SvVoltage.v>401.413601</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-8.183628</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_1d98370a-ec43-564e-927a-9213d1e56d8a">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_4454b403-424c-5a51-b7f6-8587134c3b59"/>
    <cim:SvVoltage.v>224.420069</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-11.325364</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_1e6a744d-5de5-576f-81d9-bec869b422af">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_11ea9ece-9825-5750-ae13-e627cf672851"/>
    <cim:SvVoltage.v>226.750905</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-9.443021</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_cd266569-41c2-5625-945f-e9b2f07fdf11">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_84335603-cf87-57f6-ad0b-9ba8a41dbb2f"/>
    <cim:SvVoltage.v>226.826572</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-11.032395</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_87c9a993-040f-523c-9c7f-77388e24e555">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_13261479-16b2-5da5-9f14-8796331aa8f8"/>
    <cim:SvVoltage.v>13.9</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-4.964516</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_a007df14-cdac-5e76-9bfb-21e2813d64ab">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_b49b7d45-f959-547b-b68c-2c890a0c585b"/>
    <cim:SvVoltage.v>222.517892</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-12.123256</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_fd394643-fc92-5e8a-a201-5858758bb959">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_e32a8ab5-e3f6-5dd2-8c62-0ce72e3f0633"/>
    <cim:SvVoltage.v>112.564109</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-15.905757</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_f4dbbc81-c97c-55f5-8c29-5bbbfca5670a">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_b8d3ad34-4d03-519f-9978-07c8f05f5fef"/>
    <cim:SvVoltage.v>33</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-12.387071</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_72b73f93-8729-579d-b4d4-db3d41268aa5">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_0328f0b7-c60d-5a1f-a970-e75ecc1868d8"/>
    <cim:SvVoltage.v>404.8873</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-6.942639</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_ac51fff0-bfc1-5b52-9fea-551b9928dc19">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_e4f74047-f016-55eb-80a4-d5ff9fef840e"/>
    <cim:SvVoltage.v>227.066373</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-10.424584</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvStatus rdf:ID="_3e644cf2-4223-570c-a289-7288df8d2ab0">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6c4e809d-41e3-5aab-acab-1efe67114524"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_77d62540-e9bb-5e05-b5b3-26460046880c">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6c58da18-8e9b-557a-9987-33725e2cfcee"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_5181ffa7-ee74-5e5b-a817-4dbd5635c730">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_3ce02779-6fdf-530f-bab2-371bc41ab03a"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_8b1716af-2f9c-51e2-a7be-3896ab599d52">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_36ea1df1-c8bc-54c7-aaf4-fbca1c6a6aac"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_39d51628-5d40-55a1-8bf7-1245167f988f">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_93ebd394-1b89-5572-801e-ea124b23de1c"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_bdeeaefb-1238-519e-af27-83b0573aad9c">
    <cim:SvPowerFlow.Terminal rdf:resource="#_bddd80cd-baea-5baa-a1c5-ba67826f8653"/>
    <cim:SvPowerFlow.p>234.2739</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>21.5282</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_f816ae94-3d7d-5ac2-93ef-19023a6e6c8e">
    <cim:SvPowerFlow.Terminal rdf:resource="#_f4d5bcaa-95a1-5566-96c5-309c3e0403f0"/>
    <cim:SvPowerFlow.p>-234.2739</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-21.5282</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_e9d66e13-8a0f-5fd8-a5df-233d32ff810a">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_79454b44-bb63-52bb-8ba0-bde6ba385d42"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_adfd567d-58c6-511b-9af9-97cd628c7cb9">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_303077e9-4616-5cd8-8888-d6e4856fccfd"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_2cdd76d6-4c8d-5a47-936c-21d18b6e25f2">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_cc08c544-291e-5483-99fd-17cb9046256b"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_bd8b1443-eb5d-5d67-984a-8ae920723e13">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_3fc4082e-c5be-5dd7-9598-e0b4d7338156"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_09fef8ee-e225-5e7b-9117-6dd389f57765">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_1785926c-b368-521c-8427-831ad5bbeb75"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_17475dbd-60a7-5dfc-8349-e7a3174d818e">
    <cim:SvPowerFlow.Terminal rdf:resource="#_824da812-239c-5851-aa18-45d155d0c838"/>
    <cim:SvPowerFlow.p>-454.3439</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-16.8054</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_031a5a15-bfdc-5b6e-ac8d-7c951618fc7e">
    <cim:SvPowerFlow.Terminal rdf:resource="#_d0acb832-2f49-5562-8b09-8a7d7fffdcf6"/>
    <cim:SvPowerFlow.p>455.1779</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>58.5296</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_0d6a4e4b-c245-5f7c-bb5e-08264b9bbed6">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_3fcfd431-af75-5bd3-b72e-881dbc4a9722"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_a010f299-84dd-5831-87fb-6481884a94eb">
    <cim:SvPowerFlow.Terminal rdf:resource="#_5219fa49-7392-5941-9980-3d11c7b0c4c9"/>
    <cim:SvPowerFlow.p>-455.1779</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-58.5296</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_121fca7e-835a-5bef-be35-44d8f208e5eb">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_9d0446e3-99b3-5199-a729-0a0b6da4597e"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_7847a64d-0602-5321-a7f8-3cb94f31012f">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_65f755e3-6ede-5fee-bd9a-974daf3e3d03"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_ca44e80e-0aa5-5968-99e4-26bf990a2675">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_b98ecfb6-dcb9-51fb-b39c-cd70d3c6e80f"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_ed853bec-9245-5490-a1da-275a68c9d3fa">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_4dc45a7f-ebc5-5860-9f40-29b329126d69"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_c2cbc241-bfda-54f8-a05b-0cd498ee61d6">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_90e216bd-58e9-56d3-ab02-31bda93c985a"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_610ffe68-c8da-596a-a815-34ef540cd951">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_39df4fdb-d5b4-5849-a09c-ea59f7a36bd4"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_41aa4ecb-5575-5eb4-81a4-7a984d67a2a5">
    <cim:SvPowerFlow.Terminal rdf:resource="#_39dde237-4c75-54a8-89ed-61adc95407fb"/>
    <cim:SvPowerFlow.p>219.4133</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>37.0437</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_704e4bdc-95b2-5ecd-a20c-5479cb9660f4">
    <cim:SvPowerFlow.Terminal rdf:resource="#_39b72239-c3cb-5a39-baa9-6496fef1119d"/>
    <cim:SvPowerFlow.p>-33.993</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>11.131</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_18d58d73-cf0e-5778-9a01-8ac1b35b1b86">
    <cim:SvPowerFlow.Terminal rdf:resource="#_684f66a6-926f-5043-a7dd-65ac54044f48"/>
    <cim:SvPowerFlow.p>-185</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-27.2099</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_f6d798d7-235e-5ba2-b25a-5c48ae5e6c28">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_f01d63fb-1ab4-535e-97f5-c057ef7fc84a"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_e2f9e5df-da96-5200-9ec5-4834eec3ff75">
    <cim:SvPowerFlow.Terminal rdf:resource="#_c4159805-b1f2-5da4-9be1-ae11e319f36f"/>
    <cim:SvPowerFlow.p>140</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>45</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_e907cb55-df6e-5456-a6d9-e91a6ce12a0f">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_d5897d36-90cb-5c69-b65c-1458ce25a62d"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_c6e09ae7-6d66-5af8-8a94-6467818b717e">
    <cim:SvPowerFlow.Terminal rdf:resource="#_9c67372a-0759-5af8-a2fb-4f22dadb5724"/>
    <cim:SvPowerFlow.p>45</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>15</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_8af40b65-1c7b-5fe0-bac4-d629316bf450">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_d698be53-cbeb-5f31-aac8-1d5a818588a1"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_52e9a49e-6e00-5c58-8753-e63efbe8d887">
    <cim:SvPowerFlow.Terminal rdf:resource="#_33136004-b8b4-5602-b43b-8f31a432fc12"/>
    <cim:SvPowerFlow.p>0</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-32.7901</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvShuntCompensatorSections rdf:ID="_bafa7c28-1cd1-52a5-aeca-4190ecafa12c">
    <cim:SvShuntCompensatorSections.ShuntCompensator rdf:resource="#_d698be53-cbeb-5f31-aac8-1d5a818588a1"/>
    <cim:SvShuntCompensatorSections.sections>2</cim:SvShuntCompensatorSections.sections>
  </cim:SvShuntCompensatorSections>
  <cim:SvStatus rdf:ID="_7984a739-14a5-5be7-96a1-2b283c1f3828">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_95534994-e8f1-5537-aeaf-aaa57562c8a7"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_011cde3d-d216-5dbf-b635-bd5d3085b891">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_c5cb04ab-8681-527a-b885-3771d39a64fa"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_0bc29657-b843-5a4a-a47e-7b684daaaa27">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_0110e1d2-e4e8-5c75-97bf-925bfe0a4beb"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_026e3758-ec2f-5776-b903-3980cff6fd73">
    <cim:SvPowerFlow.Terminal rdf:resource="#_94b31eb1-f9bd-5136-8ab7-a92ca62fc0c5"/>
    <cim:SvPowerFlow.p>233.0958</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>81.3522</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_ce21b274-09ca-53d5-9a61-aef5018130f7">
    <cim:SvPowerFlow.Terminal rdf:resource="#_22a5f25d-e8c6-5371-83d0-4f47ed219dab"/>
    <cim:SvPowerFlow.p>-232.8125</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-67.1874</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvTapStep rdf:ID="_9a5a1c6f-cfd9-56f2-8bf2-f62334b797ab">
    <cim:SvTapStep.TapChanger rdf:resource="#_fcd8dbd3-37a3-5e16-9d14-7badbc62f00c"/>
    <cim:SvTapStep.position>-1</cim:SvTapStep.position>
  </cim:SvTapStep>
  <cim:SvStatus rdf:ID="_809dc8ca-ee96-52a4-8467-340df0716756">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_74712d8d-e9f8-5719-8d47-5ffe8b2ec331"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_2f342c8e-60a2-50d8-aa2f-2557c2a5a692">
    <cim:SvPowerFlow.Terminal rdf:resource="#_a8cc9d15-d702-5f6f-8fec-271956a565f5"/>
    <cim:SvPowerFlow.p>260</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>70</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_269ede44-4290-533d-a0b6-330ffd859631">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_f10a0255-5d86-510b-8897-25c031e21a4c"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_fa582b8a-e443-56bd-b26b-8a4f552eba69">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_01fee3b4-d3f6-56b8-9382-bba9ce17e7f7"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_0da9ca8f-c1ce-5e76-a92c-35656ce395d0">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_755f70b6-c0ac-5f4c-8ff6-ec3b89182ca2"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_71d4c492-18bb-5369-97c7-cfe26cdc7cf7">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_b3055b0c-c87a-56de-8177-0845109c1c09"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_7dcc8e22-5b7b-5ad0-b554-23a770e39113">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_911326ca-8d98-5505-bf5e-0d9ef9a0ff6d"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_52216335-310c-5227-b806-c53cc5e97667">
    <cim:SvPowerFlow.Terminal rdf:resource="#_d780bccd-6f76-51dc-9503-f693590a1334"/>
    <cim:SvPowerFlow.p>33.8686</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>1.0194</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_90236bfa-5512-56e1-a616-be3b02dd1537">
    <cim:SvPowerFlow.Terminal rdf:resource="#_65ccff7a-7716-5fbf-935c-e3dfacf2e60a"/>
    <cim:SvPowerFlow.p>-33.8638</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-0.7764</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvTapStep rdf:ID="_c01b908b-1f1e-5667-bce5-ed853cbd829c">
    <cim:SvTapStep.TapChanger rdf:resource="#_d2f58747-3793-58b0-b5c3-0e48ecf5ab48"/>
    <cim:SvTapStep.position>-2</cim:SvTapStep.position>
  </cim:SvTapStep>
  <cim:SvStatus rdf:ID="_06fc0dfd-a4c4-5767-a037-4099f14b08d4">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_21c60afa-bd0a-5996-9186-83765b19ac8d"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_ed6ee7bf-f93e-59a7-87fe-e03180a61fa1">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_1c33bc11-8d93-5208-bc60-80213db3df3a"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_e37dae28-58ca-5cb5-9c7e-a9f69a25fe34">
    <cim:SvPowerFlow.Terminal rdf:resource="#_b770f02c-b409-58cb-8024-ca1b616802d9"/>
    <cim:SvPowerFlow.p>-129.7827</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-27.4685</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_401c02a1-fb04-5159-91b5-d055b6430ce1">
    <cim:SvPowerFlow.Terminal rdf:resource="#_dcd6937e-9bd9-5171-bf96-3e50159edad5"/>
    <cim:SvPowerFlow.p>130</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>38.3321</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_7cf1808a-084f-5338-9b0f-3bb8acebb011">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_8ca2f594-d9d3-5842-b77b-5ffb704cc5d6"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_3d0cd26f-651f-5930-962e-0f60b0da90a0">
    <cim:SvPowerFlow.Terminal rdf:resource="#_f93e2050-c336-5317-b877-23abcc46f406"/>
    <cim:SvPowerFlow.p>-130</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-38.3321</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_8a34388e-2e2d-5c7b-8ec0-636ad19bc2ac">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_8ad41def-1878-55ff-9864-9901491d3b7c"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_bd390524-105c-5fdf-b9c4-cb2e577ef4b5">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_ca8d2f3e-a982-51bd-ba4b-17df2b7e4095"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_2daceeed-0a9f-52f4-976c-501529922957">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_8a308a32-67dd-554b-b6ca-b4dea615ad02"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_94c70c52-99cd-519a-9219-120074b194c6">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_d2ce22a1-a2dd-56bd-a209-f78d08c2baa9"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_d0bd0ca9-7dff-5381-8c31-57ece22a7536">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_dc486b1b-5a26-522e-a08b-fdb61aa508f0"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_bdca5cbb-78dc-58d4-b560-4c5a03b507bd">
    <cim:SvPowerFlow.Terminal rdf:resource="#_3ee800c4-14d1-54d0-9e5e-a769713ea643"/>
    <cim:SvPowerFlow.p>135.2697</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>43.6476</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_7c78d304-812c-5992-9631-9d4a616deb5a">
    <cim:SvPowerFlow.Terminal rdf:resource="#_d1eaebb8-169e-5d00-8e8c-35812ae4fa1a"/>
    <cim:SvPowerFlow.p>-135.0752</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-33.9308</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvTapStep rdf:ID="_8463669f-3659-5b60-964c-2ad5db9bec3e">
    <cim:SvTapStep.TapChanger rdf:resource="#_6ac9302a-a1ce-556c-9080-04978edf0f11"/>
    <cim:SvTapStep.position>1</cim:SvTapStep.position>
  </cim:SvTapStep>
  <cim:SvStatus rdf:ID="_6b3d43ae-022f-5d91-acee-cb10062fd0f5">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_0f9b06d7-2863-5350-ba9a-6a97487d47f8"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_99fe2bde-855d-5e5a-b7b4-624ff54a85d7">
    <cim:SvPowerFlow.Terminal rdf:resource="#_aa7e20f5-1577-57ee-8845-7a699049ee0d"/>
    <cim:SvPowerFlow.p>190</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>50</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_fa1d5780-842c-578b-925c-07a2aebc0f34">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_675e23fa-9a99-5753-a973-2f905e6ab133"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_d0a5d595-f377-5ad5-9724-345cc10c7ee1">
    <cim:SvPowerFlow.Terminal rdf:resource="#_5fbc8826-d551-5d45-b60a-dafe8a12443b"/>
    <cim:SvPowerFlow.p>-54.9248</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-16.0692</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_62390250-f7ba-54af-ab2a-bc9636ffc102">
    <cim:SvPowerFlow.Terminal rdf:resource="#_3d880162-2951-5519-8426-7cd4c7f6c9a7"/>
    <cim:SvPowerFlow.p>55</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>19.8299</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_38dce80d-55ed-51f9-8897-fb08a58f959a">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_ee01eb44-0a36-578e-8c41-0c43381c1df2"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_a000c183-92dd-50ae-bc09-efac0bae99bc">
    <cim:SvPowerFlow.Terminal rdf:resource="#_47d3e79c-21a7-5bcc-bdba-88bce375532e"/>
    <cim:SvPowerFlow.p>-55</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-19.8299</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_1621be33-7b1c-5f8a-a70f-7afc81f7f1a4">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_64241d96-3ab2-5f81-93a4-7505dae33649"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_5c439628-69c6-552d-b2b6-0870652697c7">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_5d44a962-d574-5254-a8a2-d309be48816e"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_d36ad83c-ce8c-59f8-8762-0ec00857d009">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_37f0d3cc-29bb-5f91-9418-ea1fb82597f3"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_b1e61985-0f1d-5dfb-8dfc-82f2ee8c161a">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_bda95b73-8921-5bf2-97f9-58eda2bee75f"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_b4fe4c33-8698-5a43-b448-c50b88a13eab">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_2748c7cf-68c4-5311-bf65-9783a7e8ab0c"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_eab2c1e4-bbb5-534f-a9b1-e11e53a0fc02">
    <cim:SvPowerFlow.Terminal rdf:resource="#_13872ee6-704c-5997-be58-583e7e67c6c1"/>
    <cim:SvPowerFlow.p>220.07</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-4.7228</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_b959554d-198b-59c4-9722-e1fc086e9f10">
    <cim:SvPowerFlow.Terminal rdf:resource="#_072330ef-abcb-5181-84d5-9f26b62c81f9"/>
    <cim:SvPowerFlow.p>-219.4133</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-37.0437</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_1cbfb127-4cef-55bf-9afa-057fe424bf6b">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_f3836222-ddd5-5cb3-a790-623a2c2b3140"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_0d985064-84ef-51e5-b920-1b9071be98e6">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_8314e94c-3e3a-5cb9-a669-2738514a50a0"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_327abdd1-ef3d-55cd-828d-48e331f46d68">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6d448476-3066-5bff-9352-34bd40b596d8"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_e78a362a-6a8b-5503-84b8-fc47b624f6a1">
    <cim:SvPowerFlow.Terminal rdf:resource="#_362455c8-9b14-56ad-9744-efcb02c29391"/>
    <cim:SvPowerFlow.p>-60.9798</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-13.4897</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_5fbb1cd0-3591-5b50-9b2c-8f3923b45b21">
    <cim:SvPowerFlow.Terminal rdf:resource="#_2c73513d-b9ff-55a5-a228-41c91c92c5cb"/>
    <cim:SvPowerFlow.p>61.296</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>5.6232</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_64f34f37-5ea5-5941-b6d7-a22aab6ac10e">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_57fb16eb-43d2-5fc1-be27-1b5602652308"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_1db4e9f9-56ed-5cde-b33f-a6dfb3c7cc3a">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6414ea76-ed68-5ad0-969a-3acf09db33e9"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_9f6032f9-5780-5cd6-a0d5-8d4ae8f99c42">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_72a30ceb-825a-5977-b594-657e16ac7520"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_be30fa9c-2ec9-5f1e-9ebd-e5fe45f02f37">
    <cim:SvPowerFlow.Terminal rdf:resource="#_f6cb1be9-05af-5a76-b0f2-be99d747f7c2"/>
    <cim:SvPowerFlow.p>33.7923</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>10.6771</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_ebd0bdf4-3bba-5bca-a097-77602b7f937c">
    <cim:SvPowerFlow.Terminal rdf:resource="#_14a42f14-ec91-59e7-bfd3-6cf2fe16566d"/>
    <cim:SvPowerFlow.p>-33.7036</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-17.7764</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_ae359b37-b0d4-52d3-b11a-981ef0f75cb9">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_0e4f5990-8cde-585d-928d-0d721ab8c235"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_0ea7fcb4-3ea3-54e3-9b90-25e6a64cc289">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_8cd93736-6d65-5bb9-a2c0-b59987fcb923"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_11dc3ca6-43c3-559d-9593-aee43be51bb6">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_89d7c154-fbb1-5ed2-9a7e-becce106a0e4"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_dfef7183-3bd5-5ca7-bd05-7b7662e0c772">
    <cim:SvPowerFlow.Terminal rdf:resource="#_b8ba00ea-b75c-585e-a8a5-0183cb83a030"/>
    <cim:SvPowerFlow.p>102.3504</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>22.6216</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_f5654ec0-9133-5046-a4a9-29e786e547bc">
    <cim:SvPowerFlow.Terminal rdf:resource="#_28588b62-92e8-5be9-a9d7-f98081579c59"/>
    <cim:SvPowerFlow.p>-101.5661</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-25.8712</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_d98348b3-3107-573b-a798-e9e25a892dc2">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_b3141844-9a27-5a21-ac52-cb70eba34ebb"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_ce10f22c-a38d-54b1-9bba-97f131776498">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_0a842157-ee83-520a-b7f1-617f3061bc92"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_b8439764-d95a-50b3-9f17-4f8d82e1e3b4">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6d0515f7-7330-5636-a894-a3483dfde04d"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_5b529c21-2fe1-5d4e-861a-d7e36795a13f">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_99b2a818-4b55-5537-88aa-706b1b99e8d7"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_79b2e122-0c65-544b-b2c4-229963a1b5ec">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_4789caf5-f349-5cf4-9c04-02665521185e">
    <cim:SvPowerFlow.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
    <cim:SvPowerFlow.p>234.2739</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>21.5282</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_9c221889-fa76-5574-8ce0-17d65bd3dc8d">
    <cim:SvPowerFlow.Terminal rdf:resource="#_c80eac9b-c39c-5052-bc6d-1ef32f1b1278"/>
    <cim:SvPowerFlow.p>-233.6062</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-56.9348</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_9c959652-3863-5917-8bbe-3719467c077a">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_81d11806-59ad-50e2-898c-c9296747edd4">
    <cim:SvPowerFlow.Terminal rdf:resource="#_db86ad8d-9629-5a89-b746-846f6e307fea"/>
    <cim:SvPowerFlow.p>-233.0958</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-81.3522</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_2d5e5e9d-574b-58d3-9f5c-a3adc37428ee">
    <cim:SvPowerFlow.Terminal rdf:resource="#_fd79fb0e-af24-5ed3-9f27-2c5ad1fb5aa7"/>
    <cim:SvPowerFlow.p>233.6062</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>56.9348</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_02e61642-7d19-572c-b6c6-785e29524d44">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_ce82e31f-7919-5793-9825-6249176d014f"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_96d3cb1e-648a-54f0-b756-6af011e64c1c">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_d0d02499-79a9-5dfe-96b3-4b2f55223290"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_c58fd2fd-b6f2-5730-afaf-2d027713bac7">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_1418089f-105e-5571-b586-249004e5af9c">
    <cim:SvPowerFlow.Terminal rdf:resource="#_01a7a315-d66d-555f-95a6-bff0a1676753"/>
    <cim:SvPowerFlow.p>33.993</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-11.131</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_2468fe65-99b6-5f30-881d-1b070e25d166">
    <cim:SvPowerFlow.Terminal rdf:resource="#_1bb48f6e-9c32-524b-a96d-9b433488421b"/>
    <cim:SvPowerFlow.p>-33.9223</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>4.3914</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_d005593b-7576-5d36-a291-0b01a2b2334b">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvPowerFlow rdf:ID="_466d79a9-abab-561d-b108-f34f75725a3e">
    <cim:SvPowerFlow.Terminal rdf:resource="#_32934f22-6b04-5c21-bffc-b504bed026aa"/>
    <cim:SvPowerFlow.p>-33.8686</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-1.0194</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_5e0ecd7a-cfdb-5409-89a3-e0158e0b63b1">
    <cim:SvPowerFlow.Terminal rdf:resource="#_2b7ba615-de76-5403-aa42-70984ac1ffb4"/>
    <cim:SvPowerFlow.p>33.9223</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-4.3914</cim:SvPowerFlow.q>
  </cim:SvPowerFlow>
</rdf:RDF>
