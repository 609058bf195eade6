using System.CommandLine;
using TsunamiPolicy.Catalog.Importing;
using TsunamiPolicy.Catalog.Importing.EasGui;
using TsunamiPolicy.Catalog.Importing.ZoneOutlines;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class ImportCommand(Terminal terminal, InputFiles files, LibraryLoader libraries) : ICommand
{
    private const int LargestFile = 16 * 1024 * 1024;

    private readonly Argument<string> settings = new("config")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "An office's TsunamiEasGui settings, config_tsu.py. The file is read as data and never run",
    };

    private readonly Option<string> office =
        new("--office") { HelpName = "ID", Description = "The office that the settings are for, where their zones do not tell" };
    private readonly Option<string> zones = new("--zones") { HelpName = "FILE", Description = "The NWS zone-county file" };
    private readonly Option<string> transmitters =
        new("--transmitters") { HelpName = "FILE", Description = "The NWS transmitter list, CCL.js" };
    private readonly Option<string[]> outlines = new("--outlines")
    {
        HelpName = "FILE",
        Description = "The NWS zone outlines, for the map: a shapefile, zipped or not, or GeoJSON. Give it again for the marine zones",
    };

    private readonly Option<string> policies = LibraryOptions.PoliciesOption();
    private readonly Option<bool> write = new("--write") { Description = "Write the changes into the --policies folder" };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "import",
            "Show what an office's TsunamiEasGui settings, or newer NWS files, would change in the profiles and the geography.",
            "tsupol import --zones bp02ap19.dbx --transmitters CCL.js --policies policies --write");
        command.Add(settings);
        Array.ForEach<Option>([office, zones, transmitters, outlines, policies, write], command.Add);
        return command.Does(Run);
    }

    private static void Write(IReadOnlyList<ImportedFile> changed, string folder)
    {
        var existing = FolderTree.OfFolder(folder).List("");
        using var staged = new StagedFolder(folder);
        foreach (var file in changed)
        {
            // A file that is already there keeps the letter case of its name, and its line ends.
            var path = existing.FirstOrDefault(path => path.Equals(file.Path, StringComparison.OrdinalIgnoreCase));
            var hasReturns = path is not null && File.ReadAllBytes(Path.Combine(folder, path)).Contains((byte)'\r');
            staged.Write(path ?? file.Path, hasReturns ? file.Text.ReplaceLineEndings("\r\n") : file.Text);
        }

        staged.Commit();
    }

    private static void AddSection(Report report, string heading, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            report.Heading(heading, Emphasis.Caution);
            report.Items("  ", items);
        }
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

        RequireOneKindOfInput(arguments);
        var settingsText = Read(arguments.GetValue(settings));
        var (zoneText, listText) = (Read(arguments.GetValue(zones)), Read(arguments.GetValue(transmitters)));
        var shapes = (arguments.GetValue(outlines) ?? []).SelectMany(ReadShapes).ToList();
        if (writes && folder is not null)
        {
            Directory.CreateDirectory(folder);
        }

        var library = libraries.Open(folder, null);
        if (settingsText is not null)
        {
            var local = EasGuiImport.Prepare(library, settingsText, arguments.GetValue(office));
            return Finish(arguments, local.File is null ? [] : [local.File], local.NotCarried, local.Notices);
        }

        var import = GeographyImport.Prepare(
            library.PolicyFiles,
            zoneText is null ? null : ZoneCountyFile.Parse(zoneText),
            listText is null ? null : TransmitterList.Parse(listText));
        var drawn = new OutlineImport(library.PolicyFiles).Prepare(shapes);
        return Finish(arguments, [.. import.Files, .. drawn.Files], [], [.. import.Notices, .. drawn.Notices]);
    }

    private void RequireOneKindOfInput(ParseResult arguments)
    {
        var hasSettings = arguments.GetValue(settings) is not null;
        var hasOutlines = arguments.GetValue(outlines) is [_, ..];
        var hasNwsFile = hasOutlines || (arguments.GetValue(zones) ?? arguments.GetValue(transmitters)) is not null;
        if (!hasSettings && !hasNwsFile)
        {
            throw new InputException(
                "Give --zones, --transmitters or both, or --outlines, or an office's config_tsu.py.\nAdd --help to see the usage.");
        }

        if (hasNwsFile && (hasSettings || arguments.GetValue(office) is not null))
        {
            throw new InputException("Import the NWS files first, and then an office's config_tsu.py by itself.");
        }
    }

    private ExitStatus Finish(
        ParseResult arguments, IReadOnlyList<ImportedFile> changed, IReadOnlyList<string> notCarried, IReadOnlyList<string> notices)
    {
        var (folder, writes) = (arguments.GetValue(policies), arguments.GetValue(write));
        if (writes && changed.Count > 0)
        {
            Write(changed, folder!);
        }

        var report = new Report();
        foreach (var file in changed)
        {
            report.Heading(file.Path);
            report.Items("  ", file.Changes);
        }

        AddSection(report, "Not carried over", notCarried);
        AddSection(report, "Notices", notices);
        terminal.Write(report.Heading(Outcome(changed.Count, writes, folder)));
        return ExitStatus.Done;
    }

    private SourceText? Read(string? path) =>
        path is null ? null : SourceText.Decode(InputFiles.NameOf(path), files.Read(path, LargestFile));

    private IReadOnlyList<ZoneShape> ReadShapes(string path) =>
        ShapeSource.Read(InputFiles.NameOf(path), files.Read(path, ShapeSource.LargestFile), () => ReadTableBeside(path));

    private byte[] ReadTableBeside(string shapefile)
    {
        string[] names = [Path.ChangeExtension(shapefile, ".dbf"), Path.ChangeExtension(shapefile, ".DBF")];
        var table = Array.Find(names, File.Exists)
            ?? throw new InputException($"{InputFiles.NameOf(shapefile)}: its .dbf file, which names the zones, must lie beside it.");
        return files.Read(table, ShapeSource.LargestFile);
    }
}
