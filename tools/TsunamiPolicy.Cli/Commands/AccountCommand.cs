using System.CommandLine;
using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class AccountCommand(Terminal terminal) : ICommand
{
    private readonly Option<string> data =
        new("--data") { HelpName = "DIR", Description = "The folder that serve is given", Required = true };
    private readonly Argument<string> name = new("NAME") { Description = "What the person signs in as" };
    private readonly Option<string> role =
        new("--role") { HelpName = "viewer|forecaster|focal-point", Description = "What they may do", Required = true };

    public Command Build()
    {
        Command Part(string verb, string description, string example, Func<ParseResult, string> act)
        {
            var part = CommandParts.Describe(verb, description, $"tsupol account {verb} {example}--data desk");
            part.Add(data);
            return part.Does(arguments =>
            {
                terminal.Out.WriteLine(act(arguments));
                return ExitStatus.Done;
            });
        }

        var add = Part("add", "Add an account, or change its role and password. The password is asked for, or piped in.",
            "duty --role forecaster ", Add);
        var remove = Part("remove", "Remove an account, and end its sessions.", "duty ", Remove);
        add.Add(name);
        add.Add(role);
        remove.Add(name);
        var command =
            CommandParts.Describe("account", "Say who may use the server.", "tsupol account add duty --role forecaster --data desk");
        Array.ForEach([add, remove, Part("list", "List the accounts.", "", List),
            Part("token", "Print a new intake token, in place of the last.", "", Token)], command.Add);
        return command;
    }

    private static string ReadUnseen()
    {
        var typed = new StringBuilder();
        for (ConsoleKeyInfo key; (key = Console.ReadKey(intercept: true)).Key != ConsoleKey.Enter;)
        {
            _ = key.Key == ConsoleKey.Backspace
                ? typed.Remove(Math.Max(0, typed.Length - 1), Math.Min(1, typed.Length))
                : typed.Append(key.KeyChar);
        }

        return typed.ToString();
    }

    private AccountFile FileOf(ParseResult arguments) =>
        new(Path.GetFullPath(arguments.GetRequiredValue(data) is { Length: > 0 } folder ? folder : "."));

    private string Add(ParseResult arguments)
    {
        var word = arguments.GetRequiredValue(role);
        var chosen = Words.Parse<AccountRole>(word) ?? throw new InputException($"--role: '{word}' is not viewer, forecaster or focal-point.");
        var account = Account.Create(arguments.GetRequiredValue(name), chosen, ReadPassword());
        var known = FileOf(arguments).Read();
        FileOf(arguments).Write(known with { People = [.. known.People.Where(person => person != known.Find(account.Name)), account] });
        return $"{account.Name} is a {chosen.Word()}."
            + (known.People.Count == 0 ? " Once the server is started again, everyone must sign in." : "");
    }

    private string Remove(ParseResult arguments)
    {
        var known = FileOf(arguments).Read();
        var account = known.Find(arguments.GetRequiredValue(name))
            ?? throw new InputException($"There is no account '{arguments.GetRequiredValue(name)}'.");
        FileOf(arguments).Write(known with { People = [.. known.People.Except([account])] });
        return $"{account.Name} is removed.";
    }

    private string List(ParseResult arguments) =>
        string.Join('\n', FileOf(arguments).Read().People.Select(person => $"{person.Name}  {person.Role.Word()}")
            .DefaultIfEmpty("There are no accounts."));

    private string Token(ParseResult arguments)
    {
        var token = RandomNumberGenerator.GetHexString(64, lowercase: true);
        FileOf(arguments).Write(FileOf(arguments).Read() with { TokenDigest = AccountList.Digest(token) });
        return token;
    }

    private string ReadPassword()
    {
        if (!terminal.HasKeyboard())
        {
            using var input = new StreamReader(terminal.OpenInput());
            return input.ReadLine() ?? "";
        }

        terminal.Error.Write("Password: ");
        var password = ReadUnseen();
        terminal.Error.Write("\nAgain: ");
        var again = ReadUnseen();
        terminal.Error.WriteLine();
        return again == password ? password : throw new InputException("The two passwords differ.");
    }
}
