using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>The reader of one type of segment. It keeps no changing state, so threads share it.</summary>
internal interface ISegmentData
{
    /// <summary>Three values and their rates per second, at a time that the segment covers.</summary>
    Vector6 At(SplitTime time);
}
