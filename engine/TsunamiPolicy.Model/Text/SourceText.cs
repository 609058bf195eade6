namespace TsunamiPolicy.Model.Text;

/// <summary>A decoded file, under the name that messages call it by.</summary>
internal sealed class SourceText(string name, string text)
{
    public string Name { get; } = name;

    public string Text { get; } = text;

    public static SourceText Decode(string name, ReadOnlySpan<byte> bytes) => new(name, TextDecoder.Decode(bytes));

    public Place At(int start, int length)
    {
        start = Math.Clamp(start, 0, Text.Length);
        return new Place(this, start, Math.Clamp(length, 0, Text.Length - start));
    }
}
