using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>What feeds, mail and editors do to a bulletin without changing what it says.</summary>
internal static partial class SavedForms
{
    public static IReadOnlyList<Form> All { get; } =
    [
        new("windows", text => "\uFEFF" + text.Replace("\n", "\r\n")),
        new("wire", text => $"\u0001\n417 \n{text}\n".Replace("\n", "\r\r\n") + "\u0003"),
        new("teletype", text => $"ZCZC\n{text}\nNNNN\n"),
        new("padded", text => text.Replace("\n", "  \n")),
        new("indented", text => "    " + text.Replace("\n", "\n    ")),
        new("squeezed", text => BlankLines().Replace(text, "\n")),
        new("doubled", text => text.Replace("\n", "\n\n")),
        new("upper", text => text.ToUpperInvariant()),
        new("lower", text => text.ToLowerInvariant()),
        new("tabs", text => Gaps().Replace(text, "\t")),
        new("non-breaking", text => text.Replace(' ', '\u00A0')),
        new("word processor", text => text.Replace("...", "\u2026").Replace(" - ", " \u2013 ").Replace('\'', '\u2019')),
        new("mail", text => $"From: desk@example.org\nSubject: Fwd: WEPA41 PAAQ 310910 TSUWCA\n\n{text}"),
        new("quoted", text => "On Tuesday the desk wrote:\n> > " + text.Replace("\n", "\n> > ")),
        new("quoted-printable", text =>
            "Content-Transfer-Encoding: quoted-printable\n\n" + text.Replace("=", "=3D").Replace("TS", "T=\nS")),
    ];

    /// <summary>Fills each paragraph anew, so that headings, codes and table rows all run together.</summary>
    public static string Rewrap(string text, int width) => string.Join("\n\n", text.Split("\n\n")
        .Select(paragraph => string.Join('\n', Words.Wrap(Words.OneLine(paragraph).Split(' '), width))));

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex BlankLines();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gaps();

    internal sealed record Form(string Name, Func<string, string> Apply)
    {
        public override string ToString() => Name;
    }
}
