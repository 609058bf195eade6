using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>What a plan says when it is not sure that a bulletin is whole, or whom it is for. docs/notices.md explains the codes.</summary>
internal static class IntakeNotices
{
    public static Notice ZonesMissing(MissingZones missing, IReadOnlyList<ZoneId> suggested)
    {
        var first = missing.Segments[0];
        var alert = $"{(first.IsCancelled ? "cancellation of a tsunami" : "tsunami")} {first.Level.Word()}";
        var remedy = suggested.Count > 0
            ? $"Its break points take in this office's coast, so name the zones: --zones {string.Join(',', suggested)}"
            : "Read it, and name any zones with --zones.";
        return missing.Cause switch
        {
            MissingZonesCause.Unknown => new(
                NoticeCode.ZonesUnknownHere,
                $"THIS {alert.ToUpperInvariant()} MAY BE FOR THIS COAST. It lists zones of this office's state that the geography lacks, "
                + $"as after a renumbering, so no county is alerted. {remedy}"),
            MissingZonesCause.OnlyMarine => new(
                NoticeCode.OnlyMarineZones,
                $"Only marine zones have come for this {alert}, so no county is alerted. "
                + $"The land zones may follow in another message; do not wait long for it. {remedy}"),
            _ => new(
                NoticeCode.OwnPartMissing,
                $"This is one part of a {alert}, and the part with this office's zones has not come; do not wait long for it. {remedy}"),
        };
    }

    public static Notice FurtherPart() => new(
        NoticeCode.FurtherPart,
        "This is a further part of a bulletin that has come. Its zones are added, and no zone is activated twice.");

    public static Notice PartForOthers(Bulletin bulletin) => new(
        NoticeCode.PartForOthers,
        $"This {bulletin.Product} lists no zone of this office, but it came split into parts, and another part may. "
        + "Check that all have come.");

    public static Notice ZonesStillToCome(IEnumerable<ZoneId> zones) => new(
        NoticeCode.ZonesStillToCome,
        $"This bulletin came split into parts. Its break points also take in {Words.List(zones, "and")}, which no part has listed yet. "
        + "Check that all have come.");

    public static Notice CoastNotKnown(Bulletin bulletin, ProductAudience reach)
    {
        var subject = bulletin.IsProductGuessed ? "This message does not say" : $"The geography does not say of a {bulletin.Product}";
        var outcome = reach == ProductAudience.SeemsElsewhere
            ? "It names only other coasts, so no draft is offered."
            : "No draft rules out danger here.";
        return new(NoticeCode.CoastNotKnown, $"{subject} which coast it is for. {outcome} Read it.");
    }

    public static Notice AlertElsewhere(string sentence) => new(
        NoticeCode.AlertElsewhere,
        $"This statement sets no alert here, but it tells of one on another coast: '{sentence}'. Watch for the next bulletin.");

    public static Notice Withdrawal(CapEnvelope envelope)
    {
        var verb = envelope.Type == CapMessageType.Cancel ? "cancels" : "reports an error in";
        var newest = envelope.References.Count > 0 ? $"the message {Words.OneLine($"{envelope.References[^1]}")}" : "an earlier message";
        return new(NoticeCode.Withdrawal, $"This CAP message {verb} {newest}. It ends no alert here. Ask the center what stands.");
    }
}
