using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Publishing.History;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol review</c> writes.</summary>
internal static class ReviewOutput
{
    public static void Write(Terminal terminal, VersionReview review, bool asJson)
    {
        if (asJson)
        {
            terminal.Write(Json(review));
            return;
        }

        var report = new Report().Line(review.Sentence, review.Standing.IsApproved ? Emphasis.Good : Emphasis.Strong);
        terminal.Write(report.Items("  ", Lines(review).Skip(1)));
    }

    public static IReadOnlyList<string> Lines(VersionReview review) =>
        [review.Sentence, $"Its fingerprint is {review.Fingerprint}.", .. review.Record.Steps.Select(step => Line(step, review))];

    public static JsonObject Json(VersionReview review) => new()
    {
        ["schema"] = 1,
        ["policy"] = $"{review.Version}",
        ["fingerprint"] = review.Fingerprint.Value,
        ["state"] = review.Standing.State.Word(),
        ["required"] = review.Rule.IsRequired,
        ["steps"] = AuditJson.Objects(review.Record.Steps, Json),
    };

    public static JsonObject Json(IReadOnlyList<ReviewHistory> histories) => new()
    {
        ["schema"] = 1,
        ["policies"] = AuditJson.Objects(histories, history => new JsonObject
        {
            ["policy"] = $"{history.Version}",
            ["fault"] = history.Fault,
            ["steps"] = AuditJson.Objects(history.Steps, Json),
        }),
    };

    public static Report Text(IReadOnlyList<ReviewHistory> histories)
    {
        var report = new Report();
        foreach (var history in histories)
        {
            var lines = history.Steps.Select(step => $"{step}").DefaultIfEmpty(history.Fault ?? "It is neither submitted nor published.");
            report.Heading($"{history.Version}").Items("  ", lines);
        }

        return report;
    }

    private static string Line(ReviewStep step, VersionReview review) =>
        step + Words.If(step.Fingerprint != review.Fingerprint.Value, " (on an earlier text)");

    private static JsonObject Json(ReviewStep step) => new()
    {
        ["step"] = step.Action.Word(),
        ["by"] = step.By,
        ["time"] = step.Time,
        ["text"] = step.Text,
        ["fingerprint"] = step.Fingerprint,
        ["key"] = step.Signature?.KeyId,
    };
}
