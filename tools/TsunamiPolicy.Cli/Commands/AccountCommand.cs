using System.CommandLine;
using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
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

    private readonly Option<string> office =
        new("--office") { HelpName = "ID", Description = "Make the token with which this office's desk reports to this server" };

    public Command Build()
    {
        var add = Subcommand(
            "add",
            "Add an account, or change its role and password. The password is asked for, or piped in.",
            "tsupol account add duty --role forecaster --data desk",
            Add);
        add.Add(name);
        add.Add(role);

        var remove = Subcommand("remove", "Remove an account, and end its sessions.", "tsupol account remove duty --data desk", Remove);
        remove.Add(name);

        var command =
            CommandParts.Describe("account", "Say who may use the server.", "tsupol account add duty --role forecaster --data desk");
        command.Add(add);
        command.Add(remove);
        command.Add(Subcommand("list", "List the accounts.", "tsupol account list --data desk", List));
        var token = Subcommand(
            "token", "Print a new intake token or an office's, in place of the last.", "tsupol account token --data desk", Token);
        token.Add(office);
        command.Add(token);
        return command;
    }

    private static string ReadUnseen()
    {
        var typed = new StringBuilder();
        while (true)
        {
            var key = Console.ReadKey(intercept: true);
            if (key.Key == ConsoleKey.Enter)
            {
                return typed.ToString();
            }

            if (key.Key != ConsoleKey.Backspace)
            {
                typed.Append(key.KeyChar);
            }
            else if (typed.Length > 0)
            {
                typed.Length--;
            }
        }
    }

    /// <param name="act">Does the work, and gives what to print.</param>
    private Command Subcommand(string verb, string description, string example, Func<ParseResult, string> act)
    {
        var command = CommandParts.Describe(verb, description, example);
        command.Add(data);
        return command.Does(arguments =>
        {
            terminal.Out.WriteLine(act(arguments));
            return ExitStatus.Done;
        });
    }

    private AccountFile FileOf(ParseResult arguments) =>
        new(Path.GetFullPath(arguments.GetRequiredValue(data) is { Length: > 0 } folder ? folder : "."));

    private string Add(ParseResult arguments)
    {
        var word = arguments.GetRequiredValue(role);
        var chosen = Words.Parse<AccountRole>(word)
            ?? throw new InputException($"--role: '{word}' is not viewer, forecaster or focal-point.");
        var account = Account.Create(arguments.GetRequiredValue(name), chosen, ReadPassword());

        var file = FileOf(arguments);
        var known = file.Read();
        var replaced = known.Find(account.Name);
        file.Write(known with { People = [.. known.People.Where(person => person != replaced), account] });

        var done = $"{account.Name} is a {chosen.Word()}.";
        return known.People.Count == 0 ? $"{done} Once the server is started again, everyone must sign in." : done;
    }

    private string Remove(ParseResult arguments)
    {
        var file = FileOf(arguments);
        var known = file.Read();
        var given = arguments.GetRequiredValue(name);
        var account = known.Find(given) ?? throw new InputException($"There is no account '{given}'.");
        file.Write(known with { People = [.. known.People.Except([account])] });
        var done = $"{account.Name} is removed.";
        var isLast = known.People.Count == 1;
        return isLast ? $"{done} No account is left, so once the server is started again, anyone on this machine may use it." : done;
    }

    private string List(ParseResult arguments)
    {
        var lines = FileOf(arguments).Read().People.Select(person => $"{person.Name}  {person.Role.Word()}");
        return string.Join('\n', lines.DefaultIfEmpty("There are no accounts."));
    }

    private string Token(ParseResult arguments)
    {
        var token = RandomNumberGenerator.GetHexString(64, lowercase: true);
        var file = FileOf(arguments);
        if (arguments.GetValue(office) is not { } given)
        {
            file.Write(file.Read() with { TokenDigest = AccountList.Digest(token) });
            return token;
        }

        var id = OfficeId.TryParse(given) ?? throw new InputException($"--office: '{given}' is not an office's id, such as MTR.");
        file.Write(file.Read().WithOfficeToken(id, token));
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
        if (again != password)
        {
            throw new InputException("The two passwords differ.");
        }

        return password;
    }
}
