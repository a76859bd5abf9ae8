using Cislunar.Numerics;
using static Cislunar.Tests.Files.Spk.SampleSegment;

namespace Cislunar.Tests.Files.Spk;

public class SegmentTypeTests
{
    public static MatrixTheoryData<int, bool> TypesAndOrders => new(Types, [false, true]);

    [Theory]
    [MemberData(nameof(TypesAndOrders))]
    public void Each_type_gives_the_motion_it_was_fitted_to_in_either_byte_order(int type, bool bigEndian)
    {
        using var kernel = new SampleKernel(SampleKernel.Bytes(bigEndian, Of(type)));
        double[] times = [.. Enumerable.Range(0, 641).Select(i => Noon2027 + i * Day / 640)];
        var states = kernel.Read(at: times);
        Assert.Equal(times, states.Select(state => state.Epoch.TdbSeconds));

        // The fit sees times rounded to 0.1 microseconds, which limits it to millimetres.
        Assert.All(states, state => Expect.Near(Orbit(state.Epoch.TdbSeconds), state.Vector, 2e-6, 5e-8));
    }

    [Theory]
    [MemberData(nameof(TypesAndOrders))]
    public void Records_count_from_the_start_of_the_data_and_not_of_the_coverage(int type, bool bigEndian)
    {
        double start = Noon2027 + 0.37 * Day, end = Noon2027 + 0.71 * Day;
        using var kernel = new SampleKernel(SampleKernel.Bytes(bigEndian, Of(type) with { Start = start, End = end }));
        var states = kernel.Read();
        Assert.Equal((start, end), (states[0].Epoch.TdbSeconds, states[^1].Epoch.TdbSeconds));
        Assert.All(states, state => Expect.Near(Orbit(state.Epoch.TdbSeconds), state.Vector, 1e-6, 5e-8));
        Expect.Fault("OutsideEphemeris", () => kernel.At(start - 1));
    }

    [Fact]
    public void Type_3_takes_its_velocity_from_its_own_series()
    {
        using var kernel = new SampleKernel(new SampleSegment(3, 0, 100, [50, 50, 1, 2, 3, 4, 5, 6, 0, 100, 8, 1]));
        Assert.Equal(new Vector6(1, 2, 3, 4, 5, 6), kernel.At(20).Vector);
    }

    /// <summary>The table is zero but for the state at 40 s, so a result is not zero just when the window holds that state.</summary>
    [Theory]
    [InlineData(3, 24.9, false)]
    [InlineData(3, 25.1, true)]
    [InlineData(3, 54.9, true)]
    [InlineData(3, 55.1, false)]
    [InlineData(4, 19.9, false)]
    [InlineData(4, 20.1, true)]
    [InlineData(4, 59.9, true)]
    [InlineData(4, 60.1, false)]
    [InlineData(5, 0.1, true)]
    [InlineData(5, 89.9, false)]
    public void The_window_is_centred_as_NAIF_describes(int window, double time, bool holdsIt)
    {
        double[] table = Table([.. Enumerable.Range(0, 10).Select(i => 10.0 * i)], epoch => new(epoch == 40 ? 1 : 0, 0, 0, 0, 0, 0));
        using var even = new SampleKernel(new SampleSegment(8, 0, 90, [.. table[..60], 0, 10, window - 1, 10]));
        using var uneven = new SampleKernel(new SampleSegment(9, 0, 90, [.. table, window - 1, 10]));
        Assert.Equal((holdsIt, holdsIt), (Math.Abs(even.At(time).X) > 1e-9, Math.Abs(uneven.At(time).X) > 1e-9));
    }

    /// <summary>The tables are zero but for the fourth state, which a whole window of four would hold at the start.</summary>
    [Fact]
    public void Type_18_cuts_its_window_at_the_ends_and_has_a_velocity_of_its_own()
    {
        double[] epochs = [0, 10, 20, 30, 40];
        using var lagrange = new SampleKernel(
            new SampleSegment(18, 0, 40, [.. Table(epochs, t => new(t == 30 ? 16 : 0, 0, 0, 0, 0, 0)), 1, 4, 5]));
        Assert.Equal((0, -1), (lagrange.At(5).X, lagrange.At(15).X));
        using var hermite = new SampleKernel(
            new SampleSegment(18, 0, 40, [.. Packets(epochs, t => default, t => new(t == 0 ? 8 : 0, 0, 0)), 0, 2, 5]));
        Assert.Equal((0, 10), (hermite.At(5).X, hermite.At(5).VX));
    }

    [Fact]
    public void A_kernel_that_is_overwritten_while_it_is_read_gives_an_error()
    {
        using var kernel = new SampleKernel(Of(2, count: 900));
        using var states = Cislunar.Files.OrbitFile.Read(kernel.Path).GetEnumerator();
        states.MoveNext();
        File.WriteAllText(kernel.Path, "");
        Expect.Fault("InputChanged", () => Enumerable.Range(0, 100).Count(_ => states.MoveNext()));
    }

    [Fact]
    public void An_unsupported_type_is_refused_only_when_it_is_needed()
    {
        using var kernel = new SampleKernel(AtRest(5, 0, 10), AtRest(6, 0, 10) with { Type = 10, Target = -8 });
        Assert.Equal(5, kernel.At(3, "-7").X);
        Assert.Contains("type 10", Expect.Fault("UnsupportedSegment", () => kernel.Read("-8")).Message);
    }
}
