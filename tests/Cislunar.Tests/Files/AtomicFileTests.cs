using Cislunar.Files;

namespace Cislunar.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    [Theory]
    [InlineData(true, "new")]
    [InlineData(false, "old")]
    public void The_path_holds_the_whole_new_file_or_the_old_one_and_nothing_else_is_left(bool commit, string expected)
    {
        string path = Path.Combine(folder.FullName, "a.txt");
        File.WriteAllText(path, "old");
        using (var file = new AtomicFile(path, overwrite: true))
        {
            file.Stream.Write("new"u8);
            if (commit)
                file.Commit();
        }
        Assert.Equal(expected, File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        Expect.Fault("FileExists", () => new AtomicFile(path, overwrite: false));
    }

    public void Dispose() => folder.Delete(recursive: true);
}
