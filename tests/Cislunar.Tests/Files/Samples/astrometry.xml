<?xml version="1.0" encoding="UTF-8"?>
<ades version="2022">
  <obsBlock>
    <obsContext><observatory><mpcCode>071</mpcCode><name>North Ridge</name></observatory></obsContext>
    <obsData>
      <optical>
        <trkSub>Stage1</trkSub><mode>CCD</mode><stn>071</stn><obsTime>2027-03-01T03:00:00Z</obsTime>
        <ra>222.46</ra><dec>-0.51</dec><rmsRA>0.3</rmsRA><rmsDec>0.4</rmsDec><rmsCorr>-0.2</rmsCorr><rmsTime>0.1</rmsTime>
        <localUse><ra><own>1</own></ra></localUse>
      </optical>
    </obsData>
  </obsBlock>
  <optical><trkSub>Stage1</trkSub><stn>X01</stn><obsTime>2027-03-01T06:00:00Z</obsTime><ra>359.9995</ra><dec>24.92</dec></optical>
  <optical><trkSub>Stage1</trkSub><stn>X01</stn><obsTime>2027-03-01T09:00:00.5Z</obsTime><ra>7.0425</ra><dec>89.5</dec></optical>
</ades>
