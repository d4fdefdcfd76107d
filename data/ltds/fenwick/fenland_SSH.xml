<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:gb="http://ofgem.gov.uk/ns/CIM/LTDS/Extensions#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:c0a08943-fce4-59a0-9241-61c609d854cf">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Fenland SSH</md:Model.description>
    <md:Model.modelingAuthoritySet>http://fenland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://ofgem.gov.uk/ns/CIM/LTDS/SteadyStateHypothesis/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:dba8ecbe-7d76-554b-8b9d-ca83d8dcaf2a"/>
  </md:FullModel>
  <cim:Breaker rdf:about="#_bd6c63f7-e0c7-5cdc-bb95-aa167501c152">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_0d59d557-7a86-5163-a67a-9445f90555c2">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:CurrentLimit rdf:about="#_fef569d3-d35e-5f74-bdb3-a5c65e5a14f4">
    <cim:CurrentLimit.value>420</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:RatioTapChanger rdf:about="#_aefa278c-2edc-5c9c-9067-9ab282eb2366">
    <cim:TapChanger.controlEnabled>false</cim:TapChanger.controlEnabled>
    <cim:TapChanger.step>9</cim:TapChanger.step>
  </cim:RatioTapChanger>
  <cim:Equipment rdf:about="#_620f7d13-5ada-57a5-b105-347846bce4c7">
    <cim:IdentifiedObject.mRID>620f7d13-5ada-57a5-b105-347846bce4c7</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:Equipment>
  <cim:Equipment rdf:about="#_8e19a6a5-da2d-5a07-9255-43293b0abdab">
    <cim:IdentifiedObject.mRID>8e19a6a5-da2d-5a07-9255-43293b0abdab</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:Equipment>
  <cim:Equipment rdf:about="#_6ad45e90-6dc0-5b25-91f0-4b377e15bfa2">
    <cim:IdentifiedObject.mRID>6ad45e90-6dc0-5b25-91f0-4b377e15bfa2</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:Equipment>
  <cim:Equipment rdf:about="#_770afdac-1060-5d26-95f7-b89bb50e072d">
    <cim:IdentifiedObject.mRID>770afdac-1060-5d26-95f7-b89bb50e072d</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:Equipment>
  <cim:Equipment rdf:about="#_6fff5a56-85e9-5c28-9026-0631e3537117">
    <cim:IdentifiedObject.mRID>6fff5a56-85e9-5c28-9026-0631e3537117</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:Equipment>
  <cim:EquivalentInjection rdf:about="#_6aee278b-292d-5236-9a15-afa5ee37f746">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:EquivalentInjection.p>-5.54933242</cim:EquivalentInjection.p>
    <cim:EquivalentInjection.q>-2.41827365</cim:EquivalentInjection.q>
  </cim:EquivalentInjection>
  <cim:EnergyConsumer rdf:about="#_575833f5-3b1c-5f8b-ad64-b5a06700fc20">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:EnergyConsumer.p>9</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>2.4</cim:EnergyConsumer.q>
  </cim:EnergyConsumer>
  <cim:Equipment rdf:about="#_a8829bd3-214d-5866-87d2-11358333e212">
    <cim:IdentifiedObject.mRID>a8829bd3-214d-5866-87d2-11358333e212</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:Equipment>
  <cim:PowerElectronicsConnection rdf:about="#_f621d1b7-5e9d-5141-b579-d020731d4825">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:PowerElectronicsConnection.p>-2</cim:PowerElectronicsConnection.p>
    <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
    <cim:RegulatingCondEq.controlEnabled>false</cim:RegulatingCondEq.controlEnabled>
  </cim:PowerElectronicsConnection>
  <cim:ThermalGeneratingUnit rdf:about="#_775860f6-7ced-539f-acc0-18bbb31fa4ee">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
  </cim:ThermalGeneratingUnit>
  <cim:SynchronousMachine rdf:about="#_7c6e9810-e0f6-5612-9ebf-4ac615669546">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:RotatingMachine.p>-1.5</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-0.3</cim:RotatingMachine.q>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.referencePriority>1</cim:SynchronousMachine.referencePriority>
    <cim:RegulatingCondEq.controlEnabled>false</cim:RegulatingCondEq.controlEnabled>
  </cim:SynchronousMachine>
</rdf:RDF>
