using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class CriteriaCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var command = CommandParts.Describe(
            "criteria",
            "Show the product that a policy's tables expect for a quake.",
            "tsupol criteria --policy sr-sju --magnitude 7.7 --lat 15 --lon -70 --depth-km 20");
        var reference = new Option<string>("--policy") { HelpName = "P", Description = "An id, id@version or a path", Required = true };
        NumberOption[] numbers =
        [
            new("--magnitude", Facts.Magnitude) { Required = true },
            new("--lat", Facts.Latitude) { Required = true },
            new("--lon", Facts.Longitude) { Required = true },
            new("--depth-km", Facts.Depth) { Required = true },
        ];
        var given = new Option<string[]>("--given")
        {
            HelpName = "FACT=VALUE",
            Description = "An answer to one of the tables' questions, such as inland=yes",
        };
        var json = CommandParts.JsonOption();
        Array.ForEach<Option>([reference, .. numbers, given, json], command.Add);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var policy = library.Open(arguments).Compile(arguments.GetRequiredValue(reference), clock.GetUtcNow()).Require();
            var answers = PlanOptions.Apply(
                new PlanRequest(), arguments, given, (request, key, value) => request.Give(policy, null, key, value)).Given;
            var situation =
                policy.Complete(numbers.Aggregate(answers, (known, number) => known.With(number.Fact, number.Read(arguments))));
            var criteria = CenterCriteria.For(policy, situation);
            if (arguments.GetValue(json))
            {
                terminal.Write(new System.Text.Json.Nodes.JsonObject
                {
                    ["schema"] = 1,
                    ["policy"] = $"{policy.Version}",
                    ["product"] = criteria.Product.Word(),
                    ["cite"] = PlanJson.Texts(criteria.Cite),
                    ["gap"] = criteria.Gap?.Reason,
                });
            }
            else
            {
                terminal.Write(Describe(policy, criteria, situation, answers));
            }

            return ExitStatus.Done;
        });
    }

    private static Report Describe(Policy policy, CenterCriteria criteria, Situation situation, Situation answers)
    {
        var product = criteria.Product == ExpectedProduct.None ? "no product" : criteria.Product.Word().Replace('-', ' ');
        var report = new Report().Item("", $"{policy.Version} expects: {product}", Emphasis.Strong, PlanReport.Cite(criteria.Cite));
        foreach (var table in criteria.Tables)
        {
            foreach (var row in table.Rows.Where(row => row.When.Given(situation) == Condition.Always))
            {
                var cells = table.Columns.Zip(row.Cells).SkipLast(1)
                    .Where(cell => cell.Second != "any").Select(cell => $"{cell.First} {cell.Second}");
                report.Item("  ", $"Table {table.Name}: {string.Join(", ", cells)}");
            }

            report.Item("  ", table.Note.Reading is { } reading ? $"Reading: {reading}" : "", Emphasis.Faint);
        }

        var asked = Condition.Within(criteria.Tables.SelectMany(table => table.Results.Values))
            .OfType<ChoiceTest>().Select(test => test.Fact).Distinct()
            .Where(fact => fact.Default is not null && !answers.Choices.ContainsKey(fact))
            .Select(fact => $"{fact}={fact.Default}").ToList();
        report.Gap();
        if (criteria.Gap is { } gap)
        {
            report.Line($"No row fits. {gap.Reason}");
        }
        else if (criteria.Tables.Count == 0)
        {
            report.Line("No table covers this quake.");
        }

        if (asked.Count > 0)
        {
            report.Line($"Assumed: {string.Join(", ", asked)}. Change one with --given.");
        }

        return report.Line("The tables never override a bulletin.");
    }
}
