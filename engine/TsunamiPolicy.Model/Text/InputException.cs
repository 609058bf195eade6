namespace TsunamiPolicy.Model.Text;

/// <summary>Bad input. The message is for the user, and names the file, the place and the cause.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    public InputException(IEnumerable<Diagnostic> diagnostics)
        : this(string.Join('\n', diagnostics))
    {
        Diagnostics = [.. diagnostics];
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = [];
}
