using System.CommandLine;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Desk.Audit;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class VerifyCommand(Terminal terminal, SealVerifier verifier, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var policies = new Argument<string[]>("POLICY") { Description = $"{CommandParts.PolicyHelp}; with none, every version" };
        var office = new Option<string>("--office") { HelpName = "ID", Description = "Accept only the keys that this office trusts" };
        var json = CommandParts.JsonOption();
        var data = new Option<string>("--data") { HelpName = "DIR", Description = "Check this desk's journal, and replay its decisions" };
        var command = CommandParts.Describe(
            "verify", "Find any edit made to a published version, or to a desk's journal.", "tsupol verify --policies policies");
        Array.ForEach<Option>([office, data, json], command.Add);
        command.Add(policies);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var (references, folder) = (arguments.GetValue(policies) ?? [], arguments.GetValue(data));
            if (folder is not null && !FullBuild.IsThisOne)
            {
                return FullBuild.TakeOver();
            }

            // A journal holds its own copy of each policy, so with --data the seals are checked only when they are asked for.
            var asksForSeals = folder is null || references.Length > 0
                || (arguments.GetValue(office) ?? arguments.GetValue(library.Policies)) is not null;
            var seals = asksForSeals ? Seals(library.Open(arguments), references, arguments.GetValue(office)) : [];
            if (folder is null)
            {
                SealOutput.Write(terminal, seals, arguments.GetValue(json));
            }

            var journalHolds = folder is null || (FullBuild.IsThisOne && Journal(folder, seals, arguments.GetValue(json)));
            return journalHolds && seals.All(each => each.Status == SealStatus.Published) ? ExitStatus.Done : ExitStatus.Findings;
        });
    }

    private bool Journal(string folder, IReadOnlyList<Provenance> seals, bool asJson)
    {
        var audit = JournalAudit.Of(folder);
        if (asJson)
        {
            var document = SealOutput.Json(seals);
            document["journal"] = JournalOutput.Json(audit);
            terminal.Write(document);
        }
        else
        {
            terminal.Write(JournalOutput.Text(audit, SealOutput.Text(seals)));
        }

        return audit.Findings.Count == 0;
    }

    private IReadOnlyList<Provenance> Seals(Library library, string[] references, string? office) =>
        verifier.Verify(library, references, office is null ? null : library.FindOffice(office));
}
