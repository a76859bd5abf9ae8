using System.Buffers;

namespace Cislunar.Conjunctions;

/// <summary>The rate integral of an encounter. Bent clouds are split into mixtures, ever more finely until the sum settles.</summary>
internal sealed class MixtureRate(Encounter encounter, double effort, RunControl control)
{
    /// <summary>The error at which one Gaussian for each object is not enough, and the change at which a sum has settled.</summary>
    private const double Allowed = 0.005, Settled = 0.01;

    /// <summary>The bend that the first split aims for. Each later round aims four times lower.</summary>
    private const double FirstAim = 0.1;

    /// <summary>The bends of overlapping components cancel to first order, so this much in all costs less than a sum may be off.</summary>
    private const double Straight = 0.1;

    /// <summary>A component with less than this share of the sum is not split, and a pair with less than its square is left out.</summary>
    private const double Minor = 1e-3;

    /// <summary>What a round may cost, and what propagating a component does, in pairs times steps across the window.</summary>
    private const int Work = 100_000, PropagationWork = 150;

    private const int MostRounds = 4;

    private readonly List<double> grid = encounter.Grid(0.2);
    private readonly Dictionary<(Component First, Component Second), Term> terms = [];

    /// <summary>Fails if a cloud hits a body, which no Gaussian describes.</summary>
    /// <param name="encounter">The two clouds.</param>
    /// <param name="effort">How many times <see cref="Work"/> a round may take.</param>
    /// <param name="control">Threads, progress and cancellation.</param>
    public static Sum Of(Encounter encounter, double effort, RunControl control) => new MixtureRate(encounter, effort, control).Refine();

    /// <summary>About the relative error of taking two clouds as Gaussian. A bend grows as the square of the distance in sigmas.</summary>
    public static double ErrorOfOne(Component first, Component second, double sigmas) =>
        (first.Bend + second.Bend) * (1 + sigmas * sigmas) * (1 + sigmas) / 16;

    private static Component Whole(Motion motion) => motion.Whole ?? throw new CislunarException(
        CloudHitsBody, $"A part of the cloud of {motion.Name} hits a body before the encounter is over, so no Gaussian describes it.");

    private Sum Refine()
    {
        Component[] firsts = [Whole(encounter.Primary)], seconds = [Whole(encounter.Secondary)];
        var sum = Add(firsts, seconds);
        double sigmas = terms[(firsts[0], seconds[0])].Nearest;
        if (firsts[0].Bend + seconds[0].Bend == 0 || (sum.IsSettled && IsFinal(firsts[0], seconds[0], sigmas)))
            return sum;

        // One finer split of the whole is far cheaper than splitting its parts, which only a bend in a second direction needs.
        var (whole, isNested, wasSteady) = ((firsts, seconds), false, false);
        double bend = firsts[0].Bend + seconds[0].Bend, aim = FirstAim;
        for (int round = 0; round < MostRounds; round++)
        {
            var (shares, (ones, others)) = (Shares(firsts, seconds, sum.Entries), isNested ? (firsts, seconds) : whole);
            aim = Math.Min(aim, bend / 8);
            bool Matters(Component one) => one.CanSplit && one.Bend > aim && shares.GetValueOrDefault(one, 1) > Minor;
            int Count(Component[] all) => all.Sum(one => Matters(one) ? one.ChildCount(aim) : 1);
            Component[] Split(Component[] all) => [.. all.SelectMany(one => Matters(one) ? one.Split(aim) : [one])];
            if (!IsWorthDoing(Count(ones), Count(others)))
                break;
            var before = (sum.Entries, Bend: bend);
            (firsts, seconds) = (Split(ones), Split(others));
            sum = Add(firsts, seconds);
            bend = Shares(firsts, seconds, sum.Entries).Sum(each => each.Value * each.Key.Bend);

            // Once the components are straight and the sum is steady, no further split would remove a doubt.
            bool isSteady = Math.Abs(sum.Entries - before.Entries) <= Settled * sum.Entries + 1e-12;
            bool hasConverged = isSteady && (bend < 3 * FirstAim || wasSteady || sum.Entries < 1e-12);
            if (bend < Straight ? sum.IsSettled || isSteady : sum.IsSettled && hasConverged)
                return sum;
            (wasSteady, isNested, aim) = (isSteady, isNested || (round > 0 && bend > 0.6 * before.Bend), aim / 4);
        }
        return sum with { IsSettled = false };
    }

