using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>How far one observation is from a fitted orbit: observed minus computed.</summary>
public sealed record ObservationResidual
{
    internal ObservationResidual()
    {
    }

    /// <summary>What the observer called the object.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>That of the observation.</summary>
    public Epoch Epoch { get; internal init; }

    /// <summary>The site's code, or else its name.</summary>
    public string Site { get; internal init; } = "";

    /// <summary>The date at the site on which its night began, as 2027-01-31.</summary>
    public string Night { get; internal init; } = "";

    /// <summary>Eastward on the sky, so with the cosine of the declination.</summary>
    public double RightAscensionArcseconds { get; internal init; }

    /// <summary>Northward.</summary>
    public double DeclinationArcseconds { get; internal init; }

    /// <summary>The standard deviation that each angle was weighted by.</summary>
    public double SigmaArcseconds { get; internal init; }

    /// <summary>Whether it was left out as an outlier.</summary>
    public bool IsRejected { get; internal init; }

    internal double LengthArcseconds => double.Hypot(RightAscensionArcseconds, DeclinationArcseconds);

    /// <summary>The epoch, the site and the length.</summary>
    public override string ToString() => Invariant($"{Epoch.ToString(decimals: 1)} from {Site} by {LengthArcseconds:0.0}″");
}
