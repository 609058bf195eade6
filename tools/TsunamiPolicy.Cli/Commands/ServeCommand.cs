using System.CommandLine;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Web;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Cli.Commands;

/// <param name="stop">Lets a test end the server, which otherwise runs until the process is signalled.</param>
internal sealed class ServeCommand(
    Terminal terminal, TimeProvider clock, SpeechFor speech, LibraryLoader libraries, CancellationTokenSource? stop = null) : ICommand
{
    private const string UsualUrl = "http://127.0.0.1:8080";

    private readonly Option<string> office =
        new("--office") { HelpName = "ID", Description = "Whose duty desk to run: an id, or the path of a profile" };
    private readonly Option<string> data =
        new("--data") { HelpName = "DIR", Description = "Holds the inbox, the outbox, the journal and the accounts" };
    private readonly Option<string> urls =
        new("--urls") { HelpName = "URL[;URL]", Description = $"Where to listen; {UsualUrl} if not given" };
    private readonly Option<string[]> hosts =
        new("--host") { HelpName = "NAME", Description = "A name by which other machines reach this one" };
    private readonly Option<string> certificate =
        new("--certificate") { HelpName = "FILE", Description = "For https: a PEM file with the certificate and its key" };
    private readonly Option<string> proxy =
        new("--proxy") { HelpName = "ADDRESS", Description = "The IP address of a reverse proxy that ends TLS" };

    private readonly Option<string[]> feeds =
        new("--feed") { HelpName = "NAME[,KEY=VALUE]", Description = "Take bulletins from weather-wire, weather-api or tsunami-gov" };

    private readonly Option<string> bundles =
        new("--bundles") { HelpName = "DIR", Description = "Write a bundle here of each version that the workbench publishes" };

    private readonly Option<string> key =
        new("--key") { HelpName = "FILE", Description = "The private key with which the workbench signs" };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "serve", "Run the duty desk and the policy workbench, for a browser.", "tsupol serve --office MTR --data desk");
        foreach (var option in new Option[] { office, data, feeds, urls, hosts, certificate, proxy, bundles, key })
        {
            command.Add(option);
        }

        var library = new LibraryOptions(command, libraries);
        return command.Does(arguments => FullBuild.IsThisOne ? Serve(arguments, library) : FullBuild.TakeOver());
    }

    private ExitStatus Serve(ParseResult arguments, LibraryOptions library)
    {
        var reference = arguments.GetValue(office);
        if (reference is not null && string.IsNullOrWhiteSpace(arguments.GetValue(data)))
        {
            throw new InputException("--office needs --data DIR, the folder for the desk's inbox, outbox and journal.");
        }

        var writtenFeeds = FeedFlag.ParseAll(arguments.GetValue(feeds) ?? []);
        if (reference is null && writtenFeeds.Count > 0)
        {
            throw new InputException("--feed needs --office ID, whose desk is to take the bulletins.");
        }

        // A mistyped folder or office is refused before anything is created.
        var opened = library.Open(arguments);
        if (reference is not null && opened.PeekAtOffice(reference).Region is null)
        {
            opened.MendOffice(reference);
        }
        var server = new ServerOptions
        {
            Urls = arguments.GetValue(urls)?.Split(';', StringSplitOptions.TrimEntries) ?? [UsualUrl],
            OpenLibrary = () => library.Open(arguments),
            FindOffice = reference is null ? null : current => current.MendOffice(reference),
            SpeechFor = current => speech(current, PolicyFilesNow(arguments, library)),
            SpeechFrom = speech.Invoke,
            OfficeReference = reference,
            Bundles = BundlesOf(arguments, library),
            KeyFile = KeyOf(arguments),
            Feeds = writtenFeeds,
            Clock = clock,
            Log = Log,
            DataFolder = arguments.GetValue(data) is { Length: > 0 } folder ? Path.GetFullPath(folder) : null,
            PoliciesFolder = arguments.GetValue(library.Policies),
            TemplatesFolder = arguments.GetValue(library.Templates),
            Hosts = arguments.GetValue(hosts) ?? [],
            Certificate = arguments.GetValue(certificate),
            Proxy = arguments.GetValue(proxy),
        };
        WebHost.Run(server, Announce, stop?.Token ?? default);
        return ExitStatus.Done;
    }

    // A key that cannot sign is refused now, and not when someone first publishes.
    private string? KeyOf(ParseResult arguments)
    {
        var path = arguments.GetValue(key);
        new RegionFolders(null, null) { KeyFile = path }.FindKeyId();
        return path;
    }

    private BundleTarget? BundlesOf(ParseResult arguments, LibraryOptions library)
    {
        if (arguments.GetValue(bundles) is not { } folder)
        {
            return null;
        }

        if (arguments.GetValue(key) is not { } keyFile || arguments.GetValue(library.Policies) is null)
        {
            throw new InputException("--bundles needs --key FILE, which signs them, and --policies DIR.");
        }

        var target = new BundleTarget(folder, keyFile);
        target.OpenKey();
        return target;
    }

    private void Announce(IReadOnlyList<string> addresses) =>
        terminal.Out.WriteLine($"Listening on {string.Join(" and ", addresses)} (Ctrl+C stops it)");

    // The desk runs on from its last good copy when the folder has gone, and its alerts still need a voice.
    private static ISourceTree PolicyFilesNow(ParseResult arguments, LibraryOptions library)
    {
        try
        {
            return library.Open(arguments).PolicyFiles;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            return Library.OfShippedFiles().PolicyFiles;
        }
    }

    private void Log(string line)
    {
        try
        {
            lock (terminal)
            {
                terminal.Complain(line);
            }
        }
        catch (IOException)
        {
            // The log can be on the disk that is full, and the pages show the fault too.
        }
    }
}
