using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Output;

/// <summary>A plan for a hurried reader: the most urgent action first, then the rest, then notices.</summary>
internal static class PlanReport
{
    private const string Under = "              ";

    /// <param name="full">With every script, product and checklist.</param>
    public static Report Of(IReadOnlyList<Plan> plans, bool full, string? folder)
    {
        var report = new Report();
        foreach (var (index, plan) in plans.Index())
        {
            Head(report, plan, plans.Count > 1 ? $"[{index + 1} of {plans.Count}] " : "");
            First(report, plan);
            Radio(report, plan);
            RadioFiles(report, plan);
            Duties(report, plan, full);
            Questions(report, plan);
            Notices(report, plan);
            if (full)
            {
                Texts(report, plan);
            }
        }

        if (plans.Any(plan => plan.Broadcasts.Count + plan.Products.Count + plan.Posts.Count > 0))
        {
            report.Gap().Line(WhereTextsAre(folder, full), Emphasis.Faint);
        }

        return report;
    }

    public static string Cite(IReadOnlyList<Citation> cite) => cite.Count == 0 ? "" : $"[{string.Join(", ", cite)}]";

    public static string Lead(Strength strength) => $"  {strength.Words().ToUpperInvariant()}".PadRight(Under.Length);

    private static string WhereTextsAre(string? folder, bool full) => (folder, full) switch
    {
        (not null, _) => $"The files are in {folder}.",
        (null, true) => "Nothing was written: add --out DIR for the files.",
        (null, false) => "Nothing was written: add --out DIR for the files, or --full to read the texts here.",
    };

    private static void Head(Report report, Plan plan, string number)
    {
        var source = plan.Bulletin switch
        {
            null => $"{plan.At.UtcDateTime:yyyy-MM-dd HH:mm} UTC",
            { IsOwnWarning: true } entry => $"Issued by this office at {entry.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC",
            { IsByHand: true } entry => $"Telephone call entered at {entry.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC",
            var bulletin => $"{bulletin.Product} of {bulletin.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC",
        };
        report.Heading(number + PlanHeadline.Of(plan), PlanHeadline.EmphasisOf(plan))
            .Line($"{source}, under {plan.Policy.Version} ({plan.Provenance.Fingerprint.Brief})", Emphasis.Faint);
        foreach (var substitution in plan.Substitutions)
        {
            report.Item($"{substitution.Code}: ", substitution.Message, Emphasis.Caution);
        }

        if (plan is { IsHeld: true, Bulletin.IsOwnWarning: true })
        {
            report.Line("No audio or radio file is written. If you are sure, add --confirm-warning.", Emphasis.Caution);
        }
        else if (plan is { IsHeld: true, Bulletin.Telephoned: { } heard })
        {
            report.Item("Read back: ", $"{heard.Summary}.", Emphasis.Strong)
                .Line("No audio or radio file is written. If the center agrees, add --confirm-call.", Emphasis.Caution);
        }
        else if (plan.IsHeld)
        {
            report.Line("No audio or radio file is written. If the center says that it is real, add --confirm-live.", Emphasis.Caution);
        }

        foreach (var each in plan.Alerts)
        {
            report.Item($"{Words.Capitalise(each.Level.Word())}, {each.Change.Word()}: ", string.Join(' ', each.Zones));
        }
    }

    private static void First(Report report, Plan plan)
    {
        var duties = DutyWords.BesidesRadio(plan).Where(duty => duty.IsBeforeRelease).OrderBy(duty => duty.Justification.Strength).ToList();
        if (duties.Count > 0)
        {
            report.Heading("FIRST");
            duties.ForEach(duty => report.Item(Lead(duty.Justification.Strength), duty.Text, aside: Cite(duty.Justification.Cite)));
        }
    }

    private static void Radio(Report report, Plan plan)
    {
        var inOrder = plan.Broadcasts.GroupBy(each => new ScriptGroup(each.Level, each.IsCancellation))
            .SelectMany(scriptGroup => scriptGroup.OrderBy(each => !each.Tone && each.Eas is null));
        var orders = inOrder.GroupBy(each => (each.Justification.Strength, Text: DutyWords.Radio(each, plan.Mode)));
        foreach (var (index, alike) in orders.Index())
        {
            var (strength, text) = alike.Key;
            if (index == 0)
            {
                report.Heading(strength.IsDue() && !plan.IsHeld ? "WEATHER RADIO, NOW" : "WEATHER RADIO");
            }

            var emphasis = index == 0 ? Emphasis.Strong : Emphasis.None;
            report.Item(Lead(strength), $"{text}, on:", emphasis, Cite(alike.First().Justification.Cite));
            var siteWidth = alike.Max(each => each.Transmitter.Site.Length);
            foreach (var broadcast in alike)
            {
                TransmitterLine(report, broadcast, siteWidth, plan.OffAir.Contains(broadcast.Transmitter.Id));
            }
        }
    }

