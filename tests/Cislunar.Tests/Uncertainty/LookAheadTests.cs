using Cislunar.Frames;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class LookAheadTests
{
    private static readonly RunControl Many = new() { ThrottleLimit = 17 };

    [Fact]
    public void Rows_warnings_and_faults_are_those_of_one_thread()
    {
        // Most of this cloud hits the Moon, and some of it leaves the bound orbits.
        static List<object> Run(int threads)
        {
            List<object> seen = [];
            var control = new RunControl { ThrottleLimit = threads, Warning = seen.Add, Error = fault => seen.Add(fault.Message) };
            var test = new HenzeZirklerTest(["All"], control: control);
            var options = new MonteCarloOptions { Seeds = [1, 2], SampleCount = 9, Covariance = Covariance.FromSigmas(500, 0.3) };
            foreach (var ensemble in MonteCarlo.Run(OrbitPresets.Get("ELFO"), options, control))
                seen.AddRange(test.Test(ensemble));
            return seen;
        }

        var alone = Run(1);
        Assert.Contains(alone, item => item is string text && text.Contains("does not exist"));
        Assert.Equal(alone, Run(32));
    }

    [Theory]
    [InlineData(1, 101, 16)]
    [InlineData(10, 11, 1)]
    public void It_works_in_batches_on_a_whole_run_and_wastes_nothing_on_a_thinned_one(int every, int worked, int largest)
    {
        int count = 0, largestBatch = 0;
        var ahead = new LookAhead<Ensemble>((ensemble, _) => { Interlocked.Increment(ref count); return ensemble; }, Many);
        foreach (var ensemble in MonteCarlo.Run(OrbitPresets.Get("ELFO"), new() { SampleCount = 8 }, Many).Where((_, i) => i % every == 0))
        {
            int before = count;
            Assert.Same(ensemble, ahead.Of(ensemble));
            largestBatch = Math.Max(largestBatch, count - before);
        }
        Assert.Equal((worked, largest), (count, largestBatch));
    }
}
