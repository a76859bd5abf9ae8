using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.PowerShell;

/// <summary>Reads a state of any kind: an object of ours, or any object with the same properties.</summary>
internal static class States
{
    private const string WayOut =
        "A state needs Epoch, Center and either X, Y, Z, VX, VY, VZ or P, P1, P2, Q1, Q2, L, PotentialOffset.";

    public static IState Read(object? item) =>
        Values.Unwrap(item) as IState ?? (IsGaussian(new(item)) ? Gaussians.Read(item) : Read(new PropertyBag(item, WayOut)));

    private static bool IsGaussian(PropertyBag bag) => bag.Find("X") is null && bag.Find("P") is null && bag.Find("Mean") is not null;

    private static IState Read(PropertyBag bag)
    {
        bag.RequireAny("X", "P", "VX", "P1");
        bool asElements = bag.Find("X") is null && bag.Find("P") is not null;
        string[] columns = asElements ? ["P", "P1", "P2", "Q1", "Q2", "L"] : ["X", "Y", "Z", "VX", "VY", "VZ"];
        var vector = Vector6.From(i => bag.Number(columns[i]));
        var epoch = Values.Epoch(bag.Get("Epoch"));
        string name = bag.OptionalText("Name") ?? OrbitState.DefaultName, center = bag.Text("Center").Trim();
        string frame = bag.OptionalText("Frame")?.Trim() ?? ReferenceFrame.Icrf.Name;
        var covariance = bag.Find("Covariance") is { } matrix ? Matrices.Covariance(matrix) : null;
        TimeSpan? duration = bag.Find("Duration") is { } span ? Values.Duration(span) : null;
        double? elapsedDays = bag.OptionalNumber("ElapsedDays");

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
                "UnsupportedFrame", $"Elements are in ICRF axes, and these name {frame}. Give the state as X to VZ.");
        }

        return new MGeqoeState(name, epoch, center, vector, bag.Number("PotentialOffset"))
        {
            Covariance = covariance,
            Duration = duration,
            ElapsedDays = elapsedDays,
        };
    }
}
