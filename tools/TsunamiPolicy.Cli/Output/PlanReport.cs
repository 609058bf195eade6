using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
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
            Duties(report, plan, full);
            Doubts(report, plan);
            if (full)
            {
                Texts(report, plan);
            }
        }

        var hasTexts = plans.Any(plan => plan.Broadcasts.Count + plan.Products.Count > 0);
        return !hasTexts ? report
            : folder is not null ? report.Gap().Line($"The files are in {folder}.", Emphasis.Faint)
            : report.Gap().Line(
                $"Nothing was written: add --out DIR for the files{(full ? "" : ", or --full to read the texts here")}.", Emphasis.Faint);
    }

    public static string Cite(IReadOnlyList<Citation> cite) => cite.Count == 0 ? "" : $"[{string.Join(", ", cite)}]";

    public static string Lead(Strength strength) => $"  {strength.Words().ToUpperInvariant()}".PadRight(Under.Length);

    private static void Head(Report report, Plan plan, string number)
    {
        var urgent = plan.Broadcasts.FirstOrDefault(broadcast => broadcast.Level != Level.Information);
        var what = plan.IsStale ? "Nothing new"
            : plan.NewsWithoutZones is { } news ? news.ToUpperInvariant()
            : urgent is not null ? $"TSUNAMI {urgent.Level.Word()}{(urgent.IsCancellation ? " CANCELLED" : "")}".ToUpperInvariant()
            : plan.Bulletin is null ? "Felt earthquake"
            : plan.Mode == Mode.Test ? "Test message"
            : plan.Alerts is [var alert, ..]
                ? $"TSUNAMI {alert.Level.Word()}{(alert.Change == Change.Cancelled ? " CANCELLED" : "")}".ToUpperInvariant()
            : plan.Bulletin.Kind == Bulletins.BulletinKind.Alert ? "Tsunami bulletin"
            : plan.IsThreatAbroad ? "Tsunami threat message for other countries"
            : "Information";
        var mode = plan.IsHeld ? "UNCERTAIN, NOT TO BE SENT YET"
            : plan.Mode == Mode.Uncertain ? "CONFIRMED AS REAL"
            : plan.Mode.Word().ToUpperInvariant();
        var emphasis = plan.Mode == Mode.Live && urgent is { IsCancellation: false } ? Emphasis.Danger
            : plan.Mode == Mode.Live ? Emphasis.Strong
            : Emphasis.Caution;
        var source = plan.Bulletin is { } bulletin
            ? $"{bulletin.Product} of {bulletin.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC"
            : $"{plan.At.UtcDateTime:yyyy-MM-dd HH:mm} UTC";
        report.Heading($"{number}{what} ({mode}): {plan.Office.Name} ({plan.Office.Id})", emphasis)
            .Line($"{source}, under {plan.Policy.Version} ({plan.Provenance.Fingerprint.Brief})", Emphasis.Faint);
        foreach (var substitution in plan.Substitutions)
        {
            report.Item($"{substitution.Code}: ", substitution.Message, Emphasis.Caution);
        }

        if (plan.IsHeld)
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
            .SelectMany(scriptGroup => scriptGroup.OrderBy(each => each.Tone || each.Eas is not null ? 0 : 1));
        foreach (var (index, alike) in inOrder.GroupBy(each => Lead(each.Justification.Strength) + DutyWords.Radio(each, plan.Mode)).Index())
        {
            var first = alike.First();
            var text = $"{DutyWords.Radio(first, plan.Mode)}, on:";
            (index == 0 ? report.Heading(first.Justification.Strength.IsDue() && !plan.IsHeld ? "WEATHER RADIO, NOW" : "WEATHER RADIO") : report)
                .Item(Lead(first.Justification.Strength), text, index == 0 ? Emphasis.Strong : Emphasis.None, Cite(first.Justification.Cite));
            var widest = alike.Max(each => each.Transmitter.Site.Length);
            foreach (var broadcast in alike)
            {
                var reach = broadcast.Headers.Count == 0 ? ""
                    : $"{Words.Count(broadcast.Locations.Count, "location")}"
                        + $"{(broadcast.Headers.Count > 1 ? $", in {broadcast.Headers.Count} messages" : "")}";
                var isOffAir = plan.OffAir.Contains(broadcast.Transmitter.Id);
                report.Item(
                    $"{Under}{broadcast.Transmitter.Id,-7} {broadcast.Transmitter.Site.PadRight(widest)}  ",
                    (isOffAir ? $"OFF THE AIR {reach}".Trim() : reach).PadRight(reach.Length > 0 ? 12 : 0),
                    isOffAir ? Emphasis.Caution : Emphasis.None,
                    string.Join(' ', broadcast.Audio));
            }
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
                duty.Header.ToList().ForEach(line => report.Item($"{Under}{line.Label}: ", line.Value ?? "________"));
                checklist.Items.ToList().ForEach(item => report.Item(Under + "[ ] ", item));
            }
        }

        foreach (var (index, alike) in plan.Prohibitions.GroupBy(each => Lead(each.Justification.Strength) + Cite(each.Justification.Cite)).Index())
        {
            (index == 0 ? report.Gap() : report).Item(
                Lead(alike.First().Justification.Strength),
                string.Join(' ', alike.Select(each => each.Text)),
                aside: Cite(alike.First().Justification.Cite));
        }
    }

    private static void Doubts(Report report, Plan plan)
    {
        foreach (var (index, answer) in plan.Questions.GroupBy(question => $"{question.Fact}={question.If}").Index())
        {
            var condition = Words.Capitalise(answer.First().When) + (answer.First().CanBeGiven ? $" (--given {answer.Key}):" : ":");
            (index == 0 ? report.Heading("ONLY IF") : report).Item("  ", condition);
            answer.ToList().ForEach(question => report.Item(Under, question.Then, aside: Cite(question.Cite)));
        }

        foreach (var (index, notice) in plan.Notices.Except(plan.Substitutions).Index())
        {
            (index == 0 ? report.Heading("NOTICES") : report).Item(
                $"  {notice.Code}".PadRight(Under.Length), notice.Message, Emphasis.Caution);
        }
    }

    private static void Texts(Report report, Plan plan)
    {
        foreach (var same in plan.Broadcasts.GroupBy(broadcast => broadcast.Script.Text))
        {
            report.Heading(
                $"Script in {DutyWords.NameOf(same.First().Language)} for "
                + $"{Words.List(same.Select(broadcast => broadcast.Transmitter.Id), "and")}");
            same.SelectMany(broadcast => broadcast.Headers, (broadcast, header) => $"{broadcast.Transmitter.Id,-7} {header}").ToList()
                .ForEach(line => report.Verbatim(line, "  ", Emphasis.Faint));
            same.Key.Split('\n').Prepend("").ToList().ForEach(line => report.Item("  ", line));
        }

        foreach (var product in plan.Products)
        {
            report.Heading($"{DutyWords.Draft(product.Code, product.Template)} in {DutyWords.NameOf(product.Language)}")
                .Gap().Verbatim(product.Text, "  ");
        }
    }
}
