using System.CommandLine;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class VerifyCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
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

            // A journal holds its own copy of each policy, so with --data the seals are checked only when they are asked for.
            var asksForSeals = folder is null || references.Length > 0
                || (arguments.GetValue(office) ?? arguments.GetValue(library.Policies)) is not null;
            var seals = asksForSeals ? Seals(library.Open(arguments), references, arguments.GetValue(office)) : [];
            if (folder is null)
            {
                SealOutput.Write(terminal, seals, arguments.GetValue(json));
            }

            var journalHolds = folder is null || Journal(folder, seals, arguments.GetValue(json));
            return journalHolds && seals.TrueForAll(each => each.Status == SealStatus.Published) ? ExitStatus.Done : ExitStatus.Findings;
        });
    }

    private bool Journal(string folder, List<Provenance> seals, bool asJson)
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

    private List<Provenance> Seals(Library library, string[] references, string? officeReference)
    {
        var office = officeReference is null ? null : library.FindOffice(officeReference);
        var chosen = references.Length == 0 && office is not null
            ? [.. library.Policies.Versions.Where(version => version.Id == office.Policy).Select(version => $"{version}")
                .DefaultIfEmpty($"{office.Policy}")]
            : references;
        var seals = library.Choose(chosen, clock.GetUtcNow())
            .Select(each => Verify(library, each.Name, each.Compilation, office?.TrustedKeys ?? []));
        return [.. seals, .. chosen.Length == 0 ? Orphans(library) : []];
    }

    // An edit that breaks a policy is still an edit, so what could be read of it is held against the seal.
    private static Provenance Verify(Library library, string name, Compilation compilation, IReadOnlyList<string> trustedKeys)
    {
        var policy = compilation.Partial ?? compilation.Require();
        var provenance =
            Provenance.Of(policy, new TemplateSet(policy, library.TemplateFiles), library.SealsFor(name, policy.Version), trustedKeys);
        return provenance.Status == SealStatus.Altered || compilation.Policy is not null
            ? provenance
            : throw new InputException(compilation.Diagnostics);
    }

    private static IEnumerable<Provenance> Orphans(Library library) =>
        from path in library.PolicyFiles.List("")
        where path.EndsWith(Seal.Extension, StringComparison.OrdinalIgnoreCase) && path.Count(character => character == '/') == 1
        let version = new Model.Policies.PolicyVersion(new(path.Split('/')[0]), Path.GetFileNameWithoutExtension(path))
        where !library.Policies.Versions.Contains(version) && library.PolicyFiles.Read(Path.ChangeExtension(path, ".policy")) is null
        let seal = SealReader.Read(library.PolicyFiles.Read(path)!)
        select new Provenance(version, seal.Fingerprint, SealStatus.Altered, seal, ["its policy file is gone"]);
}
