using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Cislunar.Cluster;

/// <summary>Given samples as little-endian doubles, row by row. Millions of them would make the manifest too slow to open.</summary>
internal static class InitialSampleFile
{
    public static string HashOf(double[,] rows) => Convert.ToHexStringLower(SHA256.HashData(BytesOf(rows)));

    public static Span<byte> BytesOf(double[,] rows) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(rows), rows.Length * Unsafe.SizeOf<double>());

    public static double[,] Read(string path, int count, string hash)
    {
        using var stream = File.OpenRead(path);
        var rows = new double[count, 6];
        stream.ReadAtLeast(BytesOf(rows), BytesOf(rows).Length, throwOnEndOfStream: false);
        return HashOf(rows) == hash
            ? rows
            : throw new CislunarException(
                InputChanged, $"{path} has changed since the run was submitted. Restore it, or start a new run.");
    }
}
