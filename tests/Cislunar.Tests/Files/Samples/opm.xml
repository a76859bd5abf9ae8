<?xml version="1.0" encoding="UTF-8"?>
<opm id="CCSDS_OPM_VERS" version="3.0">
  <header>
    <CREATION_DATE>2026-12-31T00:00:00</CREATION_DATE>
    <ORIGINATOR>Cislunar</ORIGINATOR>
  </header>
  <body>
    <segment>
      <metadata>
        <OBJECT_NAME>Probe A</OBJECT_NAME>
        <OBJECT_ID>2027-001A</OBJECT_ID>
        <CENTER_NAME>MOON</CENTER_NAME>
        <REF_FRAME>EME2000</REF_FRAME>
        <TIME_SYSTEM>TDB</TIME_SYSTEM>
      </metadata>
      <data>
        <stateVector>
          <EPOCH>2027-03-04T00:00:00</EPOCH>
          <X units="km">0.0</X>
          <Y units="km">7000.5</Y>
          <Z units="km">0.0</Z>
          <X_DOT units="km/s">-1.25</X_DOT>
          <Y_DOT units="km/s">0.0</Y_DOT>
          <Z_DOT units="km/s">0.0</Z_DOT>
        </stateVector>
        <covarianceMatrix>
          <COV_REF_FRAME>RTN</COV_REF_FRAME>
          <CX_X>1.0</CX_X>
          <CY_X>0.5</CY_X>
          <CY_Y>4.0</CY_Y>
          <CZ_X>0.0</CZ_X>
          <CZ_Y>0.0</CZ_Y>
          <CZ_Z>9.0</CZ_Z>
          <CX_DOT_X>0.0001</CX_DOT_X>
          <CX_DOT_Y>0.0</CX_DOT_Y>
          <CX_DOT_Z>0.0</CX_DOT_Z>
          <CX_DOT_X_DOT>1e-06</CX_DOT_X_DOT>
          <CY_DOT_X>0.0</CY_DOT_X>
          <CY_DOT_Y>0.0</CY_DOT_Y>
          <CY_DOT_Z>0.0</CY_DOT_Z>
          <CY_DOT_X_DOT>0.0</CY_DOT_X_DOT>
          <CY_DOT_Y_DOT>4e-06</CY_DOT_Y_DOT>
          <CZ_DOT_X>0.0</CZ_DOT_X>
          <CZ_DOT_Y>0.0</CZ_DOT_Y>
          <CZ_DOT_Z>0.0</CZ_DOT_Z>
          <CZ_DOT_X_DOT>0.0</CZ_DOT_X_DOT>
          <CZ_DOT_Y_DOT>0.0</CZ_DOT_Y_DOT>
          <CZ_DOT_Z_DOT>9e-06</CZ_DOT_Z_DOT>
        </covarianceMatrix>
      </data>
    </segment>
  </body>
</opm>
