using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Telephone;

/// <summary>Gives a telephoned entry the form of a bulletin, so that it is followed and planned as one.</summary>
internal static class TelephoneBulletin
{
    /// <param name="at">When it was entered. That orders it among the bulletins, and is never given out as a time of issue.</param>
    /// <param name="product">The one in which the center would have sent it.</param>
    public static Bulletin Of(TelephoneEntry entry, DateTimeOffset at, AwipsId product, WarningCenter center) => new()
    {
        Product = product,
        Center = center,
        Issued = at,
        Format = BulletinFormat.Telephone,
        Kind = BulletinKind.Alert,
        Mode = entry.IsDrill ? Mode.Test : Mode.Uncertain,
        ModeReason = entry.IsDrill ? "it was entered by hand as a drill" : "it was entered by hand",
        ContentKey = $"telephone {at.UtcTicks} {entry}",
        Telephoned = entry,
        Quake = QuakeOf(entry),
        Segments = [new Segment(entry.Level, entry.IsCancellation, entry.Zones)],
    };

    private static Quake QuakeOf(TelephoneEntry entry) => new()
    {
        Magnitude = entry.Magnitude is { } size ? Magnitude.From(size) : null,
        Origin = entry.Origin,
        DepthKm = entry.DepthKm,
        Location = Words.OneLine(entry.Place ?? "").Trim() is { Length: > 0 } place ? TypedPlace.Parse(place) : null,
    };
}
