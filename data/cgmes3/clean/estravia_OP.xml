<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:fbc46e2d-e0d7-52b7-b127-4822076d94e7">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Estravia OP</md:Model.description>
    <md:Model.modelingAuthoritySet>http://estravia.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/Operation-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:9d053431-9701-5c17-9854-4945c0f9a432"/>
  </md:FullModel>
  <cim:Analog rdf:ID="_5d5c4512-c74e-51bb-9123-c128ddce7522">
    <cim:IdentifiedObject.mRID>5d5c4512-c74e-51bb-9123-c128ddce7522</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 Corvale P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:Measurement.Terminal rdf:resource="#_db86ad8d-9629-5a89-b746-846f6e307fea"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_1e2487dc-061a-5023-9977-14ba3004d525">
    <cim:IdentifiedObject.mRID>1e2487dc-061a-5023-9977-14ba3004d525</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 400 Corvale Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
    <cim:Measurement.Terminal rdf:resource="#_db86ad8d-9629-5a89-b746-846f6e307fea"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_542bba1e-e276-5794-85a3-4eb504620af8">
    <cim:IdentifiedObject.mRID>542bba1e-e276-5794-85a3-4eb504620af8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220 Dunmere P</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseActivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.W"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:Measurement.Terminal rdf:resource="#_32934f22-6b04-5c21-bffc-b504bed026aa"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_b65e50a3-772d-5f47-aa51-4ce05aed9efe">
    <cim:IdentifiedObject.mRID>b65e50a3-772d-5f47-aa51-4ce05aed9efe</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tie 220 Dunmere Q</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>ThreePhaseReactivePower</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.M"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.VAr"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
    <cim:Measurement.Terminal rdf:resource="#_32934f22-6b04-5c21-bffc-b504bed026aa"/>
    <cim:Analog.positiveFlowIn>true</cim:Analog.positiveFlowIn>
  </cim:Analog>
  <cim:Analog rdf:ID="_f4b94120-7b90-5016-b9e9-1abbf80a4851">
    <cim:IdentifiedObject.mRID>f4b94120-7b90-5016-b9e9-1abbf80a4851</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Corvale 400 busbar U</cim:IdentifiedObject.name>
    <cim:Measurement.measurementType>Voltage</cim:Measurement.measurementType>
    <cim:Measurement.unitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.k"/>
    <cim:Measurement.unitSymbol rdf:resource="http://iec.ch/TC57/CIM100#UnitSymbol.V"/>
    <cim:Measurement.PowerSystemResource rdf:resource="#_95534994-e8f1-5537-aeaf-aaa57562c8a7"/>
    <cim:Measurement.Terminal rdf:resource="#_f625d1e8-bee4-561b-9a71-1ea008a93247"/>
  </cim:Analog>
</rdf:RDF>
