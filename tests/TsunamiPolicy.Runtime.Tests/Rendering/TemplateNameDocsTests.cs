using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

internal sealed class TemplateNameDocsTests
{
    // Their items are alerts, whose names the page gives once.
    private static readonly string[] ListsOfAlerts = ["segments.", "standing.", "elsewhere.", "higher."];

    [Test]
    public void The_table_of_names_has_every_name_and_no_other()
    {
        var page = File.ReadAllLines(Needs.RepositoryFile("docs/templates.md"));
        var section = page.SkipWhile(line => line != "## Names").Skip(1).TakeWhile(line => !line.StartsWith('#'));
        var documented = section.Where(line => line.StartsWith('|')).SelectMany(NamesInRow).ToList();
        var needed = TemplateNames.All.Where(name => !ListsOfAlerts.Any(list => name.StartsWith(list, StringComparison.Ordinal)));

        // A name with members, such as quake, is given by the rows of its members.
        bool IsDocumented(string name) => documented.Exists(row => $"{row}.".StartsWith($"{name}.", StringComparison.Ordinal));

        using var all = Assert.EnterMultipleScope();
        Assert.That(needed.Where(name => !IsDocumented(name)), Is.Empty, "docs/templates.md has no row for these names.");
        Assert.That(documented.Except(TemplateNames.All), Is.Empty, "TemplateNames.cs lacks these names of docs/templates.md.");
    }

    // In "`alert.name`, `.a`", the second is alert.a.
    private static IEnumerable<string> NamesInRow(string row)
    {
        var cells = row.Split('|');
        var owner = "";
        foreach (var written in Quoted(cells[1]))
        {
            var name = written.StartsWith('.') ? owner + written : written;
            owner = name[..Math.Max(0, name.LastIndexOf('.'))];
            yield return name;

            // A list of sites gives their members in its meaning.
            if (owner == "alert" && TemplateNames.MembersOf(name).Any())
            {
                foreach (var member in Quoted(cells[2]))
                {
                    yield return $"{name}.{member}";
                }
            }
        }
    }

    private static IEnumerable<string> Quoted(string cell) => cell.Split('`').Where((_, index) => index % 2 == 1);
}
