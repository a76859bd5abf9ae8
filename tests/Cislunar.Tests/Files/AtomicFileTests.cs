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

    [Fact]
    public void A_link_stays_a_link_and_the_replaced_file_keeps_its_mode()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no modes, and links need a privilege there.");
            return;
        }
        string In(string name) => Path.Combine(folder.FullName, name);
        folder.CreateSubdirectory("real/inner");
        Directory.CreateSymbolicLink(In("short"), "real/inner");
        File.CreateSymbolicLink(In("short/link"), "../target");
        foreach (var mode in new[] { (UnixFileMode)0b110_000_000, (UnixFileMode)0b110_110_110 })
        {
            File.WriteAllText(In("real/target"), "old");
            File.SetUnixFileMode(In("real/target"), mode);
            AtomicFile.Write(In("short/link"), "new"u8, overwrite: true);
            Assert.Equal(("new", mode), (File.ReadAllText(In("real/target")), File.GetUnixFileMode(In("real/target"))));
            Assert.Equal("../target", new FileInfo(In("short/link")).LinkTarget);
        }
        File.CreateSymbolicLink(In("loop"), "loop");
        Expect.Fault("InvalidPath", () => new AtomicFile(In("loop"), overwrite: true));
    }

    public void Dispose() => folder.Delete(recursive: true);
}
