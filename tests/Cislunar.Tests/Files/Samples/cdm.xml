<?xml version="1.0" encoding="UTF-8"?>
<cdm id="CCSDS_CDM_VERS" version="1.0">
<header><CREATION_DATE>2027-02-27T06:00:00</CREATION_DATE><ORIGINATOR>Cislunar</ORIGINATOR><MESSAGE_ID>crossing-1</MESSAGE_ID></header>
<body>
<relativeMetadataData>
<COMMENT>HBR = 12 [m]</COMMENT>
<TCA>2027-03-01T12:00:00.250</TCA>
<MISS_DISTANCE units="m">30</MISS_DISTANCE>
<COLLISION_PROBABILITY/>
</relativeMetadataData>
<segment>
<metadata>
<OBJECT>OBJECT1</OBJECT>
<OBJECT_DESIGNATOR>90001</OBJECT_DESIGNATOR>
<CATALOG_NAME>SATCAT</CATALOG_NAME>
<OBJECT_NAME>Surveyor</OBJECT_NAME>
<INTERNATIONAL_DESIGNATOR>2026-001A</INTERNATIONAL_DESIGNATOR>
<EPHEMERIS_NAME>NONE</EPHEMERIS_NAME>
<COVARIANCE_METHOD>CALCULATED</COVARIANCE_METHOD>
<MANEUVERABLE>NO</MANEUVERABLE>
<REF_FRAME>EME2000</REF_FRAME>
</metadata>
<data>
<additionalParameters><MASS nil="true" units=""/></additionalParameters>
<stateVector>
<X units="km">7000.000000</X>
<Y units="km">0.000000</Y>
<Z units="km">0.000000</Z>
<X_DOT units="km/s">0.000000</X_DOT>
<Y_DOT units="km/s">7.546000</Y_DOT>
<Z_DOT units="km/s">0.000000</Z_DOT>
</stateVector>
<covarianceMatrix>
<CR_R units="m**2">4.000000e+02</CR_R>
<CT_R units="m**2">0.000000e+00</CT_R>
<CT_T units="m**2">4.000000e+04</CT_T>
<CN_R units="m**2">0.000000e+00</CN_R>
<CN_T units="m**2">0.000000e+00</CN_T>
<CN_N units="m**2">1.000000e+02</CN_N>
<CRDOT_R units="m**2/s">0.000000e+00</CRDOT_R>
<CRDOT_T units="m**2/s">-3.600000e+01</CRDOT_T>
<CRDOT_N units="m**2/s">0.000000e+00</CRDOT_N>
<CRDOT_RDOT units="m**2/s**2">4.000000e-02</CRDOT_RDOT>
<CTDOT_R units="m**2/s">0.000000e+00</CTDOT_R>
<CTDOT_T units="m**2/s">0.000000e+00</CTDOT_T>
<CTDOT_N units="m**2/s">0.000000e+00</CTDOT_N>
<CTDOT_RDOT units="m**2/s**2">0.000000e+00</CTDOT_RDOT>
<CTDOT_TDOT units="m**2/s**2">4.000000e-04</CTDOT_TDOT>
<CNDOT_R units="m**2/s">0.000000e+00</CNDOT_R>
<CNDOT_T units="m**2/s">0.000000e+00</CNDOT_T>
<CNDOT_N units="m**2/s">0.000000e+00</CNDOT_N>
<CNDOT_RDOT units="m**2/s**2">0.000000e+00</CNDOT_RDOT>
<CNDOT_TDOT units="m**2/s**2">0.000000e+00</CNDOT_TDOT>
<CNDOT_NDOT units="m**2/s**2">1.000000e-04</CNDOT_NDOT>
</covarianceMatrix>
</data>
</segment>
<segment>
<metadata>
<OBJECT>OBJECT2</OBJECT>
<OBJECT_DESIGNATOR>90002</OBJECT_DESIGNATOR>
<CATALOG_NAME>SATCAT</CATALOG_NAME>
<OBJECT_NAME>Fragment</OBJECT_NAME>
<INTERNATIONAL_DESIGNATOR>2026-002A</INTERNATIONAL_DESIGNATOR>
<EPHEMERIS_NAME>NONE</EPHEMERIS_NAME>
<COVARIANCE_METHOD>CALCULATED</COVARIANCE_METHOD>
<MANEUVERABLE>NO</MANEUVERABLE>
<REF_FRAME>EME2000</REF_FRAME>
</metadata>
<data>
<additionalParameters><MASS nil="true" units=""/></additionalParameters>
<stateVector>
<X units="km">7000.030000</X>
<Y units="km">0.000000</Y>
<Z units="km">0.000000</Z>
<X_DOT units="km/s">0.000000</X_DOT>
<Y_DOT units="km/s">0.000000</Y_DOT>
<Z_DOT units="km/s">7.546000</Z_DOT>
</stateVector>
<covarianceMatrix>
<CR_R units="m**2">9.000000e+02</CR_R>
<CT_R units="m**2">0.000000e+00</CT_R>
<CT_T units="m**2">1.000000e+04</CT_T>
<CN_R units="m**2">0.000000e+00</CN_R>
<CN_T units="m**2">0.000000e+00</CN_T>
<CN_N units="m**2">1.600000e+03</CN_N>
<CRDOT_R units="m**2/s">0.000000e+00</CRDOT_R>
<CRDOT_T units="m**2/s">-9.000000e+00</CRDOT_T>
<CRDOT_N units="m**2/s">0.000000e+00</CRDOT_N>
<CRDOT_RDOT units="m**2/s**2">1.000000e-02</CRDOT_RDOT>
<CTDOT_R units="m**2/s">0.000000e+00</CTDOT_R>
<CTDOT_T units="m**2/s">0.000000e+00</CTDOT_T>
<CTDOT_N units="m**2/s">0.000000e+00</CTDOT_N>
<CTDOT_RDOT units="m**2/s**2">0.000000e+00</CTDOT_RDOT>
<CTDOT_TDOT units="m**2/s**2">9.000000e-04</CTDOT_TDOT>
<CNDOT_R units="m**2/s">0.000000e+00</CNDOT_R>
<CNDOT_T units="m**2/s">0.000000e+00</CNDOT_T>
<CNDOT_N units="m**2/s">0.000000e+00</CNDOT_N>
<CNDOT_RDOT units="m**2/s**2">0.000000e+00</CNDOT_RDOT>
<CNDOT_TDOT units="m**2/s**2">0.000000e+00</CNDOT_TDOT>
<CNDOT_NDOT units="m**2/s**2">1.600000e-03</CNDOT_NDOT>
</covarianceMatrix>
</data>
</segment>
</body>
</cdm>
