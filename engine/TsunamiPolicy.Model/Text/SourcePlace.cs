namespace TsunamiPolicy.Model.Text;

/// <summary>A span of a file. Lines and columns count from 1.</summary>
internal sealed record SourcePlace(SourceText Source, int Start, int Length)
{
    public int End => Start + Length;

    public int Line => Source.Text.AsSpan(0, Start).Count('\n') + 1;

    public int Column => Start - LineStart + 1;

    public string Text => Source.Text.Substring(Start, Length);

    public string LineText => Source.Text.IndexOf('\n', Start) is >= 0 and var end ? Source.Text[LineStart..end] : Source.Text[LineStart..];

    private int LineStart => Source.Text.AsSpan(0, Start).LastIndexOf('\n') + 1;

    public SourcePlace Through(SourcePlace last) => Source.At(Start, last.End - Start);

    public override string ToString() => $"{Source.Name}:{Line}:{Column}";
}
