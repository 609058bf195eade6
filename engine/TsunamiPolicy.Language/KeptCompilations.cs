using System.Runtime.CompilerServices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language;

/// <summary>
/// Keeps a sound policy for as long as anyone holds the file that it was read from. A file that is read again is another
/// <see cref="SourceText"/>, so an edit is never missed. Safe to use from several threads.
/// </summary>
internal static class KeptCompilations
{
    private static readonly ConditionalWeakTable<SourceText, Entry> Kept = [];

    public static Compilation Of(SourceText source, ISourceTree policies, Func<SourceText, ISourceTree, Compilation> compile)
    {
        if (Kept.TryGetValue(source, out var known) && known.Includes.All(include => policies.Read(include.Path) == include.File))
        {
            return known.Compilation;
        }

        var recorder = new RecordingTree(policies);
        var compilation = compile(source, recorder);
        if (compilation.Policy is not null)
        {
            Kept.AddOrUpdate(source, new Entry(compilation, recorder.Reads));
        }

        return compilation;
    }

    private sealed record Include(string Path, SourceText? File);

    private sealed record Entry(Compilation Compilation, IReadOnlyList<Include> Includes);

    private sealed class RecordingTree(ISourceTree tree) : ISourceTree
    {
        public List<Include> Reads { get; } = [];

        public SourceText? Read(string path)
        {
            var file = tree.Read(path);
            Reads.Add(new Include(path, file));
            return file;
        }

        public IReadOnlyList<string> List(string folder) => tree.List(folder);
    }
}
