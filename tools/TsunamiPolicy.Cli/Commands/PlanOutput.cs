using System.CommandLine;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>How run and felt end: the files, the plans, then anything that was wrong with the input.</summary>
internal sealed class PlanOutput
{
    private const int UsualRate = 22050;

    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "Write scripts, products, radio messages and audio here",
    };
    private readonly Option<string[]> voice = new("--voice")
    {
        HelpName = "[LABEL=]FILE",
        Description = "A WAV, MP3 or Ogg recording of the first script, or of the one labelled es or advisory-en",
    };
    private readonly Option<string> rate = new("--rate")
    {
        HelpName = "HZ",
        Description = $"The sample rate of the audio; {UsualRate} if not given",
    };
    private readonly Option<bool> full = new("--full") { Description = "Also print every script, product and checklist" };
    private readonly Option<bool> json = CommandParts.JsonOption();

    public PlanOutput(Command command)
    {
        rate.AcceptOnlyFromAmong("8000", "16000", "22050", "44100", "48000");
        Array.ForEach<Option>([folder, voice, rate, full, json], command.Add);
    }

    /// <param name="sent">Earlier plans of the event, which are neither printed nor written again.</param>
    public ExitStatus Finish(
        ParseResult arguments,
        IReadOnlyList<Plan> plans,
        Planner planner,
        IEnumerable<string> errors,
        Terminal terminal,
        SpeechFor speech,
        IReadOnlyList<Plan>? sent = null)
    {
        var target = arguments.GetValue(folder);
        if (target is not null && plans.Count > 0)
        {
            plans = Write(plans, sent ?? [], target, arguments, planner, speech(planner.Office, planner.Library.PolicyFiles));
        }

        // Writing reads more of the geography, and may have found more slips.
        plans = [.. plans.Select(plan => plan.MadeWith(planner.Substitutions))];
        if (arguments.GetValue(json))
        {
            terminal.Write(PlanJson.Document(plans));
        }
        else
        {
            terminal.Write(PlanReport.Of(plans, arguments.GetValue(full), target));
        }

        List<string> complaints = [.. errors, .. planner.Complaints];
        complaints.ForEach(terminal.Complain);
        return complaints.Count > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private List<Plan> Write(
        IReadOnlyList<Plan> plans, IReadOnlyList<Plan> sent, string target, ParseResult arguments, Planner planner, ISpeech speech)
    {
        var sampleRate = arguments.GetValue(rate) is { } hertz ? int.Parse(hertz, provider: null) : UsualRate;
        var recorded = new VoiceRecordings(arguments.GetValue(voice) ?? [], sampleRate).For(plans[^1]);
        using var staged = new StagedFolder(target);
        List<Plan> written = [];
        var files = new EventFiles(new VoiceRenderer(speech, sampleRate) { Recording = recorded }, planner.Library.Atlas);
        foreach (var plan in sent)
        {
            files.Recall(plan);
        }

        foreach (var plan in plans)
        {
            var made = files.Next(plan);
            Task.WhenAll(made.Files.Select(file => Task.Run(() => staged.Write(file.Name, file.Write)))).GetAwaiter().GetResult();
            written.Add(made.Plan);
        }

        staged.Commit();
        return written;
    }
}
