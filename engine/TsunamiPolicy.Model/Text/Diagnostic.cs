using System.Text;

namespace TsunamiPolicy.Model.Text;

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>A stable code, written TP2004. docs/diagnostics.md explains each one.</summary>
internal readonly record struct DiagnosticCode(int Number)
{
    public override string ToString() => $"TP{Number}";
}

/// <summary>Something wrong in a file that a person wrote, with how to mend it.</summary>
internal sealed record Diagnostic(Severity Severity, DiagnosticCode Code, SourcePlace Place, string Message, string? Help)
{
    private const int WidestExcerpt = 160;

    public bool IsError => Severity == Severity.Error;

    public static Diagnostic Error(int code, SourcePlace place, string message, string? help = null) =>
        new(Severity.Error, new(code), place, message, help);

    public static Diagnostic Warning(int code, SourcePlace place, string message, string? help = null) =>
        new(Severity.Warning, new(code), place, message, help);

    public override string ToString()
    {
        var skipped = Math.Max(0, Place.Column - 1 - (WidestExcerpt / 2));
        var line = Place.LineText.Replace('\t', ' ')[skipped..];
        line = line[..Math.Min(line.Length, WidestExcerpt)];
        var column = Place.Column - 1 - skipped;
        var number = $"{Place.Line}";

        var text = new StringBuilder($"{Place}: {Severity.Word()} {Code}: {Message}\n");
        text.Append("  ").Append(number).Append(" | ").Append(line).Append('\n');
        text.Append(' ', number.Length + 2).Append(" | ").Append(' ', column)
            .Append('^', Math.Max(1, Math.Min(Place.Length, line.Length - column)));
        if (Help is not null)
        {
            text.Append("\n  help: ").Append(Help.Replace("\n", "\n        "));
        }

        return text.ToString();
    }
}
