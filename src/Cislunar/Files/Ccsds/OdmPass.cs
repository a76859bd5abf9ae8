namespace Cislunar.Files;

/// <summary>What one reading of a message is for. Each passes quickly over the other's numbers.</summary>
internal enum OdmPass
{
    States,
    Covariances,
}
