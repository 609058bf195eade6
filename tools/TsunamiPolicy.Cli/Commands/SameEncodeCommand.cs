using System.CommandLine;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class SameEncodeCommand(Terminal terminal, InputFiles files, TimeProvider clock) : ICommand
{
    // Four headers' worth: more than any transmitter serves.
    private const int MostLocations = 4 * SameHeader.MostLocations;

    private readonly Option<string> output = new("--out") { HelpName = "FILE", Description = "The WAV file to write", Required = true };
    private readonly Option<string> sender = new("--sender") { HelpName = "ID", Description = "Such as KMTR or KMTR/NWS", Required = true };
    private readonly Option<string> code =
        new("--event") { HelpName = "CODE", Description = "Such as TSW. The default is the test code DMO" };
    private readonly Option<string> at = new("--at") { HelpName = "TIME", Description = "The time stamp. The default is now" };
    private readonly Option<int> minutes = new("--minutes") { Description = "How long the message holds", DefaultValueFactory = _ => 60 };
    private readonly Option<int> rate =
        new("--rate") { HelpName = "HZ", Description = "Samples a second", DefaultValueFactory = _ => 22_050 };
    private readonly Option<bool> noTone = new("--no-tone") { Description = "Leave out the 1050 Hz tone" };
    private readonly Option<string> voice =
        new("--voice") { HelpName = "FILE", Description = "A WAV, MP3 or Ogg recording to follow the tone" };

    private readonly Option<string[]> locations = new("--locations")
    {
        HelpName = "CODES",
        Description = "SAME codes, such as 006041,006097",
        AllowMultipleArgumentsPerToken = true,
    };

    public Command Build()
    {
        var command = CommandParts.Describe(
            "encode", "Write a SAME message to a WAV file. Nothing is played.", "tsupol same encode --sender KMTR --out test.wav");
        Array.ForEach<Option>([output, sender, code, locations, at, minutes, noTone, voice, rate], command.Add);
        return command.Does(Run);
    }

    private static EventCode ReadEvent(string text) => EventCode.TryParse(text) ?? throw new InputException(
        $"--event: '{text}' is not an event code. The usual ones are {Words.List(EventCode.Known.Take(6), "and")}.");

    private static Sender ReadSender(string text)
    {
        var whole = text.Length == 4 ? $"{text}/NWS" : text.PadRight(8);
        if (Sender.TryParse(whole.ToUpperInvariant()) is not { } read || read == default)
        {
            throw new InputException($"--sender: '{text}' is not a sender such as KMTR/NWS: up to eight characters, without - or +.");
        }

        return read;
    }

    private static LocationCode ReadLocation(string text) => LocationCode.TryParse(text)
        ?? throw new InputException($"--locations: '{text}' is not a SAME code of six digits, such as 006097.");

    private static int Within(ParseResult arguments, Option<int> option, int least, int most)
    {
        var value = arguments.GetValue(option);
        if (value < least || value > most)
        {
            throw new InputException($"{option.Name}: {value} is not from {least} to {most}.");
        }

        return value;
    }

    private ExitStatus Run(ParseResult arguments)
    {
        var headers = Compose(arguments);
        var sampleRate = Within(arguments, rate, Signal.LowestRate, Signal.HighestRate);
        var path = arguments.GetRequiredValue(output);
        if (!path.EndsWith(".wav", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--out: '{path}' is not the name of a WAV file, such as test.wav.");
        }

        var speech = arguments.GetValue(voice) is { } recording ? ReadVoice(recording, path, sampleRate) : [];
        var encoder = new SameEncoder(sampleRate);
        var parts = headers.SelectMany(header => new[] { encoder.LeadIn(header, !arguments.GetValue(noTone)), speech, encoder.End() });
        StagedFolder.WriteFile(path, stream => Wav.Write(stream, sampleRate, parts));

        var report = new Report().Verbatim(string.Join('\n', headers), emphasis: Emphasis.Strong);
        report.Line($"Wrote {Words.Count(headers.Count, "message")} to {path}.");
        terminal.Write(headers[0].Event == EventCode.Demo
            ? report.Line("This is the test code, which addresses no real county. Give --event and --locations for another.")
            : report.Line("This code is live. Playing it on the air, or near a receiver, raises a real alarm.", Emphasis.Danger));
        return ExitStatus.Done;
    }

    private IReadOnlyList<SameHeader> Compose(ParseResult arguments)
    {
        var eventCode = arguments.GetValue(code) is { } text ? ReadEvent(text) : EventCode.Demo;
        var places = (arguments.GetValue(locations) ?? [])
            .SelectMany(list => list.Split([',', ' ', '-'], StringSplitOptions.RemoveEmptyEntries))
            .Select(ReadLocation)
            .ToList();
        if (places.Count > MostLocations || (places.Count == 0 && eventCode != EventCode.Demo))
        {
            throw new InputException($"--locations: {eventCode} needs from 1 to {MostLocations} SAME codes, such as 006041,006097.");
        }

        var stamp = arguments.GetTime(at) ?? clock.GetUtcNow();

        // The stamp has no seconds, and counting them would add a whole step to the duration.
        stamp = stamp.AddTicks(-(stamp.Ticks % TimeSpan.TicksPerMinute));
        var expiry = stamp.AddMinutes(Within(arguments, minutes, 1, SameHeader.LongestComposedMinutes));
        return SameHeader.Compose(eventCode, places, stamp, expiry, ReadSender(arguments.GetRequiredValue(sender)));
    }

    private short[] ReadVoice(string recording, string outputPath, int sampleRate)
    {
        var speech = SameCommand.ReadRecording(files, recording, wav => Wav.ReadVoice(wav, sampleRate));
        if (Path.GetFullPath(recording) == Path.GetFullPath(outputPath))
        {
            throw new InputException($"--out: this would overwrite the recording {recording}.");
        }

        var seconds = (double)speech.Length / sampleRate;
        if (seconds > SameEncoder.LongestVoice.TotalSeconds)
        {
            throw new InputException($"{InputFiles.NameOf(recording)}: it lasts {seconds:F1} seconds, and receivers may reset after 120.");
        }

        return speech;
    }
}
