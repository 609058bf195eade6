using TsunamiPolicy.Catalog;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>Finds the zones and transmitters that a policy names and its offices do not have. A rule for one never acts.</summary>
internal static class GroupCheck
{
    private const int UnknownMember = 4050;

    public static IReadOnlyList<Diagnostic> Of(Policy policy, Library library)
    {
        var conditions = policy.Rules.Select(rule => rule.When).Concat(policy.Guarantees.Select(guarantee => guarantee.When));
        var tests = Condition.Within(conditions).OfType<ChoiceTest>().ToList();
        List<Name> Named(ChoiceFact fact) =>
        [
            .. policy.Groups.SelectMany(each => each.MembersFor(fact))
                .Union(tests.Where(test => test.Fact.Equals(fact)).SelectMany(test => test.Values)),
        ];

        var (zones, transmitters) = (Named(Facts.Zone), Named(Facts.Transmitter));
        if (zones.Count + transmitters.Count == 0 || AreasOf(policy, library) is not [_, ..] areas)
        {
            return [];
        }

        var signs = areas.SelectMany(area => area.Office.Transmitters).Select(transmitter => new Name($"{transmitter.Id}")).ToList();
        var strayZones = zones.Where(zone => areas.TrueForAll(area => area.Find(ZoneId.Parse($"{zone}")) is null));
        return
        [
            .. strayZones.Select(zone => Unknown(policy, zone, "zone", "check its code against the geography")),
            .. transmitters.Except(signs).Select(sign => Unknown(policy, sign, "transmitter", HelpFor(sign, signs))),
        ];
    }

    private static string HelpFor(Name sign, List<Name> known) =>
        Spelling.Help($"{sign}", known.Select(each => $"{each}")) ?? "check it against the profiles";

    // Without every office's profile, nothing can be called unknown.
    private static List<OfficeArea> AreasOf(Policy policy, Library library)
    {
        try
        {
            var offices = library.Offices.LoadKnown(policy.Offices);
            return offices.Count < policy.Offices.Count ? [] : [.. offices.Select(office => new OfficeArea(office, library.Atlas))];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private static Diagnostic Unknown(Policy policy, Name id, string kind, string help)
    {
        var token = policy.Files.SelectMany(file => TokenExtensions.Of(file.Text)).FirstOrDefault(each => new Name(each.Text) == id);
        var message = $"no office of this policy has the {kind} {id}, so no rule acts on it";
        return Diagnostic.Warning(UnknownMember, token?.Place() ?? policy.Note.Place, message, help);
    }
}
