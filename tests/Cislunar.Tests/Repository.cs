using System.Buffers;
using System.Globalization;

namespace Cislunar.Tests;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The rows of a table in tests/reference.</summary>
    public static ReferenceRow[] Reference(string name)
    {
        var lines = File.ReadAllLines(Path.Combine(Root, "tests", "reference", name));
        var header = lines[0].Split(',');
        return [.. lines.Skip(1).Select(line => new ReferenceRow(header.Zip(line.Split(',')).ToDictionary()))];
    }

    /// <summary>A table in tests/reference that holds only numbers.</summary>
    public static double[,] ReferenceMatrix(string name)
    {
        var rows = File.ReadAllLines(Path.Combine(Root, "tests", "reference", name)).Skip(1).Select(line => line.Split(',')).ToArray();
        var matrix = new double[rows.Length, rows[0].Length];
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < rows[i].Length; j++)
                matrix[i, j] = double.Parse(rows[i][j], CultureInfo.InvariantCulture);
        }
        return matrix;
    }

    /// <summary>
    /// The path of a third party's file, which is not ours to ship. Where the folder is absent the test is skipped, or in CI fails.
    /// </summary>
    public static string RealFile(string relativePath)
    {
        string folder = Environment.GetEnvironmentVariable("CISLUNAR_REAL_FILES") ?? Path.Combine(Root, "..", "shared", "data");
        bool inCI = Environment.GetEnvironmentVariable("CI")?.ToLowerInvariant() is not (null or "" or "false");
        if (inCI && !Directory.Exists(folder))
            Assert.Fail($"The folder of real files, '{folder}', is absent, and CI may not skip this test; set CISLUNAR_REAL_FILES.");
        Assert.SkipUnless(Directory.Exists(folder), "The folder of real files is absent; set CISLUNAR_REAL_FILES to run this test.");
        return Path.GetFullPath(Path.Combine(folder, relativePath));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CislunarPS.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
