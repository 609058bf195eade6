using System.CommandLine;
using TsunamiPolicy.Analysis.Explaining;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class ExplainCommand(
    Terminal terminal, InputFiles files, TimeProvider clock, PlannerFactory planners, LibraryLoader libraries) : ICommand
{
    private readonly Argument<string[]> paths = new("FILE")
    {
        Description = "Bulletins of one event; the last is explained. With none, --given states the whole situation, as alert=advisory",
    };

    private readonly Option<string> about = new("--about")
    {
        HelpName = "WORD",
        Description = "Why, or why not: tone, code, broadcast, criteria, a product, a contact or a rule",
    };

    private readonly Option<string> versus = new("--versus") { HelpName = "P", Description = "Set another policy's answer beside it" };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "explain", "Say why a plan holds a directive, or why it does not.",
            "tsupol explain --office MTR --given alert=advisory --about tone");
        var json = CommandParts.JsonOption();
        command.Add(paths);
        command.Add(about);
        command.Add(versus);
        var options = new PlanOptions(command, libraries, writesText: false);
        options.Office.Required = false;
        command.Add(json);
        return command.Does(arguments =>
        {
            var decisions = arguments.GetValue(paths) is [_, ..] bulletins
                ? OfBulletins(arguments, options, bulletins)
                : OfFacts(arguments, options);
            var explanations = decisions.ConvertAll(each => Explanation.Of(each.Policy, each.Decision, arguments.GetValue(about)));
            if (arguments.GetValue(json))
            {
                terminal.Write(ExplainOutput.Json(explanations));
            }
            else
            {
                var onlyDifferences = arguments.GetValue(versus) is not null && arguments.GetValue(about) is null
                    && explanations.Count == 2;
                terminal.Write(ExplainOutput.Text(explanations, onlyDifferences));
            }

            return ExitStatus.Done;
        });
    }

    private List<(Policy Policy, Decision Decision)> OfBulletins(ParseResult arguments, PlanOptions options, string[] names)
    {
        var office = arguments.GetValue(options.Office) ?? throw new InputException("Add --office ID, whose plan is to be explained.");
        var now = arguments.GetTime(options.At) ?? clock.GetUtcNow();
        var bulletins = names.SelectMany(path => files.ReadBulletins(path, now))
            .Select(result => result.Bulletin ?? throw new InputException(result.Error!))
            .ToList();
        List<(Policy, Decision)> decisions = [];
        var first = arguments.GetValue(options.Policy);
        foreach (var reference in arguments.GetValue(versus) is { } other ? [first, other] : new[] { first })
        {
            var planner = planners.OpenStrict(options.Library.SettingsFor(arguments, office, reference));
            var request = options.Request(arguments, planner.PolicyAt(bulletins[^1].Issued), planner.Office);
            var plan = new PlanningSession(planner, arguments.GetValue(options.Drill)).TakeAll(bulletins, request);
            decisions.AddRange(plan.Decisions.Select(decision => (plan.Policy, decision)));
            SayWhyNothingIsSent(plan);
        }

        return decisions;
    }

    private void SayWhyNothingIsSent(Plan plan)
    {
        var isWithheld = plan.WithholdsCode();
        if (isWithheld)
        {
            terminal.Complain("The plan sends no code, whatever the rules say: only a zone that the bulletin lists anew is activated.");
        }

        if (!isWithheld && !plan.IsHeld && plan.Decisions.Count > 0)
        {
            return;
        }

        foreach (var notice in plan.Notices)
        {
            terminal.Complain($"{notice.Code}: {notice.Message}");
        }
    }

    private List<(Policy Policy, Decision Decision)> OfFacts(ParseResult arguments, PlanOptions options)
    {
        var library = options.Library.Open(arguments);
        var office = arguments.GetValue(options.Office) is { } id ? library.FindOffice(id) : null;
        var first = arguments.GetValue(options.Policy) ?? office?.Policy.ToString()
            ?? throw new InputException("Add --policy P or --office ID.");
        var policies = new[] { first, arguments.GetValue(versus) }.OfType<string>()
            .Select(reference => library.Compile(reference, arguments.GetTime(options.At) ?? clock.GetUtcNow()).Require())
            .ToList();
        var given = GivenFacts.Read(policies, [.. arguments.GetValue(options.Set) ?? [], .. arguments.GetValue(options.Given) ?? []]);
        if (arguments.GetValue(options.Drill))
        {
            given = given.With(Facts.Mode, Model.Mode.Drill);
        }

        return policies.ConvertAll(policy => (policy, GivenSituation.Decide(policy, office, given)));
    }
}
