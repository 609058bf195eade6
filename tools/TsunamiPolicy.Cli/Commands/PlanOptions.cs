using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Runtime.Sessions;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>The options that say whose plan it is, and what the forecaster knows.</summary>
internal sealed class PlanOptions
{
    private readonly Option<string> local = new("--local")
    {
        HelpName = "FILE",
        Description = "A YAML file of local impacts, tides, links, name, email and phone",
    };
    private readonly Option<string[]> impacts = new("--impact")
    {
        HelpName = "TEXT",
        Description = "A local impact, for statements; start with 'for warning:' or 'for CAZ006:' to keep it to that segment",
    };
    private readonly Option<string[]> tides = new("--tide")
    {
        HelpName = "TEXT",
        Description = "A line of tide information, for statements",
    };
    private readonly Option<string> name = new("--name") { HelpName = "TEXT", Description = "Who signs statements and test replies" };
    private readonly Option<string> email = new("--email") { HelpName = "TEXT", Description = "Your email address, for a test reply" };
    private readonly Option<string> phone = new("--phone") { HelpName = "TEXT", Description = "Your phone number, for a test reply" };
    private readonly Option<string> feltIn = new("--felt-in") { HelpName = "TEXT", Description = "Where the bulletin's quake was felt" };
    /// <param name="writesText">Whether the command gives a plan to act on, with its products' words.</param>
    public PlanOptions(Command command, LibraryLoader libraries, bool writesText = true)
    {
        Array.ForEach<Option>([Office, Policy, Set, Given, At, Drill], command.Add);
        if (writesText)
        {
            Array.ForEach<Option>([local, impacts, tides, name, email, phone, feltIn], command.Add);
        }

        Library = new LibraryOptions(command, libraries);
    }

    public Option<string> Office { get; } =
        new("--office") { HelpName = "ID", Description = "The office, or the path of its profile", Required = true };

    public Option<string> Policy { get; } = new("--policy")
    {
        HelpName = "P",
        Description = "Instead of the office's own: an id, id@version or a path",
    };

    public Option<string[]> Set { get; } = new("--set") { HelpName = "OPTION=VALUE", Description = "Try a local option" };

    public Option<string[]> Given { get; } = new("--given")
    {
        HelpName = "FACT=VALUE",
        Description = "What no bulletin says: felt=yes, off-air=CALL or all, comms-down=ID, after-hours=yes, major-impact=yes",
    };

    public Option<string> At { get; } = new("--at") { HelpName = "TIME", Description = "The time of release, as 2024-12-05T18:52Z" };

    public Option<bool> Drill { get; } = new("--drill")
    {
        Description = "Decide as though live, but send DMO and mark every text as a test",
    };

    public LibraryOptions Library { get; }

    public static PlanRequest Apply(
        PlanRequest request, ParseResult arguments, Option<string[]> option, Func<PlanRequest, string, string, PlanRequest> apply) =>
        CommandParts.Naming(option, () =>
        {
            foreach (var pair in arguments.GetValue(option) ?? [])
            {
                if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
                {
                    throw new InputException($"write '{pair}' as {option.HelpName}");
                }

                request = apply(request, key, value);
            }

            return request;
        });

    public PlannerSettings Settings(ParseResult arguments) =>
        Library.SettingsFor(arguments, arguments.GetRequiredValue(Office), arguments.GetValue(Policy));

    public PlanRequest Request(ParseResult arguments, Policy policy, Office office)
    {
        var details = arguments.GetValue(local) is { } path ? LocalDetails.Read(FolderTree.ReadFile(path)) : LocalDetails.None;
        var request = new PlanRequest
        {
            At = arguments.GetTime(At),
            Local = details with
            {
                Impacts = [.. details.Impacts, .. (arguments.GetValue(impacts) ?? []).Select(text => new LocalText(text).Scoped())],
                Tides = [.. details.Tides, .. (arguments.GetValue(tides) ?? []).Select(text => new LocalText(text))],
                Name = arguments.GetValue(name) ?? details.Name,
                Email = arguments.GetValue(email) ?? details.Email,
                Phone = arguments.GetValue(phone) ?? details.Phone,
                FeltIn = arguments.GetValue(feltIn) ?? details.FeltIn,
            },
        };
        request = Apply(request, arguments, Set, (sofar, key, value) => sofar.Set(policy, key, value));
        return Apply(request, arguments, Given, (sofar, key, value) => sofar.Give(policy, office, key, value));
    }
}
