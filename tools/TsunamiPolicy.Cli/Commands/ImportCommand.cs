using System.CommandLine;
using TsunamiPolicy.Catalog.Importing;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class ImportCommand(Terminal terminal, InputFiles files, LibraryLoader libraries) : ICommand
{
    private const int LargestFile = 16 * 1024 * 1024;

    private readonly Option<string> zones = new("--zones") { HelpName = "FILE", Description = "The NWS zone-county file" };
    private readonly Option<string> transmitters =
        new("--transmitters") { HelpName = "FILE", Description = "The NWS transmitter list, CCL.js" };
    private readonly Option<string> policies = LibraryOptions.PoliciesOption();
    private readonly Option<bool> write = new("--write") { Description = "Write the changes into the --policies folder" };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "import",
            "Show what newer NWS files would change in the geography and the offices' transmitters.",
            "tsupol import --zones bp02ap19.dbx --transmitters CCL.js --policies policies --write");
        Array.ForEach<Option>([zones, transmitters, policies, write], command.Add);
        return command.Does(Run);
    }

    private static void Write(GeographyImport import, string folder)
    {
        var existing = FolderTree.OfFolder(folder).List("");
        using var staged = new StagedFolder(folder);
        foreach (var file in import.Files)
        {
            // A file that is already there keeps the letter case of its name, and its line ends.
            var path = existing.FirstOrDefault(path => path.Equals(file.Path, StringComparison.OrdinalIgnoreCase));
            var hasReturns = path is not null && File.ReadAllBytes(Path.Combine(folder, path)).Contains((byte)'\r');
            staged.Write(path ?? file.Path, hasReturns ? file.Text.ReplaceLineEndings("\r\n") : file.Text);
        }

        staged.Commit();
    }

    private static Report Describe(GeographyImport import, string outcome)
    {
        var report = new Report();
        foreach (var file in import.Files)
        {
            report.Heading(file.Path);
            report.Items("  ", file.Changes);
        }

        if (import.Notices.Count > 0)
        {
            report.Heading("Notices", Emphasis.Caution);
            report.Items("  ", import.Notices);
        }

        return report.Heading(outcome);
    }

    private static string Outcome(int changed, bool isWritten, string? folder)
    {
        if (changed == 0)
        {
            return "Nothing would change.";
        }

        var count = Words.Count(changed, "file");
        if (isWritten)
        {
            return $"Wrote {count} in {folder}.";
        }

        var missing = folder is null ? "--policies DIR and --write" : "--write";
        return $"{count} would change. Nothing was written: add {missing}.";
    }

    private ExitStatus Run(ParseResult arguments)
    {
        var (folder, writes) = (arguments.GetValue(policies), arguments.GetValue(write));
        if (writes && folder is null)
        {
            throw new InputException("--write needs --policies DIR: the folder to write into. A new one will do.");
        }

        var (zoneText, listText) = (Read(arguments.GetValue(zones)), Read(arguments.GetValue(transmitters)));
        if (zoneText is null && listText is null)
        {
            throw new InputException("Give --zones, --transmitters or both.\nAdd --help to see the usage.");
        }

        if (writes && folder is not null)
        {
            Directory.CreateDirectory(folder);
        }

        var import = GeographyImport.Prepare(
            libraries.Open(folder, null).PolicyFiles,
            zoneText is null ? null : ZoneCountyFile.Parse(zoneText),
            listText is null ? null : TransmitterList.Parse(listText));
        if (writes && import.Files.Count > 0)
        {
            Write(import, folder!);
        }

        terminal.Write(Describe(import, Outcome(import.Files.Count, writes, folder)));
        return ExitStatus.Done;
    }

    private SourceText? Read(string? path) =>
        path is null ? null : SourceText.Decode(InputFiles.NameOf(path), files.Read(path, LargestFile));
}
