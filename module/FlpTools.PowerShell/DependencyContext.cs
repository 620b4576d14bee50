using System.Reflection;
using System.Runtime.Loader;

namespace FlpTools.PowerShell;

/// <summary>
/// Loads other people's assemblies when first needed, where other modules' versions of them cannot clash.
/// </summary>
internal sealed class DependencyContext() : AssemblyLoadContext("FlpTools")
{
    private static readonly string Folder = Path.Join(
        Path.GetDirectoryName(typeof(DependencyContext).Assembly.Location), "dependencies");
    private static int _installed;

    /// <summary>
    /// Lasts as long as the process: assemblies are never unloaded, and other runspaces may still need it.
    /// </summary>
    public static void Install()
    {
        if (Interlocked.Exchange(ref _installed, 1) == 0)
        {
            DependencyContext context = new();
            Default.Resolving += (_, name) => IsOurs(name) ? context.LoadFromAssemblyName(name) : null;
        }
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Join(Folder, $"{assemblyName.Name}.dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private static bool IsOurs(AssemblyName name) =>
        File.Exists(Path.Join(Folder, $"{name.Name}.dll"))
        && Array.Exists(
            typeof(Problem).Assembly.GetReferencedAssemblies(),
            wanted => wanted.Name == name.Name && wanted.Version == name.Version);
}

/// <summary>Runs on Import-Module.</summary>
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    public void OnImport() => DependencyContext.Install();
}
