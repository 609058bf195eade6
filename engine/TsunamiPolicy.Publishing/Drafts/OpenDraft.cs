using System.Collections.Immutable;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Drafts;

/// <summary>A draft laid over the published files, for one request. Nothing else sees this library.</summary>
internal sealed class OpenDraft
{
    private const int LargestFile = 500_000;
    private const int MostFiles = 200;

    private readonly Dictionary<string, EditorText> texts = [];

    public OpenDraft(SavedDraft saved, Library published)
    {
        (Saved, Published) = (saved, published);
        Version = new PolicyVersion(new Name(saved.PolicyId()), saved.Edition);
        var own = saved.Files.Keys.ToLookup(file => file == SavedDraft.PolicyFile);
        Library = new Library(
            new OverlayTree(new HeldFiles(own[true].ToDictionary(PathOf, file => TextOf(file).Source)), published.PolicyFiles),
            new OverlayTree(new HeldFiles(own[false].ToDictionary(PathOf, file => TextOf(file).Source)), published.TemplateFiles));
    }

    public SavedDraft Saved { get; }

    public PolicyVersion Version { get; }

    public Library Published { get; }

    public Library Library { get; }

    public PolicyDocument Policy =>
        field ??= new PolicyDocument(Library, PathOf(SavedDraft.PolicyFile), TextOf(SavedDraft.PolicyFile).Source);

    /// <summary>The version that it would take over from. For the first of a new policy, that is the one that it copies.</summary>
    public Policy Latest => field ??=
        Published.Policies.Compile(Published.Policies.Resolve(Predecessor, DateTimeOffset.MaxValue)).Require();

    /// <summary>Changes with any edit.</summary>
    public string Stamp =>
        WritableFolder.StampOf(string.Concat(Saved.Files.Select(file => $"{file.Key} {WritableFolder.StampOf(file.Value)}\n")));

    private string Predecessor => Published.Policies.Versions.Any(known => known.Id == Version.Id) ? $"{Version.Id}" : Saved.StartedFrom;

    /// <summary>Null while the policy has errors.</summary>
    /// <exception cref="InputException">Its record or the region's rule is damaged.</exception>
    public VersionReview? ReadReview()
    {
        if (Policy.Compilation.Policy is not { } policy)
        {
            return null;
        }

        var fingerprint = Fingerprint.Of(policy, new TemplateSet(policy, Library.TemplateFiles));
        var record = ReviewFile.Read(Saved.Record is null ? null : new SourceText($"draft {Saved.Id}", Saved.Record));
        var rule = ApprovalRule.OfRegion(Published.PolicyFiles.Read($"{Version.Id}/{ApprovalRule.FileName}"));
        return new VersionReview(Version, fingerprint, record, rule);
    }

    /// <param name="newPolicy">The id of a new policy that is to start from the copy. Blank for a further version.</param>
    public static SavedDraft Start(
        Library library, string reference, DateOnly effective, string purpose, DateTimeOffset now, string? person, string? newPolicy = null)
    {
        var from = library.Policies.Resolve(reference, DateTimeOffset.MaxValue);
        if (PolicyCatalog.DateOf(from.Edition) is null)
        {
            throw new InputException($"{from} is only included by other policies. Start its next version with 'tsupol new version'.");
        }

        var newId = string.IsNullOrWhiteSpace(newPolicy) ? null : Words.OneLine(newPolicy).ToLowerInvariant();
        var scaffolder = new FileScaffolder(library);
        var copies = newId is null ? scaffolder.NextVersion($"{from}", effective) : scaffolder.PolicyFrom($"{from}", newId, effective);
        var files = copies
            .Select(file => (Key: file.Folder == LibraryFolder.Policies ? SavedDraft.PolicyFile : KeyOf(file.Path), file.Text))
            .Where(file => IsFile(file.Key))
            .ToImmutableSortedDictionary(file => file.Key, file => file.Text);
        var latest = library.Policies.Resolve($"{from.Id}", DateTimeOffset.MaxValue);
        return new SavedDraft(
            SavedDraft.CurrentFormat, DraftStore.NewId(), purpose, $"{from}", $"{latest}", $"{effective:yyyy-MM-dd}", now, person, files)
        {
            NewPolicy = newId,
        };
    }

    public static bool IsFile(string file)
    {
        if (file.Split('/') is not [var language, { Length: < 100 } name])
        {
            return file == SavedDraft.PolicyFile;
        }

        var isLanguage = LanguageCode.TryParse(language)?.ToString() == language;
        return isLanguage && (name == TemplateSet.VocabularyFile || IsTemplateName(name));
    }

    /// <summary>Within the policies or the templates folder, once it is published.</summary>
    public string PathOf(string file) =>
        file == SavedDraft.PolicyFile ? PolicyCatalog.PathOf(Version) : $"{Version.Id}/{Version.Edition}/{file}".ToLowerInvariant();

    /// <summary>As typed. A template that the draft has not changed is the one that it shares with other versions.</summary>
    public string Read(string file) => Saved.Files.GetValueOrDefault(Checked(file)) ?? Shared(file);

    public EditorText TextOf(string file) => texts.GetValueOrDefault(file) ?? (texts[file] = new EditorText(PathOf(file), Read(file)));

    /// <summary>The file of the draft in which an editor can mend what stands here. Null for an included policy or a profile.</summary>
    public string? FileOf(SourcePlace place)
    {
        if (place.Source == TextOf(SavedDraft.PolicyFile).Source)
        {
            return SavedDraft.PolicyFile;
        }

        var key = KeyOf(place.Source.Name);
        return IsFile(key) ? key : null;
    }

    /// <summary>The same language services as those of <c>tsupol lsp</c>.</summary>
    public EditorDocument Services(string file, DocumentFactory documents) =>
        file == SavedDraft.PolicyFile ? Policy : documents.Open(Library, PathOf(file), TextOf(file).Source)!;

    /// <exception cref="InputException">A limit is passed.</exception>
    public OpenDraft With(string file, string text)
    {
        var isPolicy = Checked(file) == SavedDraft.PolicyFile;
        var files = !isPolicy && text == Shared(file) ? Saved.Files.Remove(file) : Saved.Files.SetItem(file, text);
        if (text.Length > LargestFile || files.Count > MostFiles)
        {
            throw new InputException($"A draft holds at most {MostFiles} files, each of up to {LargestFile:N0} characters.");
        }

        var edition = isPolicy ? EditionIn(text) : null;
        return new OpenDraft(Saved with { Files = files, Edition = edition ?? Saved.Edition }, Published);
    }

    private static bool IsTemplateName(string name) =>
        name.Split('.') is [[_, ..] stem, var extension]
        && $".{extension}" == TemplateSet.Extension
        && stem.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter is '-' or '_');

    private static string KeyOf(string path) => string.Join('/', path.ToLowerInvariant().Split('/', '\\').TakeLast(2));

    private static string Checked(string file) => IsFile(file)
        ? file
        : throw new InputException($"'{Words.OneLine(file)}' cannot be a template's name. Write it in lower case, as en/my-script.sbn.");

    private static string? EditionIn(string text)
    {
        var tokens = TokenExtensions.Of(new EditorText("", text).Source);
        return tokens.Zip(tokens.Skip(1)).Where(pair => pair.First.Is("effective")).Select(pair => pair.Second.Text)
            .FirstOrDefault(word => PolicyCatalog.DateOf(word) is not null);
    }

    private string Shared(string file) =>
        TemplateSet.Locate(Policy.Compilation.Partial ?? Latest, Published.TemplateFiles, file)?.Text ?? "";
}
