using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>The share of a real warning's words that a recogniser gets wrong, in the audio of <c>tsupol run</c> with each voice.</summary>
internal static class VoiceBenchmark
{
    private static readonly string[] WarnedOffices = ["MTR", "EKA", "MFR"];

    /// <param name="names">The voices to measure; with none, every English one that is installed.</param>
    public static int Run(string bulletin, string[] names)
    {
        var voices = new SpeechCatalog(new ShippedTree("policies")).For(LanguageCode.English).Voices;
        foreach (var voice in voices.Where(voice => names.Length == 0 || names.Contains(voice.Name)))
        {
            if (InstalledPrograms.Find(voice.Program) is null)
            {
                Console.WriteLine($"{voice.Name}: not installed");
                continue;
            }

            var scores = WarnedOffices.Select(office => Score(bulletin, office, voice)).ToList();
            var errors = scores.Sum(score => score.Errors);
            var words = scores.Sum(score => score.Words);
            Console.WriteLine($"{voice.Name}: {errors} errors in {words} words, {100.0 * errors / words:0.0}%");
        }

        return 0;
    }

    private static (int Errors, int Words) Score(string bulletin, string office, SyntheticVoice voice)
    {
        var folder = Directory.CreateTempSubdirectory("tsupol-");
        try
        {
            var output = WriteAudio(bulletin, office, voice, folder);
            var script = Directory.GetFiles(output, "*-warning-en.txt").Order().MaxBy(path => new FileInfo(path).Length)!;
            var audio = Recogniser.VoiceIn(File.ReadAllBytes(Path.ChangeExtension(script, "wav")));
            var heard = Transcript.WordsOf(string.Join(' ', Recogniser.Hear(audio).Select(word => word.Text)));
            var said = Transcript.WordsOf(File.ReadAllText(script));
            Console.WriteLine($"  {office} said:  {string.Join(' ', said)}\n  {office} heard: {string.Join(' ', heard)}");
            return (Transcript.Errors(said, heard), said.Length);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string WriteAudio(string bulletin, string office, SyntheticVoice voice, DirectoryInfo folder)
    {
        var policies = folder.CreateSubdirectory("policies");
        var choice = Path.Combine(policies.CreateSubdirectory("speech").FullName, "choice.yaml");
        File.WriteAllText(choice, $"format: 1\nlanguage: en\nvoices: [{voice.Name}]\n");

        var output = Path.Combine(folder.FullName, "out");
        using var plan = new StringWriter();
        string[] arguments = ["run", bulletin, "--office", office, "--policies", policies.FullName, "--out", output, "--json"];
        var status = Cli.CommandLine.Run(arguments, new Terminal(plan, Console.Error, () => Stream.Null));
        if (status != 0 || $"{plan}".Contains("TP5060"))
        {
            throw new InvalidOperationException($"{voice.Name} did not speak the warning for {office}. It failed, or was too slow.");
        }

        return output;
    }
}
