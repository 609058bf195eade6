using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Publishing.History;

/// <summary>Who proposed, approved and published one version, and when.</summary>
/// <param name="Fault">Why its record cannot be read. Null when it can, or there is none.</param>
internal sealed record ReviewHistory(PolicyVersion Version, IReadOnlyList<ReviewStep> Steps, string? Fault)
{
    /// <summary>A version that was published with no record has the one step that its seal tells of.</summary>
    public static ReviewHistory Of(Library library, PolicyVersion version)
    {
        try
        {
            var steps = ReviewFile.Read(library.PolicyFiles.Read(ReviewRecord.PathOf(version))).Steps;
            var tellsOfPublication = steps.Any(step => step.Action == ReviewAction.Published);
            if (tellsOfPublication || library.PolicyFiles.Read(Seal.PathOf(version)) is not { } source)
            {
                return new ReviewHistory(version, steps, null);
            }

            var seal = SealReader.Read(source);
            var signature = seal.IsIntact ? seal.Signature : null;
            var by = signature?.Signer ?? "someone unnamed";
            var published = new ReviewStep(ReviewAction.Published, by, seal.Published, seal.Policy, seal.Fingerprint.Value, "");
            return new ReviewHistory(version, [.. steps.Append(published with { Signature = signature }).OrderBy(step => step.At)], null);
        }
        catch (InputException damage)
        {
            return new ReviewHistory(version, [], damage.Message);
        }
    }

    /// <param name="references">Each is an id for all its versions, or id@version. With none, every version.</param>
    /// <exception cref="InputException">There is no such policy or version.</exception>
    public static IReadOnlyList<ReviewHistory> Of(Library library, IReadOnlyList<string> references)
    {
        IEnumerable<PolicyVersion> Named(string reference)
        {
            var one = library.Policies.Resolve(reference, DateTimeOffset.MaxValue);
            return reference.Contains('@') ? [one] : library.Policies.Versions.Where(version => version.Id == one.Id);
        }

        var versions = references.Count == 0 ? library.Policies.Versions : references.SelectMany(Named).Distinct();
        return [.. versions.Select(version => Of(library, version))];
    }

    /// <summary>One row a step. A damaged record has a row that says so.</summary>
    public static string Csv(IEnumerable<ReviewHistory> histories) =>
        CsvText.Of(histories.SelectMany(RowsOf).Prepend(["policy", "time", "step", "by", "text", "fingerprint", "key"]));

    private static IEnumerable<string[]> RowsOf(ReviewHistory history)
    {
        if (history.Fault is { } fault)
        {
            yield return [$"{history.Version}", "", "damaged", "", fault, "", ""];
        }

        foreach (var step in history.Steps)
        {
            var key = step.Signature?.KeyId ?? "";
            yield return [$"{history.Version}", step.Time, step.Action.Word(), step.By, step.Text, step.Fingerprint, key];
        }
    }
}
