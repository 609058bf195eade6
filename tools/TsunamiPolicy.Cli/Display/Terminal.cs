using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Display;

/// <summary>The standard streams. Output is wrapped and coloured on a screen, and plain when piped.</summary>
/// <param name="screenWidth">Null when the output is not a screen.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<Stream> openInput, int? screenWidth = null)
{
    private const int WidestLine = 120;

    public TextWriter Out => output;

    public TextWriter Error => error;

    public Func<bool> HasKeyboard { get; private init; } = () => false;

    /// <summary>For output that is laid out in columns.</summary>
    public int Width => screenWidth ?? WidestLine;

    public static Terminal OfProcess()
    {
        // A Windows console reads bytes in an old code page, which loses accents. With this, .NET hands it characters instead.
        var hasWideConsole = OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected);
        if (hasWideConsole)
        {
            Console.OutputEncoding = Encoding.Unicode;
        }

        return new Terminal(
            Writer(Console.OpenStandardOutput(), isWide: hasWideConsole && !Console.IsOutputRedirected),
            Writer(Console.OpenStandardError(), isWide: hasWideConsole && !Console.IsErrorRedirected),
            Console.OpenStandardInput,
            Console.IsOutputRedirected ? null : Math.Clamp(Console.WindowWidth, 60, WidestLine))
        {
            HasKeyboard = () => !Console.IsInputRedirected,
        };
    }

    public Stream OpenInput() => openInput();

    public void Complain(string message) => error.WriteLine(Printable(message));

    public void Write(JsonObject document)
    {
        using var buffer = new MemoryStream();
        using (var writer =
            new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            document.WriteTo(writer);
        }

        output.WriteLine(Encoding.UTF8.GetString(buffer.ToArray()));
    }

    public void Write(Report report)
    {
        var lines = report.Lines.Select(
            line => line with { Lead = Printable(line.Lead), Text = Printable(line.Text), Aside = Printable(line.Aside) });
        if (screenWidth is { } width)
        {
            Screen.Write(lines.SelectMany(line => Wrap(line, width)), output);
            return;
        }

        output.Write(string.Concat(lines.Select(line => $"{line.Lead}{line.Text} {line.Aside}".TrimEnd() + "\n")));
    }

    private static IEnumerable<ReportLine> Wrap(ReportLine line, int width)
    {
        var room = Math.Max(20, width - 1 - line.Lead.Length);
        var rows = line.Wraps && line.Text.Length > room ? Words.Wrap(line.Text.Split(' '), room).ToList() : [line.Text];
        if (line.Aside.Length > 0 && rows[^1].Length + 1 + line.Aside.Length > room)
        {
            rows.Add("");
        }

        return rows.Select((row, index) => line with
        {
            Lead = index == 0 ? line.Lead : new string(' ', line.Lead.Length),
            Text = row,
            Aside = index == rows.Count - 1 ? line.Aside : "",
        });
    }

    // Outside text must not be able to move the cursor or retitle the window.
    private static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) && character != '\n' ? ' ' : character));

    private static StreamWriter Writer(Stream stream, bool isWide)
    {
        Encoding encoding = isWide ? new UnicodeEncoding(bigEndian: false, byteOrderMark: false) : new UTF8Encoding(false);
        return new StreamWriter(stream, encoding, 16 * 1024) { AutoFlush = true, NewLine = "\n" };
    }
}
