global using static System.FormattableString;
global using static System.Runtime.CompilerServices.MethodImplOptions;
global using static Cislunar.ErrorId;
global using static Cislunar.Numerics.Jit;
using System.Runtime.CompilerServices;

// Kernels hold many vector temporaries, and zeroing them costs as much as using them. So stackalloc is not zeroed either.
[module: SkipLocalsInit]
