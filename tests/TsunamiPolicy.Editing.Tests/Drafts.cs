using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Editing.Tests;

internal static class Drafts
{
    /// <summary>Marks the cursor.</summary>
    public const char Cursor = '‸';

    public const string Policy = """
        policy p
          title     "T"
          source    "Supplement 1"
          effective 2030-01-01
          offices   MTR
          languages en, es

        include common@1

        section "2" "Radio"

        option code: TSW | CEM, default TSW
          cite "2.1"
          reading "The text names no default."
          about "the code for a warning"
          discourage CEM

        contact roc "Operations Center"

        area gulf
          box 20N to 30N, 80W to 98W

        term big
          means magnitude >= 7.9

        """;

    public const string Rule = Policy + "\nrule r\n  cite \"2\"\n";

    public static readonly DateTimeOffset Now = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static DocumentFactory Factory { get; } = new ServiceCollection()
        .AddSingleton<TimeProvider>(new FakeTimeProvider(Now))
        .AddEditing()
        .BuildServiceProvider()
        .GetRequiredService<DocumentFactory>();

    private static readonly MemoryTree Policies = MemoryTree.Shipped("policies");
    private static readonly MemoryTree Templates = MemoryTree.Shipped("templates");

    public static Library Library(params IEnumerable<NewFile> files)
    {
        MemoryTree policies = [], templates = [];
        foreach (var file in files)
        {
            (file.Folder == LibraryFolder.Policies ? policies : templates)[file.Path] = file.Text;
        }

        return new Library(new OverlayTree(policies, Policies), new OverlayTree(templates, Templates));
    }

    public static EditorDocument Open(string text, string path = "p/2030-01-01.policy", Library? library = null) =>
        Factory.Open(library ?? Library(), path, new SourceText(path, text.Replace($"{Cursor}", "")))!;

    public static IEnumerable<string> Codes(this EditorDocument document) =>
        document.Problems.Select(problem => $"{problem.Diagnostic.Code}");
}
