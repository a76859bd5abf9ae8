using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Cislunar.Numerics;

/// <summary>
/// A SHA-256 hash of texts and numbers that is the same on every machine. Numbers are rounded to about twelve digits first, since
/// their last bits depend on the platform's sines and on the files that they have been through.
/// </summary>
internal sealed class Fingerprint : IDisposable
{
    private const int Bits = 40;

    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public void Add(ReadOnlySpan<byte> bytes) => hash.AppendData(bytes);

    public void Add(string text) => Add(Encoding.UTF8.GetBytes(text + "\0"));

    public void Add(double value) => Add(value, Math.Abs(value));

    /// <summary>Rounds to twelve digits of the scale, so that rounding noise in place of a zero counts as zero.</summary>
    public void Add(double value, double scale)
    {
        Span<byte> bytes = stackalloc byte[sizeof(double)];
        Write(bytes, value, scale);
        Add(bytes);
    }

    public void Add(in Vector6 state)
    {
        Span<byte> bytes = stackalloc byte[6 * sizeof(double)];
        double position = state.Position.Length, velocity = state.Velocity.Length;
        for (int k = 0; k < 6; k++)
            Write(bytes[(k * sizeof(double))..], state[k], k < 3 ? position : velocity);
        Add(bytes);
    }

    public byte[] ToBytes() => hash.GetCurrentHash();

    public void Dispose() => hash.Dispose();

    private static void Write(Span<byte> bytes, double value, double scale)
    {
        if (double.IsNormal(scale))
        {
            int shift = Bits - Math.ILogB(scale);
            value = Math.ScaleB(Math.Round(Math.ScaleB(value, shift)), -shift);
        }
        BinaryPrimitives.WriteDoubleLittleEndian(bytes, value == 0 ? 0 : value);
    }
}
