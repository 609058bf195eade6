using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class NewCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    private const string Latest = "An id for its latest version, or id@version";

    private readonly Option<string> policies = Folder("policies");
    private readonly Option<string> templates = Folder("templates");
    private readonly Option<string> effective =
        new("--effective") { HelpName = "DATE", Description = "Its first day; the default is tomorrow" };
    private readonly Option<string> policy = new("--policy") { HelpName = "ID", Description = "The policy that the office follows" };
    private readonly Option<string> basin = new("--basin") { HelpName = "NAME", Description = "A new office's basin, such as pacific" };
    private readonly Option<string> timeZone = new("--time-zone") { HelpName = "ZONE", Description = "Such as America/Anchorage" };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "new",
            "Start a policy, a version, a template, a language or an office profile. Nothing is overwritten.",
            "tsupol new version er");
        command.Add(Policy());
        command.Add(Version());
        command.Add(Template());
        command.Add(Language());
        command.Add(Office());
        return command;
    }

    private static Option<string> Folder(string name) =>
        new($"--{name}") { HelpName = "DIR", Description = $"Your {name} folder", DefaultValueFactory = _ => name };

    private Command Policy()
    {
        var id = new Argument<string>("ID") { Description = "Letters, digits and hyphens" };
        var from = new Option<string>("--from") { HelpName = "POLICY", Description = "A policy to copy, such as baseline" };
        const string Description = "Start a policy from a small working one, or from a copy of another.";
        return Describe("policy", Description, "my-region --from baseline --effective 2030-01-15", [id], from, effective)
            .Does(arguments => Write(arguments, FirstFiles(arguments, arguments.GetRequiredValue(id), arguments.GetValue(from))));
    }

    private IReadOnlyList<NewFile> FirstFiles(ParseResult arguments, string id, string? from) =>
        from is null ? [Open(arguments).Policy(id, Day(arguments))] : Open(arguments).PolicyFrom(from, id, Day(arguments));

    private Command Version()
    {
        var from = new Argument<string>("POLICY") { Description = Latest };
        return Describe("version", "Copy a policy under a new effective date.", "er --effective 2030-01-15", [from], effective)
            .Does(arguments => Write(arguments, Open(arguments).NextVersion(arguments.GetRequiredValue(from), Day(arguments))));
    }

    private Command Template()
    {
        var of = new Argument<string>("POLICY") { Description = Latest };
        var name = new Argument<string>("NAME") { Description = "A script, a product or a part of one" };
        return Describe("template", "Copy a template, to reword it for one version.", "er@2030-01-15 action", [of, name])
            .Does(arguments =>
                Write(arguments, Open(arguments).Template(arguments.GetRequiredValue(of), arguments.GetRequiredValue(name))));
    }

    private Command Language()
    {
        var of = new Argument<string>("POLICY") { Description = Latest };
        var code = new Argument<string>("CODE") { Description = "The language's ISO 639 code, such as fr or haw" };
        return Describe("language", "Copy a policy's English words and scripts, to translate them.", "baseline haw", [of, code])
            .Does(arguments =>
                Write(arguments, Open(arguments).Language(arguments.GetRequiredValue(of), arguments.GetRequiredValue(code))));
    }

    private Command Office()
    {
        var id = new Argument<string>("ID") { Description = "A shipped office, to copy its profile, or a new one" };
        return Describe("office", "Start an office's profile.", "BOX", [id], policy, basin, timeZone)
            .Does(arguments => Write(arguments, [Profile(arguments, arguments.GetRequiredValue(id))]));
    }

    private NewFile Profile(ParseResult arguments, string id)
    {
        var scaffolder = Open(arguments);
        var office = OfficeId.TryParse(id)
            ?? throw new InputException($"'{id}' is not an office id. Use 3 to 8 letters or digits, as in AJK.");
        var (follows, sea, zone) = (arguments.GetValue(policy), arguments.GetValue(basin), arguments.GetValue(timeZone));
        if (scaffolder.CopyOfProfile(office, follows, sea, zone) is { } copy)
        {
            return copy;
        }

        if (follows is null || sea is null || zone is null)
        {
            throw new InputException($"{office} is a new office, so give --policy, --basin and --time-zone.");
        }

        return scaffolder.Profile(office, follows, sea, zone);
    }

    private Command Describe(string name, string description, string example, Argument[] arguments, params Option[] options)
    {
        var command = CommandParts.Describe(name, description, $"tsupol new {name} {example}");
        Array.ForEach(arguments, command.Add);
        Array.ForEach([.. options, policies, templates], command.Add);
        return command;
    }

    // Tomorrow, so that a draft in a folder in use is not in force the moment that it is made.
    private DateOnly Day(ParseResult arguments) => arguments.GetValue(effective) is not { } text
        ? DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime).AddDays(1)
        : PolicyCatalog.DateOf(text) ?? throw new InputException($"--effective: '{text}' is not a date. Write it as 2030-01-15.");

    private static string? Existing(ParseResult arguments, Option<string> folder)
    {
        var path = arguments.GetRequiredValue(folder);
        if (path.Length == 0)
        {
            throw new InputException($"{folder.Name}: name a folder, such as {folder.Name.TrimStart('-')}.");
        }

        return Directory.Exists(path) ? path : null;
    }

    private FileScaffolder Open(ParseResult arguments) =>
        new(libraries.Open(Existing(arguments, policies), Existing(arguments, templates)));

    private ExitStatus Write(ParseResult arguments, IReadOnlyList<NewFile> files)
    {
        string PathOf(NewFile file) =>
            Path.Combine(arguments.GetRequiredValue(file.Folder == LibraryFolder.Policies ? policies : templates), file.Path);
        if (files.Select(PathOf).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException($"{taken}: this file exists, and is never overwritten.");
        }

        // The policy last, so that a failure never leaves a version without its templates.
        foreach (var file in files.Reverse())
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
            using var writer = new StreamWriter(new FileStream(PathOf(file), FileMode.CreateNew));
            writer.Write(file.Text);
        }

        var folders = new[] { policies, templates }.Where(folder => Existing(arguments, folder) is not null)
            .Select(folder => $" {folder.Name} {ShellWord.Of(arguments.GetRequiredValue(folder))}");
        terminal.Write(files.Aggregate(new Report(), (report, file) => report.Line($"Wrote {PathOf(file)}", Emphasis.Good))
            .Line($"Edit it, then run: tsupol check{string.Concat(folders)}"));
        return ExitStatus.Done;
    }
}
