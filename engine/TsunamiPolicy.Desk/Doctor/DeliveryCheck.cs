using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Bundles;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>What the desk last took from its region or refused, and whether each version passes here. Nobody is contacted.</summary>
internal sealed class DeliveryCheck(RegionClient client) : IDoctorCheck
{
    public string Name => "delivery";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if ((setup.Link?.Region ?? setup.Office?.Region) is not { } region)
        {
            yield return DoctorFinding.Ok("The profile names no region, so versions come only from this office's folders.");
            yield break;
        }

        foreach (var finding in OfBundles(setup, region))
        {
            yield return finding;
        }

        client.CheckFiles(region);
        if (region.ReportTo is { } server)
        {
            yield return DoctorFinding.Ok($"The token for reports to {server} can be read. No connection was tried.");
        }
    }

    private static IEnumerable<DoctorFinding> OfBundles(OfficeSetup setup, RegionSettings region)
    {
        if (region.Sources.Count == 0)
        {
            yield return DoctorFinding.Skipped("The profile names no bundles.");
            yield break;
        }

        if (setup.Link is not { Choice: { } choice, Held: var held } link)
        {
            yield return DoctorFinding.NoDataFolder;
            yield break;
        }

        const string Remedy = "Tell your focal point. If the message names a file of this office, correct that file.";
        foreach (var refusal in link.Refusals)
        {
            yield return DoctorFinding.Fault($"Refused: {RefusalWords.Briefly(refusal)}", Remedy);
        }

        if (held is { Trouble: { } trouble, TroubleSince: { } since })
        {
            var message = $"The region has not been reached since {BundleIndex.TextOf(since)}. {trouble}";
            yield return DoctorFinding.Warning(message, "Check the network and the profile's bundles. The desk works on meanwhile.");
        }

        foreach (var coming in choice.Coming)
        {
            yield return DoctorFinding.Ok($"{coming.Policy.Version} has come, and passes its checks at this office.");
        }

        yield return held.Issued is { } issued
            ? DoctorFinding.Ok($"The last index that was accepted is that of {BundleIndex.TextOf(issued)}, signed with {held.Key}.")
            : DoctorFinding.Warning("No index has been accepted yet.", "Start the desk, or run tsupol bundle pull.");
    }
}
