using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>What it takes to pair a Gaussian or a mixture with the ensemble that it predicts.</summary>
internal interface IPrediction
{
    string Name { get; }

    string? CaseId { get; }

    Epoch Epoch { get; }

    double ElapsedDays { get; }

    string Center { get; }

    string Method { get; }

    string Coordinates { get; }

    /// <summary>The trajectory of the state that the prediction started from, if it is known.</summary>
    Vector6? NominalVector { get; }

    /// <summary>The position and velocity at its middle.</summary>
    Vector6 MeanState { get; }

    /// <summary>Its size in km and km/s.</summary>
    (double Position, double Velocity) Sigmas { get; }

    /// <inheritdoc cref="Dispersion.Mark"/>
    SegmentMark Mark { get; }
}