    /// <summary>Whether so many components of each object are a split at all, and one that the effort allows.</summary>
    private bool IsWorthDoing(int firsts, int seconds) =>
        firsts + seconds > 2 && (double)firsts * seconds * grid.Count + PropagationWork * (firsts + seconds) <= effort * Work;

    /// <summary>Clouds that are this far apart, with any bend allowed for, give nothing that splitting could make matter.</summary>
    private static bool IsFinal(Component first, Component second, double sigmas) =>
        ErrorOfOne(first, second, sigmas) < Allowed || sigmas > 8 + 40 * (first.Bend + second.Bend);

    /// <summary>What each component gives of the sum. Where that is nothing, its weight stands in.</summary>
    private Dictionary<Component, double> Shares(Component[] firsts, Component[] seconds, double total)
    {
        var shares = firsts.Concat(seconds).ToDictionary(one => one, one => total > 0 ? 0 : one.Weight);
        foreach (var pair in Pairs(firsts, seconds).Where(_ => total > 0))
        {
            double share = pair.First.Weight * pair.Second.Weight * terms[pair].Entries / total;
            (shares[pair.First], shares[pair.Second]) = (shares[pair.First] + share, shares[pair.Second] + share);
        }
        return shares;
    }

    private static IEnumerable<(Component First, Component Second)> Pairs(Component[] firsts, Component[] seconds) =>
        firsts.SelectMany(first => seconds.Select(second => (first, second)));

    /// <summary>Both densities enter linearly, so the sum is over pairs. The heaviest go first, and show which can be left out.</summary>
    private Sum Add(Component[] firsts, Component[] seconds)
    {
        static double Weight((Component First, Component Second) pair) => pair.First.Weight * pair.Second.Weight;
        var pairs = Pairs(firsts, seconds).OrderByDescending(Weight).ToArray();
        double entries = 0, inside = 0, doubtful = 0, peak = 0;
        int done = 0;
        foreach (var chunk in pairs.Chunk(64))
        {
            var found = new Term[chunk.Length];
            control.Part((double)done / pairs.Length, (double)(done += chunk.Length) / pairs.Length).For(chunk.Length, i =>
                found[i] = terms.GetValueOrDefault(chunk[i])
                    ?? TermOf(chunk[i], peak / Weight(chunk[i]), entries / Weight(chunk[i]), pairs.Length));
            foreach (var (pair, term) in chunk.Zip(found))
            {
                terms[pair] = term;
                (entries, inside) = (entries + Weight(pair) * term.Entries, inside + Weight(pair) * term.StartsInside);
                peak = Math.Max(peak, Weight(pair) * Math.Exp(-term.Nearest * term.Nearest / 2));
                doubtful += Weight(pair) * (term.IsSettled ? term.Doubt : pairs.Length == 1 ? 1 : term.Entries);
            }
        }

        // Components that hit a body are gone, and with them some samples that would not have.
        double lost = 2 - firsts.Concat(seconds).Sum(one => one.Weight);
        return new(entries, inside, firsts.Length + seconds.Length, doubtful <= Allowed * entries && lost < Settled);
    }

    /// <param name="pair">A component of each object.</param>
    /// <param name="peak">The highest density of any pair so far, over this pair's weight.</param>
    /// <param name="entries">The sum so far, over this pair's weight.</param>
    /// <param name="pairs">How many the sum has.</param>
    private Term TermOf((Component First, Component Second) pair, double peak, double entries, int pairs)
    {
        double ceiling = Math.Min(EntryTimes.Underflow, Math.Sqrt(-2 * Math.Log(Minor * Minor * peak)));
        if (!(ceiling > 0))
            return new(0, 0, 0, double.PositiveInfinity, true);
        var times = new EntryTimes(pair.First, pair.Second, encounter.Radius, grid, ceiling, control.Cancellation);
        var (value, doubt, isSettled) = times.Integrate(isRough: pairs > 1, 1e-5 * entries);
        return new(value, doubt, times.StartsInside(), times.Nearest, isSettled);
    }

    /// <summary>The expected entries into the hard body, and the chance of being inside it from the start.</summary>
    public readonly record struct Sum(double Entries, double StartsInside, int Components, bool IsSettled);

    private sealed record Term(double Entries, double Doubt, double StartsInside, double Nearest, bool IsSettled);
}
