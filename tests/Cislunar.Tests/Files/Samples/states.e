stk.v.12.0

# Made-up numbers, in metres.
BEGIN Ephemeris
    NumberOfEphemerisPoints 3
    ScenarioEpoch 3 Mar 2027 23:00:00.000
    InterpolationMethod Lagrange
    InterpolationSamplesM1 2
    CentralBody Moon
    CoordinateSystem ICRF

    EphemerisTimePosVel
    3600.0 0.0 7000500.0 0.0 -1250.0 0.0 0.0
    3660.0 -75000.0 7000500.0 0.0 -1250.0 0.0 0.0
    3720.0 -150000.0 7000500.0 0.0 -1250.0 0.0 0.0

    CovarianceTimePosVel
    3660.0 1e6 5e5 4e6 0 0 9e6 0
    0 0 1 0 0 0 0
    4 0 0 30 0 0 9
END Ephemeris
