using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>
/// SPK types 1 and 21: the modified divided differences of an Adams integrator. After the records come their final epochs and an
/// index of those; then, in type 21, the length of a table of differences; and last the number of records.
/// </summary>
/// <remarks>
/// A record holds a reference epoch; the spans g back to earlier steps; position and velocity, axis by axis; a table of differences
/// d for each axis; the largest order plus one; and each axis's order. At s seconds past the reference epoch the acceleration is
/// d₀ + (s / g₀) (d₁ + ((s + g₀) / g₁) (d₂ + …)), and the state is the reference state with that integrated once and twice.
/// </remarks>
internal sealed class DifferenceSegment : ISegmentData
{
    private const int TermsOfType1 = 15, MostTerms = 64;

    private readonly DafFile file;
    private readonly DafSummary summary;
    private readonly int count, terms, recordWords;
    private readonly long epochsAddress;

    public DifferenceSegment(DafFile file, DafSummary summary, bool extended)
    {
        (this.file, this.summary) = (file, summary);
        count = file.ReadCount(summary, summary.LastAddress, 1, int.MaxValue);
        terms = extended ? file.ReadCount(summary, summary.LastAddress - 1, 1, MostTerms) : TermsOfType1;
        recordWords = 4 * terms + 11;
        file.RequireWords(summary, (recordWords + 1L) * count + count / 100 + (extended ? 2 : 1));
        epochsAddress = summary.FirstAddress + (long)recordWords * count;
    }

    public Vector6 At(SplitTime time)
    {
        int index = file.Search(epochsAddress, count, time.Seconds);
        if (!(time.Since(file.Read(epochsAddress + index)) <= DafSummary.Slack))
            throw file.Damaged(summary, "claims times that its records do not cover");
        Span<double> record = stackalloc double[recordWords], state = stackalloc double[6];
        file.Read(summary.FirstAddress + (long)index * recordWords, record);

        double elapsed = time.Since(record[0]);
        ReadOnlySpan<double> spans = record.Slice(1, terms), reference = record.Slice(1 + terms, 6), orders = record[^3..];
        for (int axis = 0; axis < 3; axis++)
        {
            if (!(orders[axis] >= 0 && orders[axis] <= terms))
                throw file.Damaged(summary, Invariant($"has an impossible order in record {index + 1}"));
            var (once, twice) = Integrate(record.Slice(7 + (1 + axis) * terms, (int)orders[axis]), spans, elapsed);
            state[axis] = reference[2 * axis] + elapsed * (reference[2 * axis + 1] + elapsed * twice);
            state[axis + 3] = reference[2 * axis + 1] + elapsed * once;
        }
        return new(state[0], state[1], state[2], state[3], state[4], state[5]);
    }

    /// <summary>Multiplies the acceleration out in powers of u = s / elapsed, and integrates it over u from 0 to 1.</summary>
    private static (double Once, double Twice) Integrate(ReadOnlySpan<double> differences, ReadOnlySpan<double> spans, double elapsed)
    {
        Span<double> powers = stackalloc double[differences.Length];
        powers.Clear();
        for (int j = differences.Length - 1; j >= 0; j--)
        {
            powers[0] += differences[j];
            if (j == 0)
                break;
            double slope = elapsed / spans[j - 1], constant = j > 1 ? spans[j - 2] / spans[j - 1] : 0;
            for (int power = differences.Length - j; power > 0; power--)
                powers[power] = constant * powers[power] + slope * powers[power - 1];
            powers[0] *= constant;
        }

        double once = 0, twice = 0;
        for (int power = powers.Length - 1; power >= 0; power--)
        {
            once += powers[power] / (power + 1);
            twice += powers[power] / ((power + 1) * (power + 2));
        }
        return (once, twice);
    }
}
