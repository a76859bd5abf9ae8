using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Tests ensembles, or any data, for multivariate normality.</summary>
/// <remarks>
/// Each ensemble gets a row for each coordinate set that exists for all its samples. One seed in twenty is rejected from the start
/// by chance, and gets a warning that says so. A singular sample is an error, never a rejection.
/// </remarks>
/// <example>
/// Where each coordinate set is rejected.
/// <code>Get-OrbitPreset ELFO | Invoke-MonteCarlo -Steps 6 | Test-HenzeZirkler -Coordinates All | Where-Object IsGaussian -Not</code>
/// </example>
/// <example>
/// Any objects, by property.
/// <code>1..200 | ForEach-Object { [pscustomobject]@{ A = $_; B = [Math]::Sin($_) } } | Test-HenzeZirkler -Property A, B</code>
/// </example>
[Cmdlet(VerbsDiagnostic.Test, "HenzeZirkler", DefaultParameterSetName = Ensembles)]
[OutputType(typeof(NormalityResult))]
public sealed partial class TestHenzeZirklerCommand : CislunarCmdlet, IThrottleParameter, IAlphaParameter
{
    private const string Ensembles = nameof(Ensembles), Objects = nameof(Objects), Matrix = nameof(Matrix);
    private const string WayOut = "Pipe in ensembles from Invoke-MonteCarlo, or other objects with -Property, or use -Sample.";

    private readonly List<double[]> rows = [];
    private HenzeZirklerTest test = null!;
    private int badRows;

    /// <summary>Ensembles from Invoke-MonteCarlo or, with -Property, any objects.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = Ensembles)]
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = Objects)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>Any of Cartesian, MGeqoe, ModifiedEquinoctial, Equinoctial and Geqoe, or All. The default is the first two.</summary>
    [Parameter(Position = 0, ParameterSetName = Ensembles)]
    [ArgumentCompleter(typeof(CoordinatesCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Coordinates { get; set; }

    /// <summary>The properties that make each piped object one sample.</summary>
    [Parameter(Mandatory = true, ParameterSetName = Objects)]
    public string[]? Property { get; set; }

    /// <summary>A matrix, or an array of rows, with one sample in each row.</summary>
    [Parameter(Mandatory = true, ParameterSetName = Matrix)]
    public object? Sample { get; set; }

    private protected override void Begin()
    {
        Limits.Require(Property?.Length ?? 0, Limits.Dimensions, "dimensions", "Test fewer properties.");
        test = new(Coordinates, Alpha, Control);
    }

    private protected override void Process()
    {
        foreach (object? item in Sample is null ? Values.Items(InputObject) : [])
        {
            if (Property is null)
                Try(item, () => Test(item));
            else if (!Try(item, () => Collect(item, Property)))
                badRows++;
        }
    }

    private protected override void End()
    {
        if (badRows > 0)
            WriteWarning(Invariant($"{badRows:N0} objects could not be read, and the test is of the other {rows.Count:N0}."));
        if (Sample is not null)
            WriteObject(test.Test(Matrices.Read(Sample)));
        else if (Property is not null)
            WriteObject(test.Test(Matrices.Fill(rows.Count, Property.Length, (row, column) => rows[row][column])));
    }

    private void Test(object? item)
    {
        var ensemble = Values.Ensemble(item, WayOut);
        Status = Invariant($"{ensemble.Name} at {ensemble.ElapsedDays:0.##} days");
        WriteEach(test.Test(ensemble));
    }

    private void Collect(object? item, string[] properties)
    {
        var bag = new PropertyBag(item, "Check the names in -Property.");
        rows.Add([.. properties.Select(bag.Number)]);
    }
}
