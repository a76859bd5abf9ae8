using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>How the engine's inner loops are compiled.</summary>
internal static class Jit
{
    /// <summary>
    /// Optimized at the first call, since a module cannot set its host's tiering options. Never inlined, since a small caller's
    /// inlining budget would run out part of the way through, and leave each remaining lane operation as a call.
    /// </summary>
    public const MethodImplOptions HotLoop = AggressiveOptimization | NoInlining;
}
