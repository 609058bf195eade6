using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Where the radio system's files cannot do just what the plan says.</summary>
internal static class RadioNotices
{
    public static Notice UnknownId(Office office, AwipsId id) => new(
        NoticeCode.RadioIdUnknown,
        $"The profile does not list {office.RadioNode}{id}, and the radio system rejects an id that it does not know. "
        + "If it does not play, send the audio.");

    public static Notice TonesDiffer(CallSign transmitter, int planned, int actual) => new(
        NoticeCode.RadioTonesDiffer,
        $"The radio system will tone {transmitter} {Words.Count(actual, "time")} and not {planned}, since its files are routed by county.");

    public static Notice ReachesUnticked(IEnumerable<CallSign> transmitters) => new(
        NoticeCode.RadioReachesUnticked,
        $"The radio system will also play this on {Words.List(transmitters, "and")}, since its files are routed by county.");

    public static Notice NotReplaced(AiredMessage message) => new(
        NoticeCode.RadioNotReplaced,
        $"No file of this plan ends the {message.Level.Word()} with reference {message.Reference:000}. Take it off the air by hand.");

    public static Notice DrillCounties() => new(
        NoticeCode.RadioDrillCounties,
        "The audio sends DMO for 999000. The radio system's file sends DMO for the real counties, by which it is routed.");
}
