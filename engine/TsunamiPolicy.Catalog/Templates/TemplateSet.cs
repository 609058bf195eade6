using Scriban.Runtime;
using Scriban.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>
/// The templates of one policy, all checked on load. A file is looked for in the edition's folder, then the policy's, then
/// those of the policies that it includes. Safe to use from several threads.
/// </summary>
internal sealed class TemplateSet
{
    public const string Extension = ".sbn";
    public const string VocabularyFile = "words.yaml";

    private readonly Policy policy;
    private readonly ISourceTree tree;
    private readonly Lock gate = new();
    private readonly Dictionary<string, ParsedTemplate?> parsed = [];
    private readonly Dictionary<(Name, LanguageCode), IReadOnlyList<Diagnostic>> diagnostics = [];
    private readonly Dictionary<LanguageCode, (Vocabulary? Words, IReadOnlyList<Diagnostic> Diagnostics)> vocabularies = [];
    private readonly Dictionary<string, SourceText> read = [];

    public TemplateSet(Policy policy, ISourceTree templates)
    {
        (this.policy, tree) = (policy, templates);
        List<Diagnostic> found = [];
        foreach (var duty in policy.Rules.SelectMany(rule => rule.Duties).Where(duty => !duty.Strength.Forbids()))
        {
            found.AddRange(TemplatesOf(duty.Directive).SelectMany(use => DiagnosticsOf(use.Template, use.Language, duty.Place)));
        }

        // A file that is missing is reported once, however many rules and templates need it.
        Diagnostics = [.. found.Distinct().DistinctBy(TemplateErrors.IdentityOf)];
        Files = read.Keys.Order(StringComparer.Ordinal).ToDictionary(key => key, key => read[key]);
    }

    public Policy Policy => policy;

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Exactly what the policy uses, keyed as en/warning.sbn whichever folder supplied it.</summary>
    public IReadOnlyDictionary<string, SourceText> Files { get; }

    /// <param name="key">Such as en/warning.sbn.</param>
    public static SourceText? Locate(Policy policy, ISourceTree templates, string key)
    {
        var present = Locate(policy.Files.Select(file => file.Version), templates, key);
        return policy.Published is { } published ? published.Template(key, present) : present;
    }

    /// <summary>The file that the folders hold today, for a version and those that it includes.</summary>
    public static SourceText? Locate(IEnumerable<PolicyVersion> versions, ISourceTree templates, string key) => versions
        .SelectMany(version => new[] { $"{version.Id}/{version.Edition}", $"{version.Id}" })
        .Select(folder => templates.Read($"{folder}/{key}".ToLowerInvariant()))
        .FirstOrDefault(source => source is not null);

    public IEnumerable<KeyValuePair<string, SourceText>> FilesIn(LanguageCode language) =>
        Files.Where(file => file.Key.StartsWith(KeyOf(language, ""), StringComparison.Ordinal));

    public bool Has(Name template, LanguageCode language) =>
        Locate(language, template + Extension) is not null && Locate(language, VocabularyFile) is not null;

    /// <summary>Of a template that no rule names.</summary>
    public IReadOnlyList<Diagnostic> DiagnosticsOf(Name template, LanguageCode language)
    {
        lock (gate)
        {
            return DiagnosticsOf(template, language, policy.Note.Place);
        }
    }

    /// <summary>Null when the language has none, or it is broken.</summary>
    public Vocabulary? VocabularyOf(LanguageCode language)
    {
        lock (gate)
        {
            return LoadVocabulary(language, policy.Note.Place) is (var words, []) ? words : null;
        }
    }

    /// <summary>What could be read of the language's words, for checking them. Null when it has none.</summary>
    public Vocabulary? WrittenWordsOf(LanguageCode language)
    {
        lock (gate)
        {
            return LoadVocabulary(language, policy.Note.Place).Words;
        }
    }

