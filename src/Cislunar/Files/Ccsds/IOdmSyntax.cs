using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Files;

/// <summary>How the pieces of a message are spelled. <see cref="OdmWriter"/> decides which there are, and their order.</summary>
internal interface IOdmSyntax
{
    /// <param name="kind">OEM or OPM.</param>
    /// <param name="version">Of the standard.</param>
    /// <param name="header">The keys after the version.</param>
    /// <param name="number">Spells each number of the message.</param>
    void Begin(string kind, string version, IEnumerable<(string Key, string Value)> header, Func<double, string> number);

    /// <param name="metadata">The segment's keys.</param>
    /// <param name="states">Its states, with their epochs as text.</param>
    /// <param name="covariances">Its covariances. That of an OPM has no epoch of its own.</param>
    void Segment(
        IEnumerable<(string Key, string Value)> metadata,
        IEnumerable<(string Epoch, Vector6 Vector)> states,
        IEnumerable<(string? Epoch, Covariance Matrix)> covariances);

    void End();
}
