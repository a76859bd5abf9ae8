using System.Management.Automation;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Cislunar.PowerShell;

/// <summary>Loads the libraries in lib/ into a context of their own, so that another module's versions of them cannot clash.</summary>
public sealed class PrivateDependencies : IModuleAssemblyInitializer
{
    private static readonly Lazy<LibraryContext> Context = new(() =>
    {
        var context = new LibraryContext(Path.Combine(Path.GetDirectoryName(typeof(PrivateDependencies).Assembly.Location)!, "lib"));
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
            IsOurs(request.RequestingAssembly) ? context.Find(new(request.Name)) : null;
        return context;
    });

    /// <inheritdoc/>
    public void OnImport()
    {
        _ = Context.Value;
        JitWarmUp.Start();
    }

    private static bool IsOurs(Assembly? assembly) =>
        assembly == typeof(RunControl).Assembly || assembly == typeof(PrivateDependencies).Assembly;

    private sealed class LibraryContext(string folder) : AssemblyLoadContext("Cislunar")
    {
        public Assembly? Find(AssemblyName name) => Load(name);

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            // Figures are drawn from the engine's objects that scripts hold, so there must be one engine.
            var engine = typeof(RunControl).Assembly;
            if (assemblyName.Name == engine.GetName().Name)
                return engine;
            string path = Path.Combine(folder, assemblyName.Name + ".dll");
            var library = File.Exists(path) ? LoadFromAssemblyPath(path) : null;

            // Its matrices would otherwise start threads that -ThrottleLimit does not reach. This copy is the module's own.
            if (assemblyName.Name == "MathNet.Numerics")
                library?.GetType("MathNet.Numerics.Control")!.GetMethod("UseSingleThread")!.Invoke(null, null);
            return library;
        }

        /// <summary>PowerShell does not look in runtimes/. The macOS library serves both of its processors.</summary>
        protected override nint LoadUnmanagedDll(string unmanagedDllName)
        {
            string processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
            var (platform, extension) = OperatingSystem.IsMacOS() ? ("osx", ".dylib")
                : OperatingSystem.IsWindows() ? ($"win-{processor}", ".dll")
                : ($"linux-{processor}", ".so");
            string path = Path.Combine(folder, "runtimes", platform, unmanagedDllName + extension);
            return File.Exists(path) ? LoadUnmanagedDllFromPath(path) : 0;
        }
    }
}
