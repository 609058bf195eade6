using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Contacts;

/// <summary>How the desk insists on a required broadcast that is not on the air.</summary>
/// <param name="RepeatAfter">How long the alarm stays silent.</param>
/// <param name="Tell">The contacts who get a message when nobody acts.</param>
internal sealed record AlarmSettings(TimeSpan RepeatAfter, TimeSpan TellAfter, IReadOnlyList<Name> Tell)
{
    private const int MostMinutes = 60;

    public static AlarmSettings Usual { get; } = new(TimeSpan.FromMinutes(2), TimeSpan.FromMinutes(5), []);

    /// <param name="hasAddress">Whether the file gives a contact an email address or a webhook.</param>
    public static AlarmSettings Read(YamlMapping fields, Func<Name, bool> hasAddress)
    {
        var tell = fields.List("tell").Select(node => node.Value(
            word => hasAddress(new Name(word)) ? new Name(word) : null,
            "a contact with an address",
            word => $"give {word} an email or a webhook under 'contacts'"));
        return new AlarmSettings(
            Minutes(fields["repeat-minutes"]) ?? Usual.RepeatAfter,
            Minutes(fields["tell-after-minutes"]) ?? Usual.TellAfter,
            [.. tell.OfType<Name>().Distinct()]);
    }

    private static TimeSpan? Minutes(YamlNode? node) => node?.Value<TimeSpan>(
        text => int.TryParse(text, out var minutes) && minutes is >= 1 and <= MostMinutes ? TimeSpan.FromMinutes(minutes) : null,
        $"a whole number of minutes from 1 to {MostMinutes}");
}
