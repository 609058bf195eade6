using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>Tells a focal point that a published version stays on shipped files which this release has reworded.</summary>
internal static class NewerWording
{
    /// <summary>Null when the version already has today's wording.</summary>
    public static Diagnostic? Of(Policy policy, TemplateSet templates)
    {
        var reworded = Fingerprint.SourcesOf(policy, templates).Values.Count(source => source.Origin == SourceOrigin.ShippedEarlier);
        if (reworded == 0)
        {
            return null;
        }

        var id = policy.Version.Id;
        var isShippedVersion = policy.Files[0].Text.Origin != SourceOrigin.Own;
        var help = isShippedVersion
            ? $"to take it up, move your seal and your copies of {policy.Version} away, and publish it again if you sign it"
            : $"to take it up, run 'tsupol new version {id}', read 'tsupol diff' of the two versions, and publish the new one";
        return Diagnostic.Warning(
            4204,
            policy.Note.Place,
            $"newer shipped wording exists for {Words.Count(reworded, "file")}, and {policy.Version} keeps what it was published with",
            help);
    }
}
