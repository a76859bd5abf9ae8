using Cislunar.Ephemerides;
using Cislunar.Text;

namespace Cislunar.Forces;

/// <summary>Reads a gravity field from a file of any known format, keeping only the degrees that are asked for.</summary>
internal sealed class GravityFiles(LineReader lines, Body body, RunControl control)
{
    /// <summary>Twenty times the Earth's flattening term. A number that was cut off before its exponent is larger.</summary>
    private const double LargestCoefficient = 0.01;

    private readonly HashSet<string> warnings = [];
    private readonly RowExtent extent = new();

    private string Setting => $"{body}Degree";

    /// <param name="body">The Earth or the Moon.</param>
    /// <param name="path">Null for the built-in field.</param>
    /// <param name="degree">Null for the file's own, or with no file for no field.</param>
    /// <param name="control">For warnings and cancellation.</param>
    /// <returns>Null if the body stays a point mass.</returns>
    public static GravityField? Load(Body body, string? path, int? degree, RunControl control)
    {
        if (degree < 0 || degree == 1 || (degree == 0 && path is not null))
            throw new CislunarException(InvalidDegree, Invariant($"{body}Degree is {degree}. Give 2 or more for a field."));
        Limits.Require(degree ?? 0, Limits.GravityDegree, $"degrees of the {body}'s field", "Ask for fewer.");
        if (path is null && degree is null or 0)
            return null;

        var (name, resource) = body == Body.Moon ? ("GRGM1200A", "GRGM1200A_100.gfc") : ("EGM2008", "EGM2008_70.gfc");
        using var lines = path is null
            ? new(new StreamReader(typeof(GravityFiles).Assembly.GetManifestResourceStream(resource)!), $"The built-in {name}")
            : LineReader.Open(path);
        return new GravityFiles(lines, body, control).Read(Path.GetFileName(path) ?? name, degree);
    }

    public GravityField Read(string name, int? wanted)
    {
        var format = Recognize();
        var header = AtLine(format.ReadHeader);
        RequireUsable(header, wanted);
        int degree = Math.Min(wanted ?? header.Degree, Limits.GravityDegree);
        var kept = AtLine(() => ReadRows(format, header, degree));

        RequireWhole(kept, header, degree);
        Limits.Require(wanted ?? header.Degree, Limits.GravityDegree, $"degrees of {lines.Name}", $"Choose fewer with {Setting}.");
        var field = new GravityField(name, body, header.GM, header.Radius, degree, [.. kept.Select(row => (row?.C ?? 0, row?.S ?? 0))]);

        // Not every file says so, but an unnormalized C₂₀ is -J₂, which is √5 times the normalized one.
        if (Math.Abs(field[2, 0].C / (body == Body.Moon ? -2.033e-4 : -1.0826e-3) - 1) < 0.05)
            throw Unnormalized(Invariant($"has C20 = {field[2, 0].C}, so its coefficients are not normalized"));
        return field;
    }

    private GravityFormat Recognize()
    {
        while (lines.Read())
        {
            control.Cancellation.ThrowIfCancellationRequested();
            if (IcgemFormat.Starts(lines.Line))
                return new IcgemFormat(lines);
            if (CofFormat.Starts(lines.Line))
                return new CofFormat(lines);
            if (ShadrFormat.Starts(lines.Line))
                return new ShadrFormat(lines);
            if (GsfcFormat.Starts(lines.Line))
                return new GsfcFormat(lines);
        }
        throw Fault(InvalidGravityFile, "has no header of a gravity field. Give an ICGEM .gfc, a GMAT .cof, PDS SHADR or GSFC text");
    }

    private void RequireUsable(GravityFormat.Header header, int? wanted)
    {
        if (!(Math.Abs(header.GM / body.GM - 1) < 0.01 && Math.Abs(header.Radius / body.Radius - 1) < 0.01))
        {
            throw Fault(
                WrongBody,
                Invariant($"is not a field of the {body}: it has GM {header.GM:G7} km³/s² and radius {header.Radius:G7} km, ")
                + Invariant($"where the {body} has {body.GM:G7} and {body.Radius:G7}. Check the file, and the units of its header"));
        }
        if (!header.IsNormalized)
            throw Unnormalized("says that its coefficients are not fully normalized");
        if ((wanted ?? 2) > header.Degree)
        {
            throw Fault(
                DegreeTooHigh,
                Invariant($"goes to degree {header.Degree}, short of {wanted ?? 2}. ")
                + $"Lower {Setting}, or give a larger {body}GravityFile");
        }
    }

