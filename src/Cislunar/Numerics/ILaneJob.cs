namespace Cislunar.Numerics;

/// <summary>Work that can be done at any vector width; see <see cref="Lanes.Run"/>.</summary>
internal interface ILaneJob<out TResult>
{
    TResult Run<T>()
        where T : unmanaged, ILanes<T>;
}
