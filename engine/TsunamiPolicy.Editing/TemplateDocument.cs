using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing.Documents;

namespace TsunamiPolicy.Editing;

internal sealed class TemplateDocument(Library library, string path, SourceText source) : EditorDocument(source)
{
    private static readonly string[] Keywords = ["if", "else", "end", "for", "in", "case", "when", "include"];
    private static readonly Regex Loop = new(@"\bfor\s+(\w+)\s+in\s+([\w.]+)", RegexOptions.NonBacktracking);

    private readonly string[] folders = path.ToLowerInvariant().Split('/')[..^1];

    // The parts in this language, the nearest first: beside this file, then its policy's, then those that policies share.
    private IEnumerable<string> Parts => library.TemplateFiles.List("")
        .Where(file => file.EndsWith(TemplateSet.Extension, StringComparison.OrdinalIgnoreCase))
        .Select(file => (File: file, Folders: file.ToLowerInvariant().Split('/')[..^1]))
        .Where(part => part.Folders is [_, ..] && part.Folders[^1] == folders.LastOrDefault("en"))
        .Select(part => (part.File, Distance: DistanceTo(part.Folders)))
        .Where(part => part.Distance is not null).OrderBy(part => part.Distance).Select(part => part.File);

    public override Completion? Complete(int offset)
    {
        var before = Source.Text[..Source.At(offset, 0).Start];
        var open = before.LastIndexOf("{{", StringComparison.Ordinal);
        if (open < 0 || before.IndexOf("}}", open, StringComparison.Ordinal) >= 0)
        {
            return null;
        }

        if (before.AsSpan(open).Count('"') % 2 == 1)
        {
            var name = TypedBefore(offset, "-_");
            return before[..name.Start].TrimEnd('"', ' ').EndsWith("include", StringComparison.Ordinal)
                ? new Completion(name, Suggest(Parts.Select(file => Path.GetFileNameWithoutExtension(file)), TokenClass.Name))
                : null;
        }

        // A loop's variable has the members of the list that it runs over.
        Dictionary<string, string> variables = [];
        string Resolve(string typed) =>
            typed.Split('.', 2) is var parts && variables.TryGetValue(parts[0], out var list)
                ? string.Join('.', [list, .. parts[1..]])
                : typed;
        foreach (Match loop in Loop.Matches(before))
        {
            variables[loop.Groups[1].Value] = Resolve(loop.Groups[2].Value);
        }

        var word = TypedBefore(offset, "_");
        var owner = Resolve(TypedBefore(word.Start, "_.").Text.TrimEnd('.'));
        var members = TemplateNames.MembersOf(owner);
        if (before[..word.Start].TrimEnd().EndsWith('|'))
        {
            return new Completion(word, Suggest(["upcase", "capitalize"], TokenClass.Keyword));
        }

        if (owner.Length > 0)
        {
            return new Completion(word, Suggest(members, TokenClass.Fact));
        }

        var names = Suggest(variables.Keys.Concat(members), TokenClass.Fact);
        return new Completion(word, [.. names, .. Suggest(Keywords, TokenClass.Keyword)]);
    }

    public override SourcePlace? FindDefinition(int offset)
    {
        var start = TypedBefore(offset, "-_").Start;
        var end = Source.Text.IndexOf('"', start);
        return end > start && Source.Text[..start].TrimEnd('"', ' ').EndsWith("include", StringComparison.Ordinal)
            ? FindPart(new Name(Source.Text[start..end]))?.At(0, 0)
            : null;
    }

    // A part may rely on the template that includes it, so it is checked as the policies use it, and alone only when none does.
    protected override IEnumerable<EditorProblem> FindProblems()
    {
        var tree = new OverlayTree(new OneFile(path, Source), library.TemplateFiles);
        var users = library.Policies.Versions
            .Where(version => folders is [var id, ..] && (version.Id == new Name(id) || IsShared(id)))
            .Select(version => library.Policies.Compile(version).Partial).OfType<Policy>()
            .Select(policy => new TemplateSet(policy, tree))
            .Where(set => set.Files.Values.Contains(Source))
            .ToList();
        var found = users.Count == 0 ? CheckAlone() : users.SelectMany(set => set.Diagnostics);
        return found.Where(each => each.Place.Source == Source || each.Code.Number == TemplateErrors.LeavesOutCode)
            .DistinctBy(each => ($"{each.Place}", each.Message))
            .Select(each => Show(each));
    }

    private static List<Suggestion> Suggest(IEnumerable<string> words, TokenClass kind) =>
        [.. words.Distinct().Select(word => new Suggestion(word, kind))];

    /// <summary>Null for a folder whose parts this file cannot include.</summary>
    private int? DistanceTo(string[] other) => other switch
    {
        _ when other.SequenceEqual(folders) => 0,
        [var id, _] when id == folders.FirstOrDefault() => 1,
        [var id, _] when IsShared(id) => 2,
        _ => null,
    };

    private bool IsShared(string id) =>
        library.Policies.Versions.Any(version => version.Id == new Name(id) && Language.PolicyCatalog.DateOf(version.Edition) is null);

    private SourceText? FindPart(Name name) =>
        Parts.FirstOrDefault(file => new Name(Path.GetFileNameWithoutExtension(file)) == name) is { } found
            ? library.TemplateFiles.Read(found)
            : null;

    private List<Diagnostic> CheckAlone()
    {
        var language = LanguageCode.TryParse(folders.LastOrDefault("")) ?? LanguageCode.English;
        List<Diagnostic> missing = [];
        var checker = new TemplateChecker((name, place) =>
        {
            if (FindPart(name) is { } part)
            {
                return ParsedTemplate.Parse(part);
            }

            var wanted = string.Join('/', [.. folders, name + TemplateSet.Extension]);
            missing.Add(TemplateErrors.Missing(place, name, language, wanted));
            return null;
        });
        checker.Check(ParsedTemplate.Parse(Source));
        return [.. missing, .. checker.Diagnostics];
    }

    private sealed class OneFile(string own, SourceText text) : ISourceTree
    {
        public SourceText? Read(string path) => path.Equals(own, StringComparison.OrdinalIgnoreCase) ? text : null;

        public IReadOnlyList<string> List(string folder) =>
            folder.Length == 0 || own.StartsWith(folder + "/", StringComparison.OrdinalIgnoreCase) ? [own] : [];
    }
}