    private static void TransmitterLine(Report report, Broadcast broadcast, int siteWidth, bool isOffAir)
    {
        var lead = $"{Under}{broadcast.Transmitter.Id,-7} {broadcast.Transmitter.Site.PadRight(siteWidth)}  ";
        var locations = Words.Count(broadcast.Locations.Count, "location");
        var reach = broadcast.Headers.Count switch
        {
            0 => "",
            1 => locations,
            var messages => $"{locations}, in {messages} messages",
        };
        var text = isOffAir ? $"OFF THE AIR {reach}".Trim() : reach;
        var padded = reach.Length > 0 ? text.PadRight(12) : text;
        report.Item(lead, padded, isOffAir ? Emphasis.Caution : Emphasis.None, string.Join(' ', broadcast.Audio));
    }

    private static void RadioFiles(Report report, Plan plan)
    {
        foreach (var message in plan.RadioMessages)
        {
            var earlier = Words.List(message.Replaces.Select(reference => $"{reference:000}"), "and");
            var replaces = message.Replaces.Count > 0 ? $", replaces {earlier}" : "";
            var text = $"{plan.Office.RadioNode}{message.Id}, reference {message.Reference:000}{replaces}";
            report.Item("  BMH".PadRight(Under.Length), text, aside: message.FileName);
        }
    }

    private static void Duties(Report report, Plan plan, bool full)
    {
        var byTiming = DutyWords.BesidesRadio(plan).ToLookup(duty => duty.IsBeforeRelease);
        var duties = byTiming[false].ToList();
        var followsOthers = plan.Broadcasts.Count > 0 || byTiming[true].Any();
        if (duties.Count > 0)
        {
            report.Heading(followsOthers ? "THEN" : "TO DO");
        }
        else if (plan is { Broadcasts: [], IsStale: false }
            && (plan.NewsWithoutZones is not null || plan.IsThreatAbroad || plan.Bulletin?.IsDamaged == true))
        {
            report.Heading("Read the notices and the bulletin: it may concern this office.", Emphasis.Caution);
        }
        else if (!followsOthers)
        {
            report.Heading("There is nothing to do.", Emphasis.Good);
        }

        foreach (var duty in duties.OrderBy(duty => duty.Justification.Strength))
        {
            report.Item(Lead(duty.Justification.Strength), duty.Text, aside: Cite(duty.Justification.Cite));
            if (full && duty.Checklist is { } checklist)
            {
                Checklist(report, duty.Header, checklist);
            }
        }

        if (plan.OwnWarning is not null)
        {
            report.Item(Under, "For the warning's own plan, add --warn.", Emphasis.Faint);
        }

        Prohibitions(report, plan);
    }

    private static void Checklist(Report report, IReadOnlyList<HeaderLine> header, Checklist checklist)
    {
        foreach (var line in header)
        {
            report.Item($"{Under}{line.Label}: ", line.Value ?? "________");
        }

        report.Items(Under + "[ ] ", checklist.Items);
    }

    private static void Prohibitions(Report report, Plan plan)
    {
        if (plan.Prohibitions.Count > 0)
        {
            report.Gap();
        }

        foreach (var alike in plan.Prohibitions.GroupBy(each => (each.Justification.Strength, Cite: Cite(each.Justification.Cite))))
        {
            report.Item(Lead(alike.Key.Strength), string.Join(' ', alike.Select(each => each.Text)), aside: alike.Key.Cite);
        }
    }

    private static void Questions(Report report, Plan plan)
    {
        if (plan.Questions.Count > 0)
        {
            report.Heading("ONLY IF");
        }

        foreach (var answer in plan.Questions.GroupBy(question => $"{question.Fact}={question.If}"))
        {
            var howToGive = answer.First().CanBeGiven ? $" (--given {answer.Key})" : "";
            report.Item("  ", $"{Words.Capitalise(answer.First().When)}{howToGive}:");
            foreach (var question in answer)
            {
                report.Item(Under, question.Then, aside: Cite(question.Cite));
            }
        }
    }

    private static void Notices(Report report, Plan plan)
    {
        var notices = plan.Notices.Except(plan.Substitutions).ToList();
        if (notices.Count > 0)
        {
            report.Heading("NOTICES");
        }

        foreach (var notice in notices)
        {
            report.Item($"  {notice.Code}".PadRight(Under.Length), notice.Message, Emphasis.Caution);
        }
    }

    private static void Texts(Report report, Plan plan)
    {
        foreach (var same in plan.Broadcasts.GroupBy(broadcast => broadcast.Script.Text))
        {
            report.Heading(
                $"Script in {DutyWords.NameOf(same.First().Language)} for "
                + $"{Words.List(same.Select(broadcast => broadcast.Transmitter.Id), "and")}");
            foreach (var line in same.SelectMany(each => each.Headers, (each, header) => $"{each.Transmitter.Id,-7} {header}"))
            {
                report.Verbatim(line, "  ", Emphasis.Faint);
            }

            report.Items("  ", same.Key.Split('\n').Prepend(""));
        }

        foreach (var product in plan.Products)
        {
            report.Heading($"{DutyWords.Draft(product.Code, product.Template)} in {DutyWords.NameOf(product.Language)}")
                .Gap().Verbatim(product.Text, "  ");
        }

        foreach (var post in plan.Posts)
        {
            report.Heading($"{post.Channel.Title}: {DutyWords.NewsOf(post)}").Items("  ", post.Text.Split('\n').Prepend(""));
        }
    }
}
