namespace TsunamiPolicy.Catalog.Importing.Python;

/// <summary>A value that a Python file writes out in full.</summary>
internal abstract record PythonValue
{
    internal sealed record Text(string Value) : PythonValue;

    /// <summary>A number, True, False or None, as it is written.</summary>
    internal sealed record Constant(string Value) : PythonValue;

    internal sealed record Sequence(IReadOnlyList<PythonValue> Items) : PythonValue;

    /// <param name="Entries">In the order of the file, with any key that is given twice.</param>
    internal sealed record Mapping(IReadOnlyList<PythonEntry> Entries) : PythonValue;
}

internal sealed record PythonEntry(PythonValue Key, PythonValue Value);
