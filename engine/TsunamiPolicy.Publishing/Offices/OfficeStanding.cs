using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Reports;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.History;

namespace TsunamiPolicy.Publishing.Offices;

/// <summary>How the version that an office last reported stands to the region's.</summary>
internal enum VersionLag
{
    Current,
    Behind,
    Ahead,
    Withdrawn,

    /// <summary>It has the name of the version in force, and another fingerprint.</summary>
    Different,
}

/// <summary>One office, as its region knows it.</summary>
/// <param name="Profile">The region's copy, with the choices that the office last reported. Null when the region has none.</param>
/// <param name="Last">Null, as the lag is, when it has never reported.</param>
internal sealed record OfficeStanding(OfficeId Id, Office? Profile, ReceivedReport? Last, VersionLag? Lag, bool IsSilent)
{
    private const int ReportsMissed = 3;

    private static readonly TimeSpan Allowance = TimeSpan.FromSeconds(10);

    public bool IsBehind => Lag is not (null or VersionLag.Current);

    /// <summary>The choices that it reported or, if it never has, those in the region's copy of its profile.</summary>
    public IReadOnlyList<ReportedChoice> Choices =>
        Last?.Report.Choices ?? [.. (Profile?.Options ?? []).Select(choice => new ReportedChoice(choice.Option, choice.Value))];

    public static OfficeStanding Of(OfficeId id, Library library, VersionRecord inForce, ReceivedReport? last, DateTimeOffset now)
    {
        var profile = ProfileOf(id, library);
        if (last is null)
        {
            return new OfficeStanding(id, profile, null, null, IsSilent: true);
        }

        var report = last.Report;
        var isSilent = now - last.At > TimeSpan.FromSeconds(report.EverySeconds * ReportsMissed) + Allowance;
        var chosen = profile is null ? null : profile with { Options = [.. report.Choices.Select(choice => AsOption(id, choice))] };
        return new OfficeStanding(id, chosen, last, LagOf(report, library, inForce), isSilent);
    }

    private static VersionLag LagOf(OfficeReport report, Library library, VersionRecord inForce)
    {
        if (library.Policies.IsWithdrawn(report.Version))
        {
            return VersionLag.Withdrawn;
        }

        if (report.Version == inForce.Version)
        {
            return report.Fingerprint == inForce.Provenance?.Fingerprint.Value ? VersionLag.Current : VersionLag.Different;
        }

        return report.Version.EffectiveDay() > inForce.Version.EffectiveDay() ? VersionLag.Ahead : VersionLag.Behind;
    }

    private static OptionChoice AsOption(OfficeId id, ReportedChoice choice)
    {
        var line = new SourceText($"the report of {id}", $"{choice.Option}: {choice.Value}");
        return new OptionChoice(choice.Option, choice.Value, null, null, line.At(0, line.Text.Length));
    }

    private static Office? ProfileOf(OfficeId id, Library library)
    {
        try
        {
            return library.MendOffice($"{id}").Office;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
