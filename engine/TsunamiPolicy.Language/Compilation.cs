using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language;

/// <summary>A policy file with all that it includes, read and checked. Every error is found in one pass.</summary>
/// <param name="Partial">All that could be bound, for an editor to work with while there are errors.</param>
internal sealed record Compilation(
    Policy? Partial, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<Symbol> Symbols, IReadOnlyList<SymbolMention> Mentions)
{
    public const int DeepestInclude = 8;
    public const int MostFiles = 32;

    /// <summary>Null when there is any error.</summary>
    public Policy? Policy => Diagnostics.Any(diagnostic => diagnostic.IsError) ? null : Partial;

    /// <param name="policies">Where included policies are found.</param>
    public static Compilation Of(SourceText source, ISourceTree policies) => KeptCompilations.Of(source, policies, Compile);

    private static Compilation Compile(SourceText source, ISourceTree policies)
    {
        var scope = new BindingScope();
        List<PolicySyntax> files = [];
        Gather(PolicySyntax.Parse(source), [], [], files, policies, scope);
        if (files.Select(PolicyHeader.FindNewerFormat).OfType<Diagnostic>().ToList() is [_, ..] newer)
        {
            return new Compilation(null, newer, [], []);
        }

        scope.IsIncomplete |= files.Any(file => file.IsCutShort || file.MayHideNames);
        var policy = PolicyBinder.Bind(files, scope);
        var diagnostics = files.SelectMany(file => file.Diagnostics).Concat(scope.Diagnostics)
            .OrderBy(diagnostic => files.FindIndex(file => file.Source == diagnostic.Place.Source))
            .ThenBy(diagnostic => diagnostic.Place.Start);
        return new Compilation(policy, [.. diagnostics], [.. scope.Symbols], scope.Mentions);
    }

    /// <summary>The same, for a version that may have been published.</summary>
    public static Compilation Of(SourceText source, ISourceTree policies, IPublishedFiles? published)
    {
        if (published is null)
        {
            return Of(source, policies);
        }

        var compilation = Of(source, new PublishedTree(policies, published));
        return compilation.Partial is { } policy ? compilation with { Partial = policy with { Published = published } } : compilation;
    }

    /// <summary>With one more error if the file's place in the policies folder names another version than its header does.</summary>
    public Compilation FiledAs(PolicyVersion? version) => version is not null && Partial is { } policy && policy.Version != version
        ? this with { Diagnostics = [BindingErrors.Misfiled(policy.Note.Place, PolicyCatalog.PathOf(policy.Version)), .. Diagnostics] }
        : this;

    /// <exception cref="InputException">The policy has errors.</exception>
    public Policy Require() => Policy ?? throw new InputException(Diagnostics);

    private static void Gather(
        PolicySyntax file, string[] chain, HashSet<string> taken, List<PolicySyntax> files, ISourceTree policies, BindingScope scope)
    {
        files.Add(file);
        foreach (var include in file.Blocks.Select(block => block.Head).OfType<PolicyParser.IncludeHeadContext>())
        {
            var path = PolicyHeader.PathOf(include.name().ToName(), include.edition.Text);
            var place = include.name().Place().Through(include.edition.Place());
            if (chain.Contains(path))
            {
                scope.Report(BindingErrors.Circular(place));
            }
            else if (chain.Length >= DeepestInclude || files.Count >= MostFiles)
            {
                scope.IsIncomplete = true;
                scope.Report(BindingErrors.PastLimit(place, $"{MostFiles} files, included {DeepestInclude} deep"));
            }
            else if (policies.Read(path) is not { } included)
            {
                scope.IsIncomplete = true;
                scope.Report(BindingErrors.MissingInclude(
                    place, path, Spelling.Help(place.Text, new PolicyCatalog(policies).Versions.Select(version => $"{version}"))));
            }
            else if (included.Text == files[0].Source.Text)
            {
                scope.Report(BindingErrors.Circular(place));
            }
            else if (taken.Add(path))
            {
                Gather(PolicySyntax.Parse(included), [.. chain, path], taken, files, policies, scope);
            }
        }
    }

    private sealed class PublishedTree(ISourceTree tree, IPublishedFiles published) : ISourceTree
    {
        public SourceText? Read(string path) => published.PolicyFile(path, tree.Read(path));

        public IReadOnlyList<string> List(string folder) => tree.List(folder);
    }
}
