using System.Text;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads and writes files of states.</summary>
public static class OrbitFile
{
    /// <summary>Streams the states of a CCSDS message, an STK ephemeris, a Horizons vector table, an SPK kernel or a table.</summary>
    /// <remarks>The format is found from the content. A fault ends the enumeration where it is met, after the states before it.</remarks>
    public static IEnumerable<OrbitState> Read(string path, ImportOptions? options = null, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        byte[] head = TextFile.Head(path);
        Import Begin() => new(path, head, options ?? new(), control ?? RunControl.Default);
        var format = InputFormat.Of(Begin());
        return States();

        // Each reading has warnings of its own.
        IEnumerable<OrbitState> States()
        {
            foreach (var state in format.Read(Begin()))
                yield return state;
        }
    }

    /// <summary>Writes the whole file, or leaves what was at the path.</summary>
    /// <param name="path">The file.</param>
    /// <param name="states">One state for an OPM; any number otherwise.</param>
    /// <param name="format">Oem, OemXml, Opm, OpmXml or Csv. By default the path's extension tells.</param>
    /// <param name="overwrite">Whether an existing file may be replaced.</param>
    /// <param name="control">Warnings and cancellation.</param>
    public static void Write(
        string path, IEnumerable<OrbitState> states, string? format = null, bool overwrite = false, RunControl? control = null) =>
        Write(path, states, new ExportOptions { Format = format, Overwrite = overwrite }, control);

    /// <summary>The same, with a choice of the message's version, digits and object id.</summary>
    public static void Write(string path, IEnumerable<OrbitState> states, ExportOptions options, RunControl? control)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(states);
        ArgumentNullException.ThrowIfNull(options);
        var output = OutputFormat.For(path, options);
        using var file = new AtomicFile(path, options.Overwrite);
        OrbitState[] all = [.. states];
        if (all.Length == 0)
            throw new CislunarException(NoStates, $"There are no states to write, so {path} is left as it was. Check the input.");
        using (var text = new StreamWriter(file.Stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" })
            output.Write(text, all, options, control ?? RunControl.Default);
        file.Commit();
        WarnOfForces(all, control ?? RunControl.Default);
    }

    /// <summary>An ephemeris shows its forces in its states. A lone state will be propagated again, and no format holds them.</summary>
    private static void WarnOfForces(OrbitState[] states, RunControl control)
    {
        var lone = states.Where(state => OwnModel.Of(state).Forces?.Equals(ForceModel.Default) == false).GroupBy(state => state.Name)
            .FirstOrDefault(own => own.All(state => state.Epoch == own.First().Epoch));
        if (lone is not null)
        {
            control.Warn(
                "ForcesLeftOut",
                $"The file leaves out the forces of {lone.Key}, without which its path and its spread will differ: "
                + $"{OwnModel.Of(lone.First()).Forces}.");
        }
    }
}
