using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>One part of what a report says about an orbit.</summary>
internal abstract class ReportSection
{
    /// <summary>The sections, in the order of the page.</summary>
    public static ReportSection[] For(Study study) =>
    [
        new AnswerSection(study),
        new HorizonSection(study),
        new CloudSection(study),
        new PredictorSection(study),
        new OrbitSection(study),
        new InputSection(study),
    ];

    /// <summary>Sees each ensemble once, with its tests. A section keeps only what it will draw.</summary>
    public virtual void Observe(Ensemble ensemble, IReadOnlyList<NormalityResult> tests)
    {
    }

    /// <summary>Called after the last ensemble.</summary>
    public abstract void Write(Html page);
}
