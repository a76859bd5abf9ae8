namespace Cislunar.Ephemerides;

/// <summary>A body of the built-in ephemeris, with the constants of DE440.</summary>
/// <param name="Name">The name that users see.</param>
/// <param name="NaifId">Its number in SPICE kernels. A planet stands for the barycentre of its system.</param>
/// <param name="GM">km³/s².</param>
/// <param name="Radius">km, or zero where no surface is modelled.</param>
internal sealed record Body(string Name, int NaifId, double GM, double Radius = 0)
{
    public static Body Earth { get; } = new("Earth", 399, 398600.435507, 6378.1366);

    public static Body Moon { get; } = new("Moon", 301, 4902.800118, 1737.4);

    public static Body Sun { get; } = new("Sun", 10, 132712440041.279419, 695700);

    public static IReadOnlyList<Body> All { get; } =
    [
        Earth, Moon, Sun,
        new("Venus", 2, 324858.592),
        new("Mars", 4, 42828.375816),
        new("Jupiter", 5, 126712764.1),
        new("Saturn", 6, 37940584.8418),
        new("EarthMoonBarycenter", 3, 0),
        new("SolarSystemBarycenter", 0, 0),
    ];

    /// <summary>Of the Earth and the Moon, the one that this is not.</summary>
    public Body OtherPrimary => this == Earth ? Moon : Earth;

    /// <summary>
    /// What a state about this body calls its centre. The moons of Jupiter and Saturn hold the planet up to 300 km from the barycentre,
    /// so those two points have different names. Mars is within a metre of its own, and Venus has no moons.
    /// </summary>
    public string CenterName => NaifId is 5 or 6 ? NaifNames.NameOf(NaifId) : Name;

    public static Body? Find(string name)
    {
        foreach (var body in All)
        {
            if (body.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                return body;
        }
        return null;
    }

    public static Body Named(string name) => Find(name) ?? throw new CislunarException(
        UnknownBody, $"The ephemeris has no body named '{name}'. Use one of {string.Join(", ", All)}.");

    /// <summary>As <see cref="Named"/>, and also by the names of CCSDS and SPICE, such as MARS BARYCENTER.</summary>
    public static Body ByAnyName(string name) => FindByAnyName(name) ?? Named(name);

    public static Body? FindByAnyName(string name) => All.FirstOrDefault(body => body.NaifId == NaifNames.Find(name)) ?? Find(name);

    /// <summary>The body at a state's centre. A planet is refused where the ephemeris has only a barycentre some way off.</summary>
    public static Body AtCenter(string center) => Find(center) is { } body && body.CenterName != body.Name
        ? throw new CislunarException(
            UnsupportedCenter,
            $"The centre is {body} itself, and the ephemeris has only {body.CenterName}, up to 300 km away. Get the states about that.")
        : ByAnyName(center);

    /// <summary>The Earth or the Moon, the only centres of motion and of elements.</summary>
    public static Body Primary(string name) => Find(name) is { } body && (body == Earth || body == Moon)
        ? body
        : throw new CislunarException(UnsupportedCenterNotPrimary, $"The centre is {name}, and this needs the Earth or the Moon.");

    public override string ToString() => Name;
}
