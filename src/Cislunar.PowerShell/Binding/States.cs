using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads a state of any kind: an object of ours, or any object with the same properties.</summary>
internal static class States
{
    private const string WayOut =
        "A state needs Epoch, Center and either X, Y, Z, VX, VY, VZ, or P, P1, P2, Q1, Q2, L, PotentialOffset, or SemiMajorAxis, "
        + "Eccentricity, InclinationDegrees, AscendingNodeDegrees, ArgumentOfPeriapsisDegrees, TrueAnomalyDegrees.";

    public static IState Read(object? item, PipedRows piped)
    {
        if (Values.Unwrap(item) is IState own)
            return own is GaussianMixture ? Mixtures.Read(own, piped) : own;
        var bag = new PropertyBag(item, Values.Unwrap(item) switch
        {
            Ensemble => "Pipe in the state that the run started from, or samples from Get-EnsembleSample.",
            string or FileInfo => "Read a file with Import-OrbitState, or name a preset with Get-OrbitPreset.",
            _ => WayOut,
        });
        if (Mixtures.IsOne(bag))
            return Mixtures.Read(item, piped);
        if (!piped.IsCartesian(bag))
        {
            if (IsGaussian(bag))
                return Gaussians.Read(item, piped);
            bag.RequireAny("X", "P", "VX", "P1", "SemiMajorAxis");
        }
        return OwnModels.Attach(Read(piped.Read(bag)), bag, piped);
    }

    private static bool IsGaussian(PropertyBag bag) => bag.Find("X") is null && bag.Find("P") is null && bag.Find("Mean") is not null;

    /// <summary>The elements in km and radians. The mean anomaly may stand in for the true one, and must agree with it.</summary>
    private static Vector6 Keplerian(PropertyBag bag)
    {
        double Angle(string name) => double.DegreesToRadians(bag.Number(name));
        double e = bag.Number("Eccentricity");
        double anomaly = bag.OptionalNumber("MeanAnomalyDegrees") is { } mean
            ? double.DegreesToRadians(Anomalies.TrueDegrees(bag.OptionalNumber("TrueAnomalyDegrees"), mean, e))
            : Angle("TrueAnomalyDegrees");
        return new(
            new(bag.Number("SemiMajorAxis"), e, Angle("InclinationDegrees")),
            new(Angle("AscendingNodeDegrees"), Angle("ArgumentOfPeriapsisDegrees"), anomaly));
    }

    private static IState Read(PropertyBag bag)
    {
        bool asElements = bag.Find("X") is null && bag.Find("P") is not null;
        string[] columns = asElements ? ["P", "P1", "P2", "Q1", "Q2", "L"] : ["X", "Y", "Z", "VX", "VY", "VZ"];
        bool asKeplerian = bag.Find("X") is null && !asElements && bag.Find("SemiMajorAxis") is not null;
        var vector = asKeplerian ? Keplerian(bag) : Vector6.From(i => bag.Number(columns[i]));
        var epoch = bag.Epoch;
        string name = bag.Name, center = bag.Text("Center").Trim();
        string frame = bag.OptionalText("Frame")?.Trim() ?? ReferenceFrame.Icrf.Name;
        var covariance = bag.Find("Covariance") is { } matrix ? Matrices.Covariance(matrix) : null;
        var duration = bag.OptionalDuration("Duration");
        double? elapsedDays = bag.OptionalNumber("ElapsedDays");

        if (asKeplerian)
            vector = OrbitState.FromKeplerian(name, epoch, center, vector.ToArray(), frame).Vector;
        if (!asElements)
        {
            return new OrbitState(name, epoch, center, frame, vector)
            {
                Covariance = covariance,
                Duration = duration,
                ElapsedDays = elapsedDays,
                PotentialOffset = bag.OptionalNumber("PotentialOffset"),
            };
        }
        if (ReferenceFrame.Find(frame) != ReferenceFrame.Icrf)
        {
            throw new CislunarException(
                UnsupportedFrame, $"Elements are in ICRF axes, and these name {frame}. Give the state as X to VZ.");
        }

        return new MGeqoeState(name, epoch, center, vector, bag.Number("PotentialOffset"))
        {
            Covariance = covariance,
            Duration = duration,
            ElapsedDays = elapsedDays,
        };
    }
}
