using System.Text;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Output;

/// <param name="Write">Needs a stream that can seek.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile OfText(string name, string text) => new(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}

/// <summary>A plan's scripts, products, radio messages and audio.</summary>
/// <param name="Plan">With its audio named, its scripts as spoken, and any notices about them.</param>
internal sealed record PlanFiles(Plan Plan, IReadOnlyList<OutputFile> Files)
{
    /// <param name="prefix">Starts every name, such as the plan's number.</param>
    public static PlanFiles Make(Plan plan, string prefix, VoiceRenderer voices, Atlas atlas)
    {
        prefix += plan.Mode == Mode.Drill ? "-drill" : plan.IsHeld ? "-held" : "";
        var encoder = new SameEncoder(voices.SampleRate);
        var aired = plan.IsHeld ? [] : plan.Broadcasts;
        var speaking = aired.DistinctBy(broadcast => broadcast.Script.Text).ToDictionary(
            broadcast => broadcast.Script.Text,
            broadcast => Task.Factory.StartNew(() => voices.Of(broadcast), TaskCreationOptions.LongRunning));
        var leadIns = aired.Select(broadcast => LeadIns(broadcast, encoder, voices.SampleRate)).ToList();

        List<OutputFile> files = [];
        List<Notice> notices = [.. plan.Notices];
        List<Broadcast> broadcasts = [];
        for (var index = 0; index < plan.Broadcasts.Count; index++)
        {
            var planned = plan.Broadcasts[index];
            var stem =
                $"{prefix}-{planned.Transmitter.Id}-{planned.Level.Word()}{(planned.IsCancellation ? "-cancelled" : "")}-"
                + $"{planned.Language}";
            var broadcast = planned;
            if (!plan.IsHeld)
            {
                var voice = speaking[planned.Script.Text].GetAwaiter().GetResult();
                var audio = leadIns[index] is { } checkedLeadIns
                    ? Audio(stem, planned, checkedLeadIns, voice.Samples, encoder, voices.SampleRate)
                    : [];
                broadcast = planned with { Script = voice.Script, Audio = [.. audio.Select(file => file.Name)] };
                var messages = RadioMessage.Of(broadcast, plan, atlas);
                files.AddRange([.. audio, .. messages.Select((message, part) => OutputFile.OfText($"{Part(stem, part)}.bmh", message))]);
                notices.AddRange(voice.Notices);
                notices.AddRange(new[]
                {
                    voice.Failure is { } cause ? Notices.LiveReading(cause) : null,
                    voice.Samples is { } samples && voices.LengthOf(samples) > SameEncoder.LongestVoice
                        ? Notices.VoiceTooLong(planned, voices.LengthOf(samples))
                        : null,
                    plan.Mode == Mode.Drill && voices.Recording(planned) is not null ? Notices.UnmarkedRecording() : null,
                    leadIns[index] is null ? Notices.DidNotReadBack(planned) : null,
                    messages.Count == 0 ? Notices.NoRadioFile(planned.Language) : null,
                }.OfType<Notice>());
            }

            broadcasts.Add(broadcast);
            files.Add(OutputFile.OfText($"{stem}.txt", broadcast.Script.Text + "\n"));
        }

        files.AddRange(plan.Products.Where(product => product.Text.Length > 0)
            .Select(product => OutputFile.OfText(NameOf(product, prefix), product.Text)));
        return new PlanFiles(plan with { Broadcasts = broadcasts, Notices = [.. notices.Distinct()] }, files);
    }

    private static string NameOf(Product product, string prefix) =>
        $"{prefix}-{product.Code}{(product.Template == new Name($"{product.Code}") ? "" : $"-{product.Template}")}-{product.Language}.txt";

    private static string Part(string stem, int index) => index == 0 ? stem : $"{stem}-{index + 1}";

    /// <summary>Null unless our own decoder reads every header back exactly.</summary>
    private static List<short[]>? LeadIns(Broadcast broadcast, SameEncoder encoder, int sampleRate)
    {
        var headers = broadcast.Headers.DefaultIfEmpty().ToList();
        var leadIns = headers.ConvertAll(header => encoder.LeadIn(header, broadcast.Tone));
        var readsBack = !headers.Where((header, part) => header is not null
            && !(SameDecoder.Decode(leadIns[part], sampleRate) is [var heard]
                && heard.Header == header && heard.HasTone == broadcast.Tone)).Any();
        return readsBack ? leadIns : null;
    }

    private static List<OutputFile> Audio(
        string stem, Broadcast broadcast, List<short[]> leadIns, short[]? voice, SameEncoder encoder, int sampleRate)
    {
        var end = broadcast.Headers.Count > 0 ? encoder.End() : [];
        IEnumerable<OutputFile> File(string name, params short[][] parts) =>
            parts.Any(part => part.Length > 0) ? [new OutputFile($"{name}.wav", stream => Wav.Write(stream, sampleRate, parts))] : [];

        return
        [
            .. leadIns.SelectMany((leadIn, part) => voice is null
                ? [.. File($"{Part(stem, part)}-lead-in", leadIn), .. File($"{Part(stem, part)}-end", end)]
                : File(Part(stem, part), leadIn, voice, end)),
        ];
    }
}
