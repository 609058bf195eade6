using Microsoft.AspNetCore.Mvc;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class OfficePage : WorkbenchPage
{
    public const int LongestPartner = 200;

    public Office Office { get; private set; } = null!;

    /// <summary>The version in force.</summary>
    public Policy Policy { get; private set; } = null!;

    public IReadOnlyList<Policy> Upcoming { get; private set; } = [];

    /// <summary>Why the profile cannot be changed from here. Null when it can.</summary>
    public string? Bar { get; private set; }

    /// <summary>A profile has no dates, so a choice must suit the version in force and every one still to come.</summary>
    public IEnumerable<(Name Value, string? WhyNot)> ValuesOf(LocalOption option) =>
        from value in Upcoming.Select(policy => LocalChoices.Find(policy, option.Fact.Name)).Prepend(option)
            .SelectMany(each => each?.Fact.Values ?? []).Distinct()
        let forbids = Upcoming.FirstOrDefault(policy => Allows(policy, option, value) == false)
        select (value, !option.Fact.Values.Contains(value)
            ? $"can be chosen from {Upcoming.First(policy => Allows(policy, option, value) == true).Version.Edition}"
            : forbids is null ? null : $"not allowed from {forbids.Version.Edition}");

    public void OnGet(string id)
    {
        Office = Library.Offices.Load(id);
        Policy = Load($"{Office.Policy}");
        Upcoming = [.. Library.Policies.Versions.Where(version => version.Id == Office.Policy)
            .SkipWhile(version => version != Policy.Version).Skip(1).Select(version => Load($"{version}"))];
        Bar = Site.PoliciesFolder is null ? "This workbench is read-only. To record a choice, start it with --policies DIR."
            : !MayWrite ? "Only a focal point may record a choice."
            : Site.FindOffice?.Invoke(Library).Office is { } desk && desk.Id == Office.Id && desk.Source.Name != Office.Source.Name
                ? $"This office's desk reads {desk.Source.Name}, which is not in the policies folder. Edit that file instead."
            : null;
    }

    public IActionResult OnPost(string id, string? option, string? value, string? with, string? on, string? seen) => Drafts.Alone(() =>
    {
        OnGet(id);
        if (Bar is not null || seen != OwnFolder.StampOf(Office.Source.Text))
        {
            throw new InputException(Bar ?? "Someone changed this profile after you opened it. Nothing was saved: reload it.");
        }

        var known = LocalChoices.Find(Policy, new Name(option ?? ""))
            ?? throw new InputException($"{Policy.Version} has no option '{option}'.");
        var allowed = ValuesOf(known).Where(each => each.WhyNot is null).Select(each => each.Value).ToList();
        var agreement = new Agreement(
            known.Fact.Name,
            allowed.Find(each => each == new Name(value ?? ""))
                ?? throw new InputException($"'{value}' is not allowed for {known.Fact}. Choose {Words.List(allowed, "or")}."),
            Words.OneLine(with ?? "") is { Length: > 0 and <= LongestPartner } partner
                ? partner
                : throw new InputException($"Say with whom it was agreed, in up to {LongestPartner} characters."),
            PolicyCatalog.DateOf(on ?? "") ?? throw new InputException("Give the day on which it was agreed, as 2024-03-18."));
        OwnFolder.Policies(Site).Write(Library.Offices.PathOf(Office.Id)!, agreement.RecordIn(Office).Text, overwrite: true);
        return LocalRedirect($"{WorkbenchSetup.Home}/offices/{Office.Id}?saved={known.Fact}#{known.Fact}");
    });

    private static bool? Allows(Policy policy, LocalOption option, Name value) =>
        LocalChoices.Find(policy, option.Fact.Name)?.Fact.Values.Contains(value);
}
