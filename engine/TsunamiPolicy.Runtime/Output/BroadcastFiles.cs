using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>Makes the script and the audio of each of a plan's broadcasts.</summary>
internal sealed class BroadcastFiles(Plan plan, string prefix, VoiceRenderer voices)
{
    private readonly SameEncoder encoder = new(voices.SampleRate);

    /// <summary>For a held plan: text to read, and nothing that a radio system could send.</summary>
    public List<Result> ScriptsOnly() =>
        [.. plan.Broadcasts.Select(broadcast => new Result(broadcast, [ScriptFile(broadcast)], []))];

    public List<Result> ForAir()
    {
        // Speech is the slow part, so every script is spoken while the lead-ins are made and checked.
        var speaking = plan.Broadcasts.DistinctBy(broadcast => broadcast.Script.Text)
            .ToDictionary(broadcast => broadcast.Script.Text, StartSpeaking);
        var leadIns = plan.Broadcasts.Select(CheckedLeadIns).ToList();

        List<Result> results = [];
        foreach (var (index, planned) in plan.Broadcasts.Index())
        {
            var voice = speaking[planned.Script.Text].GetAwaiter().GetResult();
            results.Add(ForAir(planned, voice, leadIns[index]));
        }

        return results;
    }

    private Task<Voice> StartSpeaking(Broadcast broadcast) =>
        Task.Factory.StartNew(() => voices.Of(broadcast), TaskCreationOptions.LongRunning);

    private Result ForAir(Broadcast planned, Voice voice, List<short[]>? leadIns)
    {
        var audio = leadIns is null ? [] : AudioFiles(planned, leadIns, voice.Samples);
        var broadcast = planned with { Script = voice.Script, RunsOver = RunsOver(voice), Audio = [.. audio.Select(file => file.Name)] };
        List<Notice> notices = [.. voice.Notices, .. VoiceNotices(planned, voice)];
        if (leadIns is null)
        {
            notices.Add(Notices.DidNotReadBack(planned));
        }

        return new Result(broadcast, [.. audio, ScriptFile(broadcast)], notices);
    }

    private bool RunsOver(Voice voice) => voice.Samples is { } samples && voices.LengthOf(samples) > SameEncoder.LongestVoice;

    private IEnumerable<Notice> VoiceNotices(Broadcast planned, Voice voice)
    {
        if (voice.Failure is { } cause)
        {
            yield return Notices.LiveReading(cause);
        }

        if (RunsOver(voice))
        {
            yield return Notices.VoiceTooLong(planned, voices.LengthOf(voice.Samples!));
        }

        if (plan.Mode == Mode.Drill && voices.Recording(planned) is not null)
        {
            yield return Notices.UnmarkedRecording();
        }
    }

    /// <summary>One for each header, or one with no header. Null unless our own decoder reads every header back exactly.</summary>
    private List<short[]>? CheckedLeadIns(Broadcast broadcast)
    {
        List<short[]> leadIns = [];
        foreach (var header in broadcast.Headers.DefaultIfEmpty())
        {
            var leadIn = encoder.LeadIn(header, broadcast.Tone);
            if (header is not null && !ReadsBack(leadIn, header, broadcast.Tone))
            {
                return null;
            }

            leadIns.Add(leadIn);
        }

        return leadIns;
    }

    private bool ReadsBack(short[] leadIn, SameHeader header, bool tone) =>
        SameDecoder.Decode(leadIn, voices.SampleRate) is [var heard] && heard.Header == header && heard.HasTone == tone;

    private List<OutputFile> AudioFiles(Broadcast broadcast, List<short[]> leadIns, short[]? voice)
    {
        List<OutputFile> files = [];
        var end = broadcast.Headers.Count > 0 ? encoder.End() : [];
        foreach (var (part, leadIn) in leadIns.Index())
        {
            var stem = StemOf(broadcast, part);
            if (voice is null)
            {
                // The script is read live between these two.
                AddUnlessEmpty(files, $"{stem}-lead-in", leadIn);
                AddUnlessEmpty(files, $"{stem}-end", end);
            }
            else
            {
                AddUnlessEmpty(files, stem, leadIn, voice, end);
            }
        }

        return files;
    }

    private void AddUnlessEmpty(List<OutputFile> files, string stem, params short[][] sounds)
    {
        if (sounds.Any(sound => sound.Length > 0))
        {
            files.Add(new OutputFile($"{stem}.wav", stream => Wav.Write(stream, voices.SampleRate, sounds)));
        }
    }

    private OutputFile ScriptFile(Broadcast broadcast) => OutputFile.OfText($"{StemOf(broadcast)}.txt", broadcast.Script.Text + "\n");

    /// <param name="part">Which of its headers the file is for, from 0.</param>
    private string StemOf(Broadcast broadcast, int part = 0)
    {
        var stem = $"{prefix}-{broadcast.Transmitter.Id}-{broadcast.Label}";
        return part == 0 ? stem : $"{stem}-{part + 1}";
    }

    /// <param name="Broadcast">With its audio named and its script as spoken.</param>
    internal sealed record Result(Broadcast Broadcast, IReadOnlyList<OutputFile> Files, IReadOnlyList<Notice> Notices);
}
