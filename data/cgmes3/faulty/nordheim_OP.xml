<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:cb470f0f-dc69-5a72-9471-4e3d456bc670">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Nordheim OP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://nordheim.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/Operation-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:26af0667-6d37-5436-b989-f6aed8bb38dd"/>
  </md:FullModel>
  <cim:Analog rdf:ID="_dd358c0d-fdfc-5d80-b518-c36e358eccfa">
    <cim:IdentifiedObject.mRID>dd358c0d-fdfc-5d80-b518-c36e358eccfa</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 Aldermoor P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Measurement.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_605e273b-2c7f-5247-a913-230d5699d69e">
    <cim:IdentifiedObject.mRID>605e273b-2c7f-5247-a913-230d5699d69e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 Aldermoor Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Measurement.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_bad9c0f9-9539-50bf-8f53-73159f19dfb8">
    <cim:IdentifiedObject.mRID>bad9c0f9-9539-50bf-8f53-73159f19dfb8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220 Brackwater P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:Measurement.Terminal rdf:resource="#_01a7a315-d66d-555f-95a6-bff0a1676753"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_a4016540-4cee-5c46-ba7b-eb88e6fac3fc">
    <cim:IdentifiedObject.mRID>a4016540-4cee-5c46-ba7b-eb88e6fac3fc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220 Brackwater Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_9be42b68-b95d-5331-bfeb-e6cf3f6bc969"/>
    <cim:Measurement.Terminal rdf:resource="#_01a7a315-d66d-555f-95a6-bff0a1676753"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_185207be-bb63-5fb3-bb94-df85968309a5">
    <cim:IdentifiedObject.mRID>185207be-bb63-5fb3-bb94-df85968309a5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Aldermoor 400A busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>Voltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_6c4e809d-41e3-5aab-acab-1efe67114524"/>
    <cim:Measurement.Terminal rdf:resource="#_8d0ddc8f-a956-5af9-9eb3-fada0cbeb5c1"/>
  </cim:Analog>
  <cim:Analog rdf:ID="_a651ab4f-db38-520d-b85d-6cf3425f08ba">
    <cim:IdentifiedObject.mRID>a651ab4f-db38-520d-b85d-6cf3425f08ba</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Aldermoor 400B busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>Voltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_6c58da18-8e9b-557a-9987-33725e2cfcee"/>
    <cim:Measurement.Terminal rdf:resource="#_e49a389f-70fb-5a85-a1d0-11daf077fc29"/>
  </cim:Analog>
  <cim:Analog rdf:ID="_85a51590-cf28-5d38-958f-5ae751bdadcc">
    <cim:IdentifiedObject.mRID>85a51590-cf28-5d38-958f-5ae751bdadcc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Brackwater 400 busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>Voltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_9d0446e3-99b3-5199-a729-0a0b6da4597e"/>
    <cim:Measurement.Terminal rdf:resource="#_93cc88dc-dedc-5833-8c2b-0a3e44e5d5bc"/>
  </cim:Analog>
  <cim:Analog rdf:ID="_dd358c0d-fdfc-5d80-b518-c36e358eccfa">
    <cim:IdentifiedObject.mRID>dd358c0d-fdfc-5d80-b518-c36e358eccfa</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 Aldermoor P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_93d8b413-24e6-5f42-bfa4-be4693e6db1d"/>
    <cim:Measurement.Terminal rdf:resource="#_fef4e040-b7e2-563c-9c78-cb734cdab277"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
</rdf:RDF>
