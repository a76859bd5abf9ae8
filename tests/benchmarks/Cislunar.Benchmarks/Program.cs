using Cislunar.Benchmarks;
using Cislunar.Numerics;

if (args is ["CriticalPath"])
{
    var (work, chain) = CriticalPath.OfMainPipeline();
    Console.WriteLine(FormattableString.Invariant($"{work} {chain}"));
    return;
}
Console.WriteLine($"{Lanes.WidestBits}-bit vectors. A limit is the time that the kernel's scarcest instructions take alone.");
foreach (string line in Lanes.Run(Lanes.WidestBits, new Kernels()))
    Console.WriteLine(line);
