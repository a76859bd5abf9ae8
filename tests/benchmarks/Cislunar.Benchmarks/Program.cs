using Cislunar.Benchmarks;
using Cislunar.Numerics;

Console.WriteLine($"{Lanes.WidestBits}-bit vectors. A limit is the time that the kernel's scarcest instructions take alone.");
foreach (string line in Lanes.Run(Lanes.WidestBits, new Kernels()))
    Console.WriteLine(line);
