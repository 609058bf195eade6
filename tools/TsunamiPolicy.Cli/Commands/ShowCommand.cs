using System.CommandLine;
using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Runtime.Manuals;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class ShowCommand(Terminal terminal, TimeProvider clock, PlannerFactory planners, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var command = CommandParts.Describe(
            "show",
            "Print an office's procedures, a policy, or what cites each section.",
            "tsupol show --office SJU --html > procedures.html");
        var named = new Argument<string?>("POLICY") { Description = "An id, id@version or a path", Arity = ArgumentArity.ZeroOrOne };
        var office = new Option<string>("--office") { HelpName = "ID", Description = "The office whose procedures to print" };
        var policy = new Option<string>("--policy") { HelpName = "P", Description = "The same as POLICY" };
        var set = new Option<string[]>("--set") { HelpName = "OPTION=VALUE", Description = "Try a local option" };
        var coverage = new Option<bool>("--coverage") { Description = "List each section of the source against the rules that cite it" };
        var html = new Option<bool>("--html") { Description = "Write one printable page" };
        var json = CommandParts.JsonOption();
        command.Add(named);
        Array.ForEach<Option>([office, policy, set, coverage, html, json], command.Add);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var (library, now) = (folders.Open(arguments), clock.GetUtcNow());
            var (reference, id) = (arguments.GetValue(policy) ?? arguments.GetValue(named), arguments.GetValue(office));
            Manual manual;
            if (arguments.GetValue(coverage))
            {
                manual = Manual.ForCoverage(Covered(library, reference ?? (id is null ? null : $"{library.FindOffice(id).Policy}"), now));
            }
            else if (id is not null)
            {
                var planner = planners.OpenStrict(folders.SettingsFor(arguments, id, reference));
                var inForce = planner.PolicyAt(now);
                var request = PlanOptions.Apply(new PlanRequest(), arguments, set, (sofar, key, value) => sofar.Set(inForce, key, value));
                manual = planner.ManualAt(now, request);
            }
            else
            {
                manual = Manual.ForPolicy(library.Compile(
                    reference ?? throw new InputException("Say what to show: --office ID, a policy, or --coverage."), now).Require());
            }

            Write(manual, arguments.GetValue(json), arguments.GetValue(html));
            return ExitStatus.Done;
        });
    }

    private static List<Policy> Covered(Library library, string? reference, DateTimeOffset now)
    {
        if (reference is not null)
        {
            return [library.Compile(reference, now).Require()];
        }

        return [.. VersionRecord.Dated(library).Select(version => library.Policies.Compile(version).Require())];
    }

    private void Write(Manual manual, bool asJson, bool asHtml)
    {
        if (asJson)
        {
            terminal.Write(new JsonObject
            {
                ["schema"] = 1,
                ["title"] = manual.Title,
                ["parts"] = new JsonArray([.. manual.Parts.Select(part => new JsonObject
                {
                    ["title"] = part.Title,
                    ["lines"] = new JsonArray(
                        [.. part.Lines.Select(line =>
                            new JsonObject { ["label"] = line.Label, ["text"] = line.Text, ["cite"] = PlanJson.Texts(line.Cite) })]),
                })]),
            });
        }
        else if (asHtml)
        {
            terminal.Out.Write(ManualPage.Html(manual));
        }
        else
        {
            terminal.Write(ManualPage.Text(manual));
        }
    }
}
