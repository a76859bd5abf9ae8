using System.Management.Automation;
using System.Reflection;
using System.Runtime.Loader;

namespace Cislunar.PowerShell;

/// <summary>Loads the libraries in lib/ into a context of their own, so that another module's versions of them cannot clash.</summary>
public sealed class PrivateDependencies : IModuleAssemblyInitializer
{
    private static readonly Lazy<LibraryContext> Context = new(() =>
    {
        var context = new LibraryContext(Path.Combine(Path.GetDirectoryName(typeof(PrivateDependencies).Assembly.Location)!, "lib"));
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) => IsOurs(request.RequestingAssembly) ? context.Find(new(request.Name)) : null;
        return context;
    });

    /// <inheritdoc/>
    public void OnImport() => _ = Context.Value;

    private static bool IsOurs(Assembly? assembly) => assembly == typeof(RunControl).Assembly || assembly == typeof(PrivateDependencies).Assembly;

    private sealed class LibraryContext(string folder) : AssemblyLoadContext("Cislunar")
    {
        public Assembly? Find(AssemblyName name) => Load(name);

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            string path = Path.Combine(folder, assemblyName.Name + ".dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
