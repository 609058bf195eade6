namespace TsunamiPolicy.Model.Text;

/// <summary>An argument of a command that is printed for the reader to paste.</summary>
internal static class ShellWord
{
    public static string Of(string word) => OperatingSystem.IsWindows() ? ForWindows(word) : ForUnix(word);

    public static string ForUnix(string word) => IsPlain(word) ? word : $"'{word.Replace("'", "'\\''")}'";

    /// <summary>The command prompt knows only double quotation marks, and a backslash before the closing one would escape it.</summary>
    public static string ForWindows(string word)
    {
        if (IsPlain(word.Replace('\\', '/')))
        {
            return word;
        }

        var lastBackslashes = word[word.TrimEnd('\\').Length..];
        return $"\"{word}{lastBackslashes}\"";
    }

    private static bool IsPlain(string word) =>
        word.Length > 0 && word.All(each => char.IsAsciiLetterOrDigit(each) || "@=./_-:".Contains(each));
}
