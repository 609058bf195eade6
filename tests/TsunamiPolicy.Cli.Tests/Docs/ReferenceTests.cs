using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Tests.Docs;

internal sealed partial class ReferenceTests
{
    private static readonly string[] Reporting = ["Report(", "Diagnostic", "Notice", "class YamlCode"];

    [Test]
    public void Every_code_in_the_source_is_explained_on_the_diagnostics_page_or_one_that_it_links_to()
    {
        var index = new Page("docs/diagnostics.md").Text;
        var explained =
            index + string.Concat(Page.All.Where(page => index.Contains($"]({Path.GetFileName(page.Path)})")).Select(page => page.Text));
        var codes = ((string[])["engine", "tools"])
            .SelectMany(folder => Directory.EnumerateFiles(Needs.RepositoryFile(folder), "*.cs", SearchOption.AllDirectories))
            .SelectMany(path => CodesIn(File.ReadAllText(path)))
            .Concat(Enum.GetValues<NoticeCode>().Select(code => $"TP{(int)code}"))
            .Concat(
                Enum.GetValues<SealStatus>().Where(status => status != SealStatus.Published).Select(status => $"TP{4200 + (int)status}"))
            .ToHashSet();
        Assert.That(
            codes, Is.SupersetOf(["TP1001", "TP2004", "TP3001", "TP3020", "TP3205", "TP4001", "TP5001"]), "The search misses codes.");
        Assert.That(codes.Where(code => !explained.Contains(code)).Order(), Is.Empty);
    }

    [Test]
    public void The_language_reference_has_every_keyword_fact_and_value()
    {
        var words = Facts.BuiltIn.Select(fact => $"{fact}")
            .Concat(Facts.BuiltIn.OfType<ChoiceFact>().SelectMany(fact => fact.Values).Select(value => $"{value}"))
            .Concat([.. LineParser.DeclarationKeywords, .. LineParser.ClauseKeywords, .. LineParser.DirectiveKeywords]);
        var written = new Page("docs/language.md").Text.Split([' ', '\n', '`', ',']);
        Assert.That(words.Except(written), Is.Empty);
    }

    [TestCaseSource(typeof(Page), nameof(Page.All))]
    public void Every_link_leads_to_a_file_and_a_heading(Page page)
    {
        using var all = Assert.EnterMultipleScope();
        foreach (var link in LocalLink().Matches(page.Text).Select(match => match.Groups))
        {
            var target = link["file"].Length == 0 ? page : new Page(Path.Combine(Path.GetDirectoryName(page.Path)!, link["file"].Value));
            Assert.That(Needs.RepositoryFile(target.Path), Does.Exist);
            if (link["heading"].Success)
            {
                var headings = target.Text.Split('\n').Where(line => line.StartsWith('#')).Select(AnchorOf);
                Assert.That(headings, Does.Contain(link["heading"].Value));
            }
        }
    }

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').Replace(' ', '-').ToLowerInvariant().Where(each => char.IsLetter(each) || each == '-'));

    // A code is the first argument of what makes a diagnostic, or else a constant in a file that reports them.
    private static IEnumerable<string> CodesIn(string source) => CodeAsArgument().Matches(source)
        .Concat(
            CodeAsConstant().Matches(source).Where(_ => Reporting.Any(source.Contains)))
        .Select(match => "TP" + match.Groups[1].Value);

    [GeneratedRegex(@"\b(?:Error|Warning|Of|Report|DiagnosticCode)\(\s*([1-9]\d{3})[,)]")]
    private static partial Regex CodeAsArgument();

    [GeneratedRegex(@"\]\((?<file>[^):#]*)(?:#(?<heading>[^)]+))?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"const int \w+ = ([1-9][0-2]\d[1-9]|[1-9][0-2][1-9]0);")]
    private static partial Regex CodeAsConstant();
}
