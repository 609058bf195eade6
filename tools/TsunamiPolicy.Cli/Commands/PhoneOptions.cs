using System.CommandLine;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Telephone;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>The options that say what the center said on the telephone.</summary>
internal sealed class PhoneOptions
{
    private readonly Option<string> level = new("--level")
    {
        HelpName = "warning|advisory|watch",
        Description = "The level that now stands, or that is cancelled",
        Required = true,
    };

    private readonly Option<bool> cancel = new("--cancel") { Description = "That level is cancelled" };
    private readonly Option<bool> whole = new("--whole-coast") { Description = "It is for all of the office's coast" };

    private readonly Option<string[]> names = new("--coast")
    {
        HelpName = "NAME",
        Description = "A county or a zone that it is for, by name; give as many as you need",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> from = new("--from") { HelpName = "PLACE", Description = "The break point at which it begins" };
    private readonly Option<string> to = new("--to") { HelpName = "PLACE", Description = "The break point at which it ends" };
    private readonly NumberOption magnitude = new("--magnitude", Facts.Magnitude);
    private readonly NumberOption depth = new("--depth-km", Facts.Depth);
    private readonly Option<string> origin = new("--quake-time") { HelpName = "TIME", Description = "Its origin, as 2024-12-05T18:44Z" };

    private readonly Option<string> place = new("--place")
    {
        HelpName = "TEXT",
        Description = "Where the quake was, as '45 miles southwest of Eureka, California'",
    };

    public PhoneOptions(Command command) =>
        Array.ForEach<Option>([level, cancel, whole, names, from, to, magnitude, origin, place, depth], command.Add);

    public static Option<bool> ConfirmOption() =>
        new("--confirm-call") { Description = "You have checked what was entered by hand with the center" };

    public TelephoneEntry Read(ParseResult arguments, OfficeArea area, DateTimeOffset at)
    {
        var word = arguments.GetRequiredValue(level);
        if (Words.Parse<Level>(word) is not { } chosen || chosen == Level.Information)
        {
            throw new InputException($"--level: '{word}' is not warning, advisory or watch. To cancel one, name it and add --cancel.");
        }

        var choice = new CoastChoice
        {
            IsWhole = arguments.GetValue(whole),
            Names = arguments.GetValue(names) ?? [],
            From = arguments.GetValue(from),
            To = arguments.GetValue(to),
        };
        if (choice is { IsWhole: false, Names.Count: 0, From: null, To: null })
        {
            throw new InputException("Say which coast it is for, with --whole-coast, --coast NAME, or --from and --to.");
        }

        var entry = new OfficeCoast(area).Enter(chosen, arguments.GetValue(cancel), choice) with
        {
            Magnitude = magnitude.Read(arguments),
            Origin = arguments.GetTime(origin),
            DepthKm = depth.Read(arguments),
            Place = arguments.GetValue(place),
        };
        return entry.FaultAt(at) is { } fault ? throw new InputException(fault) : entry;
    }
}
