using System.Globalization;
using Antlr4.Runtime;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>What a policy promises about the words of its scripts.</summary>
internal sealed class PromiseBinder(BindingScope scope, SourceNoteBinder notes, ConditionBinder conditions, DirectiveBinder directives)
{
    private const int MostWords = 10_000;

    private static readonly Level[] Levels = [Level.Warning, Level.Advisory, Level.Watch];

    /// <param name="declared">The only languages that it may name. Empty for any, as an included file may name some that go unused.</param>
    public WordPromise? Bind(DeclarationBlock block, IReadOnlyList<LanguageCode> declared)
    {
        var note = notes.Bind(block);
        var when = block.One<WhenClauseContext>() is { } clause ? conditions.Bind(clause.condition()) : Condition.Always;
        var nearby = (block.One<WhileClauseContext>()?.name() ?? []).Each(LevelName);
        var lines = block.All<ScriptClauseContext>().Each(line => Line(line, declared));
        if (when is null || nearby is null || lines is null || block.HasBadLine)
        {
            return null;
        }

        return new WordPromise(block.Name!, when, [.. Levels.Where(level => nearby.Contains(Name.Of(level)))], lines, note);
    }

    private Name? LevelName(NameContext word)
    {
        var names = Array.ConvertAll(Levels, level => Name.Of(level));
        return Array.Find(names, name => name == word.ToName())
            ?? scope.Fail<Name>(BindingErrors.NotAValue(word.Place(), new Name("while"), names));
    }

    private PromisedLine? Line(ScriptClauseContext line, IReadOnlyList<LanguageCode> declared)
    {
        var languages = (line.languages()?.name() ?? []).Each(word => Language(word, declared));
        var wording = line.wording() switch
        {
            SaysWordingContext says => Says(says),
            NeverWordingContext never => NeverSays(never),
            var length => Length((LengthWordingContext)length),
        };
        return languages is null || wording is null ? null : new PromisedLine([.. languages.Distinct()], wording, line.Place());
    }

    private LanguageCode? Language(NameContext word, IReadOnlyList<LanguageCode> declared)
    {
        var language = directives.Language(word);
        var isUndeclared = language is not null && declared.Count > 0 && !declared.Contains(language);
        return isUndeclared ? scope.Fail<LanguageCode>(BindingErrors.UndeclaredLanguage(word.Place())) : language;
    }

    private Wording? Says(SaysWordingContext syntax)
    {
        var phrases = Phrases(syntax.phrases());
        if (syntax.end is null)
        {
            return phrases is null ? null : new Wording.Says(phrases, null);
        }

        var end = syntax.end.Is("first") ? ScriptEnd.First : ScriptEnd.Last;
        return Count(syntax.NUMBER().Symbol) is { } count && phrases is not null ? new Wording.Says(phrases, new Reach(end, count)) : null;
    }

    private Wording.NeverSays? NeverSays(NeverWordingContext syntax)
    {
        var banned = Phrases(syntax.banned);
        var excuses = syntax.excuses is null ? [] : Phrases(syntax.excuses);
        return banned is null || excuses is null ? null : new Wording.NeverSays(banned, excuses);
    }

    private Wording.Length? Length(LengthWordingContext syntax) => Count(syntax.NUMBER().Symbol) is { } most ? new(most) : null;

    private IReadOnlyList<Phrase>? Phrases(PhrasesContext syntax) => syntax.STRING().Each(node => PhraseOf(node.Symbol));

    private Phrase? PhraseOf(IToken quoted)
    {
        var phrase = new Phrase(quoted.Unquote());
        return phrase.Heard.WordCount > 0
            ? phrase
            : scope.Fail<Phrase>(BindingErrors.Incomplete(quoted.Place(), "any word", "\"high ground\""));
    }

    private int? Count(IToken number)
    {
        var isWhole = int.TryParse(number.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var count);
        return isWhole && count is >= 1 and <= MostWords
            ? count
            : scope.Fail<int?>(BindingErrors.OutOfRange(number.Place(), "a number of words", "1", $"{MostWords:N0}"));
    }
}
