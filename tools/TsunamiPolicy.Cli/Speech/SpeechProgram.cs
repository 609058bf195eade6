using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>Runs a speech program. The text goes in on standard input, and no shell ever sees it.</summary>
/// <param name="command">A program and its arguments. It writes a WAV file to {output}, or else to standard output.</param>
internal sealed class SpeechProgram(IReadOnlyList<string> command)
{
    private const string OutputSlot = "{output}";

    /// <summary>An alert cannot wait longer than this for one voice.</summary>
    public static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(20);

    public IReadOnlyList<string> Command => command;

    public TimeSpan Patience { get; init; } = UsualPatience;

    /// <exception cref="SpeechException">The program cannot be run, fails or takes too long.</exception>
    public byte[] Speak(string text)
    {
        var plainText = string.Concat(text.Select(WithoutMarkup));
        if (!command.Any(word => word.Contains(OutputSlot)))
        {
            return Run(command, plainText);
        }

        var folder = MakeFolder();
        try
        {
            var output = Path.Combine(folder.FullName, "voice.wav");
            Run([.. command.Select(word => word.Replace(OutputSlot, output))], plainText);
            return LimitedFile.Read(output, InputFiles.LargestRecording);
        }
        catch (InputException)
        {
            throw Failure("wrote no audio");
        }
        finally
        {
            Remove(folder);
        }
    }

    public SpeechException TooSlow() => Failure($"did not finish in {Patience.TotalSeconds:0.#} seconds");

    // Speech programs take orders in their text: phonemes in brackets, tags that name files, and control characters.
    private static char WithoutMarkup(char character) => character switch
    {
        '[' => '(',
        ']' => ')',
        '<' or '>' or '\\' => ' ',
        not '\n' when char.IsControl(character) => ' ',
        _ => character,
    };

    private SpeechException Failure(string what) => new(Words.OneLine($"the speech program '{command[0]}' {what}"));

    private byte[] Run(IReadOnlyList<string> words, string text)
    {
        using var process = Start(words);
        using var audio = new MemoryStream();
        var complaint = OnItsOwnThread(() => process.StandardError.ReadLine() + Drain(process.StandardError.BaseStream, Stream.Null));
        var heard = OnItsOwnThread(() => Drain(process.StandardOutput.BaseStream, audio));
        OnItsOwnThread(() =>
        {
            using var input = process.StandardInput.BaseStream;
            input.Write(Encoding.UTF8.GetBytes(text));
            return "";
        });
        if (Task.WaitAny([heard], Patience) < 0 || !process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw TooSlow();
        }

        if (process.ExitCode != 0)
        {
            var hasComplained = Task.WaitAny([complaint], 500) == 0 && complaint.IsCompletedSuccessfully && complaint.Result.Length > 0;
            throw Failure($"failed with status {process.ExitCode}{(hasComplained ? $" ({complaint.Result.TrimEnd('.')})" : "")}");
        }

        return audio.ToArray();
    }

    private Process Start(IReadOnlyList<string> words)
    {
        try
        {
            // Left to itself, .NET would prefer a file of that name in the current folder.
            var program = InstalledPrograms.Find(words[0]) ?? words[0];
            return Process.Start(new ProcessStartInfo(program, words.Skip(1))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Exception failure) when (failure is Win32Exception or InvalidOperationException or IOException)
        {
            throw Failure("is not installed or cannot be started");
        }
    }

    private static void Remove(DirectoryInfo folder)
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A temporary file left behind must not cost the voice.
        }
    }

    private static DirectoryInfo MakeFolder()
    {
        try
        {
            return Directory.CreateTempSubdirectory("tsupol-");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new SpeechException($"the speech program has no temporary folder to write in ({failure.Message.TrimEnd('.')})");
        }
    }

    // Each pipe blocks, and the thread pool may be busy or small.
    private static Task<string> OnItsOwnThread(Func<string> work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private static string Drain(Stream from, Stream to)
    {
        var buffer = new byte[64 * 1024];
        for (int count; (count = from.Read(buffer)) > 0;)
        {
            to.Write(buffer, 0, to.Length < InputFiles.LargestRecording ? count : 0);
        }

        return "";
    }
}
