using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>The recordings given with --voice: FILE for the last plan's first script, or LABEL=FILE as in es= or advisory-en=.</summary>
internal sealed class VoiceRecordings
{
    private readonly Dictionary<string, short[]> byLabel = new(StringComparer.OrdinalIgnoreCase);

    public VoiceRecordings(IEnumerable<string> arguments, int sampleRate)
    {
        foreach (var argument in arguments)
        {
            var (label, path) = !File.Exists(argument) && argument.Split('=', 2) is [var name, var file] ? (name, file) : ("", argument);
            try
            {
                byLabel[label] = Wav.ReadVoice(LimitedFile.Read(path, InputFiles.LargestRecording), sampleRate);
            }
            catch (InvalidDataException fault)
            {
                throw new InputException($"{path}: {fault.Message}");
            }
        }
    }

    /// <summary>A recording says one thing, so it is never reused for a different script.</summary>
    public Func<Broadcast, short[]?> For(Plan plan)
    {
        Dictionary<string, short[]> byScript = [];
        foreach (var (label, samples) in byLabel.OrderBy(pair => pair.Key.Length))
        {
            var broadcast =
                plan.Broadcasts.FirstOrDefault(each => label.Length == 0 || Labels(each).Contains(label, StringComparer.OrdinalIgnoreCase));
            if (broadcast is not null)
            {
                byScript[broadcast.Script.Text] = samples;
            }
            else if (plan.Broadcasts.Count > 0)
            {
                throw new InputException(
                    $"--voice: the plan has no script '{label}'. Use {Words.List(plan.Broadcasts.SelectMany(Labels).Distinct(), "or")}.");
            }
        }

        return broadcast => byScript.GetValueOrDefault(broadcast.Script.Text);
    }

    private static string[] Labels(Broadcast broadcast) =>
        [$"{broadcast.Language}", $"{(broadcast.IsCancellation ? "cancellation" : broadcast.Level.Word())}-{broadcast.Language}"];
}
