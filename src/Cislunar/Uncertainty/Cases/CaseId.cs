using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>
/// The id of a case: a short hash of all that decides its distribution. That is the initial uncertainty, the forces, the burns, the
/// noise and the sample count, and never the name, the seed, the span, the outputs or the integration.
/// </summary>
/// <remarks>Users store ids. A new kind of input may add to the hash only where it is present, so that no id ever changes.</remarks>
internal static class CaseId
{
    /// <summary>With no digits and no vowels, a spreadsheet takes no id for a number or a date.</summary>
    private const string Alphabet = "bcdfghjklmnpqrstvwxz";

    private const int Length = 10;

    /// <summary>The id at the default sample count, which is also that of a prediction.</summary>
    public static string Of(InitialDistribution initial, PropagationPlan plan, CancellationToken cancellation)
    {
        using var fingerprint = new Fingerprint();
        fingerprint.Add(Invariant($"{initial.Nominal.Epoch.NanosecondsSince(Epoch.FromTdbSeconds(0))} {initial.Nominal.Center}"));
        initial.AddTo(fingerprint, cancellation);
        fingerprint.Add(plan.Model.Digest(cancellation));
        if (plan.Start.Model?.AreaToMassCovariance is { } correlation)
            fingerprint.Add(correlation);
        foreach (var burn in plan.Burns)
            burn.AddTo(fingerprint);
        if (plan.ProcessNoise > 0)
        {
            fingerprint.Add("Noise");
            fingerprint.Add(plan.ProcessNoise);
        }
        return Encode(fingerprint);
    }

    /// <summary>The id of the same case with so many samples. It follows from the id alone, so a run can find its prediction.</summary>
    public static string WithSampleCount(string id, int count)
    {
        if (count == MonteCarloOptions.DefaultSampleCount)
            return id;
        using var fingerprint = new Fingerprint();
        fingerprint.Add(Invariant($"{id} {count}"));
        return Encode(fingerprint);
    }

    private static string Encode(Fingerprint fingerprint) =>
        new([.. fingerprint.ToBytes().Take(Length).Select(part => Alphabet[part % Alphabet.Length])]);
}
