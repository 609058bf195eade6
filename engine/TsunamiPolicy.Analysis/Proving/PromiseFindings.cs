using TsunamiPolicy.Analysis.Sampling;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>One method for each finding about the words. docs/diagnostics-proof.md explains the codes.</summary>
internal static class PromiseFindings
{
    private const int Width = 100;

    public static ProofFinding Broken(
        WordPromise promise, PromisedLine line, ScriptSample sample, LanguageCode language, RenderedSample script, TemplateSet templates)
    {
        var message = $"promise '{promise.Name}' is broken: script '{sample.Script}' in '{language}' {line.Wording.BreachIn(script.Heard)}";
        var files = templates.FilesIn(language).Select(file => file.Value).OrderBy(file => file.Origin != SourceOrigin.Own);
        var said = line.Wording is Wording.NeverSays never ? PlaceOf(never, script.Heard, files) : null;
        List<string> help =
        [
            $"reword the template. The promise is at {line.Place}, and holds {promise.Scope}.",
            $"This is the script for {sample}:",
        ];
        var lines = help.SelectMany(sentence => Wrap(sentence, "")).Concat(script.Text.Split('\n').SelectMany(text => Wrap(text, "> ")));
        var place = said ?? PlaceOf(sample.Script, language, templates);
        return new ProofFinding(Diagnostic.Error(4040, place, message, string.Join('\n', lines)), [promise.Name]);
    }

    public static ProofFinding CannotBeWorded(ScriptSample sample, LanguageCode language, string failure, TemplateSet templates)
    {
        var message = $"script '{sample.Script}' in '{language}' cannot be worded for {sample}";
        var help = $"{failure}\nPut each fact that can be missing inside an 'if'.";
        return new ProofFinding(Diagnostic.Error(4041, PlaceOf(sample.Script, language, templates), message, help), []);
    }

    public static ProofFinding AboutNoScript(WordPromise promise)
    {
        var message = $"promise '{promise.Name}' promises nothing, since no script is read {promise.Scope}";
        return new ProofFinding(Diagnostic.Warning(4042, promise.Note.Place, message, "mend its condition"), [promise.Name]);
    }

    public static ProofFinding Unguarded(Policy policy, LanguageCode language)
    {
        var message = $"no promise says what the scripts in '{language}' must say or never say";
        var help = $"add a promise with lines such as: script in {language} says \"...\" within the first 30 words";
        return new ProofFinding(Diagnostic.Warning(4043, policy.Note.Place, message, help), []);
    }

    /// <summary>An office's closing sentence ends every script of a standing alert, and is in no template.</summary>
    public static IEnumerable<Diagnostic> OfClosings(Office office, Policy policy) =>
        from local in office.Local.Words
        where local.Value.Closing is not null
        from promise in policy.Promises
        where promise.Nearby.Count == 0 && HoldsForAStandingAlert(promise, office)
        from line in promise.Lines
        where line.IsFor(local.Key)
        let said = (line.Wording as Wording.NeverSays)?.FirstSaidIn(new HeardText(local.Value.Closing!))
        where said is not null
        select Diagnostic.Warning(
            4044,
            PlaceOf(said, [office.Source]) ?? office.Source.At(0, 0),
            $"the closing sentence of {office.Id} in '{local.Key}' says {said}, which promise '{promise.Name}' rules out",
            "reword it");

    private static bool HoldsForAStandingAlert(WordPromise promise, Office office) =>
        new[] { Level.Warning, Level.Advisory, Level.Watch }
            .Select(level => Occasions.Complete(Situation.Unknown.With(Facts.Alert, level).With(Facts.Office, Name.Of(office.Id))))
            .Any(situation => promise.When.Given(situation) == Condition.Always);

    private static IEnumerable<string> Wrap(string text, string margin) =>
        Words.Wrap(text.Split(' '), Width).Select(line => (margin + line).TrimEnd());

    private static SourcePlace PlaceOf(Name script, LanguageCode language, TemplateSet templates) =>
        templates.Files[$"{language}/{script}{TemplateSet.Extension}".ToLowerInvariant()].At(0, 0);

    /// <summary>Null when the phrase is put together from several lines or names.</summary>
    private static SourcePlace? PlaceOf(Wording.NeverSays never, HeardText script, IEnumerable<SourceText> files)
    {
        var said = never with { Phrases = [never.FirstSaidIn(script)!] };
        var lines = files.SelectMany(LinesOf).Where(line => said.BreachIn(new HeardText(line.Text)) is not null).ToList();

        // Other scripts may rightly say it, so a line that is heard in this one comes first.
        return lines.Find(line => script.Contains(new HeardText(line.Text))) ?? lines.FirstOrDefault();
    }

    private static SourcePlace? PlaceOf(Phrase phrase, IEnumerable<SourceText> files) =>
        files.SelectMany(LinesOf).LastOrDefault(line => new HeardText(line.Text).Contains(phrase.Heard));

    private static IEnumerable<SourcePlace> LinesOf(SourceText file)
    {
        var start = 0;
        foreach (var line in file.Text.Split('\n'))
        {
            var text = line.TrimStart();
            yield return file.At(start + line.Length - text.Length, text.Length);
            start += line.Length + 1;
        }
    }
}
