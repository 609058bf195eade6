using TsunamiPolicy.Feeds;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>Each feed's settings are sound, and its password and certificates can be read. No service is contacted.</summary>
internal sealed class FeedSettingsCheck(FeedCheck feeds) : IDoctorCheck
{
    public string Name => "feeds";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.Office is not { } office)
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        var written = office.Feeds.Concat(setup.FeedFlags).ToList();
        if (written.Count == 0)
        {
            return [DoctorFinding.Skipped("No feed is turned on, so bulletins must come by the inbox or by HTTP.")];
        }

        if (feeds.Faults(written) is [_, ..] faults)
        {
            return faults.Select(fault => DoctorFinding.Fault($"{fault.Place}: {fault.Problem}.", $"{fault.Mend}."));
        }

        var names = Words.List(FeedChoice.Of(written).Feeds.Select(feed => feed.Kind.Word()), "and");
        return [DoctorFinding.Ok($"The settings of {names} are sound. No connection was tried.")];
    }
}
