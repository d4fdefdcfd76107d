<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#" xmlns:entsoe="http://entsoe.eu/CIM/SchemaExtension/3/1#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <md:FullModel rdf:about="urn:uuid:07da16d9-9143-521c-afcf-fd0920f948ab">
    <md:Model.created>2026-01-13T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-14T10:30:00Z</md:Model.scenarioTime>
    <md:Model.description>cimgraph example grid: Estravia GL</md:Model.description>
    <md:Model.modelingAuthoritySet>http://estravia.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://entsoe.eu/CIM/GeographicalLocation/2/1</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:abba0ca7-343b-558c-b5dc-2005f2c67b6f"/>
  </md:FullModel>
  <cim:CoordinateSystem rdf:ID="_5384c061-b56d-504d-81f2-0dc61c0bc75b">
    <cim:IdentifiedObject.name>WGS84</cim:IdentifiedObject.name>
    <cim:CoordinateSystem.crsUrn>urn:ogc:def:crs:EPSG::4326</cim:CoordinateSystem.crsUrn>
  </cim:CoordinateSystem>
  <cim:Location rdf:ID="_8205c2ff-cf49-5cff-8150-bd9edbf66d07">
    <cim:IdentifiedObject.name>Corvale location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_7599c366-9633-5ac2-b2de-0a5a62a4507b"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_446f406a-6ae1-5d47-84f5-685ee23f8b47">
    <cim:PositionPoint.Location rdf:resource="#_8205c2ff-cf49-5cff-8150-bd9edbf66d07"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.45</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.2</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_340daff9-fe7a-5ada-a5b4-8df87b5f0b35">
    <cim:IdentifiedObject.name>Dunmere location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_3a667f90-5264-5552-8e47-3ec1fbf877c4"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_1474110f-30d0-5c51-b304-2662d24e6349">
    <cim:PositionPoint.Location rdf:resource="#_340daff9-fe7a-5ada-a5b4-8df87b5f0b35"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.65</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_5af7692e-4911-534d-ab07-57c5788611fa">
    <cim:IdentifiedObject.name>Eskfell location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_b105059a-a295-5008-8802-f899d5100c49"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_acd61e8b-e0c6-5774-a6ff-7bb08634d9c2">
    <cim:PositionPoint.Location rdf:resource="#_5af7692e-4911-534d-ab07-57c5788611fa"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>14.05</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.85</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_56099678-2b12-588f-9d08-07398b4ff75a">
    <cim:IdentifiedObject.name>Corvale-Dunmere location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_6d448476-3066-5bff-9352-34bd40b596d8"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_62e68913-2796-5e6f-a1c0-73d356d04696">
    <cim:PositionPoint.Location rdf:resource="#_56099678-2b12-588f-9d08-07398b4ff75a"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.45</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.2</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_7801aeef-8e2a-5c78-9c12-f62f9cdb8421">
    <cim:PositionPoint.Location rdf:resource="#_56099678-2b12-588f-9d08-07398b4ff75a"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.65</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_feab7af9-8217-5561-8bfe-d4ae067c3249">
    <cim:IdentifiedObject.name>Corvale-Eskfell location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_72a30ceb-825a-5977-b594-657e16ac7520"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_e11078f2-f893-5375-a83b-54bee29f8b81">
    <cim:PositionPoint.Location rdf:resource="#_feab7af9-8217-5561-8bfe-d4ae067c3249"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.45</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.2</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_ca31b083-5498-51db-9b24-68d753cb8f3d">
    <cim:PositionPoint.Location rdf:resource="#_feab7af9-8217-5561-8bfe-d4ae067c3249"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>14.05</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.85</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_a986c43c-bc2f-576e-ab1e-d362306e1c8e">
    <cim:IdentifiedObject.name>Dunmere-Eskfell location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_89d7c154-fbb1-5ed2-9a7e-becce106a0e4"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_cb9f0bd1-e9f3-5fef-a117-9bf02d046468">
    <cim:PositionPoint.Location rdf:resource="#_a986c43c-bc2f-576e-ab1e-d362306e1c8e"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.65</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_858c6d9a-93eb-53d1-92b8-ae1c006547e8">
    <cim:PositionPoint.Location rdf:resource="#_a986c43c-bc2f-576e-ab1e-d362306e1c8e"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>14.05</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.85</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_ab8d0b0a-05af-5e06-bf29-be2c91180619">
    <cim:IdentifiedObject.name>Tie 400 Corvale location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_ab1d57a5-e2f7-501c-a534-769facaac3fe"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_d52409af-ea4a-53cc-b1db-cec6578f1c81">
    <cim:PositionPoint.Location rdf:resource="#_ab8d0b0a-05af-5e06-bf29-be2c91180619"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.45</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.2</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_19546e5c-916c-58ac-85fc-8ae960093f0f">
    <cim:PositionPoint.Location rdf:resource="#_ab8d0b0a-05af-5e06-bf29-be2c91180619"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>12.575</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>61.2208</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:Location rdf:ID="_6866e566-f74e-51ec-a253-7fc7446b62f5">
    <cim:IdentifiedObject.name>Tie 220 Dunmere location</cim:IdentifiedObject.name>
    <cim:Location.CoordinateSystem rdf:resource="#_5384c061-b56d-504d-81f2-0dc61c0bc75b"/>
    <cim:Location.PowerSystemResources rdf:resource="#_c04513d9-6849-5d4a-a7fe-ee127e4145e0"/>
  </cim:Location>
  <cim:PositionPoint rdf:ID="_47580fa2-3699-5126-9018-bba91f6cffa3">
    <cim:PositionPoint.Location rdf:resource="#_6866e566-f74e-51ec-a253-7fc7446b62f5"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>13.1</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.65</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_2b6fa11a-9f8e-5970-bdd9-7b8b32cd69aa">
    <cim:PositionPoint.Location rdf:resource="#_6866e566-f74e-51ec-a253-7fc7446b62f5"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>12.4333</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>60.6278</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
</rdf:RDF>
