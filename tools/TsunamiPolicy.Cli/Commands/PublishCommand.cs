using System.CommandLine;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Publishing.Sealing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class PublishCommand(
    Terminal terminal, TimeProvider clock, Publisher publisher, BundlePublisher bundles, LibraryLoader libraries) : ICommand
{
    private readonly Argument<string> reference = new("POLICY") { Description = CommandParts.PolicyHelp };
    private readonly Option<string> key = new("--key") { HelpName = "FILE", Description = "Sign with this private key" };
    private readonly Option<string> newKey =
        new("--new-key") { HelpName = "FILE", Description = "Make a private key here, and sign with it" };
    private readonly Option<string> signer = new("--signer") { HelpName = "NAME", Description = "Who signs" };
    private readonly Option<string> by = new("--by") { HelpName = "NAME", Description = "Who publishes, for the review record" };
    private readonly Option<string> bundleFolder =
        new("--bundles") { HelpName = "DIR", Description = "Also write its signed bundle and the index here, for the offices" };

    private readonly Option<bool> json = CommandParts.JsonOption();

    public Command Build()
    {
        var command = CommandParts.Describe(
            "publish",
            "Seal a version that passes check and test, so that any later edit shows.",
            "tsupol publish er@2027-01-15 --policies policies --key focal.pem --signer \"ER focal point\"");
        command.Add(reference);
        command.Add(key);
        command.Add(newKey);
        command.Add(signer);
        command.Add(by);
        command.Add(bundleFolder);
        command.Add(json);
        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments => Run(arguments, library));
    }

    private ExitStatus Run(ParseResult arguments, LibraryOptions folders)
    {
        var library = folders.Open(arguments);
        var folder = arguments.GetValue(folders.Policies);
        var name = arguments.GetRequiredValue(reference);
        var signing = SignerOf(arguments);
        var target = TargetOf(arguments, library.IsPath(name));
        var compilation = library.Compile(name, clock.GetUtcNow());
        var version = compilation.Require().Version;
        var sealPath = SealPathOf(library, name, version, folder);

        var check = PolicyCheck.Of(name, compilation, library);
        var published = publisher.Publish(check, library, sealPath, signing, arguments.GetValue(by));
        var seal = published.Seal;
        foreach (var warning in published.Warnings.Select(each => $"{each}").Append(published.Caution).OfType<string>())
        {
            terminal.Complain(warning);
        }

        SealOutput.Write(terminal, [new Provenance(version, seal.Fingerprint, SealStatus.Published, seal, [])], arguments.GetValue(json));
        if (target is not null)
        {
            var index = bundles.WriteJustPublished(folders.Open(arguments), version, target);
            terminal.Write(arguments.GetValue(json) ? new Report() : BundleOutput.Text(target.Folder, index));
        }

        return ExitStatus.Done;
    }

    private BundleTarget? TargetOf(ParseResult arguments, bool isNamedByPath)
    {
        if (arguments.GetValue(bundleFolder) is not { } folder)
        {
            return null;
        }

        if (isNamedByPath || (arguments.GetValue(key) ?? arguments.GetValue(newKey)) is not { } keyFile)
        {
            throw new InputException("--bundles needs --key FILE or --new-key FILE, and a version named as id@date with --policies DIR.");
        }

        return new BundleTarget(folder, keyFile);
    }

    private Signer? SignerOf(ParseResult arguments)
    {
        var name = arguments.GetValue(signer);
        return (string.IsNullOrWhiteSpace(name), arguments.GetValue(key), arguments.GetValue(newKey)) switch
        {
            (true, null, null) => null,
            (false, { } path, null) => new Signer(name!, () => new SigningKey(FolderTree.ReadFile(path))),
            (false, null, { } path) => new Signer(name!, () => new SigningKey(FolderTree.ReadFile(KeyFile.Create(path)))),
            _ => throw new InputException("To sign, give --signer NAME with either --key FILE or --new-key FILE."),
        };
    }

    public static string SealPathOf(Library library, string reference, PolicyVersion version, string? folder)
    {
        if (library.IsPath(reference))
        {
            return Path.ChangeExtension(reference, Seal.Extension);
        }

        if (folder is null)
        {
            throw new InputException("Add --policies DIR, the folder in which the version's seal and review record are kept.");
        }

        return Path.Combine(folder, Seal.PathOf(version));
    }
}
