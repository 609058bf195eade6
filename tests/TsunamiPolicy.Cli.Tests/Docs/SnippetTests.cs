using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Cli.Commands;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Tests.Docs;

/// <summary>Runs what the docs show. The commands need a working folder, which the whole process shares.</summary>
[NonParallelizable]
internal sealed partial class SnippetTests
{
    private const string Header = "policy snippet\n title \"T\"\n effective 2030-01-01\n languages en, es\n";

    private static readonly string[] NeverEnding = ["serve", "lsp"];
    private static readonly byte[] Typed = "a long enough password\n"u8.ToArray();

    private static IEnumerable<Page> WithCommands => Page.All.Where(page => Commands(page).Any() || page.Blocks("console").Any());

    private static IEnumerable<Page> WithPolicies => Page.All.Where(page => page.Blocks("policy").Any());

    [TestCaseSource(nameof(WithCommands))]
    public void Every_command_of_a_page_runs_in_order(Page page)
    {
        using var folder = new ScratchFolder();
        var examples = Needs.RepositoryFile("examples");
        foreach (var file in Directory.EnumerateFiles(examples, "*", SearchOption.AllDirectories))
        {
            folder.Write(Path.Combine("examples", Path.GetRelativePath(examples, file)), File.ReadAllBytes(file));
        }

        WriteTheReadersOwnFiles(folder);
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = folder.Root;
        try
        {
            using var all = Assert.EnterMultipleScope();
            foreach (var (language, block) in page.Blocks())
            {
                if (language.Split(' ') is ["policy", var path])
                {
                    Paste(block, path);
                }

                CommandsIn(language == "sh" ? block : "").ToList().ForEach(line => Run(line));
                if (language == "console" && block.Split('\n', 2) is [var prompt, var shown])
                {
                    var printed = Run(prompt["$ ".Length..]);
                    Array.ForEach(shown.Split("...\n"), part => Assert.That(printed, Does.Contain(part)));
                }
            }
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [TestCaseSource(typeof(Page), nameof(Page.All))]
    public void No_command_stands_where_it_would_not_be_run(Page page)
    {
        var rest = page.Blocks("sh").Concat(page.Blocks("console")).Aggregate(page.Text, (text, block) => text.Replace(block, ""));
        Assert.That(CommandsIn(rest.Replace("$ ", "")), Is.Empty);
    }

    [Test]
    public void The_library_snippet_is_the_example_that_the_release_check_runs() => Assert.That(
        new Page("docs/library.md").Blocks("csharp").Single(), Is.EqualTo(new Page("examples/library/Program.cs").Text));

    [TestCaseSource(nameof(WithPolicies))]
    public void Every_policy_snippet_compiles(Page page)
    {
        var policies = MemoryTree.Shipped("policies");
        foreach (var block in page.Blocks("policy"))
        {
            var text = block.TrimStart().StartsWith("policy ", StringComparison.Ordinal) ? block : $"{Header}include common@1\n{block}";
            Assert.That(string.Join('\n', Compilation.Of(new SourceText(page.Path, text), policies).Diagnostics), Is.Empty);
        }
    }

    private static IEnumerable<string> Commands(Page page) => page.Blocks("sh").SelectMany(CommandsIn);

    private static IEnumerable<string> CommandsIn(string block) => block.Replace("\\\n", " ").Split('\n', StringSplitOptions.TrimEntries)
        .Where(line => line.StartsWith("tsupol ", StringComparison.Ordinal));

    private static void WriteTheReadersOwnFiles(ScratchFolder folder)
    {
        folder.Write("config_tsu.py", "zone_list = {'CAZ006': 'San Francisco'}\npending = 'yes'\n");
        folder.Write("bp02ap19.dbx", "CA|006|MTR|San Francisco|CA006|San Francisco|06075|P\n");
        folder.Write("zones.geojson", """
            {"id": "CAZ006", "geometry": {"type": "Polygon", "coordinates": [[[-122.5, 37.7], [-122.5, 37.8], [-122.4, 37.8]]]}}
            """);
        folder.Write("CCL.js", """
            SAME[0] = "006075";
            COUNTY[0] = "San Francisco";
            CALLSIGN[0] = "KHB49";
            SITENAME[0] = "San Francisco";
            WFO[0] = "Monterey|CA";
            """);
        using var reading = File.Create(folder.PathOf("reading.wav"));
        Wav.Write(reading, 8000, [[.. Enumerable.Range(0, 8000).Select(index => (short)(9000 * Math.Sin(index / 3.0)))]]);
    }

    // A policy block whose fence names a file is an edit: each of its declarations replaces the one that starts alike.
    private static void Paste(string block, string path)
    {
        var declarations = File.ReadAllText(path).TrimEnd().Split("\n\n");
        foreach (var edited in block.TrimEnd().Split("\n\n"))
        {
            var start = edited[..edited.AsSpan().IndexOfAny(':', '\n')];
            declarations[Array.FindIndex(declarations, each => each.StartsWith(start, StringComparison.Ordinal))] = edited;
        }

        File.WriteAllText(path, string.Join("\n\n", declarations) + "\n");
    }

    // As much of a shell as the docs need: quotation marks, * in a file's name, > and a comment.
    private static string Run(string line)
    {
        var words = Word().Matches(line).Select(match => match.Value).TakeWhile(word => word[0] != '#' && word is not ("|" or "&")).Skip(1)
            .ToList();
        var arguments = words.TakeWhile(word => word != ">").SelectMany(Expand).ToArray();
        var run = NeverEnding.Contains(arguments[0]) ? OnlyParse(arguments) : RunTyping(arguments);
        var expected = Exits().Match(line) is { Success: true } said ? int.Parse(said.Groups[1].Value, null) : 0;
        Assert.That(run.Status, Is.EqualTo(expected), $"{line}\n{run.Error}{run.Out[..Math.Min(run.Out.Length, 600)]}");
        if (words is [.., ">", var target])
        {
            File.WriteAllText(target, run.Out);
        }

        return run.Out;
    }

    // The doctor finds a fault on a machine with no speech program.
    private static Tsupol RunTyping(string[] arguments) =>
        Tsupol.RunWith(arguments[0] == "doctor" ? HummingSpeech.Install : _ => { }, Typed, arguments);

    private static Tsupol OnlyParse(string[] arguments) => Tsupol.RunWith(
        services =>
        {
            foreach (var real in services.Where(service => service.ServiceType == typeof(ICommand)).ToList())
            {
                services.Remove(real);
                services.AddKeyedSingleton<ICommand>(real.ServiceKey, (provider, _) =>
                    new Idle((ICommand)ActivatorUtilities.CreateInstance(provider, real.KeyedImplementationType!)));
            }
        },
        [],
        arguments);

    private static IEnumerable<string> Expand(string word) =>
        word.AsSpan().ContainsAny('"', '\'') ? [Quoted().Replace(word, match => match.Value[1..^1])]
        : word.Contains('*') && Directory.Exists(Path.Combine(".", Path.GetDirectoryName(word)!))
            ? Directory.GetFiles(".", word).Order(StringComparer.Ordinal)
        : [word];

    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("\"[^\"]*\"|'[^']*'")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"#.*\bexits (\d)")]
    private static partial Regex Exits();

    private sealed class Idle(ICommand real) : ICommand
    {
        public System.CommandLine.Command Build() => real.Build().Does(_ => ExitStatus.Done);
    }
}
