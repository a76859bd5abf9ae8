using System.Text;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What went in, for a reader and as a command that repeats the study.</summary>
internal sealed class InputSection(UncertaintyStudy study, string? repeatCommand)
{
    public const string SampleFile = "samples.csv";

    public void Write(Html page)
    {
        var (state, options) = (study.State, study.Options.MonteCarlo);
        (string, string)[] facts =
        [
            ("Case", study.Case.Id),
            ("Epoch", state.Epoch.ToString()),
            ("Centre and frame", $"{state.Center}, {state.Frame}"),
            ("Position", Invariant($"{state.X}, {state.Y}, {state.Z} km")),
            ("Velocity", Invariant($"{state.VX}, {state.VY}, {state.VZ} km/s")),
            ("Uncertainty (1σ)", Uncertainty(options.Covariance?.InFrameOf(state))),
            ("Outputs", Invariant($"{study.Case.Plan.OutputCount:N0}, out to {study.FurthestDays:0.####} days")),
            ("Samples", Invariant($"{options.Count:N0}")),
            ("Seeds", options.HasDraws ? string.Join(", ", options.RunSeeds.Select(seed => Invariant($"{seed}"))) : "None"),
            ("Forces", study.Case.Plan.Model.ToString()),
            .. study.Case.Plan.Burns.Select(burn => ("Burn", burn.Maneuver.ToString())),
            .. options.Propagation.ProcessNoise is > 0 and var q ? [("Process noise", Invariant($"{q} km/s^1.5"))] : ((string, string)[])[],
            ("Formulation", Invariant($"{options.Propagation.Formulation}, with a potential offset of {study.Case.Plan.Offset:G6} km²/s²")),
            ("Version", $"Cislunar {UncertaintyReport.Version}"),
        ];

        page.Add($"<h3>To repeat this</h3><dl>");
        foreach (var (name, value) in facts)
            page.Add($"<dt>{name}</dt><dd>{value}</dd>");
        page.Add($"</dl>");
        if (options.InitialSample is { } samples)
        {
            string address = Html.DataAddress("text/csv", Encoding.UTF8.GetBytes(Csv(samples)));
            page.Add($"<p>Save <a download=\"{SampleFile}\" href=\"{address}\">{SampleFile}</a> first.</p>");
        }
        if (repeatCommand is not null)
            page.Add($"<pre><code>{repeatCommand}</code></pre>");
    }

    private static string Csv(double[,] samples) =>
        "X,Y,Z,VX,VY,VZ\n"
            + string.Concat(samples.Cast<double>().Select((value, index) => Invariant($"{value}{(index % 6 == 5 ? '\n' : ',')}")));

    /// <summary>A Cartesian covariance is shown in the state's own frame, as it was given.</summary>
    private string Uncertainty(Covariance? replacement)
    {
        if (study.Case.Initial is not GaussianDistribution { Gaussian: var gaussian })
            return "Given as samples";
        var set = gaussian.Map.Set;
        var covariance = set == CoordinateSet.Cartesian ? replacement ?? study.State.Covariance! : gaussian.Covariance;
        bool isDiagonal = covariance.Index().All(entry => entry.Index % 7 == 0 || entry.Item == 0);
        var sigmas = set.Axes.Select((axis, k) => Invariant($"{axis.Symbol} {Math.Sqrt(covariance[k, k]):g4} {axis.Unit}").TrimEnd());
        return string.Join(", ", sigmas) + (isDiagonal ? "" : "; correlated");
    }
}
