using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.Python;

internal enum PythonTokenKind
{
    Name,
    Number,
    Text,
    Mark,
}

/// <param name="Value">For a text, what is between its quotes.</param>
internal sealed record PythonToken(PythonTokenKind Kind, string Value, SourcePlace Place)
{
    public bool Is(string mark) => Kind == PythonTokenKind.Mark && Value == mark;
}
