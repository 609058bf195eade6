using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Tests.Fuzzing;

internal sealed class YamlFuzzTests
{
    private const string Name = "own.yaml";

    private const string OptionalKeys = """
        options: {advisory-eas: LAE}
        speech-command: [espeak-ng, "{voice}"]
        local-words: {en: {closing: Stay tuned, whole-coast: our coast, zones: {FLZ076: Upper Keys}, sites: {Key West: the harbor}}}
        extra-counties: {FLZ076: [012086]}
        beyond-radio: [FLZ078]
        feeds: {tsunami-gov: {every: 30}}
        approval: required
        region: {bundles: [bundles], keys: [key-0123456789012345678901234567890123456789], every: 30}

        """;

    private static readonly MemoryTree Policies = MemoryTree.Shipped("policies");
    private static readonly MemoryTree Templates = MemoryTree.Shipped("templates");
    private static readonly string[] Places = ["HI", "HI-names", "names", "states", "basins", "coasts", "sites"];

    [Test]
    public void A_damaged_profile_or_geography_is_explained_and_the_office_still_loads() => Fuzzer.Run(40, Profile, Geography);

    [Test]
    public void Damaged_words_and_settings_are_read_or_explained() => Fuzzer.Run(400, Phrases, EditChecks, Speech, Details, Approval);

    private static bool Profile(Mutator mutator)
    {
        var source = mutator.Damage("offices/KEY.yaml", Policies["offices/KEY.yaml"] + OptionalKeys);
        var isRead = Refusals.ReadOrRefuse(source.Name, () => OfficeCatalog.Parse(source)) is not null;
        RequireOffice("KEY", With(source));
        return isRead;
    }

    private static bool Geography(Mutator mutator)
    {
        var path = $"geography/{mutator.OneOf(Places)}.yaml";
        var tree = With(mutator.Damage(path, Policies[path]));
        var isRead = Refusals.ReadOrRefuse(path, () => ReadAll(new Atlas(tree))) is not null;
        RequireOffice("HFO", tree);
        return isRead;
    }

    private static bool Phrases(Mutator mutator)
    {
        var source = mutator.Damage(Name, Templates[$"common/{mutator.OneOf(["en", "es"])}/words.yaml"]);
        var (words, diagnostics) = Vocabulary.Read(source);
        Fuzzer.Require(words is not null || diagnostics.Count > 0, "the words are refused in silence");
        words?.Feet(mutator.OneOf([0m, 1m, 1.5m, 21m]));
        return Refusals.AreNone(Name, diagnostics);
    }

    private static bool EditChecks(Mutator mutator)
    {
        var (phrases, diagnostics) = EditPhrases.Read(mutator.Damage(Name, Templates["common/en/edit-checks.yaml"]));
        Fuzzer.Require(phrases is not null || diagnostics.Count > 0, "the phrases are refused in silence");
        return Refusals.AreNone(Name, diagnostics);
    }

    private static bool Speech(Mutator mutator)
    {
        var source = mutator.Damage($"speech/{Name}", Policies[$"speech/{mutator.OneOf(["en", "es", "every", "en-places"])}.yaml"]);
        var catalog = new SpeechCatalog(With(source));
        Fuzzer.Require(catalog.For(LanguageCode.English).Voices.Count > 0, "English has lost its voice");
        return Refusals.AreNone(Name, catalog.Slips);
    }

    private static bool Details(Mutator mutator)
    {
        var source = mutator.Damage(Name, File.ReadAllText(Needs.RepositoryFile("examples/local.yaml")));
        return Refusals.ReadOrRefuse(Name, () => LocalDetails.Read(source)) is not null;
    }

    private static bool Approval(Mutator mutator)
    {
        var source = mutator.Damage(Name, "format: 1\napproval: required\nreviewer-keys: [key-01, key-02]\n");
        return Refusals.ReadOrRefuse(Name, () => ApprovalRule.OfRegion(source)) is not null;
    }

    private static OverlayTree With(SourceText source) => new(new HeldFiles(new() { [source.Name] = source }), Policies);

    private static object[] ReadAll(Atlas atlas) =>
        [atlas.States, atlas.Basins, atlas.Names, atlas.NamesIn("HI"), atlas.Sites, atlas.ZonesOf("HI")];

    // This is how a plan loads them, and no damage may make it throw.
    private static void RequireOffice(string id, ISourceTree tree)
    {
        var mended = MendedOffice.Load(new Library(tree, Templates), id);
        ReadAll(mended.Library.Atlas);
        _ = new OfficeArea(mended.Office, mended.Library.Atlas).Coast;
    }
}
