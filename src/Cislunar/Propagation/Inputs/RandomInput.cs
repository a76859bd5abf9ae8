using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Up to three independent normal errors, beside those of the initial state, of which each lane has its own values.</summary>
/// <param name="Kind">What they are errors of.</param>
/// <param name="Key">With the kind, it names a stream of draws. It depends on no other input.</param>
/// <param name="Sigmas">Their standard deviations.</param>
internal readonly record struct RandomInput(RandomInputKind Kind, long Key, Vector3d Sigmas);

/// <summary>The numbers are a part of the draws of a seed, and never change.</summary>
internal enum RandomInputKind
{
    /// <summary>X is the error of the push of sunlight, as a share of the model's.</summary>
    Sunlight = 1,

    /// <summary>The error of a burn along itself, and along two axes across it, in km/s.</summary>
    Burn = 2,

    /// <summary>One term of the acceleration in one of <see cref="NoiseCells"/>, along the ICRF axes, in km/s².</summary>
    Noise = 3,
}
