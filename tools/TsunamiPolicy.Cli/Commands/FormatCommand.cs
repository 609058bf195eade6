using System.CommandLine;
using System.Text;
using System.Text.Unicode;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class FormatCommand(Terminal terminal, InputFiles files) : ICommand
{
    public Command Build()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Policy files, or folders of them; - formats standard input to standard output",
            Arity = ArgumentArity.OneOrMore,
        };
        var check = new Option<bool>("--check") { Description = "Change nothing, and exit 1 if a file needs formatting" };
        var command =
            CommandParts.Describe("fmt", "Give policies the one layout, with tables aligned and comments kept.", "tsupol fmt policies");
        command.Add(paths);
        command.Add(check);
        return command.Does(arguments =>
            arguments.GetRequiredValue(paths).SelectMany(Expand).Distinct().ToList().Max(path => Try(path, arguments.GetValue(check))));
    }

    private static IEnumerable<string> Expand(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        var found = FolderTree.OfFolder(path).List("").Where(file => file.EndsWith(".policy", StringComparison.OrdinalIgnoreCase)).ToList();
        if (found.Count == 0)
        {
            throw new InputException($"{path}: this folder holds no .policy file.");
        }

        return found.Select(file => Path.Combine(path, file));
    }

    // The code page of a file that is not Unicode was only a guess, so its letters must go back as the bytes that they were.
    private static byte[] Encode(string path, string text, byte[] original)
    {
        if (Utf8.IsValid(original) || original.Contains((byte)0))
        {
            return Encoding.UTF8.GetBytes(text);
        }

        const byte OpeningQuote = 0x93, ClosingQuote = 0x94;
        static IEnumerable<byte> Letters(byte[] bytes) => bytes.Where(each => each > 127 && each is not (OpeningQuote or ClosingQuote));
        var encoded = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text);
        if (!Letters(encoded).SequenceEqual(Letters(original)))
        {
            throw new InputException($"{path}: formatting could change some of its letters. Save it as UTF-8, and try again.");
        }

        return encoded;
    }

    // A link stays a link, and the file keeps its permissions.
    private static void Replace(string path, byte[] content)
    {
        var target = new FileInfo(File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? path);
        if (target.IsReadOnly)
        {
            throw new InputException($"{path}: the file is read-only.");
        }

        StagedFolder.WriteFile(target.FullName, stream =>
        {
            stream.Write(content);
            if (!OperatingSystem.IsWindows() && stream is FileStream file)
            {
                File.SetUnixFileMode(file.SafeFileHandle, target.UnixFileMode);
            }
        });
    }

    private ExitStatus Try(string path, bool onlyCheck)
    {
        try
        {
            return Format(path, onlyCheck);
        }
        catch (InputException refusal)
        {
            terminal.Complain(refusal.Message);
            return ExitStatus.BadInput;
        }
    }

    private ExitStatus Format(string path, bool onlyCheck)
    {
        var bytes = files.Read(path, FolderTree.LargestFile);
        var source = SourceText.Decode(InputFiles.NameOf(path), bytes);
        var formatted = PolicyFormatter.Format(source);
        if (path == "-" && !onlyCheck)
        {
            terminal.Out.Write(formatted);
            return ExitStatus.Done;
        }

        if (formatted == source.Text)
        {
            return ExitStatus.Done;
        }

        if (path != "-" && File.Exists(Path.ChangeExtension(path, Seal.Extension)))
        {
            terminal.Write(new Report().Line($"{path}: left as it is, since a published version never changes"));
            return ExitStatus.Done;
        }

        if (onlyCheck)
        {
            var first = source.At(source.Text.AsSpan().CommonPrefixLength(formatted), 0);
            terminal.Write(new Report().Line($"{first}: needs formatting", Emphasis.Caution));
            return ExitStatus.Findings;
        }

        Replace(path, Encode(path, formatted, bytes));
        terminal.Write(new Report().Line($"{path}: formatted"));
        return ExitStatus.Done;
    }
}
