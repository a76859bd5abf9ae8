using System.Security.Cryptography;
using Cislunar.Forces;

namespace Cislunar.Cluster;

/// <summary>A force model in a manifest. The user's files stay where they are, so each node checks that it sees the same bytes.</summary>
/// <param name="Settings">What the model is built from.</param>
/// <param name="FileSha256">The hash of each file that the settings name, by its path.</param>
internal sealed record StoredForceModel(ForceModelSettings Settings, Dictionary<string, string> FileSha256)
{
    public static StoredForceModel Of(ForceModel model)
    {
        string?[] files = [model.Ephemeris, model.MoonGravityFile, model.EarthGravityFile];
        return new(model.Settings, files.OfType<string>().Distinct().ToDictionary(path => path, HashOf));
    }

    public ForceModel Restore()
    {
        foreach (var (path, hash) in FileSha256)
        {
            if (!File.Exists(path) || HashOf(path) != hash)
            {
                throw new CislunarException(
                    InputChanged,
                    $"{path} is missing on this node, or has changed since the run was submitted. Put the same file there.");
            }
        }
        return ForceModel.Create(Settings);
    }

    private static string HashOf(string path)
    {
        using var stream = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
