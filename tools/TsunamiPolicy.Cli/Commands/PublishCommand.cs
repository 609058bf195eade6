using System.CommandLine;
using System.Text;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class PublishCommand(Terminal terminal, TimeProvider clock) : ICommand
{
    private readonly Argument<string> reference = new("POLICY") { Description = ChosenPolicies.Help };
    private readonly Option<string> key = new("--key") { HelpName = "FILE", Description = "Sign with this private key" };
    private readonly Option<string> newKey =
        new("--new-key") { HelpName = "FILE", Description = "Make a private key here, and sign with it" };
    private readonly Option<string> signer = new("--signer") { HelpName = "NAME", Description = "Who signs" };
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
        command.Add(json);
        var library = new LibraryOptions(command);
        return command.Does(arguments => Run(arguments, library.Open(arguments), arguments.GetValue(library.Policies)));
    }

    private ExitStatus Run(ParseResult arguments, Library library, string? folder)
    {
        var name = arguments.GetRequiredValue(reference);
        var (keyPath, newKeyPath, signerName) = (arguments.GetValue(key), arguments.GetValue(newKey), arguments.GetValue(signer));
        if ((keyPath is not null && newKeyPath is not null) || (keyPath ?? newKeyPath) is null != string.IsNullOrWhiteSpace(signerName))
        {
            throw new InputException("To sign, give --signer NAME with either --key FILE or --new-key FILE.");
        }

        var compilation = library.Compile(name, clock.GetUtcNow());
        var policy = compilation.Require();
        var path = Libraries.IsPath(name) ? Path.ChangeExtension(name, Seal.Extension)
            : folder is not null ? Path.Combine(folder, Seal.PathOf(policy.Version))
            : throw new InputException("Add --policies DIR, the folder in which the seal is to be kept.");
        var check = PolicyCheck.Of(name, compilation, library.TemplateFiles);
        var faults = Publication.Faults(check, library).ToList();
        if (faults.Exists(fault => fault.IsError))
        {
            throw new InputException($"{string.Join('\n', faults)}\n{policy.Version} was not published, since it fails check or test.");
        }

        var seal = Seal.Of(policy, check.Templates!, clock.GetUtcNow());
        var earlier = File.Exists(path) ? SealReader.Read(IndexedTree.ReadFile(path)) : null;
        if (earlier is not null && seal.Fingerprint.ChangesSince(earlier.Fingerprint) is [_, ..] changes)
        {
            throw new InputException(
                $"{path}: {policy.Version} is already published, and since then {Words.List(changes, "and")}.\n"
                + "  help: a version never changes. Publish the edit under a new effective date.");
        }

        if ((keyPath ?? CreateKey(newKeyPath)) is { } pem)
        {
            seal = (seal with { Published = earlier?.Published ?? seal.Published })
                .SignedBy(signerName!, new SigningKey(IndexedTree.ReadFile(pem)));
        }
        else if (earlier is { IsIntact: true })
        {
            seal = earlier;
        }

        StagedFolder.WriteFile(path, file => file.Write(Encoding.UTF8.GetBytes(seal.Write())));
        faults.ForEach(warning => terminal.Complain($"{warning}"));
        SealOutput.Write(
            terminal, [new Provenance(policy.Version, seal.Fingerprint, SealStatus.Published, seal, [])], arguments.GetValue(json));
        return ExitStatus.Done;
    }

    private static string? CreateKey(string? path)
    {
        if (path is null)
        {
            return null;
        }

        if (Path.Exists(path))
        {
            throw new InputException($"{path}: this file exists, and a key is never overwritten. To sign with it, use --key.");
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new StreamWriter(path, options);
        file.Write(SigningKey.Generate());
        return path;
    }
}
