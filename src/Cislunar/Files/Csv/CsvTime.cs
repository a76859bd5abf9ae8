using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The column or two that give a row its time.</summary>
internal sealed class CsvTime
{
    private readonly CsvHeading? timeOfDay;
    private CsvHeading column;

    /// <summary>Takes the fullest form of the time that the table has.</summary>
    public CsvTime(CsvHeader header)
    {
        timeOfDay = header.Column(CsvField.Time) ?? header.Resembling(CsvField.Time);
        CsvField[] preferred = timeOfDay is null
            ? [CsvField.Epoch, CsvField.JD, CsvField.Mjd, CsvField.Date]
            : [CsvField.Epoch, CsvField.Date, CsvField.JD, CsvField.Mjd, CsvField.Time];
        column = preferred.Select(header.Column).FirstOrDefault(found => found is not null)
            ?? throw (preferred.Select(header.Resembling).FirstOrDefault(found => found is not null) is { } near
                ? UnknownScale(near)
                : CsvHeader.Missing("Epoch"));
    }

    /// <summary>A row of units may name the time scale.</summary>
    public void TakeScale(string[] units)
    {
        if (CsvHeading.Parse($"Epoch {units.ElementAtOrDefault(column.Index)}", column.Index) is { Scale: not null } named)
            column = column with { Qualifier = named.Qualifier };
    }

    /// <returns>Text for <see cref="EpochText"/>, and the scale if the header names one.</returns>
    public (string Text, TimeScale? Scale) Read(Func<int, string> cell)
    {
        string text = cell(column.Index);
        if (column.Field is CsvField.JD or CsvField.Mjd)
            return ($"{column.Field} {text.Replace(',', '.')}", column.Scale);

        // Eight digits are an ISO date. Seven would be one too, by day of year, but are far more likely a Julian date.
        if (NumberText.TryParse(text.Replace(',', '.'), out _) && !(text.Length == 8 && text.All(char.IsAsciiDigit)))
            throw BareNumber(text);
        if (timeOfDay is null || timeOfDay.Index == column.Index || text.Contains(':') || cell(timeOfDay.Index) is not [_, ..] clock)
            return (CalendarText.ToIso(text), column.Scale);
        if (!clock.Contains(':'))
            throw BareNumber(clock);
        return timeOfDay.IsUnderstood
            ? (CalendarText.ToIso($"{text} {clock}"), column.Scale ?? timeOfDay.Scale)
            : throw UnknownScale(timeOfDay);
    }

    private static CislunarException BareNumber(string text) => new(
        "InvalidEpoch", $"The time {Faults.Quote(text)} is a bare number. Write it as 2027-01-31T12:00, or name the column JD or MJD.");

    private static CislunarException UnknownScale(CsvHeading heading) => new(
        "UnknownTimeScale", $"The column {Faults.Quote(heading.Text)} has no known time scale. Give dates in UTC, TAI, TT, GPS or TDB.");
}
