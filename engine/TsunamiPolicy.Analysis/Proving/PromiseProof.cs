using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Sampling;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>That a sample of every script, in every class of situation and every language, keeps each promise about its words.</summary>
internal sealed class PromiseProof
{
    private readonly ProofContext context;
    private readonly TemplateSet templates;
    private readonly List<(ScriptSample Sample, List<WordPromise> Promises)> samples;

    private PromiseProof(ProofContext context, TemplateSet templates)
    {
        (this.context, this.templates) = (context, templates);
        var space = context.Space;
        var scopes = Policy.Promises.Select(promise => (Promise: promise, Holds: space.UnderEveryAnswer(space.Of(promise.When)))).ToList();
        samples =
        [
            .. from placed in new ScriptClasses(space, context.Duties).Samples()
               let kept = scopes.Where(scope => IsNearby(scope.Promise, placed.Sample) && scope.Holds.Meets(placed.Situations))
               select (placed.Sample, kept.Select(scope => scope.Promise).ToList()),
        ];
    }

    private Policy Policy => context.Policy;

    public static IEnumerable<ProofFinding> In(ProofContext context, TemplateSet templates)
    {
        // A template that cannot be read has an error of its own, and would fail in every sample.
        var canRender = templates.Diagnostics.All(diagnostic => diagnostic.Code.Number == TemplateErrors.LeavesOutCode);
        return context.Policy.Promises.Count > 0 && canRender ? new PromiseProof(context, templates).Find() : [];
    }

    private static bool IsNearby(WordPromise promise, ScriptSample sample) =>
        promise.Nearby.Count == 0 || sample.Nearby.Any(promise.Nearby.Contains);

    private IEnumerable<ProofFinding> Find() => [.. Policy.Languages.SelectMany(Breaches), .. AboutNoScript(), .. UnguardedLanguages()];

    /// <summary>Each line is reported once in a language, with the first script that breaks it.</summary>
    private IEnumerable<ProofFinding> Breaches(LanguageCode language)
    {
        var renderer = new SampleRenderer(templates, language);
        HashSet<PromisedLine> broken = [];
        HashSet<string> failures = [];
        foreach (var (sample, promises) in samples.Where(each => each.Promises.Count > 0))
        {
            var script = renderer.Render(sample);
            if (script.Failure is { } failure)
            {
                if (failures.Add(failure))
                {
                    yield return PromiseFindings.CannotBeWorded(sample, language, failure, templates);
                }

                continue;
            }

            foreach (var promise in promises)
            {
                foreach (var line in promise.Lines)
                {
                    if (line.IsFor(language) && line.Wording.BreachIn(script.Heard) is not null && broken.Add(line))
                    {
                        yield return PromiseFindings.Broken(promise, line, sample, language, script, templates);
                    }
                }
            }
        }
    }

    private IEnumerable<ProofFinding> AboutNoScript() =>
        from promise in Policy.Promises
        where Policy.Effective is not null && Policy.Declares(promise.Note.Place)
        where !samples.Exists(each => each.Promises.Contains(promise))
        select PromiseFindings.AboutNoScript(promise);

    private IEnumerable<ProofFinding> UnguardedLanguages()
    {
        var lines = Policy.Promises.SelectMany(promise => promise.Lines).Where(line => line.Wording is not Wording.Length).ToList();
        return Policy.Languages.Where(language => lines.Count > 0 && !lines.Exists(line => line.IsFor(language)))
            .Select(language => PromiseFindings.Unguarded(Policy, language));
    }
}
