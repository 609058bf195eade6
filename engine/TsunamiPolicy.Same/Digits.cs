using System.Globalization;

namespace TsunamiPolicy.Same;

internal static class Digits
{
    /// <summary>The number that exactly <paramref name="count"/> ASCII digits spell, or null for any other text.</summary>
    public static int? Read(string text, int count) =>
        text?.Length == count && text.All(char.IsAsciiDigit) ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
