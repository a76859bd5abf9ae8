using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Statistics;
using MathNet.Numerics.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Measures ensembles and predictions. It warns once of each case that passes through it, and so serves one thread.</summary>
/// <param name="control">Threads, warnings and cancellation.</param>
public sealed class DispersionMeter(RunControl? control = null)
{
    /// <summary>A cloud this long beside its distance from the centre has gone some 20° round its orbit on each side.</summary>
    private const double LongestStraight = 0.35;

    private readonly RunControl control = (control ?? RunControl.Default).Unwatched;
    private readonly HashSet<(string Name, string? CaseId)> warned = [];

    /// <summary>The spread of the samples that are left, and the share that have hit a body.</summary>
    public Dispersion Measure(Ensemble ensemble)
    {
        var impacts = Proportion.Of(ensemble.ImpactCount, ensemble.InitialCount);
        var row = new Dispersion
        {
            Name = ensemble.Name,
            CaseId = ensemble.CaseId,
            Epoch = ensemble.Epoch,
            ElapsedDays = ensemble.ElapsedDays,
            Seed = ensemble.Seed,
            SampleCount = ensemble.SampleCount,
            ImpactProbability = impacts.Value,
            ImpactLow = impacts.Low,
            ImpactHigh = impacts.High,
            Mark = ensemble.Nominal?.Mark ?? default,
        };
        return ensemble.SampleCount == 0 ? row : Measure(row, ensemble.Cloud, ensemble.Nominal?.Vector, ensemble.SampleCount - 1);
    }

    /// <summary>The spread of a Gaussian, a mixture or a state with a covariance. Elements are measured as a curved cloud.</summary>
    public Dispersion Measure(IState state)
    {
        var prediction = state as IPrediction ?? Gaussian.From(state, null);
        var row = new Dispersion
        {
            Name = prediction.Name,
            CaseId = prediction.CaseId,
            Epoch = prediction.Epoch,
            ElapsedDays = prediction.ElapsedDays,
            Method = prediction.Method,
            Coordinates = prediction.Coordinates,
            Mark = prediction.Mark,
        };
        var cloud = RepresentativePoints.Of(prediction, control);
        return Measure(row, cloud, prediction.NominalVector ?? prediction.MeanState, cloud.Count);
    }

    private Dispersion Measure(Dispersion row, Cloud cloud, Vector6? nominal, int degreesOfFreedom)
    {
        control.Cancellation.ThrowIfCancellationRequested();
        var (count, table) = (cloud.Count, new SampleMatrix(cloud.Columns, cloud.Count, 6));
        var mean = table.Mean();
        double[] buffer = ArrayPool<double>.Shared.Rent(count);
        if (degreesOfFreedom > 0 && LocalAxes.AreDefinedAt(nominal ?? mean))
        {
            var axes = LocalAxes.Rtn.At(nominal ?? mean);
            double Sigma(int first, Vector3d axis) => Math.Sqrt(SumOfSquares(table, first, axis, mean, buffer) / degreesOfFreedom);
            row = row with { SigmaR = Sigma(0, axes.X), SigmaT = Sigma(0, axes.Y), SigmaN = Sigma(0, axes.Z) };
            row = row with { SigmaVR = Sigma(3, axes.X), SigmaVT = Sigma(3, axes.Y), SigmaVN = Sigma(3, axes.Z) };
        }
        ArrayPool<double>.Shared.Return(buffer);
        if (nominal is not { Position: var place })
            return row;

        double[] distances = Distances(table, place);
        double Quantile(double share) => ArrayStatistics.QuantileCustomInplace(distances, share, QuantileDefinition.R7);
        row = row with { Distance50 = Quantile(0.5), Distance99 = Quantile(0.99) };
        if (row.Distance99 > LongestStraight * place.Length && warned.Add((row.Name, row.CaseId)))
        {
            control.Warning?.Invoke(
                Invariant($"At {row.ElapsedDays:0.####} days the cloud of {row.Name} reaches {row.Distance99:N0} km from the nominal, ")
                + Invariant($"which is {place.Length:N0} km from the centre. It has wrapped along its orbit, and straight RTN axes ")
                + "mislead: distance along the orbit shows as radial error. Rely on the distances, and not on the sigmas.");
        }
        return row;
    }

    /// <summary>Of the deviations along an axis, in the three columns that start at one.</summary>
    [MethodImpl(HotLoop)]
    private static double SumOfSquares(SampleMatrix table, int first, Vector3d axis, Vector6 mean, double[] buffer)
    {
        Span<double> x = table.Column(first), y = table.Column(first + 1), z = table.Column(first + 2), along = buffer.AsSpan(0, x.Length);
        var center = first == 0 ? mean.Position : mean.Velocity;
        for (int i = 0; i < along.Length; i++)
            along[i] = axis.X * (x[i] - center.X) + axis.Y * (y[i] - center.Y) + axis.Z * (z[i] - center.Z);
        return ColumnMath.Dot(along, along);
    }

    [MethodImpl(HotLoop)]
    private static double[] Distances(SampleMatrix table, Vector3d from)
    {
        Span<double> x = table.Column(0), y = table.Column(1), z = table.Column(2);
        double[] distances = new double[table.Count];
        for (int i = 0; i < distances.Length; i++)
            distances[i] = (new Vector3d(x[i], y[i], z[i]) - from).Length;
        return distances;
    }
}
