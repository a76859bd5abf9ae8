using System.Text;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What went in, for a reader and as a command that repeats the study.</summary>
internal sealed class InputSection(Study study) : ReportSection
{
    private double offset;
    private int outputs;

    public override void Observe(Ensemble ensemble, IReadOnlyList<NormalityResult> tests) =>
        (offset, outputs) = (ensemble.PotentialOffset, outputs + 1);

    public override void Write(Html page)
    {
        var (state, runs, options) = (study.State, study.Plan.Runs, study.Plan.Runs[0]);
        (string, string)[] facts =
        [
            ("Epoch", state.Epoch.ToString()),
            ("Centre and frame", $"{state.Center}, {state.Frame}"),
            ("Position", Invariant($"{state.X}, {state.Y}, {state.Z} km")),
            ("Velocity", Invariant($"{state.VX}, {state.VY}, {state.VZ} km/s")),
            ("Uncertainty (1σ)", Uncertainty(options)),
            ("Outputs", Invariant($"{outputs / runs.Count:N0}, out to {study.FurthestDays:0.####} days")),
            ("Samples", Invariant($"{options.InitialSample?.GetLength(0) ?? options.SampleCount:N0}")),
            ("Seeds", options.InitialSample is null ? string.Join(", ", runs.Select(run => Invariant($"{run.Seed}"))) : "None"),
            ("Forces", options.Propagation.ForceModel.ToString()),
            ("Formulation", Invariant($"{options.Propagation.Formulation}, with a potential offset of {offset:G6} km²/s²")),
            ("Version", $"Cislunar {Report.Version}"),
        ];

        page.Add($"<h3>To repeat this</h3><dl>");
        foreach (var (name, value) in facts)
            page.Add($"<dt>{name}</dt><dd>{value}</dd>");
        page.Add($"</dl>");
        if (options.InitialSample is { } samples)
        {
            string address = Html.DataAddress("text/csv", Encoding.UTF8.GetBytes(Csv(samples)));
            page.Add($"<p>Save <a download=\"{RepeatCommand.SampleFile}\" href=\"{address}\">{RepeatCommand.SampleFile}</a> first.</p>");
        }
        page.Add($"<pre><code>{RepeatCommand.For(study)}</code></pre>");
    }

    private static string Csv(double[,] samples) =>
        "X,Y,Z,VX,VY,VZ\n"
            + string.Concat(samples.Cast<double>().Select((value, index) => Invariant($"{value}{(index % 6 == 5 ? '\n' : ',')}")));

    private string Uncertainty(MonteCarloOptions options)
    {
        if (options.InitialSample is not null)
            return "Given as samples";
        var (set, covariance) = study.OwnGaussian is { } own
            ? (own.Map.Set, own.Covariance)
            : (CoordinateSet.Cartesian, (options.Covariance ?? study.State.Covariance)!);
        bool isDiagonal = covariance.Index().All(entry => entry.Index % 7 == 0 || entry.Item == 0);
        var sigmas = set.Axes.Select((axis, k) => Invariant($"{axis.Symbol} {Math.Sqrt(covariance[k, k]):g4} {axis.Unit}").TrimEnd());
        return string.Join(", ", sigmas) + (isDiagonal ? "" : "; correlated");
    }
}
