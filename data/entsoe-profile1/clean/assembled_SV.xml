<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2009/CIM-schema-cim14#">
  <cim:SvTapStep rdf:ID="_Aldermoor_TR1_Tap_Step">
    <cim:SvTapStep.continuousPosition>2</cim:SvTapStep.continuousPosition>
    <cim:SvTapStep.TapChanger rdf:resource="#_Aldermoor_TR1_Tap"/>
  </cim:SvTapStep>
  <cim:SvShuntCompensatorSections rdf:ID="_Brackwater_bank_Sections">
    <cim:SvShuntCompensatorSections.continuousSections>1</cim:SvShuntCompensatorSections.continuousSections>
    <cim:SvShuntCompensatorSections.ShuntCompensator rdf:resource="#_Brackwater_bank"/>
  </cim:SvShuntCompensatorSections>
  <cim:SvTapStep rdf:ID="_Corvale_PST_Tap_Step">
    <cim:SvTapStep.continuousPosition>-2</cim:SvTapStep.continuousPosition>
    <cim:SvTapStep.TapChanger rdf:resource="#_Corvale_PST_Tap"/>
  </cim:SvTapStep>
  <cim:SvPowerFlow rdf:ID="_Nordheim_at_XAL_CO11_T_Flow">
    <cim:SvPowerFlow.p>0</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>0</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Nordheim_at_XAL_CO11_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Nordheim_at_XBR_CO11_T_Flow">
    <cim:SvPowerFlow.p>0</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>0</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Nordheim_at_XBR_CO11_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Brackwater_town_T_Flow">
    <cim:SvPowerFlow.p>250</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>80</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Brackwater_town_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Estravia_at_XAL_CO11_T_Flow">
    <cim:SvPowerFlow.p>0</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>0</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Estravia_at_XAL_CO11_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Estravia_at_XBR_CO11_T_Flow">
    <cim:SvPowerFlow.p>0</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>0</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Estravia_at_XBR_CO11_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Corvale_city_T_Flow">
    <cim:SvPowerFlow.p>400</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>100</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Corvale_city_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Aldermoor_G1_T_Flow">
    <cim:SvPowerFlow.p>-532.4516</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-38.3267</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Aldermoor_G1_T"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_Corvale_G1_T_Flow">
    <cim:SvPowerFlow.p>-120</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>6.9697</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_Corvale_G1_T"/>
  </cim:SvPowerFlow>
  <cim:SvVoltage rdf:ID="_XAL_CO11_Voltage">
    <cim:SvVoltage.v>410.245812</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-5.377125</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_XAL_CO11"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_XBR_CO11_Voltage">
    <cim:SvVoltage.v>410.163652</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-6.268091</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_XBR_CO11"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_Aldermoor_400_A1_Voltage">
    <cim:SvVoltage.v>412.168639</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-4.506949</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_Aldermoor_400_A1"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_Aldermoor_400_A2_Voltage">
    <cim:SvVoltage.v>412.168639</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-4.506949</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_Aldermoor_400_A2"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_Aldermoor_21_G1_Voltage">
    <cim:SvVoltage.v>21.2</cim:SvVoltage.v>
    <cim:SvVoltage.angle>0</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_Aldermoor_21_G1"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_Brackwater_400_A1_Voltage">
    <cim:SvVoltage.v>410.614463</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-5.947258</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_Brackwater_400_A1"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_Corvale_400_A1_Voltage">
    <cim:SvVoltage.v>408</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-6.06948</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_Corvale_400_A1"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_Corvale_400_B1_Voltage">
    <cim:SvVoltage.v>409.163802</cim:SvVoltage.v>
    <cim:SvVoltage.angle>-6.636863</cim:SvVoltage.angle>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_Corvale_400_B1"/>
  </cim:SvVoltage>
</rdf:RDF>
