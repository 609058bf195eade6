using System.Collections.Immutable;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Web.Workbench;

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

    public PolicyDraft Policy => field ??= new PolicyDraft(Library, PathOf(SavedDraft.PolicyFile), TextOf(SavedDraft.PolicyFile).Source);

    /// <summary>The version that it would take over from.</summary>
    public Policy Latest => field ??=
        Published.Policies.Compile(Published.Policies.Resolve($"{Version.Id}", DateTimeOffset.MaxValue)).Require();

    /// <summary>Changes with any edit.</summary>
    public string Stamp => OwnFolder.StampOf(string.Concat(Saved.Files.Select(file => $"{file.Key} {OwnFolder.StampOf(file.Value)}\n")));

    public static SavedDraft Start(
        Library library, string reference, DateOnly effective, string purpose, DateTimeOffset now, string? person)
    {
        var from = library.Policies.Resolve(reference, DateTimeOffset.MaxValue);
        if (PolicyCatalog.DateOf(from.Edition) is null)
        {
            throw new InputException($"{from} is only included by other policies. Start its next version with 'tsupol new version'.");
        }

        var files = new Starters(library).NextVersion($"{from}", effective)
            .Select(file => (Key: file.Folder == LibraryFolder.Policies ? SavedDraft.PolicyFile : KeyOf(file.Path), file.Text))
            .Where(file => IsFile(file.Key))
            .ToImmutableSortedDictionary(file => file.Key, file => file.Text);
        var latest = library.Policies.Resolve($"{from.Id}", DateTimeOffset.MaxValue);
        return new SavedDraft(
            SavedDraft.CurrentFormat, DraftStore.NewId(), purpose, $"{from}", $"{latest}", $"{effective:yyyy-MM-dd}", now, person, files);
    }

    public static bool IsFile(string file) => file == SavedDraft.PolicyFile
        || (file.Split('/') is [var language, { Length: < 100 } name] && LanguageCode.TryParse(language)?.ToString() == language
            && (name == TemplateSet.VocabularyFile
                || (name.Split('.') is [[_, ..] stem, var extension] && $".{extension}" == TemplateSet.Extension
                    && stem.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter is '-' or '_'))));

    /// <summary>Within the policies or the templates folder, once it is published.</summary>
    public string PathOf(string file) =>
        file == SavedDraft.PolicyFile ? PolicyCatalog.PathOf(Version) : $"{Version.Id}/{Version.Edition}/{file}".ToLowerInvariant();

    /// <summary>As typed. A template that the draft has not changed is the one that it shares with other versions.</summary>
    public string Read(string file) => Saved.Files.GetValueOrDefault(Checked(file)) ?? Shared(file);

    public EditorText TextOf(string file) => texts.GetValueOrDefault(file) ?? (texts[file] = new EditorText(PathOf(file), Read(file)));

    /// <summary>The file of the draft in which an editor can mend what stands here. Null for an included policy or a profile.</summary>
    public string? FileOf(Place place) =>
        place.Source == TextOf(SavedDraft.PolicyFile).Source ? SavedDraft.PolicyFile
        : KeyOf(place.Source.Name) is var key && IsFile(key) ? key
        : null;

    /// <summary>The same language services as those of <c>tsupol lsp</c>.</summary>
    public Draft Services(string file, DateTimeOffset now) =>
        file == SavedDraft.PolicyFile ? Policy : DocumentFactory.Open(Library, PathOf(file), TextOf(file).Source, now)!;

    /// <exception cref="InputException">A limit is passed.</exception>
    public OpenDraft With(string file, string text)
    {
        var isPolicy = Checked(file) == SavedDraft.PolicyFile;
        var files = !isPolicy && text == Shared(file) ? Saved.Files.Remove(file) : Saved.Files.SetItem(file, text);
        return text.Length > LargestFile || files.Count > MostFiles
            ? throw new InputException($"A draft holds at most {MostFiles} files, each of up to {LargestFile:N0} characters.")
            : new OpenDraft(Saved with { Files = files, Edition = (isPolicy ? EditionIn(text) : null) ?? Saved.Edition }, Published);
    }

    private static string KeyOf(string path) => string.Join('/', path.ToLowerInvariant().Split('/', '\\').TakeLast(2));

    private static string Checked(string file) => IsFile(file)
        ? file
        : throw new InputException($"'{Words.OneLine(file)}' cannot be a template's name. Write it in lower case, as en/my-script.sbn.");

    private static string? EditionIn(string text)
    {
        var tokens = Tokens.Of(new EditorText("", text).Source);
        return tokens.Zip(tokens.Skip(1)).Where(pair => pair.First.Is("effective")).Select(pair => pair.Second.Text)
            .FirstOrDefault(word => PolicyCatalog.DateOf(word) is not null);
    }

    private string Shared(string file) =>
        TemplateSet.Locate(Policy.Compilation.Partial ?? Latest, Published.TemplateFiles, file)?.Text ?? "";
}
