using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Writes a plan's scripts and products. A failed template never costs a broadcast.</summary>
/// <param name="common">What every text of the plan shares.</param>
internal sealed class PlanTextRenderer(
    TemplateSet templates,
    OfficeArea area,
    IReadOnlyList<LocalAlert> alerts,
    AlertContents contents,
    TextContent common,
    Mode mode,
    List<Notice> notices)
{
    // About 110 seconds for a person reading at 150 words a minute. Spoken audio is measured instead.
    private const int MostCharactersRead = 1650;

    private const int MostBuiltInSites = 3;

    private readonly Dictionary<ScriptKey, Script> scripts = [];

    private IReadOnlyList<AlertContent> Standing =>
        field ??= [.. AlertContents.ByLevel(alerts.Where(local => !local.IsCancelled)).Select(level => contents.Of(level))];

    private IReadOnlyList<AlertContent> Elsewhere => field ??= alerts.Any(local => local.IsCancelled) ? contents.Elsewhere() : [];

    /// <summary>One script serves every transmitter with the same language, clock and sites, and so is spoken once.</summary>
    /// <param name="transmitter">Null for a script with the sites of them all.</param>
    /// <param name="about">All of the office's zones at the level, or none.</param>
    public Script Script(Name template, LanguageCode language, Transmitter? transmitter, IReadOnlyList<LocalAlert> about, EasCode? eas)
    {
        var zone = transmitter?.TimeZone ?? common.TimeZone;
        var firstZone = about.Count > 0 ? about[0].Zone.Id : null;
        var alert = firstZone is null ? null : contents.Of(about, transmitter);
        var key = new ScriptKey(template, language, zone.Id, firstZone, eas, SitesOf(alert));
        if (!scripts.TryGetValue(key, out var script))
        {
            script = Write(template, language, About(about) with { TimeZone = zone, Eas = eas, Alert = alert });
            while (script.Text.Length > MostCharactersRead && script.Shorter() is { } shorter)
            {
                script = shorter;
            }

            scripts[key] = script;
        }

        return script;
    }

    /// <summary>Rulings on one product and template give one draft in each language, at the shortest of their intervals.</summary>
    public IEnumerable<Product> Products(IEnumerable<Ruling> rulings, LanguageCode usualLanguage) =>
        rulings.Where(ruling => ruling.Directive is Directive.Issue).GroupBy(ruling => ruling.Directive.Subject).SelectMany(same =>
        {
            var issues = same.Select(ruling => (Directive.Issue)ruling.Directive).ToList();
            var (code, template, every) = (issues[0].Product, issues[0].Template!, issues.Min(issue => issue.EveryMinutes));
            var justification = Justification.Of(same.Min(ruling => ruling.Strength), same);
            return issues.SelectMany(issue => issue.Languages).Distinct().DefaultIfEmpty(usualLanguage).Select(language => new Product(
                code,
                template,
                language,
                justification,
                every,
                issues.Exists(issue => issue.BetweenBulletins),
                issues.Exists(issue => issue.OnAir),
                Write(code, template, language, every)));
        });

    /// <summary>Sites are dropped until it fits, but no word is ever cut. Empty when the template fails.</summary>
    /// <param name="about">The zones at one level, or none.</param>
    public string Post(Channel channel, Name template, LanguageCode language, IReadOnlyList<LocalAlert> about)
    {
        var alert = about.Count > 0 ? contents.Of(about) : null;
        var content = About(about) with { Alert = alert };
        var marks = mode is Mode.Drill or Mode.Test ? TestMarks.In(templates.VocabularyOf(language)) : null;
        string WithSites(int most) => TextLayout.Script(templates.Render(template, language, content with { MostSites = most }), marks);
        bool IsTooLong(string text) => Channel.LengthOf(text) > channel.MostCharacters;

        try
        {
            var sites = Math.Max(1, Math.Max(alert?.Arrivals.Count ?? 0, alert?.Observations.Count ?? 0));
            var text = WithSites(sites);
            while (IsTooLong(text) && sites > 1)
            {
                text = WithSites(--sites);
            }

            if (IsTooLong(text))
            {
                notices.Add(Notices.PostTooLong(channel, Channel.LengthOf(text)));
            }

            return text;
        }
        catch (InputException failure)
        {
            notices.Add(Notices.PostFailed(channel, failure.Message));
            return "";
        }
    }

    private static string SitesOf(AlertContent? alert) => alert is null
        ? ""
        : $"{alert.AreArrivalsElsewhere} "
            + string.Join('|', alert.Arrivals.Select(site => site.Site).Concat(alert.Observations.Select(site => site.Site)));

    private TextContent About(IReadOnlyList<LocalAlert> about)
    {
        if (about is not [{ Alert.SameQuake: { } sameQuake }, ..])
        {
            return common with { Standing = Standing };
        }

        return common with
        {
            Standing = Standing,
            Elsewhere = Elsewhere,
            Quake = sameQuake.Quake,
            Onset = sameQuake.Onset,
            UpdateMinutes = (int?)sameQuake.NextWithin?.TotalMinutes,
        };
    }

    private string Render(Name template, LanguageCode language, TextContent content)
    {
        var text = templates.Render(template, language, content);
        if (templates.VocabularyOf(language) is { IsUnreviewed: true })
        {
            notices.Add(LocalNotices.NotReviewed(language));
        }

        return text;
    }

    private TestMarks? Marks(LanguageCode language) => mode == Mode.Drill ? TestMarks.In(templates.VocabularyOf(language)) : null;

    // The closing is added here, so that it needs no template's help. It speaks of an alert, so a cancellation goes without it.
    private string LayOut(string rendered, LanguageCode language, TextContent content)
    {
        var isStanding = content.Alert is { Change: not Change.Cancelled };
        var closing = isStanding ? TypedText.Defuse(area.Office.Local.In(language).Closing) : null;
        return TextLayout.Script(closing is null ? rendered : $"{rendered}\n\n{closing}", Marks(language));
    }

    private Script Write(Name template, LanguageCode language, TextContent content)
    {
        try
        {
            var rendered = Render(template, language, content);
            if (!rendered.Any(char.IsLetter))
            {
                throw new InputException($"'{template}' ({language}) gave no text");
            }

            // Halving reaches a length that fits in a few tries, however many sites there are.
            var sites = Math.Min(content.MostSites, Math.Max(content.Alert?.Arrivals.Count ?? 0, content.Alert?.Observations.Count ?? 0));
            var fewer = content with { MostSites = sites > 8 ? sites / 2 : sites - 1 };
            return new Script(LayOut(rendered, language, content), () => sites > 1 ? Write(template, language, fewer) : null);
        }
        catch (InputException failure)
        {
            notices.Add(Notices.ScriptFailed(failure.Message));
            var builtIn = BuiltInScript.Write(templates.Policy, content with { MostSites = MostBuiltInSites }, language);
            return Planning.Script.Fixed(LayOut(builtIn, language, content));
        }
    }

    private string Write(ProductCode code, Name template, LanguageCode language, int? every)
    {
        var office = area.Office;
        var heading = office.Headings.Where(known => known.Product == code && (known.Language ?? language) == language)
            .MaxBy(known => known.Language is not null)
            ?? new ProductHeading(code, null, null, AwipsId.TryParse($"{code}{$"{office.Id}"[..3]}")!);
        if (heading.DataType is null)
        {
            notices.Add(Notices.NoHeading(code));
        }

        var own = alerts.Where(local => area.IsOwnLand(local.Zone)).ToList();

        // A product has one quake for all of its segments, so with two events it names neither.
        var about = About(own);
        var isOneQuake = own.TrueForAll(local => QuakeBulletins.CanBeOneQuake(local.Alert.SameQuake.Quake, about.Quake));
        var content = about with
        {
            Quake = isOneQuake ? about.Quake : null,
            Onset = isOneQuake ? about.Onset : null,
            Heading = heading,
            StatementMinutes = every,
            Zones = [.. area.Coast.Select(area.Atlas.Names.Corrected)],
            Segments = [.. AlertContents.ByLevel(own).Select(level => contents.Of(level))],
        };
        notices.AddRange(MissingDetails.Of(templates.Policy, code, template, content));
        try
        {
            return TextLayout.Product(Render(template, language, content), Marks(language));
        }
        catch (InputException failure)
        {
            notices.Add(Notices.ProductFailed(code, failure.Message));
            return "";
        }
    }

    private sealed record ScriptKey(Name Template, LanguageCode Language, string TimeZone, ZoneId? FirstZone, EasCode? Eas, string Sites);
}
