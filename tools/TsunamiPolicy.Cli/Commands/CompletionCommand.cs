using System.CommandLine;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Cli.Display;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>The script asks tsupol itself at each key press, so it never goes out of date.</summary>
internal sealed class CompletionCommand(Terminal terminal) : ICommand
{
    private const string Bash = """
        _tsupol() {
          local word=${COMP_WORDS[COMP_CWORD]} line=${COMP_LINE#* } candidate
          COMPREPLY=()
          while IFS= read -r candidate; do
            [[ -n $candidate && $candidate == "$word"* && ($word == -* || $candidate != [-/]*) ]] && COMPREPLY+=("$candidate")
          done < <(tsupol "[suggest:$((COMP_POINT - ${#COMP_LINE} + ${#line}))]" "$line" 2>/dev/null)
        }
        complete -o default -F _tsupol tsupol

        """;

    /// <summary>Offers the shipped offices and policies wherever an option takes one. They are only read when asked for.</summary>
    public static void OfferNames(RootCommand root)
    {
        foreach (var option in root.Subcommands.SelectMany(command => command.Options))
        {
            if (option.Name == "--office")
            {
                option.CompletionSources.Add(_ => Library.OfShippedFiles().Offices.Ids.Select(id => $"{id}"));
            }
            else if (option.Name == "--policy")
            {
                option.CompletionSources.Add(
                    _ => Library.OfShippedFiles().Policies.Versions.Select(version => $"{version.Id}").Distinct());
            }
        }
    }

    public Command Build()
    {
        var command = CommandParts.Describe(
            "completion",
            "Print a script that lets a shell complete commands, options, offices and policies.",
            "source <(tsupol completion bash)");
        var shell = new Argument<string>("SHELL").AcceptOnlyFromAmong("bash", "zsh");
        command.Add(shell);
        return command.Does(arguments =>
        {
            terminal.Out.Write(
                arguments.GetValue(shell) == "zsh" ? "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + Bash : Bash);
            return ExitStatus.Done;
        });
    }
}
