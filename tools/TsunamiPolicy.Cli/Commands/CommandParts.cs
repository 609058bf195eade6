using System.CommandLine;
using System.Globalization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>What several commands declare alike.</summary>
internal static class CommandParts
{
    public const string PolicyHelp = "id, id@version or a path";

    public static Option<bool> JsonOption() => new("--json") { Description = "Write one JSON document" };

    /// <summary>The description, with an example that ends the command's help.</summary>
    public static Command Describe(string name, string description, string example) => new ExampleCommand(name, description, example);

    public static Command Does(this Command command, Func<ParseResult, ExitStatus> action)
    {
        command.SetAction(arguments => (int)action(arguments));
        return command;
    }

    /// <summary>Puts the option's name before any refusal of its value.</summary>
    public static T Naming<T>(Option option, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            throw new InputException($"{option.Name}: {refusal.Message}");
        }
    }

    /// <summary>Reads an ISO 8601 time. One without an offset is UTC.</summary>
    public static DateTimeOffset? GetTime(this ParseResult arguments, Option<string> option)
    {
        string[] formats = ["yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK", "yyyy-MM-dd HH:mm:ssK"];
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        if (arguments.GetValue(option) is not { } text)
        {
            return null;
        }

        var isTime = DateTimeOffset.TryParseExact(text, formats, CultureInfo.InvariantCulture, Utc, out var time);
        if (!isTime || time.Year is <= 1900 or >= 3000)
        {
            throw new InputException($"{option.Name}: '{text}' is not a time. Write it as 2024-12-05T18:49Z.");
        }

        return time;
    }
}
