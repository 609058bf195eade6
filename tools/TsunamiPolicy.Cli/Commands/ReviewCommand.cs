using System.CommandLine;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class ReviewCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    private const string Example = "wr@2030-01-15 --policies policies";

    private readonly Argument<string> reference = new("POLICY") { Description = CommandParts.PolicyHelp };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "review",
            "Have a second person read and approve a version before it is published.",
            $"tsupol review submit {Example} --by focal-point --reason \"Partners want CFW\"");
        command.Add(Step("submit", ReviewAction.Submitted, "Ask for a review of a version that passes check and test.", "--reason"));
        command.Add(Show());
        command.Add(Step("comment", ReviewAction.Commented, "Add a comment to a version's review.", "--text"));
        command.Add(Step("approve", ReviewAction.Approved, "Approve exactly the text that was submitted.", "--text"));
        command.Add(Step("return", ReviewAction.Returned, "Send a version back to the person who submitted it.", "--reason"));
        command.Add(Status());
        command.Add(Export());
        return command;
    }

    private static Func<SigningKey>? KeyOf(string? path, string? newPath) => (path, newPath) switch
    {
        (null, null) => null,
        (_, null) => () => new SigningKey(FolderTree.ReadFile(path)),
        (null, _) => () => new SigningKey(FolderTree.ReadFile(KeyFile.Create(newPath))),
        _ => throw new InputException("Give --key FILE or --new-key FILE, not both."),
    };

    private Command Step(string name, ReviewAction action, string description, string textOption)
    {
        var isApproval = action == ReviewAction.Approved;
        var by = new Option<string>("--by") { HelpName = "NAME", Description = "Your name", Required = true };
        var text = new Option<string>(textOption) { HelpName = "TEXT", Description = "What you have to say", Required = !isApproval };
        var key = new Option<string>("--key") { HelpName = "FILE", Description = "Sign this step with this private key" };
        var newKey = new Option<string>("--new-key") { HelpName = "FILE", Description = "Make a private key here, and sign with it" };
        var seen = new Option<string>("--fingerprint") { HelpName = "SHA", Description = "Refuse unless this is still its fingerprint" };
        var json = CommandParts.JsonOption();
        var rest = isApproval ? "--by reviewer --key reviewer.pem" : $"--by NAME {textOption} TEXT";
        var command = CommandParts.Describe(name, description, $"tsupol review {name} {Example} {rest}");
        command.Add(reference);
        Array.ForEach<Option>([by, text, key, newKey, seen, json], command.Add);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var request = new ReviewRequest(action, arguments.GetValue(by), arguments.GetValue(text))
            {
                OpenKey = KeyOf(arguments.GetValue(key), arguments.GetValue(newKey)),
                Seen = arguments.GetValue(seen),
            };
            ReviewOutput.Write(terminal, Open(arguments, folders).Take(request, clock.GetUtcNow()), arguments.GetValue(json));
            return ExitStatus.Done;
        });
    }

    private Command Show()
    {
        var command = CommandParts.Describe(
            "show", "Show the reason, the comments and the report of all that the version changes.", $"tsupol review show {Example}");
        command.Add(reference);
        var format = new FormatOptions(command, OutputFormat.Markdown, OutputFormat.Html);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var filed = Open(arguments, folders);
            var review = filed.Read();
            var outline = new DiffOutline(filed.Report()) { Preface = ReviewOutput.Lines(review) };
            if (format.Get(arguments) != OutputFormat.Json)
            {
                DiffOutput.Write(terminal, outline, format.Get(arguments));
                return ExitStatus.Done;
            }

            var document = ReviewOutput.Json(review);
            document["report"] = DiffJson.Document(outline);
            terminal.Write(document);
            return ExitStatus.Done;
        });
    }

    private Command Status()
    {
        var json = CommandParts.JsonOption();
        var command = CommandParts.Describe(
            "status", "Say where a review stands. It exits with 0 only for an approved version.", $"tsupol review status {Example}");
        command.Add(reference);
        command.Add(json);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var review = Open(arguments, folders).Read();
            ReviewOutput.Write(terminal, review, arguments.GetValue(json));
            return review.Standing.IsApproved ? ExitStatus.Done : ExitStatus.Findings;
        });
    }

    private Command Export()
    {
        var policies =
            new Argument<string[]>("POLICY") { Description = "An id for all its versions, or id@version; with none, every version" };
        var command = CommandParts.Describe(
            "export", "List who proposed, approved and published what, and when.", "tsupol review export --policies policies --format csv");
        command.Add(policies);
        var format = new FormatOptions(command, OutputFormat.Csv);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var histories = ReviewHistory.Of(folders.Open(arguments), arguments.GetValue(policies) ?? []);
            switch (format.Get(arguments))
            {
                case OutputFormat.Json:
                    terminal.Write(ReviewOutput.Json(histories));
                    break;
                case OutputFormat.Csv:
                    terminal.Out.Write(ReviewHistory.Csv(histories));
                    break;
                default:
                    terminal.Write(ReviewOutput.Text(histories));
                    break;
            }

            return histories.All(history => history.Fault is null) ? ExitStatus.Done : ExitStatus.Findings;
        });
    }

    private FiledReview Open(ParseResult arguments, LibraryOptions folders)
    {
        var library = folders.Open(arguments);
        var name = arguments.GetRequiredValue(reference);
        var compilation = library.Compile(name, clock.GetUtcNow());
        var sealPath = PublishCommand.SealPathOf(library, name, compilation.Require().Version, arguments.GetValue(folders.Policies));
        return new FiledReview(PolicyCheck.Of(name, compilation, library), library, sealPath);
    }
}
