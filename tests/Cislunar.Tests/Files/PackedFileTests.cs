using System.Text;
using Cislunar.Tests.Files.Spk;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files;

public sealed class PackedFileTests
{
    private static readonly object[] Components = ["X", "Y", "Z", "VX", "VY", "VZ"], Values = [2000, 300, 400, -0.2, 1.105, 0.1 + 0.2];

    [Theory]
    [MemberData(nameof(SampleNames), MemberType = typeof(TrialFile))]
    public void A_packed_file_gives_the_states_of_its_content(string sample)
    {
        string text = Sample(sample);
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        foreach (byte[] packed in new[]
        {
            Packed.Gzip(bytes),
            [.. Packed.Gzip(bytes[..50]), .. Packed.Gzip(bytes[50..])],
            Packed.Zip(("data/", ""), ("data/a", text), ("__MACOSX/data/._a", "\0\0\0")),
        })
        {
            using var file = new TrialFile(packed);
            Assert.Equal(States(text), file.Read());
        }
    }

    [Fact]
    public void A_packed_kernel_is_read_too()
    {
        byte[] bytes = SampleKernel.Bytes(bigEndian: false, SampleSegment.Of(2, count: 900));
        using TrialFile plain = new(bytes), packed = new(Packed.Gzip(bytes));
        Assert.Equal(plain.Read(), packed.Read());
    }

    [Fact]
    public void An_archive_of_several_files_is_refused_by_their_names()
    {
        using var file = new TrialFile(Packed.Zip(("a.csv", Sample("states.csv")), ("b.oem", Sample("burn.oem"))));
        Assert.Contains("'a.csv', 'b.oem'", Expect.Fault("NotText", () => file.Read()).Message);
    }

    [Fact]
    public void The_limit_is_on_what_is_unpacked()
    {
        byte[] member = Packed.Gzip([.. Enumerable.Repeat((byte)'\n', 1 << 22)]);
        using var file = new TrialFile([.. Enumerable.Repeat(member, (int)(Limits.TextFileBytes >> 22) + 1).SelectMany(bytes => bytes)]);
        Expect.Fault("LimitExceeded", () => file.Read());
    }

    [Fact]
    public void A_workbook_s_table_is_found_behind_notes_and_keeps_its_dates_and_digits()
    {
        using var file = new TrialFile(Packed.Workbook(
            [["Notes; see the next sheet"]],
            [["Run 7"], ["Name", "Epoch", .. Components], ["A, \"B\"", new DateTime(2027, 3, 1, 18, 30, 0, 250), .. Values]],
            [["Epoch", .. Components], ["2027-03-02", .. Values]]));
        var state = Assert.Single(file.Read(new() { Center = "Moon" }));
        Assert.Equal(("A, \"B\"", Epoch.Parse("2027-03-01T18:30:00.25"), 1.105, 0.1 + 0.2), (state.Name, state.Epoch, state.VY, state.VZ));
        Assert.Contains(file.Warnings, warning => warning.Contains("'S3'"));
    }

    [Fact]
    public void A_workbook_may_have_the_date_and_the_time_in_two_cells()
    {
        using var file = new TrialFile(
            Packed.Workbook([[["Date", "Time", .. Components], [new DateTime(2027, 3, 1), new TimeSpan(18, 30, 0), .. Values]]]));
        Assert.Equal(Epoch.Parse("2027-03-01T18:30"), file.Read(new() { Center = "Moon" })[0].Epoch);
    }
}
