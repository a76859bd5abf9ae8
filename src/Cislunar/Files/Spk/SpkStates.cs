using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads states from a SPICE ephemeris kernel.</summary>
internal static class SpkStates
{
    /// <summary>Whether a file starts as a SPICE kernel of any kind does. <see cref="Read"/> refuses the other kinds by name.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> head) => DafHeader.IsBinary(head) || DafHeader.IsTransferFormat(head);

    /// <summary>The file is opened when the first state is asked for.</summary>
    /// <param name="path">The kernel.</param>
    /// <param name="target">A NAIF name or number, or null for the kernel's only spacecraft or only target.</param>
    /// <param name="center">A NAIF name or number, or null for the centre of each segment.</param>
    /// <param name="at">The epochs, or null for states across the covered span. One that is not covered fails after the others.</param>
    /// <param name="control">Warnings and cancellation.</param>
    public static IEnumerable<OrbitState> Read(string path, string? target, string? center, IReadOnlyList<Epoch>? at, RunControl control)
    {
        var kernel = new SpkKernel(DafFile.Open(path));
        var bodies = new SpkBodies(kernel, control);
        var motion = new SpkMotion(kernel, bodies.Target(target), bodies.Center(center));
        var errors = new InterpolationErrors();
        CislunarException? uncovered = null;
        foreach (var epoch in at ?? SpkSampling.Across(motion.Stretches()))
        {
            control.Cancellation.ThrowIfCancellationRequested();
            OrbitState state;
            try
            {
                state = motion.AtOrJustPast(epoch);
                if (at is not null)
                    errors.Add(epoch, motion.ErrorAt(epoch));
            }
            catch (CislunarException fault) when (fault.Is(OutsideEphemeris))
            {
                uncovered ??= fault;
                continue;
            }
            yield return state;
        }
        if (errors.Warning is { } warning)
            control.Warning?.Invoke($"{path}: {warning}");
        if (uncovered is not null)
            throw uncovered;
    }
}
