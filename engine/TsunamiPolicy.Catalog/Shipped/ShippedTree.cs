using System.Collections.Concurrent;
using System.Reflection;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Shipped;

/// <summary>The policies or the templates that this release carries inside it. Paths match in any letter case.</summary>
/// <param name="root">policies or templates.</param>
internal sealed class ShippedTree(string root) : ISourceTree
{
    private static readonly Assembly Carrier = typeof(ShippedTree).Assembly;
    private static readonly string[] AllResources = Carrier.GetManifestResourceNames();
    private static readonly ConcurrentDictionary<string, SourceText> Loaded = [];

    private readonly Dictionary<string, string> resources = AllResources
        .Where(resource => resource.StartsWith(root + "/", StringComparison.Ordinal))
        .ToDictionary(resource => resource[(root.Length + 1)..].Replace('\\', '/'), StringComparer.OrdinalIgnoreCase);

    public SourceText? Read(string path) => resources.TryGetValue(path, out var resource) ? Loaded.GetOrAdd(resource, Load) : null;

    public IReadOnlyList<string> List(string folder) => resources.Keys.Under(folder);

    private static SourceText Load(string resource)
    {
        using var reader = new StreamReader(Carrier.GetManifestResourceStream(resource)!);
        var text = reader.ReadToEnd().Replace("\r\n", "\n");
        return new SourceText(resource.Replace('\\', '/'), text) { Origin = SourceOrigin.Shipped };
    }
}
