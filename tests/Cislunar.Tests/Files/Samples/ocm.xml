<?xml version="1.0" encoding="UTF-8"?>
<ocm id="CCSDS_OCM_VERS" version="3.0">
  <header><CREATION_DATE>2027-01-01T00:00:00</CREATION_DATE><ORIGINATOR>TEST</ORIGINATOR></header>
  <body>
    <segment>
      <metadata>
        <OBJECT_NAME>Probe A</OBJECT_NAME>
        <TIME_SYSTEM>TDB</TIME_SYSTEM>
        <EPOCH_TZERO>2027-03-03T23:00:00</EPOCH_TZERO>
      </metadata>
      <data>
        <traj>
          <COMMENT>Made-up numbers.</COMMENT>
          <CENTER_NAME>MOON</CENTER_NAME>
          <trajLine>3600 0 7000.5 0 -1.25 0 0</trajLine>
          <trajLine>2027-03-04T00:01:00 -75 7000.5 0 -1.25 0 0</trajLine>
        </traj>
        <cov>
          <COV_REF_FRAME>ICRF3</COV_REF_FRAME>
          <covLine>3600 1 0.5 4 0 0 9 0 0 0 1e-6 0 0 0 0 4e-6 0 0 3e-5 0 0 9e-6</covLine>
        </cov>
      </data>
    </segment>
  </body>
</ocm>
