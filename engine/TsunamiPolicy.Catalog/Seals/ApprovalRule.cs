using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>Whether a region or an office requires a second person's approval of a version.</summary>
/// <param name="Keys">The ids of the keys that may sign an approval. When empty, an unsigned one counts.</param>
internal sealed record ApprovalRule(bool IsRequired, IReadOnlyList<string> Keys)
{
    public const string Key = "approval";
    public const string ReviewersKey = "reviewer-keys";

    /// <summary>A region's rule is in this file, beside its versions.</summary>
    public const string FileName = "review.yaml";

    private enum Need
    {
        Optional,
        Required,
    }

    public static ApprovalRule None { get; } = new(false, []);

    /// <param name="otherwise">The keys that count where no reviewers' keys are listed.</param>
    public static ApprovalRule Read(YamlMapping fields, IEnumerable<string> otherwise)
    {
        var need = fields[Key]?.Choice<Need>("required or optional");
        var keys = fields.List(ReviewersKey).Select(key => key.Line()).OfType<string>().ToList();
        return new ApprovalRule(need == Need.Required, keys.Count > 0 ? keys : [.. otherwise]);
    }

    /// <param name="source">Null for a region that has no such file.</param>
    /// <exception cref="InputException">The file is broken.</exception>
    public static ApprovalRule OfRegion(SourceText? source)
    {
        if (source is null)
        {
            return None;
        }

        var document = YamlDocument.Parse(source);
        var rule = Read(document.OpenFormat1(Key, ReviewersKey), []);
        document.ThrowIfBroken();
        return rule;
    }
}
