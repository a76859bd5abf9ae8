using Cislunar.Text;
using CsCheck;

namespace Cislunar.Tests.Text;

public sealed class LineReaderTests
{
    [Fact]
    public void Lines_are_those_of_the_base_library_wherever_the_buffer_ends() =>
        Gen.OneOf("\n", "\r", "\r\n", "a", new string('b', 8191), new string('c', 16383)).Array[0, 12].Holds(500, pieces =>
        {
            using var expected = new StringReader(string.Concat(pieces));
            using var lines = new LineReader(new StringReader(string.Concat(pieces)), "trial");
            for (int number = 1; lines.Read(); number++)
                Assert.Equal((expected.ReadLine(), number), (lines.Line.ToString(), (int)lines.Number));
            Assert.Null(expected.ReadLine());
        });

    [Fact]
    public void A_line_may_reach_the_limit_but_not_pass_it()
    {
        string longest = new('x', Limits.LineLength);
        using var lines = new LineReader(new StringReader($"{longest}\n{longest}x\n"), "trial");
        Assert.True(lines.Read());
        Assert.StartsWith("trial, line 2:", Expect.Fault("LimitExceeded", () => lines.Read()).Message);
    }
}
