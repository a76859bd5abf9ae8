using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Studies;

/// <summary>The uncertainty of a position at one time, as offsets in ICRF axes. It is small, so a whole run of them can be kept.</summary>
/// <param name="Name">What the object is called.</param>
/// <param name="CaseId">Its case, if it has one.</param>
/// <param name="Source">Tells the runs and predictions of a case apart.</param>
/// <param name="Epoch">When it holds.</param>
/// <param name="Origin">The nominal state, or else the mean. Null once the nominal and every sample have hit a body.</param>
internal sealed record PositionSpread(string Name, string? CaseId, string Source, Epoch Epoch, OrbitState? Origin)
{
    public const int MostSamples = 500;

    /// <summary>In sigmas: the ellipse that holds 99% of a Gaussian in a plane.</summary>
    public static readonly double Radius99 = Math.Sqrt(-2 * Math.Log(0.01));

    /// <summary>False where the origin is the mean of the samples that outlive the nominal.</summary>
    public bool IsOnPath { get; private init; } = true;

    /// <summary>The first samples, or a Gaussian's mean alone.</summary>
    public Vector3d[] Offsets { get; private init; } = [];

    /// <summary>The columns of a square root of a Gaussian's covariance. Null for samples.</summary>
    public Vector3d[]? Root { get; private init; }

    /// <summary>If given, its components are drawn in place of the one ellipse.</summary>
    public GaussianMixture? Mixture { get; private init; }

    /// <summary>About how far it extends from the origin, in km.</summary>
    public double Reach => Offsets.Select(offset => offset.Length).DefaultIfEmpty().Max()
        + Radius99 * Math.Sqrt(Root?.Sum(column => column.LengthSquared) ?? 0);

    public static PositionSpread Of(Ensemble ensemble)
    {
        Vector6[] samples = [.. Enumerable.Range(0, Math.Min(ensemble.SampleCount, MostSamples)).Select(row => ensemble.Cloud[row])];
        var origin = ensemble.Nominal?.InIcrf() ?? (samples is [] ? null : Mean());
        return new(ensemble.Name, ensemble.CaseId, ensemble.Seed is { } seed ? Invariant($"seed {seed}") : "given", ensemble.Epoch, origin)
        {
            IsOnPath = ensemble.Nominal is not null,
            Offsets = [.. samples.Select(sample => sample.Position - origin!.Vector.Position)],
        };

        OrbitState Mean() => new(
            ensemble.Name, ensemble.Epoch, ensemble.Center, ReferenceFrame.Icrf.Name, Vector6.From(k => samples.Average(one => one[k])))
        {
            ElapsedDays = ensemble.ElapsedDays,
        };
    }

    /// <summary>A Gaussian in elements is mapped linearly.</summary>
    public static PositionSpread Of(Gaussian gaussian)
    {
        var mean = gaussian.ToOrbitState();
        var origin = mean with { Vector = gaussian.NominalVector ?? mean.Vector, Covariance = null };
        return new(gaussian.Name, gaussian.CaseId, $"{gaussian.Method} in {gaussian.Coordinates}", gaussian.Epoch, origin)
        {
            Offsets = [mean.Vector.Position - origin.Vector.Position],
            Root = [.. gaussian.Covariance.Root.Select(gaussian.Map.JacobianToCartesian(gaussian.Vector)).Select(one => one.Position)],
        };
    }

    public static PositionSpread Of(GaussianMixture mixture) =>
        new(mixture.Name, mixture.CaseId, "mixture", mixture.Epoch, mixture.ToOrbitState() with { Covariance = null })
        {
            Offsets = [default],
            Root = [.. mixture.Spread.Root.Select(column => column.Position)],
            Mixture = mixture,
        };

    /// <summary>The samples, or the outlines of the 99% ellipses with NaN between them, on the plane of two unit vectors.</summary>
    public (double X, double Y)[] On(Vector3d across, Vector3d up)
    {
        if (Mixture is not null)
        {
            var outlines = new MixtureProjection(Mixture, new(across, default), new(up, default)).Outlines();
            return [.. outlines.SelectMany(one => one.Outline.Append((double.NaN, double.NaN)))];
        }
        Matrix<double> Flat(Vector3d[] columns) =>
            Matrix<double>.Build.Dense(2, columns.Length, (k, i) => columns[i].Dot(k == 0 ? across : up));
        return Root is null
            ? [.. Offsets.Select(offset => (offset.Dot(across), offset.Dot(up)))]
            : EllipseProjection.Outline(Flat(Offsets), Flat(Root), Radius99);
    }
}
