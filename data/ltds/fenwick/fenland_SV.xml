<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:fde3d083-3a8b-5f42-855b-9a8a39e7f70f">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland SV</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/StateVariables/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:fda5b9d0-c39c-5b8e-8125-7c3ee12f09cb"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:c0a08943-fce4-59a0-9241-61c609d854cf"/>
  </md:FullModel>
  <cim:TopologicalIsland rdf:ID="_dd99311d-36a5-5983-99db-c93ab224528a">
    <cim:IdentifiedObject.mRID>dd99311d-36a5-5983-99db-c93ab224528a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Fenland island</cim:IdentifiedObject.name>
    <cim:TopologicalIsland.AngleRefTopologicalNode rdf:resource="#_b9220f45-ddca-5a27-9452-30e0cc816884"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_6883ada2-4848-5dfe-9a19-5a1fe07614ff"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_26cc858a-fa6b-5253-963e-8f51379d31fd"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_b9220f45-ddca-5a27-9452-30e0cc816884"/>
  </cim:TopologicalIsland>
  <cim:SvVoltage rdf:ID="_fcf6b69b-848c-5bb4-897b-a2c0ac08639b">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_6883ada2-4848-5dfe-9a19-5a1fe07614ff"/>
    <cim:SvVoltage.v>33.93094755</cim:SvVoltage.v>
    <cim:SvVoltage.angle>2.64871845</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_e32e2b76-af87-5230-a425-b6689a3ffd5e">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_26cc858a-fa6b-5253-963e-8f51379d31fd"/>
    <cim:SvVoltage.v>33.53720068</cim:SvVoltage.v>
    <cim:SvVoltage.angle>2.01247205</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_19cca3b9-0ba0-5bc4-b660-b71ac50deaee">
    <cim:SvVoltage.TopologicalNode rdf:resource="#_b9220f45-ddca-5a27-9452-30e0cc816884"/>
    <cim:SvVoltage.v>11</cim:SvVoltage.v>
    <cim:SvVoltage.angle>0</cim:SvVoltage.angle>
  </cim:SvVoltage>
  <cim:SvPowerFlow rdf:ID="_9521690b-f00d-5267-bdba-55f50b8a3ae7">
    <cim:SvPowerFlow.p>-5.54933242</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-2.41827365</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_4593ce17-780a-5341-b10a-5053a4c67fa3"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_0127ad28-1f80-57a5-8b18-c0de0678b179">
    <cim:SvPowerFlow.p>5.54933242</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>2.41827365</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_1320f58a-b955-5958-8bf0-850881562338"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_15829328-2183-55e3-917c-f20fe1d6d6db">
    <cim:SvPowerFlow.p>-5.51113958</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-2.32915702</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_0b4b49e8-907e-599f-8099-895f85742b2b"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_a500c8f4-1454-57c2-bb09-d981bdb732a2">
    <cim:SvPowerFlow.p>5.51113958</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>2.32915702</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_c2aac4f0-e384-56a5-8c94-8181e9e923ae"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_ea19a5e4-8b56-5de5-a48b-3127b9cccffa">
    <cim:SvPowerFlow.p>-5.5</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-2.1</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_f0f30fee-4844-5859-aa96-8cfd746a7288"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_9ddf97f8-3d66-538f-a68f-e31113b8ec07">
    <cim:SvPowerFlow.p>9</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>2.4</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_ebc1ded5-2966-5c58-b286-7bcd1c061bf3"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_944f5339-8d62-52aa-a3bc-a75b83e69493">
    <cim:SvPowerFlow.p>-2</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>0</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_57617c8c-5042-567e-8c18-c138315b1b09"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_393c4f33-e7ed-5b46-b68f-505288c38e09">
    <cim:SvPowerFlow.p>-1.5</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-0.3</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_cce324f2-3995-5d2b-8428-98462cccc31c"/>
  </cim:SvPowerFlow>
  <cim:SvTapStep rdf:ID="_ed03d3b7-033f-5868-b360-0dedf5167c87">
    <cim:SvTapStep.TapChanger rdf:resource="#_aefa278c-2edc-5c9c-9067-9ab282eb2366"/>
    <cim:SvTapStep.position>9</cim:SvTapStep.position>
  </cim:SvTapStep>
  <cim:SvSwitch rdf:ID="_e86dd70f-0d0f-5331-83cd-13e720f3b9e8">
    <cim:SvSwitch.Switch rdf:resource="#_bd6c63f7-e0c7-5cdc-bb95-aa167501c152"/>
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_8a67c1ea-3ad3-5a0b-8c2a-5d498a38fd4d">
    <cim:SvSwitch.Switch rdf:resource="#_0d59d557-7a86-5163-a67a-9445f90555c2"/>
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
  </cim:SvSwitch>
  <cim:SvStatus rdf:ID="_c247381d-9105-5097-bf84-8b7797b227b0">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6ad45e90-6dc0-5b25-91f0-4b377e15bfa2"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_88cb27dd-e542-508e-9b7d-05b50e001039">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_770afdac-1060-5d26-95f7-b89bb50e072d"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_24a8ac82-c9b3-5fae-a38a-1185c1cab751">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6fff5a56-85e9-5c28-9026-0631e3537117"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_268443ee-ca89-5f0d-ba9e-81d407beb77a">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_bd6c63f7-e0c7-5cdc-bb95-aa167501c152"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_d4609fde-d2c5-569d-a1f0-5a1a8c1301a6">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_0d59d557-7a86-5163-a67a-9445f90555c2"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_26c9b3dc-369a-53b8-8b6d-e9c939abc8a1">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_620f7d13-5ada-57a5-b105-347846bce4c7"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_2cdb950d-c553-595d-ac00-f3b664e068f7">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_8e19a6a5-da2d-5a07-9255-43293b0abdab"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_8089e0bd-6bde-5646-a625-fa37fb52cd6d">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6aee278b-292d-5236-9a15-afa5ee37f746"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_8fbefd97-46e0-5ee2-a08e-4306f1fdfcb5">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_575833f5-3b1c-5f8b-ad64-b5a06700fc20"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_5840db9e-d68e-56b7-b2c1-6fc9b65c314f">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_f621d1b7-5e9d-5141-b579-d020731d4825"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_d886b616-963b-589c-bdc6-aa8d8996639e">
    <cim:SvStatus.ConductingEquipment rdf:resource="#_7c6e9810-e0f6-5612-9ebf-4ac615669546"/>
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
  </cim:SvStatus>
</rdf:RDF>
