using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Files;

/// <summary>Writes KEY = value lines.</summary>
internal sealed class OdmKvnSyntax(TextWriter text) : IOdmSyntax
{
    private bool isEphemeris;
    private Func<double, string> number = OdmWriter.Number;

    public void Begin(string kind, string version, IEnumerable<(string Key, string Value)> header, Func<double, string> number)
    {
        this.number = number;
        isEphemeris = kind == "OEM";
        Keys(header.Prepend(($"CCSDS_{kind}_VERS", version)));
    }

    public void Segment(
        IEnumerable<(string Key, string Value)> metadata,
        IEnumerable<(string Epoch, Vector6 Vector)> states,
        IEnumerable<(string? Epoch, Covariance Matrix)> covariances)
    {
        text.WriteLine();
        if (!isEphemeris)
        {
            Keys(metadata);
            Parameters(states.Single(), covariances.SingleOrDefault().Matrix);
            return;
        }

        text.WriteLine("META_START");
        Keys(metadata);
        text.WriteLine("META_STOP\n");
        foreach (var (epoch, vector) in states)
            text.WriteLine($"{epoch} {Row(vector.ToArray())}");
        if (!covariances.Any())
            return;
        text.WriteLine("\nCOVARIANCE_START");
        foreach (var (epoch, matrix) in covariances)
        {
            text.WriteLine($"EPOCH = {epoch}");
            for (int row = 0; row < 6; row++)
                text.WriteLine(Row(Enumerable.Range(0, row + 1).Select(column => matrix[row, column])));
        }
        text.WriteLine("COVARIANCE_STOP");
    }

    public void End()
    {
    }

    private string Row(IEnumerable<double> values) => string.Join(' ', values.Select(number));

    private void Parameters((string Epoch, Vector6 Vector) state, Covariance? covariance)
    {
        text.WriteLine($"\nEPOCH = {state.Epoch}");
        Keys(OdmKeys.Components.Select((key, i) => (key, $"{number(state.Vector[i])} [{OdmKeys.ComponentUnit(i)}]")));
        if (covariance is null)
            return;
        text.WriteLine();
        Keys(OdmKeys.Triangle.Select(cell => (cell.Key, $"{number(covariance[cell.Row, cell.Column])} [{cell.Unit}]")));
    }

    private void Keys(IEnumerable<(string Key, string Value)> keys)
    {
        foreach (var (key, value) in keys)
            text.WriteLine($"{key} = {value}");
    }
}
