using Cislunar.Ephemerides;

namespace Cislunar.Files;

/// <summary>Finds the bodies that a user means, among those of a kernel.</summary>
internal sealed class SpkBodies(SpkKernel kernel, RunControl control)
{
    private const int MostListed = 40;

    private readonly int[] targets = kernel.Segments.Count > 0
        ? [.. kernel.Segments.Select(segment => segment.Target).Distinct()]
        : throw new CislunarException(InvalidKernel, $"{kernel.Name} has no segments. Check that whatever wrote it finished.");

    private string TargetList =>
        string.Join(", ", targets.Take(MostListed).Select(NaifNames.Describe))
        + (targets.Length > MostListed ? Invariant($" and {targets.Length - MostListed} more") : "");

    public int Target(string? name)
    {
        if (name is not null)
        {
            return Find(name, kernel.Mentions)
                ?? throw new CislunarException(UnknownTarget, $"{kernel.Name} has no target '{name}'. Use one of {TargetList}.");
        }

        // NAIF gives spacecraft negative numbers.
        return (targets.Length == 1 ? targets : Array.FindAll(targets, target => target < 0)) is [int only]
            ? only
            : throw new CislunarException(AmbiguousTarget, $"{kernel.Name} has several targets: {TargetList}.");
    }

    public int? Center(string? name) => name is null
        ? null
        : Find(name, body => kernel.Mentions(body) || SpkKernel.BuiltIn.Mentions(body)) ?? throw new CislunarException(
            UnknownBody,
            $"Neither {kernel.Name} nor the built-in ephemeris has the centre '{name}'. Use Earth, Moon, Sun or one of {TargetList}.");

    /// <summary>A planet's name falls back on the barycentre of its system, which is all that planetary ephemerides hold.</summary>
    private int? Find(string name, Func<int, bool> isKnown)
    {
        if (NaifNames.Find(name) is not { } body)
            return null;
        if (isKnown(body))
            return body;
        if (body == Body.Earth.NaifId || NaifNames.Find(name + "Barycenter") is not { } system || !isKnown(system))
            return null;
        control.Warning?.Invoke($"{kernel.Name} does not have {NaifNames.Describe(body)}, so {NaifNames.Describe(system)} is used.");
        return system;
    }
}
