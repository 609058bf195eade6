using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Choices;

/// <summary>An agreement as a person typed it.</summary>
/// <param name="Seen">The stamp of the profile that they were shown.</param>
internal sealed record TypedChoice(string Option, string Value, string With, string On, string? Seen);

/// <summary>What an office may choose. A profile has no dates, so a choice must suit the version in force and all still to come.</summary>
internal sealed class OfficeChoices
{
    public const int LongestPartner = 200;

    private readonly Library library;

    /// <exception cref="InputException">The profile or a version of its policy has errors.</exception>
    public OfficeChoices(Library library, string office, DateTimeOffset now)
    {
        this.library = library;
        Office = library.Offices.Load(office);
        Policy = library.Policies.Compile(library.Policies.Resolve($"{Office.Policy}", now)).Require();
        var versions = library.Policies.Versions.Where(version => version.Id == Office.Policy);
        var later = versions.SkipWhile(version => version != Policy.Version).Skip(1);
        Upcoming = [.. later.Select(version => library.Policies.Compile(version).Require())];
    }

    public Office Office { get; }

    /// <summary>The version in force.</summary>
    public Policy Policy { get; }

    public IReadOnlyList<Policy> Upcoming { get; }

    public IEnumerable<(Name Value, string? WhyNot)> ValuesOf(LocalOption option)
    {
        var inEachVersion = Upcoming.Select(policy => LocalChoices.Find(policy, option.Fact.Name)).Prepend(option);
        var values = inEachVersion.SelectMany(each => each?.Fact.Values ?? []).Distinct();
        return values.Select(value => (value, WhyNot(option, value)));
    }

    /// <summary>Writes the choice into the office's profile.</summary>
    /// <exception cref="InputException">It is not allowed, is incomplete, or the profile has changed.</exception>
    public OptionAgreement Record(TypedChoice typed, RegionFolders folders)
    {
        if (typed.Seen != WritableFolder.StampOf(Office.Source.Text))
        {
            throw new InputException("Someone changed this profile after you opened it. Nothing was saved: reload it.");
        }

        var option = LocalChoices.Find(Policy, new Name(typed.Option))
            ?? throw new InputException($"{Policy.Version} has no option '{typed.Option}'.");
        var allowed = ValuesOf(option).Where(each => each.WhyNot is null).Select(each => each.Value).ToList();
        var value = allowed.Find(each => each == new Name(typed.Value))
            ?? throw new InputException($"'{typed.Value}' is not allowed for {option.Fact}. Choose {Words.List(allowed, "or")}.");
        var partner = Words.OneLine(typed.With);
        if (partner.Length is 0 or > LongestPartner)
        {
            throw new InputException($"Say with whom it was agreed, in up to {LongestPartner} characters.");
        }

        var day = PolicyCatalog.DateOf(typed.On) ?? throw new InputException("Give the day on which it was agreed, as 2024-03-18.");
        var agreement = new OptionAgreement(option.Fact.Name, value, partner, day);
        folders.WritablePolicies().Write(library.Offices.PathOf(Office.Id)!, agreement.RecordIn(Office).Text, overwrite: true);
        return agreement;
    }

    private static bool? Allows(Policy policy, LocalOption option, Name value) =>
        LocalChoices.Find(policy, option.Fact.Name)?.Fact.Values.Contains(value);

    private string? WhyNot(LocalOption option, Name value)
    {
        if (!option.Fact.Values.Contains(value))
        {
            var first = Upcoming.First(policy => Allows(policy, option, value) == true);
            return $"can be chosen from {first.Version.Edition}";
        }

        var forbidding = Upcoming.FirstOrDefault(policy => Allows(policy, option, value) == false);
        return forbidding is null ? null : $"not allowed from {forbidding.Version.Edition}";
    }
}
