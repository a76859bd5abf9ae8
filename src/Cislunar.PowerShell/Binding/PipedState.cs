using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>A state as it came down the pipeline.</summary>
/// <param name="Cartesian">Its position and velocity.</param>
/// <param name="Elements">The elements, if that is how it came.</param>
/// <param name="Gaussian">The Gaussian, if that is how it came.</param>
internal sealed record PipedState(OrbitState Cartesian, MGeqoeState? Elements = null, Gaussian? Gaussian = null)
{
    private const string WayOut =
        "A state needs Epoch, Center and either X, Y, Z, VX, VY, VZ or P, P1, P2, Q1, Q2, L, PotentialOffset.";

    public static PipedState Read(object? item) => Values.Unwrap(item) switch
    {
        OrbitState state => new(state),
        MGeqoeState elements => new(elements.ToOrbitState(), elements),
        Gaussian gaussian => new(gaussian.ToOrbitState(), Gaussian: gaussian),
        _ when IsGaussian(new(item)) => Read(Gaussians.Read(item)),
        _ => Read(new PropertyBag(item, WayOut)),
    };

    /// <summary>The state with its covariance, in the coordinates that it came in.</summary>
    public Gaussian AsGaussian() => Gaussian ?? (Elements is null ? Gaussian.From(Cartesian) : Gaussian.From(Elements));

    private static bool IsGaussian(PropertyBag bag) => bag.Find("X") is null && bag.Find("P") is null && bag.Find("Mean") is not null;

    private static PipedState Read(PropertyBag bag)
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
            return new(new OrbitState(name, epoch, center, frame, vector)
            {
                Covariance = covariance,
                Duration = duration,
                ElapsedDays = elapsedDays,
                PotentialOffset = bag.OptionalNumber("PotentialOffset"),
            });
        }
        if (ReferenceFrame.Find(frame) != ReferenceFrame.Icrf)
        {
            throw new CislunarException(
                "UnsupportedFrame", $"Elements are in ICRF axes, and these name {frame}. Give the state as X to VZ.");
        }

        return Read(new MGeqoeState(name, epoch, center, vector, bag.Number("PotentialOffset"))
        {
            Covariance = covariance,
            Duration = duration,
            ElapsedDays = elapsedDays,
        });
    }
}
