using System.CommandLine;
using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Bundles;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class BundleCommand(
    Terminal terminal, TimeProvider clock, BundlePublisher publisher, RegionLinks links, LibraryLoader libraries) : ICommand
{
    private const string WriteExample = "tsupol bundle write er@2027-01-15 --policies policies --bundles www --key focal.pem";

    private readonly Option<string> folder =
        new("--bundles") { HelpName = "DIR", Description = "The folder that a web server or a memory stick carries", Required = true };

    private readonly Option<string> key =
        new("--key") { HelpName = "FILE", Description = "The private key that signs the index", Required = true };

    private readonly Option<bool> json = CommandParts.JsonOption();

    public Command Build()
    {
        var command = CommandParts.Describe("bundle", "Carry published versions to the offices, in signed bundles.", WriteExample);
        Array.ForEach([Key(), Write(), Withdraw(), ChangeKey(), Verify(), Pull()], command.Add);
        return command;
    }

    private Command Key()
    {
        var file = new Argument<string>("FILE") { Description = "A private key" };
        var isNew = new Option<bool>("--new") { Description = "Make the key first" };
        var command = Describe("key", "Print the id that offices list for a key.", "tsupol bundle key focal.pem --new", isNew);
        command.Add(file);
        return command.Does(arguments =>
        {
            var path = arguments.GetRequiredValue(file) is [_, ..] given ? given : throw new InputException("FILE: the path is empty.");
            var id = BundleKey.Read(arguments.GetValue(isNew) ? KeyFile.Create(path) : path).Id;
            return Show(arguments, new JsonObject { ["schema"] = 1, ["key"] = $"{id}" }, new Report().Line($"{id}"));
        });
    }

    private Command Write()
    {
        var versions = new Argument<string[]>("POLICY") { Description = "id@version, or an id for the version in force" };
        versions.Arity = ArgumentArity.OneOrMore;
        var command = Describe("write", "Write a published version's bundle, and list it in the index.", WriteExample, folder, key);
        command.Add(versions);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var library = folders.Open(arguments);
            var chosen = arguments.GetRequiredValue(versions).Select(name => library.Policies.Resolve(name, clock.GetUtcNow())).ToList();
            var target = TargetOf(arguments, key);
            var index = publisher.Write(library, chosen, target);
            return Show(arguments, BundleOutput.Json(index), BundleOutput.Text(target.Folder, index));
        });
    }

    private Command Withdraw()
    {
        var name = new Argument<string>("VERSION") { Description = "id@version" };
        var reason = new Option<string>("--reason") { HelpName = "TEXT", Description = "Why; every office sees it", Required = true };
        var signer = new Option<string>("--signer") { HelpName = "NAME", Description = "Who withdraws it" };
        var command = Describe(
            "withdraw",
            "Take a version back for good. Offices return to the one before it.",
            "tsupol bundle withdraw er@2027-01-15 --reason \"The code is wrong\" --policies policies --bundles www --key focal.pem",
            reason, signer, folder, key);
        command.Add(name);
        var folders = new LibraryOptions(command, libraries);
        folders.Policies.Required = true;
        return command.Does(arguments =>
        {
            var library = folders.Open(arguments);
            var reference = arguments.GetRequiredValue(name);
            if (!reference.Contains('@'))
            {
                throw new InputException("Name the version in full, as id@date, since a withdrawal cannot be undone.");
            }

            var version = library.Policies.Resolve(reference, clock.GetUtcNow());
            var (policies, target) = (arguments.GetRequiredValue(folders.Policies), TargetOf(arguments, key));
            var why = arguments.GetRequiredValue(reason);
            var index = publisher.Withdraw(library, policies, version, why, arguments.GetValue(signer), target);
            var text = BundleOutput.AfterWithdrawal(target.Folder, index, BundlePublisher.VersionBefore(library, version)!);
            return Show(arguments, BundleOutput.Json(index), text);
        });
    }

    private Command ChangeKey()
    {
        var old = new Option<string>("--key") { HelpName = "FILE", Description = "The key that has signed until now" };
        var isLost = new Option<bool>("--lost") { Description = "In place of --key. Each office must then list the new key itself" };
        var next = new Option<string>("--next-key") { HelpName = "FILE", Description = "The key that signs from now on", Required = true };
        var command = Describe(
            "change-key",
            "Hand over to a new key. Offices that trust the old key follow by themselves.",
            "tsupol bundle change-key --bundles www --key focal.pem --next-key next.pem",
            folder, old, isLost, next);
        return command.Does(arguments =>
        {
            if (arguments.GetValue(isLost) == (arguments.GetValue(old) is not null))
            {
                throw new InputException("Give either --key FILE, the old key, or --lost.");
            }

            var target = TargetOf(arguments, next);
            var index = publisher.ChangeKey(arguments.GetValue(old), target);
            var outcome = arguments.GetValue(isLost)
                ? $"Each office refuses this index until its profile lists {index.Key}."
                : "Offices that trust the old key now trust the new one, and take nothing more from the old.";
            return Show(arguments, BundleOutput.Json(index), BundleOutput.Text(target.Folder, index).Line(outcome));
        });
    }

    private Command Verify()
    {
        var path = new Argument<string>("PATH") { Description = "A folder of bundles, or one bundle" };
        var office = new Option<string>("--office") { HelpName = "ID", Description = "Accept only the keys that this office trusts" };
        var command = Describe("verify", "Hold bundles and their index against their signatures.", "tsupol bundle verify www", office);
        command.Add(path);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var trusting = arguments.GetValue(office) is { } reference ? folders.Open(arguments).FindOffice(reference) : null;
            var found = BundleVerification.Of(arguments.GetRequiredValue(path), trusting);
            Show(arguments, BundleOutput.Json(found), BundleOutput.Text(found));
            return found.Refusals.Count == 0 ? ExitStatus.Done : ExitStatus.Findings;
        });
    }

    private Command Pull()
    {
        var office = new Option<string>("--office") { HelpName = "ID", Description = "The office, or its profile's path", Required = true };
        var data = new Option<string>("--data") { HelpName = "DIR", Description = "The desk's folder", Required = true };
        var from = new Option<string>("--from") { HelpName = "DIR", Description = "A folder or an address, in place of the profile's" };
        var command = Describe(
            "pull",
            "Take the region's bundles into a desk's folder now. The desk may be running.",
            "tsupol bundle pull --office MTR --policies policies --data desk --from /media/stick",
            office, data, from);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            if (!FullBuild.IsThisOne)
            {
                return FullBuild.TakeOver();
            }

            var own = new OfficeFiles(folders.Open(arguments), arguments.GetRequiredValue(office));
            var link = links.Pull(own, arguments.GetRequiredValue(data), arguments.GetValue(from));
            Show(arguments, BundleOutput.Json(link), BundleOutput.Text(link));
            return link.Refusals.Count == 0 && link.Held.Trouble is null ? ExitStatus.Done : ExitStatus.Findings;
        });
    }

    private Command Describe(string verb, string description, string example, params Option[] options)
    {
        var command = CommandParts.Describe(verb, description, example);
        Array.ForEach([.. options, json], command.Add);
        return command;
    }

    private BundleTarget TargetOf(ParseResult arguments, Option<string> signing) =>
        new(arguments.GetRequiredValue(folder), arguments.GetRequiredValue(signing));

    private ExitStatus Show(ParseResult arguments, JsonObject document, Report text)
    {
        if (arguments.GetValue(json))
        {
            terminal.Write(document);
        }
        else
        {
            terminal.Write(text);
        }

        return ExitStatus.Done;
    }
}
