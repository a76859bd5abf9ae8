using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Forces;

/// <summary>What acts on an object: always the Earth and the Moon as point masses, and any other forces beside them.</summary>
public sealed class ForceModel
{
    /// <summary>Null for the built-in ephemeris.</summary>
    private readonly DafFile? kernelFile;

    private byte[]? digest;

    private ForceModel(ForceModelSettings settings, DafFile? kernelFile, IReadOnlyList<IForce> forces) =>
        (Settings, this.kernelFile, Kernel, Forces) =
            (settings, kernelFile, kernelFile is null ? SpkKernel.BuiltIn : new(kernelFile), forces);

    /// <summary>The model of the paper: the Earth, the Moon and the Sun as point masses.</summary>
    public static ForceModel Default { get; } = Create(new());

    /// <summary>The point masses beside the Earth and the Moon, with commas between them.</summary>
    public string Bodies => string.Join(", ", Settings.Bodies);

    /// <summary>The values that replace DE440's, as <c>Earth = 398600.4415; Sun = 0</c>.</summary>
    public string GM => string.Join("; ", Settings.GM.Select(entry => Invariant($"{entry.Key} = {entry.Value}")));

    /// <inheritdoc cref="ForceModelSettings.Ephemeris"/>
    public string? Ephemeris => Settings.Ephemeris;

    /// <summary>The degree and order of the Moon's field, or zero for a point mass.</summary>
    public int MoonDegree => Settings.MoonDegree ?? 0;

    /// <summary>The degree and order of the Earth's field, or zero for a point mass.</summary>
    public int EarthDegree => Settings.EarthDegree ?? 0;

    /// <inheritdoc cref="ForceModelSettings.MoonGravityFile"/>
    public string? MoonGravityFile => Settings.MoonGravityFile;

    /// <inheritdoc cref="ForceModelSettings.EarthGravityFile"/>
    public string? EarthGravityFile => Settings.EarthGravityFile;

    /// <inheritdoc cref="ForceModelSettings.AreaToMass"/>
    public double AreaToMass => Settings.AreaToMass;

    /// <inheritdoc cref="ForceModelSettings.AreaToMassSigma"/>
    public double AreaToMassSigma => Settings.AreaToMassSigma;

    /// <inheritdoc cref="ForceModelSettings.Reflectivity"/>
    public double Reflectivity => Settings.Reflectivity;

    /// <summary>What <see cref="Create"/> builds this model from again, in any process that sees the same files.</summary>
    internal ForceModelSettings Settings { get; }

    internal SpkKernel Kernel { get; }

    internal IReadOnlyList<IForce> Forces { get; }

    /// <summary>Null if the model has none.</summary>
    internal RadiationPressure? Sunlight => Forces.OfType<RadiationPressure>().FirstOrDefault();

    /// <summary>Checks the settings, and reads the files that they name.</summary>
    public static ForceModel Create(ForceModelSettings settings, RunControl? control = null)
    {
        settings = settings.Checked();
        control ??= RunControl.Default;
        Body[] bodies = [.. settings.Bodies.Select(Body.Named)];
        List<IForce> forces = [.. bodies.Select(body => new PointMass(body))];

        var moon = GravityFiles.Load(Body.Moon, settings.MoonGravityFile, settings.MoonDegree, control);
        var earth = GravityFiles.Load(Body.Earth, settings.EarthGravityFile, settings.EarthDegree, control);
        forces.AddRange(new[] { moon, earth }.OfType<GravityField>().Select(field => new Harmonics(field)));
        if (settings.AreaToMass * settings.Reflectivity > 0)
        {
            forces.Add(new RadiationPressure(settings.AreaToMass, settings.Reflectivity, settings.AreaToMassSigma));
            bodies = [.. bodies, Body.Sun];
        }

        var kernelFile = settings.Ephemeris is { } path ? OpenKernel(path) : null;
        var model = new ForceModel(settings with { MoonDegree = moon?.Degree, EarthDegree = earth?.Degree }, kernelFile, forces);
        model.RequireBodies([Body.Earth, Body.Moon, .. bodies]);
        return model;
    }

    /// <summary>Whether the other model has the same settings, and read the same values from the files that they name.</summary>
    public override bool Equals(object? obj) =>
        obj is ForceModel other && Settings == other.Settings && (this == other || Digest(default).SequenceEqual(other.Digest(default)));

    /// <inheritdoc/>
    public override int GetHashCode() => Settings.GetHashCode();

    /// <summary>The forces in words.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            $"{string.Join(", ", [Body.Earth.Name, Body.Moon.Name, .. Settings.Bodies])} ({Path.GetFileName(Ephemeris) ?? "DE440"})",
            Settings.GM.Count > 0 ? $"GM {GM.Replace(';', ',')}" : null,
            .. Forces.Where(force => force is not PointMass).Select(force => force.ToString()),
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    /// <summary>A hash of the forces. Files count by their content, so it is the same wherever they lie.</summary>
    internal byte[] Digest(CancellationToken cancellation)
    {
        if (digest is not null)
            return digest;
        using var fingerprint = new Fingerprint();
        fingerprint.Add(GMOf(Body.Earth));
        fingerprint.Add(GMOf(Body.Moon));
        foreach (var force in Forces)
            force.AddTo(fingerprint, this);
        kernelFile?.AddTo(fingerprint, cancellation);
        return digest = fingerprint.ToBytes();
    }

    internal double GMOf(Body body) => Settings.GM.GetValueOrDefault(body.Name, body.GM);

    internal BodyEphemeris EphemerisOf(Body target, Body center) => new(Kernel, target.NaifId, center.NaifId);

    internal Primaries PrimariesAt(Body center, Epoch epoch) =>
        new(GMOf(center), GMOf(center.OtherPrimary), Kernel.StateOf(center.OtherPrimary, center, epoch));

    /// <summary>Fails unless the model can carry an object about the centre from one epoch to the other.</summary>
    internal void RequireCoverage(Body center, Epoch from, Epoch to)
    {
        if (GMOf(center) == 0)
            throw new CislunarException(InvalidGMOfCenter, $"The model gives the {center} no mass, so it cannot be the centre.");
        EphemerisOf(center.OtherPrimary, center).RequireCoverage(from, to);
        foreach (var force in Forces)
            force.RequireCoverage(this, center, from, to);
    }

    private static DafFile OpenKernel(string path)
    {
        // For its errors, which tell a folder from a missing file.
        _ = TextFile.Head(path);
        return DafFile.Open(path, whole: true);
    }

    private void RequireBodies(Body[] needed)
    {
        string[] missing =
            [.. needed.Distinct().Where(body => !Kernel.Mentions(body.NaifId)).Select(body => NaifNames.Describe(body.NaifId))];
        if (missing.Length > 0)
        {
            throw new CislunarException(
                BodyNotInEphemeris,
                $"{Ephemeris} lacks {string.Join(" and ", missing)}. Use a kernel with every body of the model, such as de440.bsp.");
        }
    }
}
