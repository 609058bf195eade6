using System.Text.RegularExpressions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Tests;

/// <summary>Damages a file of settings or data. Most edits keep its syntax, so that they reach the code which reads its values.</summary>
internal static partial class FileDamage
{
    private static readonly string[] Values =
    [
        "", " ", "null", "true", "~", "[]", "{}", "[null]", "[[]]", "{a: b}", "a: b", "0", "-1", "1.5", "000", "999", "2147483647",
        "2147483648", "-9223372036854775808", "79228162514264337593543950335", "1e999", "NaN", "\\ud800", "\\u0000", "\\U99999999", "\\",
        "&#xD800;", "&#0;", "0001-01-01T00:00:00Z", "0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59Z", "24:00", ".", "..", "/", "//",
        "@", "#", "*", "{", "{0}", "'", "http://[", "file:///", "\u0663\u0663\u0663", "\u0130", "\u017F", "\u00E9", "\U0001F30A",
        new string('a', 70_000), new string('[', 2000), string.Concat(Enumerable.Repeat("<a>", 2000)),
    ];

    public static SourceText Damage(this Mutator mutator, string name, string text) => SourceText.Decode(name, mutator.Damage(text));

    public static byte[] Damage(this Mutator mutator, string text) => mutator.Save(mutator.Edit(text));

    public static string Edit(this Mutator mutator, string text)
    {
        // A few are left whole, which shows that the sample itself is accepted.
        var edits = mutator.Next(20) == 0 ? 0 : mutator.OneOf([1, 1, 1, 2, 4]);
        for (var count = edits; count > 0; count--)
        {
            text = mutator.Next(10) switch
            {
                0 => mutator.Mutate(text),
                1 => Replace(mutator, text, Line(), line => mutator.OneOf(["", line + line, " " + line, line.TrimStart()])),
                2 => Replace(mutator, text, Group(), _ => mutator.OneOf(Values)),
                3 => Replace(mutator, text, Word(), _ => mutator.OneOf(Word().Matches(text)).Value),
                4 => Replace(mutator, text, Word(), mutator.Mutate),
                5 => Replace(mutator, text, Word(), word => word.Insert(mutator.Next(word.Length + 1), mutator.OneOf(Values))),
                6 => Replace(mutator, text, WholeValue(), _ => $"\"{mutator.OneOf(Values)}\""),
                7 => Replace(mutator, text, WholeValue(), _ => mutator.OneOf(Values)),
                _ => Replace(mutator, text, Word(), _ => mutator.OneOf(Values)),
            };
        }

        return text;
    }

    private static string Replace(Mutator mutator, string text, Regex pattern, Func<string, string> change)
    {
        var matches = pattern.Matches(text);
        if (matches.Count == 0)
        {
            return mutator.Mutate(text);
        }

        var match = mutator.OneOf(matches);
        return text[..match.Index] + change(match.Value) + text[(match.Index + match.Length)..];
    }

    [GeneratedRegex(@"^.*\n", RegexOptions.Multiline)]
    private static partial Regex Line();

    [GeneratedRegex(@"\[[^\[\]]*\]|\{[^{}]*\}")]
    private static partial Regex Group();

    [GeneratedRegex(@"[\w.+-]{1,100}")]
    private static partial Regex Word();

    [GeneratedRegex("""
        "[^"\n]*"|(?<=: )[^"\n,{}\[\]]+
        """)]
    private static partial Regex WholeValue();
}