    /// <exception cref="InputException">The template is missing or broken, or fails on this content.</exception>
    public string Render(Name template, LanguageCode language, Func<Vocabulary, ScriptObject> buildModel)
    {
        lock (gate)
        {
            // A template that only leaves something out still says more than the built-in script.
            if (DiagnosticsOf(template, language, policy.Note.Place)
                .FirstOrDefault(known => known.Code.Number != TemplateErrors.LeavesOutCode) is { } diagnostic)
            {
                throw new InputException($"{diagnostic.Place}: {diagnostic.Message}");
            }

            try
            {
                var words = vocabularies[language].Words!;
                var page = Load(template, language)!.Page!;
                return TemplateSandbox.Render(page, buildModel(words), words, part => Load(part, language)!.Page!);
            }
            catch (ScriptRuntimeException failure)
            {
                var start = failure.Span.Start;
                throw new InputException(
                    $"{failure.Span.FileName}:{start.Line + 1}:{start.Column + 1}: {Words.OneLine(failure.OriginalMessage).TrimEnd('.')}");
            }
        }
    }

    private IReadOnlyList<Diagnostic> DiagnosticsOf(Name template, LanguageCode language, SourcePlace wantedAt)
    {
        if (diagnostics.TryGetValue((template, language), out var known))
        {
            return known;
        }

        var (vocabulary, ofVocabulary) = LoadVocabulary(language, wantedAt);
        List<Diagnostic> found = [.. ofVocabulary];
        ParsedTemplate? Find(Name name, SourcePlace place)
        {
            var file = Load(name, language);
            if (file is null)
            {
                found.Add(TemplateErrors.Missing(place, name, language, OwnPath(language, name + Extension)));
            }

            return file;
        }

        if (Find(template, wantedAt) is { } main)
        {
            var checker = new TemplateChecker(Find);
            checker.Check(main);
            found.AddRange(checker.Diagnostics);
            var uncounted = checker.Counted.Where(use => vocabulary?.Counts(use.Noun) == false);
            found.AddRange(uncounted.Select(use => TemplateErrors.NotCounted(use.Place, use.Noun, language)));
            if (found.Count == 0)
            {
                found.AddRange(Omissions(template, main, checker));
            }
        }

        diagnostics[(template, language)] = found;
        return found;
    }

    private IEnumerable<Diagnostic> Omissions(Name template, ParsedTemplate main, TemplateChecker checker) =>
        from content in policy.Content
        where content.Templates.Contains(template)
        from name in content.Says
        where !checker.Uses(name)
        select TemplateErrors.LeavesOut(main.Source.At(0, 0), name, content);

    // A script is needed in every language, since the transmitters decide. A product is needed only in those that it names.
    private IEnumerable<(Name Template, LanguageCode Language)> TemplatesOf(Directive directive) => directive.Match(
        broadcast: broadcast => policy.Languages.Select(language => (broadcast.Script!, language)),
        activate: _ => [],
        soundTone: _ => [],
        issue: issue => issue.Languages.DefaultIfEmpty(policy.Languages[0]).Select(language => (issue.Template!, language)),
        notify: _ => [],
        task: _ => [],
        follow: _ => [],
        alarm: _ => [],
        notice: _ => [],
        post: post => post.Languages.DefaultIfEmpty(policy.Languages[0]).Select(language => (post.Template!, language)),
        warn: _ => []);

    private (Vocabulary? Words, IReadOnlyList<Diagnostic> Diagnostics) LoadVocabulary(LanguageCode language, SourcePlace wantedAt)
    {
        if (!vocabularies.TryGetValue(language, out var loaded))
        {
            loaded = Take(language, VocabularyFile) is { } source
                ? Vocabulary.ReadInPart(source, () => ShippedTemplates.Read(KeyOf(language, VocabularyFile)))
                : (null, [TemplateErrors.MissingVocabulary(wantedAt, language, OwnPath(language, VocabularyFile))]);
            vocabularies[language] = loaded;
        }

        return loaded;
    }

    private ParsedTemplate? Load(Name template, LanguageCode language)
    {
        var key = KeyOf(language, template + Extension);
        if (!parsed.TryGetValue(key, out var file))
        {
            file = Take(language, template + Extension) is { } source ? ParsedTemplate.Parse(source) : null;
            parsed[key] = file;
        }

        return file;
    }

    private SourceText? Take(LanguageCode language, string file)
    {
        var source = Locate(language, file);
        if (source is not null)
        {
            read[KeyOf(language, file)] = source;
        }

        return source;
    }

    private SourceText? Locate(LanguageCode language, string file) => Locate(policy, tree, KeyOf(language, file));

    private static string KeyOf(LanguageCode language, string file) => $"{language}/{file}".ToLowerInvariant();

    private string OwnPath(LanguageCode language, string file) => $"{policy.Version.Id}/{KeyOf(language, file)}".ToLowerInvariant();
}
