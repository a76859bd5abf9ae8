using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.Conjunctions;

/// <summary>Finds the closest approaches of one object to others.</summary>
public static class ConjunctionSearch
{
    /// <summary>Every least distance within the span, in the order of time along it, about the primary's centre and in its frame.</summary>
    /// <param name="primary">A state of any kind. The span starts at its epoch.</param>
    /// <param name="secondaries">At any epochs, about any centres and in any frames.</param>
    /// <param name="options">The span, the distance and the model.</param>
    /// <param name="control">A fault of one secondary goes to its <see cref="RunControl.Error"/>, and the others go on.</param>
    /// <remarks>Each state that has a covariance brings it along, mapped linearly.</remarks>
    public static IEnumerable<Conjunction> Find(
        IState primary, IEnumerable<IState> secondaries, ConjunctionOptions? options = null, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(primary);
        ArgumentNullException.ThrowIfNull(secondaries);
        (options, control) = (options ?? new(), control ?? RunControl.Default);
        var screening = new Screening(primary, options, control);
        IState[] others = [.. secondaries];
        CheckDistinct(others, control);
        var (approaches, faults) = (new List<CloseApproach>(), new List<CislunarException>());
        foreach (var found in control.Part(0, 0.9).InOrder(others, outputBytes: 2000, screening.Against))
        {
            try
            {
                approaches.AddRange(found);
            }
            catch (CislunarException fault)
            {
                faults.Add(fault);
            }
        }
        return control.Deliver(screening.Conjunctions(approaches, control), faults);
    }

    /// <summary>Each secondary is propagated by itself, so rows of one trajectory would repeat it, and lose its burns.</summary>
    private static void CheckDistinct(IState[] secondaries, RunControl control)
    {
        static bool SpanTime(IEnumerable<OrbitState> states) => states.DistinctBy(state => state.Epoch).Skip(1).Any();
        var repeated = secondaries.GroupBy(state => state.Name).Where(namesakes => namesakes.Skip(1).Any());
        foreach (var states in repeated.Select(namesakes => namesakes.Select(state => state.ToOrbitState()).ToArray()).Where(SpanTime))
        {
            string cause = Invariant($"{states.Length:N0} secondaries are named {states[0].Name}");
            if (states.GroupBy(state => state.Mark.Segment).Any(rows => rows.Key is not null && SpanTime(rows)))
                throw new CislunarException(SecondaryIsEphemeris, $"{cause}, and are rows of one ephemeris. Each object needs one state.");
            control.Warn("SecondaryRepeated", $"{cause}, at different epochs. Each is screened as an object of its own.");
        }
    }
}
