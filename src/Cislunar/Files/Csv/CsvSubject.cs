namespace Cislunar.Files;

/// <summary>Something about a row that an unused column or a comment may speak of.</summary>
/// <param name="Name">As a warning calls it.</param>
/// <param name="Advice">How to give it so that it is read.</param>
internal sealed record CsvSubject(string Name, string Advice)
{
    public static CsvSubject Time { get; } = new("time", "If it does, put the whole time in the column Epoch.");

    public static CsvSubject TimeScale { get; } = Setting("time scale", CsvField.TimeScale);

    public static CsvSubject Frame { get; } = Setting("frame", CsvField.Frame);

    public static CsvSubject Unit { get; } = Setting("unit", CsvField.Units);

    public static CsvSubject Center { get; } = Setting("centre", CsvField.Center);

    public static CsvSubject Identity { get; } = Setting("object", CsvField.Name);

    public static CsvSubject State { get; } = new("state", "To read it, remove the plain X to VZ.");

    public static CsvSubject Uncertainty { get; } =
        new("uncertainty", "That needs all of sigma_x to sigma_vz, or CX_X to CZ_DOT_Z_DOT, in units of km or m.");

    public static CsvSubject Level { get; } = new("confidence level", "Sigmas are read as one standard deviation, so scale them to that.");

    public static CsvSubject Burns { get; } = new("burns", "Pipe the rows in as objects, or give the burns apart.");

    public static CsvSubject Forces { get; } =
        new("forces", "A table holds no force model, so give the forces apart, or keep the state as JSON or CLIXML.");

    private static CsvSubject Setting(string name, CsvField field) => new(name, $"If it does, give it under the name {field}.");
}
