using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>Puts an arrival, with what the forecaster has added, to the runtime's planner.</summary>
internal static class ArrivalPlanner
{
    /// <param name="at">Stamps the headers and the products.</param>
    public static Plan Plan(ActivePolicy active, Arrival arrival, DeskEvent? deskEvent, DateTimeOffset at)
    {
        var request = Request(active, arrival, deskEvent, at);
        if (arrival.Update is not { } update)
        {
            return active.Planner.Plan(arrival.Felt!, arrival.Mode, at, request);
        }

        var plan = active.Planner.Plan(update, request);
        Dictionary<EventUpdate, Plan> plans = new(ReferenceEqualityComparer.Instance) { [update] = plan };
        List<Broadcast> broadcasts = [];
        foreach (var transmitter in active.Office.Transmitters)
        {
            // A transmitter that missed a release is owed more than the others, and so has a plan of its own.
            var ownUpdate = arrival.ByTransmitter.GetValueOrDefault(transmitter.Id, update);
            if (!plans.TryGetValue(ownUpdate, out var ownPlan))
            {
                ownPlan = active.Planner.Plan(ownUpdate, request);
                plans[ownUpdate] = ownPlan;
            }

            broadcasts.AddRange(ownPlan.Broadcasts.Where(each => each.Transmitter.Id == transmitter.Id));
        }

        if (plans.Count == 1)
        {
            return plan;
        }

        return plan with { Broadcasts = [.. broadcasts.OrderBy(each => each.IsCancellation).ThenByDescending(each => each.Level)] };
    }

    /// <summary>The clock's facts are judged as they last were, so that a release sends the plan that the forecaster saw.</summary>
    public static PlanRequest Request(ActivePolicy active, Arrival arrival, DeskEvent? deskEvent, DateTimeOffset at) =>
        Request(active, deskEvent) with
        {
            At = at,
            Received = arrival.Received,
            JudgedAt = arrival.JudgedAt,
            ClockAhead = arrival.ClockAhead,
        };

    public static PlanRequest Request(ActivePolicy active, DeskEvent? deskEvent)
    {
        List<LocalText> Lines(string? typed) =>
            [.. (typed ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => ParseLine(line, active.Policy))];

        var details = deskEvent?.Details;
        var request = new PlanRequest
        {
            Local = new LocalDetails
            {
                Impacts = [.. Lines(details?.Impacts).Select(impact => impact.Scoped())],
                Tides = Lines(details?.Tides),
                Name = details?.Signature is { Length: > 0 } name ? name : null,
                Email = details?.Email,
                Phone = details?.Phone,
                FeltIn = details?.FeltIn,
            },
        };
        foreach (var (fact, value) in deskEvent?.Answers ?? [])
        {
            try
            {
                request = request.Give(active.Policy, active.Office, $"{fact}", value);
            }
            catch (InputException)
            {
                // The answer is to a question that a newer policy or profile no longer has.
            }
        }

        return request;
    }

    /// <summary>What the journal keeps of a plan.</summary>
    public static JournalEvent.Decided Decide(ActivePolicy active, Arrival arrival, DeskEvent? deskEvent, DateTimeOffset at)
    {
        var plan = Plan(active, arrival, deskEvent, at);
        var texts = plan.Broadcasts.Select(each => each.Script.Text).Concat(plan.Products.Select(each => each.Text));
        var tasks = plan.Calls.Select(TaskOf).Concat(plan.Posts.Select(TaskOf)).Concat(plan.Tasks.SelectMany(TasksOf));
        return new JournalEvent.Decided(
            arrival.Id,
            PlanTitles.WithSource(plan),
            plan.Mode,
            $"{plan.Policy.Version}",
            active.Provenance.Fingerprint.Value,
            [.. Outline(plan)],
            Digest.Of(string.Join('\0', texts)),
            [.. tasks.GroupBy(task => task.Key).Select(Soonest)]);
    }

    // A line that begins with a language's code, as in "es:", is for that language alone.
    private static LocalText ParseLine(string line, Policy policy)
    {
        if (line.Split(':', 2) is [var code, var rest]
            && LanguageCode.TryParse(code) is { } language
            && policy.Languages.Contains(language))
        {
            return new LocalText(rest.Trim(), language);
        }

        return new LocalText(line);
    }

    private static IEnumerable<string> Outline(Plan plan) =>
    [
        .. plan.Alerts.Select(alert => $"{alert.Level.Word()} {alert.Change.Word()}: {string.Join(' ', alert.Zones)}"),
        .. plan.Broadcasts
            .GroupBy(OutlineOf)
            .Select(alike => $"{alike.Key}: {string.Join(' ', alike.Select(each => each.Transmitter.Id))}"),
        .. plan.Products.Select(each =>
            $"{each.Justification.Strength.Words()} issue {DutyWords.Draft(each.Code, each.Template)} ({each.Language})"),
        .. plan.Calls.Select(each => $"{each.Justification.Strength.Words()} notify {each.Contact.Id}"),
        .. plan.Posts.Select(each => $"{each.Justification.Strength.Words()} post {each.Label}"),
        .. plan.Notices.Select(each => $"notice {each.Code}"),
    ];

    private static string OutlineOf(Broadcast broadcast) =>
        $"{broadcast.Justification.Strength.Words()} broadcast {PlanTitles.Of(broadcast)} ({broadcast.Language}), "
        + PlanTitles.Signal(broadcast);

    private static DeskTask TaskOf(PlannedCall call)
    {
        var contact = call.Contact;
        var means = call.Means?.ToString().Replace('-', ' ');
        var remarks = string.Join(' ', call.Remarks);
        var identity = call.IsSimulated ? $"simulated call {contact.Id}" : $"call {contact.Id}";
        return NewTask(identity, contact.Title, call.Justification) with
        {
            Call = new CallDetails(contact.Id, contact.Phone, means, call.Backup, [.. contact.AfterHours], remarks, call.IsSimulated),
        };
    }

    private static DeskTask TaskOf(PlannedPost post) =>
        NewTask($"post {post.Label}", $"{post.Channel.Title}: {DutyWords.NewsOf(post)}", post.Justification) with
        {
            Post = new PostDetails(post.Channel.Id, post.Text, post.Channel.MostCharacters),
        };

    // Two parts of the coast can each ask for one call, with a deadline of its own.
    private static DeskTask Soonest(IEnumerable<DeskTask> alike) => alike.First() with
    {
        WithinMinutes = alike.Min(task => task.WithinMinutes),
        AgainMinutes = alike.Min(task => task.AgainMinutes),
    };

    private static IEnumerable<DeskTask> TasksOf(PlannedTask task)
    {
        if (task.Checklist is not { } list)
        {
            return [NewTask(task.Text, task.Text, task.Justification)];
        }

        // The desk takes initials with each tick.
        var filled = task.Header.Where(line => line.Value is not null).Select(line => $"{line.Label}: {line.Value}.").ToList();
        var header = filled.Count == 0 ? null : string.Join(' ', filled);
        return list.Items.Select(item =>
            NewTask($"{list.Id} {item}", item, task.Justification) with { List = list.Title, ListHeader = header });
    }

    private static DeskTask NewTask(string identity, string text, Justification justification) =>
        new(Digest.Short(identity), text, justification.Strength, string.Join(", ", justification.Cite))
        {
            IsBeforeRelease = justification.Timing.IsBeforeRelease,
            WithinMinutes = justification.Timing.WithinMinutes,
            AgainMinutes = justification.Timing.AgainMinutes,
        };
}
