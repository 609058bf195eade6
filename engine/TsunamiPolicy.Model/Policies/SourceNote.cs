using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>A paragraph of the source, such as 8.2.1 or Appendix A.</summary>
internal sealed record Citation(string Paragraph)
{
    public bool IsWithin(Citation section) =>
        Paragraph.Equals(section.Paragraph, StringComparison.OrdinalIgnoreCase)
            || Paragraph.StartsWith(section.Paragraph + ".", StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Paragraph;
}

/// <summary>Where a declaration stands and what it rests on.</summary>
/// <param name="Reading">What the author chose where the source is silent or unclear, and why.</param>
internal sealed record SourceNote(SourcePlace Place, IReadOnlyList<Citation> Cite, string? Reading);
