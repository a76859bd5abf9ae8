using System.Collections.Concurrent;
using Cislunar.Plots;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Scheduling;

public class SchedulerTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Nested_loops_run_every_index_once_on_no_more_threads_than_the_limit(int limit)
    {
        var control = new RunControl { ThrottleLimit = limit };
        int[] visits = new int[125];
        var busyAtStart = new ConcurrentBag<int>();
        int busy = 0;
        control.For(5, i => control.For(5, j => control.For(5, k =>
        {
            busyAtStart.Add(Interlocked.Increment(ref busy));
            Thread.Sleep(1);
            Interlocked.Increment(ref visits[25 * i + 5 * j + k]);
            Interlocked.Decrement(ref busy);
        })));
        Assert.All(visits, count => Assert.Equal(1, count));
        Assert.InRange(busyAtStart.Max(), 1, limit);
    }

    /// <summary>The two inner indices wait for each other, so they end only if both threads get to them.</summary>
    [Fact]
    public void A_thread_with_nothing_left_works_on_the_loop_inside_another_index()
    {
        var control = new RunControl { ThrottleLimit = 2 };
        using Barrier outer = new(2), inner = new(2);
        int caller = Environment.CurrentManagedThreadId;
        control.For(2, _ =>
        {
            Assert.True(outer.SignalAndWait(TimeSpan.FromMinutes(2)));
            if (Environment.CurrentManagedThreadId != caller)
                control.For(2, _ => Assert.True(inner.SignalAndWait(TimeSpan.FromMinutes(2))));
        });
    }

    [Fact]
    public void The_fault_of_the_lowest_index_is_thrown()
    {
        var fault = Assert.Throws<InvalidOperationException>(() => new RunControl { ThrottleLimit = 4 }.For(100, index =>
        {
            Thread.Sleep(index == 3 ? 50 : 0);
            if (index >= 3)
                throw new InvalidOperationException($"{index}");
        }));
        Assert.Equal("3", fault.Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(400_000)]
    [InlineData(1L << 30)]
    public void Jobs_give_their_outputs_warnings_and_faults_in_order_on_the_readers_thread(long outputBytes)
    {
        static IEnumerable<string> Job(int job, RunControl own)
        {
            for (int i = 0; i < 200; i++)
            {
                if (i % 50 == 0)
                    own.Warning($"warning {job} {i}");
                own.Progress(i / 200.0);
                yield return job == 1 && i == 70 ? throw new CislunarException(ErrorId.NoInput, "") : $"output {job} {i}";
            }
        }

        List<string> Transcript(int threads)
        {
            List<string> heard = [];
            int reader = Environment.CurrentManagedThreadId;
            void Hear(string text) => heard.Add(Environment.CurrentManagedThreadId == reader ? text : "on another thread");
            var control = new RunControl
            {
                ThrottleLimit = threads,
                Warning = Hear,
                Progress = _ => Assert.Equal(reader, Environment.CurrentManagedThreadId),
            };
            foreach (var outputs in control.InOrder([0, 1, 2, 3, 4], outputBytes, Job))
                Hear(Record.Exception(() => outputs.All(output => { Hear(output); return true; })) is CislunarException ? "fault" : "end");
            return heard;
        }

        var serial = Transcript(1);
        Assert.Equal((4 * 205 + 73, 1), (serial.Count, serial.Count(text => text == "fault")));
        Assert.Equal(serial, Transcript(4));
    }

    [Fact]
    public void An_endless_job_runs_only_so_far_ahead()
    {
        int made = 0;
        IEnumerable<int> Endless(int job, RunControl own) => Enumerable.Range(0, int.MaxValue).Select(_ => Interlocked.Increment(ref made));
        Assert.Equal(1000, new RunControl { ThrottleLimit = 2 }.InOrder([0, 1], 1 << 18, Endless).First().Take(1000).Count());
        Assert.InRange(made, 1000, 1000 + 256);
    }

    [Fact]
    public void Seeds_side_by_side_give_the_ensembles_of_each_seed_alone()
    {
        var (orbit, options) = (OrbitPresets.Get("ELFO"), new MonteCarloOptions { SampleCount = 300, Propagation = new() { Steps = 3 } });
        int[] seeds = [7, 1, 2];
        Assert.Equal(
            seeds.SelectMany(seed => MonteCarlo.Run(orbit, options with { Seed = seed }, new() { ThrottleLimit = 1 }))
                .Select(e => e.Cloud.Columns),
            MonteCarlo.Run(orbit, options with { Seeds = seeds }, new() { ThrottleLimit = 4 }).Select(e => e.Cloud.Columns));
    }

    [Fact]
    public void Cancellation_reaches_draws_given_samples_and_the_tables_of_figures()
    {
        var (orbit, stopped) = (OrbitPresets.Get("ELFO"), new RunControl { Cancellation = new(canceled: true) });
        var ensemble = MonteCarlo.Run(orbit, new() { SampleCount = 20 }).First();
        Assert.Throws<OperationCanceledException>(() => StandardDraws.Columns(1, 20, stopped));
        Assert.Throws<OperationCanceledException>(() => new GivenSamples(orbit, ensemble.GetSamples(), stopped));
        Assert.Throws<OperationCanceledException>(() => PairsFigure.DrawCoordinates(new([ensemble], stopped)));
    }
}
