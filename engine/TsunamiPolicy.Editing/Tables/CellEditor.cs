using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>The form of one cell, and the change to the text that its answers ask for.</summary>
internal abstract class CellEditor
{
    /// <summary>Finds this cell again in the same text.</summary>
    public abstract string Key { get; }

    public abstract string Title { get; }

    /// <summary>What to know before changing it.</summary>
    public abstract IReadOnlyList<string> Notes { get; }

    public abstract IReadOnlyList<CellField> Fields { get; }

    public abstract CitationFields Citation { get; }

    /// <summary>Where it is written. Null for something that is to be added.</summary>
    public abstract SourcePlace? Place { get; }

    /// <summary>What the button that removes it says. Null where there is nothing to remove.</summary>
    public virtual string? Removal => null;

    /// <summary>The situations whose duties the person means to change.</summary>
    public virtual IReadOnlyList<EventClass> Reach(CellAnswers answers) => [];

    /// <exception cref="InputException">An answer cannot be written.</exception>
    public abstract void Write(PolicyEdits edits, CellAnswers answers);
}
