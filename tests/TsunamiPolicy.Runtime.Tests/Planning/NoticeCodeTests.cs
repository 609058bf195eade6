using System.Text.RegularExpressions;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Tests.Planning;

internal sealed partial class NoticeCodeTests
{
    [Test]
    public void No_number_has_two_names()
    {
        var shared = Enum.GetNames<NoticeCode>().GroupBy(Enum.Parse<NoticeCode>).Where(names => names.Count() > 1);
        Assert.That(shared.Select(names => string.Join(" and ", names)), Is.Empty, "These have one number in NoticeCode.cs.");
    }

    [Test]
    public void The_notices_page_has_one_row_for_every_code_and_no_other()
    {
        var page = File.ReadAllText(Needs.RepositoryFile("docs/notices.md"));
        var rows = Row().Matches(page).Select(row => row.Groups[1].Value).ToList();
        var codes = Enum.GetValues<NoticeCode>().Select(code => $"TP{(int)code}").ToList();

        using var all = Assert.EnterMultipleScope();
        Assert.That(codes.Except(rows), Is.Empty, "docs/notices.md has no row for these codes.");
        Assert.That(rows.Except(codes), Is.Empty, "NoticeCode.cs lacks these codes of docs/notices.md.");
        Assert.That(rows, Is.Unique, "docs/notices.md has two rows for one code.");
    }

    [Test]
    public void Each_code_is_given_by_one_notice()
    {
        // Each of these has two wordings of one meaning.
        string[] wordedTwice = [nameof(NoticeCode.Companion), nameof(NoticeCode.ProfileWarning)];
        var runtime = Needs.RepositoryFile("engine/TsunamiPolicy.Runtime");
        var uses = Directory.EnumerateFiles(runtime, "*Notices.cs", SearchOption.AllDirectories)
            .SelectMany(path => NewNotice().Matches(File.ReadAllText(path)))
            .ToLookup(use => use.Groups[1].Value);
        var names = Enum.GetNames<NoticeCode>();
        int MostUses(string name) => wordedTwice.Contains(name) ? 2 : 1;

        using var all = Assert.EnterMultipleScope();
        Assert.That(names.Where(name => !uses.Contains(name)), Is.Empty, "No method of Notices.cs or its like gives these codes.");
        Assert.That(names.Where(name => uses[name].Count() > MostUses(name)), Is.Empty, "Two notices share each of these codes.");
    }

    [Test]
    public void Each_notice_is_called_for()
    {
        string[] folders = ["engine", "tools/TsunamiPolicy.Cli"];
        var files = folders.Select(Needs.RepositoryFile)
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
            .ToList();
        var source = string.Concat(files.Select(File.ReadAllText));
        var ofNotices = files.Where(path => path.EndsWith("Notices.cs", StringComparison.Ordinal)).Select(File.ReadAllText);
        var methods = ofNotices.SelectMany(text => NoticeMethod().Matches(text)).Select(method => method.Groups[1].Value).ToList();
        var uncalled = methods.Where(name => !source.Contains($"Notices.{name}", StringComparison.Ordinal));

        Assert.That(methods, Is.Not.Empty);
        Assert.That(uncalled, Is.Empty, "Nothing calls these. See 'Add a notice' in docs/recipes.md.");
    }

    [GeneratedRegex(@"public static Notice (\w+)\(")]
    private static partial Regex NoticeMethod();

    [GeneratedRegex(@"^\| (TP\d{4}) ", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\bnew(?: Notice)?\(\s*NoticeCode\.(\w+)")]
    private static partial Regex NewNotice();
}
