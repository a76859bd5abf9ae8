using System.Text.Json.Serialization;
using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Forces;

/// <summary>All that a <see cref="ForceModel"/> is built from, as plain values that survive JSON. The defaults give the paper's.</summary>
public sealed record ForceModelSettings
{
    /// <summary>The point masses beside the Earth and the Moon: any of Sun, Venus, Mars, Jupiter and Saturn.</summary>
    public IReadOnlyList<string> Bodies { get; init => field = ValueList.Of(value); } = ValueList.Of([Body.Sun.Name]);

    /// <summary>Values in place of DE440's, by the body's name, in km³/s². Any but the centre's may be zero.</summary>
    public IReadOnlyDictionary<string, double> GM { get; init => field = new ValueTable(value); } = new ValueTable([]);

    /// <summary>The path of an SPK kernel to use in place of the built-in ephemeris.</summary>
    public string? Ephemeris { get; init; }

    /// <summary>The degree and order of the Moon's field. By default that of <see cref="MoonGravityFile"/>, or else no field.</summary>
    public int? MoonDegree { get; init; }

    /// <summary>The degree and order of the Earth's field. By default that of <see cref="EarthGravityFile"/>, or else no field.</summary>
    public int? EarthDegree { get; init; }

    /// <summary>The path of an ICGEM, GMAT, SHADR or GSFC file to use in place of GRGM1200A.</summary>
    public string? MoonGravityFile { get; init; }

    /// <summary>The path of an ICGEM, GMAT, SHADR or GSFC file to use in place of EGM2008.</summary>
    public string? EarthGravityFile { get; init; }

    /// <summary>The area that faces the Sun over the mass, in m²/kg. Zero leaves radiation pressure out.</summary>
    public double AreaToMass { get; init; }

    /// <summary>The standard deviation of <see cref="AreaToMass"/>, in m²/kg. Each sample keeps one value all the way.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double AreaToMassSigma { get; init; }

    /// <summary>The coefficient of radiation pressure: 1 for a body that absorbs all light, and 2 for a mirror.</summary>
    public double Reflectivity { get; init; } = 1;

    /// <summary>The bodies that pull, in the order in which their pulls are added.</summary>
    internal static IEnumerable<Body> Masses => Body.All.Where(body => body.GM > 0);

    internal static IEnumerable<Body> ThirdBodies => Masses.Except([Body.Earth, Body.Moon]);

    /// <summary>The same settings, checked, with full paths, and with names in their usual spelling and order.</summary>
    internal ForceModelSettings Checked()
    {
        Body[] bodies = [.. ThirdBodies.Intersect([.. Bodies.Select(MassNamed)])];
        var gm = new SortedDictionary<string, double>(StringComparer.Ordinal);
        foreach (var (name, value) in GM)
        {
            var body = MassNamed(name);
            if (ThirdBodies.Contains(body) && !bodies.Contains(body))
                throw new CislunarException(InvalidGMOfAbsentBody, $"A GM is given for {body}, which is not in the model.");
            if (!(value >= 0 && value < 1e6 * body.GM))
                throw new CislunarException(InvalidGM, Invariant($"The GM of {body} is {value}. Give km³/s², like {body.GM}, or zero."));
            gm[body.Name] = value;
        }
        if (Finite.Require(AreaToMass, nameof(AreaToMass)) < 0)
            throw new CislunarException(InvalidAreaToMass, Invariant($"AreaToMass is {AreaToMass}. Give zero or more, in m²/kg."));
        if (Finite.Require(Reflectivity, nameof(Reflectivity)) < 0)
            throw new CislunarException(InvalidReflectivity, Invariant($"Reflectivity is {Reflectivity}. Most lie from 1 to 2."));
        if (Finite.Require(AreaToMassSigma, nameof(AreaToMassSigma)) < 0)
            throw new CislunarException(InvalidSigma, Invariant($"AreaToMassSigma is {AreaToMassSigma}. Give zero or more, in m²/kg."));
        if (AreaToMassSigma > 0 && AreaToMass * Reflectivity == 0)
            throw new CislunarException(InvalidAreaToMass, "AreaToMassSigma needs an AreaToMass and a Reflectivity above zero.");

        return this with
        {
            Bodies = [.. bodies.Select(body => body.Name)],
            GM = gm,
            Ephemeris = FullPath(Ephemeris),
            MoonGravityFile = FullPath(MoonGravityFile),
            EarthGravityFile = FullPath(EarthGravityFile),
        };
    }

    private static Body MassNamed(string name) => Body.Find(name) is { GM: > 0 } body
        ? body
        : throw new CislunarException(UnknownBody, $"The model has no mass named '{name}'. Use any of {string.Join(", ", Masses)}.");

    private static string? FullPath(string? path) => path is null ? null
        : string.IsNullOrWhiteSpace(path) ? throw new CislunarException(InvalidPath, "A path is blank. Give one, or leave it out.")
        : Path.GetFullPath(path);

    /// <summary>A copy of a table that is equal to any other with the same entries.</summary>
    private sealed class ValueTable(IEnumerable<KeyValuePair<string, double>> entries)
        : System.Collections.ObjectModel.ReadOnlyDictionary<string, double>(entries.ToDictionary())
    {
        public override bool Equals(object? obj) => obj is ValueTable other && other.Count == Count && this.All(other.Contains);

        public override int GetHashCode() => Count;
    }
}
