namespace TsunamiPolicy.Editing.Documents;

/// <summary>
/// One state of a file being edited, and what an editor can ask about it. Open a new one after each edit, and use it from one
/// thread. Offsets are into <see cref="Source"/>; <see cref="EditorText"/> maps them to an editor's own text.
/// </summary>
internal abstract class EditorDocument(SourceText source)
{
    public SourceText Source { get; } = source;

    /// <summary>All that check and test hold against the file, each with its quick fixes.</summary>
    /// <exception cref="InputException">Another file that it needs cannot be read.</exception>
    public IReadOnlyList<EditorProblem> Problems => field ??= Gather();

    public virtual Completion? Complete(int offset) => null;

    public virtual Hover? Describe(int offset) => null;

    /// <summary>Where the name is declared, perhaps in another file.</summary>
    public virtual SourcePlace? FindDefinition(int offset) => null;

    /// <exception cref="InputException">Says why this cannot be renamed safely.</exception>
    public virtual IReadOnlyList<SourceEdit> Rename(int offset, string name) =>
        throw new InputException("Only names in a policy can be renamed.");

    /// <summary>The whole text in the one layout.</summary>
    /// <exception cref="InputException">A line cannot be read.</exception>
    public virtual string Format() => Source.Text;

    /// <summary>In order, and none longer than its line.</summary>
    public virtual IReadOnlyList<Highlight> Highlight() => [];

    /// <summary>The text after edits that do not overlap.</summary>
    public string With(IEnumerable<SourceEdit> edits) => edits.OrderByDescending(edit => edit.Place.Start)
        .Aggregate(Source.Text, (text, edit) => text[..edit.Place.Start] + edit.Text + text[edit.Place.End..]);

    protected abstract IEnumerable<EditorProblem> FindProblems();

    /// <param name="anchor">Where to show a diagnostic that lies in another file. The default is the first line.</param>
    protected EditorProblem Show(Diagnostic diagnostic, SourcePlace? anchor = null) => diagnostic.Place.Source == Source
        ? new EditorProblem(diagnostic, null, [.. QuickFixes.For(diagnostic)])
        : new EditorProblem(diagnostic with { Place = anchor ?? Source.At(0, Source.At(0, 0).LineText.Length) }, diagnostic.Place, []);

    /// <summary>The letters, digits and given marks that run up to the offset.</summary>
    protected SourcePlace TypedBefore(int offset, string marks)
    {
        var end = Source.At(offset, 0).Start;
        var start = end;
        while (start > 0 && (char.IsAsciiLetterOrDigit(Source.Text[start - 1]) || marks.Contains(Source.Text[start - 1])))
        {
            start--;
        }

        return Source.At(start, end - start);
    }

    private List<EditorProblem> Gather()
    {
        try
        {
            return [.. FindProblems()];
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            return [.. refusal.Diagnostics.Select(diagnostic => Show(diagnostic))];
        }
    }
}