    private GravityFormat.Row?[] ReadRows(GravityFormat format, GravityFormat.Header header, int degree)
    {
        var kept = new GravityFormat.Row?[GravityField.Index(degree + 1, 0)];
        Action<string> warnOnce = WarnOnce;
        while (lines.Read())
        {
            control.Cancellation.ThrowIfCancellationRequested();
            if (lines.Line.IsWhiteSpace() || ReadRow(format, warnOnce) is not { Degree: var n, Order: var m } row)
                continue;
            extent.Add(n, m, lines.Line);
            if (m > n || n > header.Degree || m > header.Order)
                throw InvalidRow(n, m, "is outside the field that the header describes");
            if (n < 2 || n > degree)
                continue;
            if (!IsPlausible(row))
                throw InvalidRow(n, m, "is too large for any field of the Earth or the Moon");

            ref var earlier = ref kept[GravityField.Index(n, m)];
            if (earlier?.Since == row.Since)
                throw InvalidRow(n, m, "is given twice");
            if (earlier is null || earlier.Value.Since < row.Since)
                earlier = row;
        }
        return kept;
    }

    /// <summary>A row that the end of the file cuts through counts as missing.</summary>
    private GravityFormat.Row? ReadRow(GravityFormat format, Action<string> warnOnce)
    {
        if (!lines.IsUnfinished)
            return format.ReadRow(warnOnce);
        try
        {
            return format.ReadRow(warnOnce) is { } row && IsPlausible(row) && !extent.IsShort(lines.Line) ? row : null;
        }
        catch (CislunarException)
        {
            return null;
        }
    }

    /// <summary>Fields are often trimmed to a lower degree under their old header. One that ends anywhere else was broken off.</summary>
    private void RequireWhole(GravityFormat.Row?[] kept, GravityFormat.Header header, int degree)
    {
        CislunarException Truncated(string cause, int usable = 0) => Fault(
            TruncatedGravityFile,
            Invariant($"{cause}, though its header promises degree {header.Degree}. Get the whole file")
            + (usable >= 2 ? Invariant($", or use {Setting} {usable}") : ""));

        if (extent.IsRagged)
            throw Truncated(Invariant($"stops before its row for degree {extent.Degree} and order {extent.Order}"));
        for (int n = 2; n <= degree; n++)
        {
            for (int m = 0; m <= Math.Min(n, header.Order); m++)
            {
                if (kept[GravityField.Index(n, m)] is null)
                    throw Truncated(Invariant($"has no row for degree {n} and order {m}"), usable: n - 1);
            }
        }
        if (extent.Degree < header.Degree || extent.Order < header.Order)
        {
            WarnOnce(
                Invariant($"{lines.Name} stops at degree {extent.Degree} and order {extent.Order}, ")
                + Invariant($"though its header says degree {header.Degree}. The model needs it only to degree {degree}, and has that."));
        }
    }

    private static bool IsPlausible(GravityFormat.Row row) => Math.Max(Math.Abs(row.C), Math.Abs(row.S)) < LargestCoefficient;

    private static CislunarException InvalidRow(int degree, int order, string fault) => new(
        InvalidGravityFile,
        Invariant($"The coefficient of degree {degree} and order {order} {fault}. Mend the file, or download it again."));

    private CislunarException Unnormalized(string cause) =>
        Fault(UnnormalizedGravity, $"{cause}. Use the fully normalized form of the field");

    private CislunarException Fault(ErrorId id, string causeAndWayOut) => new(id, $"{lines.Name} {causeAndWayOut}.");

    private void WarnOnce(string warning)
    {
        if (warnings.Add(warning))
            control.Warning?.Invoke(warning);
    }

    private TResult AtLine<TResult>(Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (CislunarException fault)
        {
            throw fault.At(lines.Name, lines.Number);
        }
    }
}
