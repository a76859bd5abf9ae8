using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cislunar.Tests;

/// <summary>
/// A layer is a folder and not a namespace, since a public type keeps its namespace when it moves. So these tests ask the compiler
/// which file each name comes from.
/// </summary>
public partial class ArchitectureTests
{
    /// <summary>The files at the engine's root come first.</summary>
    private static readonly string[] Layers =
    [
        "", "Scheduling", "Numerics", "Text", "Time", "Ephemerides", "Frames", "Orbits", "Forces", "Integration", "Propagation",
        "ThreeBody", "Statistics", "Uncertainty", "Estimation", "Conjunction", "Studies", "Files",
    ];

    private static readonly SyntaxTree[] Engine = Sources("Cislunar");
    private static readonly SyntaxTree[] Libraries = [.. Engine, .. Sources("Cislunar.Cluster"), .. Sources("Cislunar.Plots")];
    private static readonly Lazy<(string User, string Used, string Where)[]> Uses = new(FindUses);

    [Fact]
    public void Each_layer_uses_only_those_before_it()
    {
        Assert.Equal(Layers.Order(), Engine.Select(LayerOf).Distinct().Order());
        Assert.Contains(Uses.Value, use => use is ("Uncertainty", "Propagation", _));
        Assert.Empty(Uses.Value.Where(use => Layers.IndexOf(use.Used) > Layers.IndexOf(use.User)).Select(use => use.Where));
    }

    [Theory]
    [InlineData("Integration")]
    [InlineData("Statistics")]
    public void Integrators_and_statistics_know_no_physics(string layer) => Assert.Empty(
        Uses.Value.Where(use => use.User == layer && Layers.IndexOf(use.Used) > Layers.IndexOf("Numerics")).Select(use => use.Where));

    [Fact]
    public void No_library_names_a_cmdlet_or_a_parameter() => Assert.DoesNotContain(Texts(Libraries), PowerShellName().IsMatch);

    [Fact]
    public void Every_way_out_of_a_warning_has_a_warning()
    {
        var table = Sources("Cislunar.PowerShell").Single(tree => Path.GetFileName(tree.FilePath) == "WayOuts.cs");
        Assert.Empty(Texts([table]).Where(text => !text.Contains(' ')).Except(Texts(Libraries)));
    }

    [Fact]
    public void Every_error_id_is_used()
    {
        var names =
            from tree in Libraries.Concat(Sources("Cislunar.PowerShell"))
            where Path.GetFileName(tree.FilePath) is not ("ErrorId.All.cs" or "WayOuts.cs")
            from token in tree.GetRoot().DescendantTokens()
            select token.Text;
        Assert.Empty(typeof(ErrorId).GetFields().Select(field => field.Name).Except(names));
    }

    /// <summary>Parquet.Net is asynchronous, and is waited for on one thread.</summary>
    [Fact]
    public void Only_the_scheduler_starts_threads_and_nothing_forces_a_collection() => Assert.Equal(
        ["EnsembleReader.cs", "EnsembleWriter.cs", "Scheduler.cs"],
        Libraries.Where(tree => Threading().IsMatch(tree.ToString())).Select(tree => Path.GetFileName(tree.FilePath)).Order());

    private static SyntaxTree[] Sources(string project) =>
    [
        .. from path in Directory.GetFiles(Path.Combine(Repository.Root, "src", project), "*.cs", SearchOption.AllDirectories)
           select CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path),
    ];

    private static string LayerOf(SyntaxTree tree) =>
        Path.GetRelativePath(Path.Combine(Repository.Root, "src", "Cislunar"), tree.FilePath).Split(Path.DirectorySeparatorChar)
            is [var folder, _, ..] ? folder : "";

    private static IEnumerable<string> Texts(SyntaxTree[] trees) =>
        from tree in trees
        from token in tree.GetRoot().DescendantTokens()
        where token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken
        select token.ValueText;

    private static (string, string, string)[] FindUses()
    {
        string[] implicitUsings = ["", ".IO", ".Linq", ".Collections.Generic", ".Threading", ".Threading.Tasks"];
        var usings = CSharpSyntaxTree.ParseText(string.Concat(implicitUsings.Select(name => $"global using System{name};")));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Cislunar", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var engine = CSharpCompilation.Create("Engine", [.. Engine, usings], references, new(OutputKind.NetModule, allowUnsafe: true));
        return
        [
            .. from tree in Engine
               where Path.GetFileName(tree.FilePath) != "AssemblyInfo.cs"
               let model = engine.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               let symbol = model.GetSymbolInfo(name).Symbol
               where symbol is { Kind: not SymbolKind.Namespace, Locations: [{ IsInSource: true }, ..] }
               let layers = (User: LayerOf(tree), Used: LayerOf(symbol.Locations[0].SourceTree))
               where layers.User != layers.Used
               select (layers.User, layers.Used, $"{Path.GetFileName(tree.FilePath)} uses {symbol}"),
        ];
    }

    [GeneratedRegex(@"(^|\s)-[A-Z][a-z]+|\b(Compare|Convert\w*|Export|Find|Get|Import|Invoke|Measure|New|Receive|Submit|Test|Where)-[A-Z]")]
    private static partial Regex PowerShellName();

    [GeneratedRegex(@"\b(Task\.Run|Task\.Factory|Parallel\.|AsParallel|ThreadPool\.|new Thread|GC\.Collect)")]
    private static partial Regex Threading();
}
