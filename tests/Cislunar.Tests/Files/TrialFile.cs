using System.Text;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Tests.Files;

/// <summary>A temporary file, and the warnings that reading or writing it gave.</summary>
internal sealed class TrialFile : IDisposable
{
    public TrialFile(string text)
        : this(Encoding.UTF8.GetBytes(text))
    {
    }

    public TrialFile(byte[] bytes) => File.WriteAllBytes(Path, bytes);

    public static TheoryData<string> SampleNames =>
    [
        "two-segments.oem", "oem.xml", "state.opm", "opm.xml", "states.ocm", "ocm.xml",
        "horizons.txt", "horizons-csv.txt", "horizons.json", "states.csv",
    ];

    public string Path { get; } = System.IO.Path.GetTempFileName();

    public List<string> Warnings { get; } = [];

    public static string SamplePath(string name) =>
        System.IO.Path.Combine(Repository.Root, "tests", "Cislunar.Tests", "Files", "Samples", name);

    /// <summary>The text of a file in Samples, with each first of a pair replaced by the second.</summary>
    public static string Sample(string name, params string[] replacements)
    {
        string text = File.ReadAllText(SamplePath(name));
        foreach (var pair in replacements.Chunk(2))
        {
            Assert.Contains(pair[0], text);
            text = text.Replace(pair[0], pair[1], StringComparison.Ordinal);
        }
        return text;
    }

    public static OrbitState[] States(string text, ImportOptions? options = null)
    {
        using var file = new TrialFile(text);
        return file.Read(options);
    }

    /// <summary>The text is refused with this id, by a message that names the file and any line given.</summary>
    public static CislunarException Refused(string id, int? line, string text, ImportOptions? options = null)
    {
        using var file = new TrialFile(text);
        var fault = Expect.Fault(id, () => file.Read(options));
        Assert.Contains(line is null ? file.Path : $"{file.Path}, line {line}:", fault.Message);
        return fault;
    }

    public static ImportOptions At(params string[] epochs) => new() { At = [.. epochs.Select(Epoch.Parse)] };

    public OrbitState[] Read(ImportOptions? options = null) => [.. OrbitFile.Read(Path, options, new() { Warning = Warnings.Add })];

    /// <returns>The text that was written.</returns>
    public string Write(string format, params IEnumerable<OrbitState> states)
    {
        OrbitFile.Write(Path, states, format, overwrite: true, new() { Warning = Warnings.Add });
        return File.ReadAllText(Path);
    }

    public void Dispose() => File.Delete(Path);
}
