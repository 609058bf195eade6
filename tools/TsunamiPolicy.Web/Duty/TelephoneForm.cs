using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Telephone;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Reads the form of the telephone page.</summary>
internal static class TelephoneForm
{
    /// <summary>Begins the value of a choice that cancels its level.</summary>
    public const string Cancel = "cancel-";

    public static TelephoneEntry Read(DeskForm form, DutyDesk desk)
    {
        var active = desk.Snapshot.Active;
        var news = form.TextOrEmpty("news");
        var isCancellation = news.StartsWith(Cancel, StringComparison.Ordinal);
        var level = Words.Parse<Level>(isCancellation ? news[Cancel.Length..] : news)
            ?? throw new ActionRefusedException("Say which level the center gave.");
        if (form.Text("mode") is not (("live" or "drill") and var mode))
        {
            throw new ActionRefusedException("Say whether the call is real or a drill.");
        }

        var choice = new CoastChoice
        {
            IsWhole = form.Has("whole"),
            Names = form.All("coast"),
            From = form.Text("from"),
            To = form.Text("to"),
        };
        var zone = form.Text("clock") == "utc" ? DateTimeZone.Utc : active.Office.TimeZone;
        return active.Coast.Enter(level, isCancellation, choice) with
        {
            IsDrill = mode == "drill",
            Magnitude = form.Amount("magnitude", Facts.Magnitude),
            Origin = form.Text("time") is { } time ? TimeOfDay.Latest(time, zone, desk.Now) : null,
            DepthKm = form.Amount("depth", Facts.Depth),
            Place = form.Text("place") is { } place ? TypedInput.Line(place) : null,
        };
    }
}
