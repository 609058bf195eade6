using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>Carries over the phrase for the whole coast, and the closing sentence.</summary>
internal sealed class PhraseImport(EasGuiSettings settings, ProfileEdits profile)
{
    private const string WholeCoast = "localphrase";
    private const string Closing = "local_actions";

    private Atlas Atlas => profile.Atlas;

    private List<County> Coast => field ??= CountiesOf(profile.Coast);

    private List<string> States => field ??= [.. Atlas.States.Where(state => !state.IsSea).Select(state => state.Name)];

    public void Apply()
    {
        ApplyClosing();
        ApplyWholeCoast();
    }

    private static string NamesOf(IEnumerable<County> counties) => Words.List(counties.Select(county => county.Name), "and");

    private void ApplyClosing()
    {
        if (Read(Closing) is not { } written)
        {
            return;
        }

        var closing = SpokenText.OfSentence(written);
        if (profile.Words.Closing != closing + ".")
        {
            profile.SetText(ProfileEdits.PathOfWords("closing"), profile.Words.Closing, closing);
        }
    }

    private void ApplyWholeCoast()
    {
        if (Read(WholeCoast) is not { } written)
        {
            return;
        }

        var zones = profile.Office.States.SelectMany(Atlas.ZonesOf).Where(zone => zone is { IsMarine: false, IsRetired: false }).ToList();
        var phrase = SpokenText.OfPhrase(written, CountiesOf(zones).Select(county => county.Name).Concat(States)).TrimEnd('.', ',', ' ');

        // A word such as Washington is more likely the state than a county.
        var onOtherCoasts = CountiesOf(zones.Where(zone => zone.IsCoastal))
            .Where(county => !States.Contains(county.Name) && !Coast.Exists(own => SpokenText.Mentions(own.Name, county.Name)))
            .Where(county => SpokenText.Mentions(phrase, county.Name))
            .ToList();
        if (onOtherCoasts.Count > 0)
        {
            settings.Omit(WholeCoast, $"it names {NamesOf(onOtherCoasts)}, on another office's coast, which can be at another level");
            return;
        }

        // People whose county is missing from a list of counties would take themselves to be safe.
        var isList = Coast.Count(county => SpokenText.Mentions(phrase, county.Name)) > 1;
        if (isList && Coast.FindAll(county => !TakesIn(phrase, county)) is [_, ..] missing)
        {
            settings.Omit(WholeCoast, $"it lists places on the coast and leaves out {NamesOf(missing)}. Write the phrase by hand");
            return;
        }

        profile.SetText(ProfileEdits.PathOfWords("whole-coast"), profile.Words.WholeCoast, isList ? WithoutStrays(phrase) : phrase);
        profile.Notice($"Read the whole-coast phrase aloud. It must take in the coast of {NamesOf(Coast)}, and no other place.");
    }

    private bool TakesIn(string text, County county) =>
        SpokenText.Mentions(text, county.Name) || SpokenText.Mentions(text, Atlas.NameOf(county.State) ?? county.Name);

    // The first and last items of a list carry its grammar, and the others are bare names.
    private string WithoutStrays(string phrase)
    {
        var items = phrase.Split(", ");
        var strays = items.Skip(1).SkipLast(1).Where(item => !Coast.Exists(county => TakesIn(item, county))).ToList();
        if (strays.Count > 0)
        {
            var quoted = Words.List(strays.Select(item => $"'{item}'"), "or");
            settings.Omit(WholeCoast, $"no coastal zone of {profile.Office.Id} lies in {quoted}, so the phrase goes without that");
        }

        return string.Join(", ", items.Except(strays));
    }

    private List<County> CountiesOf(IEnumerable<Zone> zones) =>
        [.. zones.SelectMany(zone => zone.Counties).Distinct().Order().Select(Atlas.Find).OfType<County>()];

    // An empty text is how that tool says that there is none.
    private string? Read(string name)
    {
        if (settings.Text(name) is not { Length: > 0 } written)
        {
            return null;
        }

        var text = LocalWords.Fit(written);
        if (text is null)
        {
            settings.Omit(name, $"it must have a word in it, and {LocalWords.MostCharacters} characters at most");
        }

        return text;
    }
}
