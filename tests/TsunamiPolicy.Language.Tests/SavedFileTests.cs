using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Tests;

internal sealed class SavedFileTests
{
    private const string Policy =
        Marked.Header + Marked.Rule + "  when alert is warning and depth <= 100 km\n  must do \"Llame a Mayagüez\"\n";

    private static readonly Dictionary<string, byte[]> Forms = new()
    {
        ["UTF-8 with a mark"] = Utf8("\uFEFF" + Policy),
        ["UTF-16"] = Encoding.Unicode.GetBytes("\uFEFF" + Policy),
        ["UTF-16, big end first, no mark"] = Encoding.BigEndianUnicode.GetBytes(Policy),
        ["Windows-1252"] = Encoding.Latin1.GetBytes(Policy),
        ["CRLF"] = Utf8(Policy.Replace("\n", "\r\n")),
        ["CR"] = Utf8(Policy.Replace("\n", "\r")),
        ["tabs and trailing spaces"] = Utf8(Policy.Replace("  ", "\t").Replace("\n", " \n")),
        ["no indents and no last line end"] = Utf8(Policy.Replace("  ", "").TrimEnd()),
        ["blank lines"] = Utf8("\n" + Policy.Replace("\n", "\n\n")),
        ["no-break spaces"] = Utf8(Policy.Replace(' ', '\u00A0')),
        ["curly quotes"] = Utf8(Policy.Replace(" \"", " \u201C").Replace("\"", "\u201D")),
        ["separate accents"] = Utf8(Policy.Replace("ü", "u\u0308")),
        ["capitals"] = Utf8(Policy.Replace("when alert is warning and depth <= 100 km", "WHEN Alert IS Warning AND DEPTH<=100KM")),
    };

    private static IEnumerable<string> FormNames => Forms.Keys;

    [TestCaseSource(nameof(FormNames))]
    public void A_policy_means_the_same_however_it_was_saved(string form)
    {
        var rule = Compilation.Of(SourceText.Decode("p.policy", Forms[form]), new MemoryTree()).Require().Rules.Single();
        Assert.That($"{rule.When}: {rule.Duties[0]}", Is.EqualTo("alert is warning and depth <= 100 km: must do \"Llame a Mayagüez\""));
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
