using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads Gaussians: objects of ours, the same after a trip through a file, or those of a user's own filter.</summary>
internal static class Gaussians
{
    private const string WayOut =
        "A prediction needs Epoch, Center, Coordinates, Mean and Covariance, as from Invoke-CovariancePropagation.";

    /// <summary>How far a root's correlations may be from its covariance's, which allows for a spreadsheet's 15 digits.</summary>
    private const double RootMismatchAllowed = 1e-13;

    public static Gaussian Read(object? item, PipedRows piped)
    {
        if (Values.Unwrap(item) is Gaussian gaussian)
            return gaussian;

        var bag = new PropertyBag(item, WayOut);
        bag.RequireAny("Mean");
        bag = piped.Read(bag);
        var (mean, set) = (Vector(bag, "Mean"), CoordinateSet.Named(bag.Text("Coordinates").Trim()));
        var (epoch, center) = (bag.Epoch, Body.Primary(bag.Text("Center").Trim()));
        if (bag.OptionalText("Frame") is { } frame && ReferenceFrame.Find(frame.Trim()) != ReferenceFrame.Icrf)
            throw new CislunarException(UnsupportedFrame, $"A Gaussian is in ICRF axes, and this one names {frame}. Convert it first.");

        double offset = set == CoordinateSet.MGeqoe ? bag.Number("PotentialOffset") : bag.OptionalNumber("PotentialOffset") ?? 0;
        var primaries = bag.Find("Primaries") is null ? Primaries.BuiltIn(center, epoch) : ReadPrimaries(bag);
        var map = new CoordinateMap(set, primaries, Finite.Require(offset, "PotentialOffset"));
        return new(bag.Name, epoch, center, map, mean, ReadCovariance(bag))
        {
            ElapsedDays = bag.OptionalNumber("ElapsedDays") ?? 0,
            CaseId = bag.OptionalText("CaseId")?.Trim(),
            Method = bag.OptionalText("Method") ?? Gaussian.Given,
            NominalVector = bag.Find("Nominal") is null ? null : Vector(bag, "Nominal"),
            Duration = bag.OptionalDuration("Duration"),
        };
    }

    /// <summary>The root has the finer digits, but the covariance has the last word, since a user may have changed it.</summary>
    private static Covariance ReadCovariance(PropertyBag bag)
    {
        var given = Matrices.Covariance(bag.Get("Covariance"));
        if (bag.Find("CovarianceRoot") is null)
            return given;
        var fine = Covariance.FromRoot(RootColumns(bag));
        bool Agrees(int i, int j) => Math.Abs(fine[i, j] - given[i, j]) <= RootMismatchAllowed * Math.Sqrt(fine[i, i] * fine[j, j]);
        return Enumerable.Range(0, 36).All(index => Agrees(index / 6, index % 6)) ? fine : given;
    }

    /// <summary>CovarianceRoot is listed by rows.</summary>
    public static Vector6[] RootColumns(PropertyBag bag)
    {
        double[] root = Numbers(bag, "CovarianceRoot", 36);
        return [.. Enumerable.Range(0, 6).Select(column => Vector6.From(row => root[6 * row + column]))];
    }

    public static Primaries ReadPrimaries(PropertyBag bag)
    {
        double[] values = Numbers(bag, "Primaries", 8);
        return new(values[0], values[1], Vector6.From(i => values[2 + i]));
    }

    public static Vector6 Vector(PropertyBag bag, string name)
    {
        double[] values = Numbers(bag, name, 6);
        return Vector6.From(i => values[i]);
    }

    public static double[] Numbers(PropertyBag bag, string name, int count) => bag.Numbers(name) is var values && values.Length == count
        ? values
        : throw new CislunarException(InvalidGaussian, Invariant($"{name} has {values.Length} values. Give {count}."));
}
