using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

/// <summary>Keeps outside text from being read as Markdown.</summary>
internal static class Markdown
{
    public static string Escape(string text) =>
        string.Concat(Words.OneLine(text).Select(each => "\\`*_[]<>|#~&$".Contains(each) ? $"\\{each}" : $"{each}"));

    public static string Code(string text)
    {
        var fence = new string('`', text.Count(each => each == '`') + 1);
        return $"{fence} {Words.OneLine(text)} {fence}";
    }
}
