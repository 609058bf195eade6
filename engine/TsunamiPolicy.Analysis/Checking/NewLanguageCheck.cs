using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>Adds to a policy's check all that each language which is not shipped still lacks, for it and for its offices.</summary>
internal sealed class NewLanguageCheck(Library library, Atlas atlas)
{
    /// <param name="checkedOffices">The profiles that were read. Those that the policy lists are read if they are needed.</param>
    public PolicyCheck AddTo(PolicyCheck check, IReadOnlyList<Office> checkedOffices)
    {
        if (check is not { Templates: { } set, Proof: { } proof })
        {
            return check;
        }

        var followers = checkedOffices.Where(office => office.Policy == set.Policy.Version.Id).ToList();
        var onAir = followers.SelectMany(office => office.Transmitters).SelectMany(transmitter => transmitter.Languages);
        List<Diagnostic> found = [];
        foreach (var language in set.Policy.Languages.Union(onAir).Where(LanguageGaps.IsNew))
        {
            var gaps = new LanguageGaps(set, language, library);
            var offices = checkedOffices.Count > 0 ? followers : Readable(set.Policy.Offices);
            found.AddRange(OfUndeclared(set, proof, language));
            found.AddRange(Unpromised(set.Policy, language));
            found.AddRange(gaps.OfFiles());
            found.AddRange(offices.Where(office => Speaks(office, set.Policy, language)).SelectMany(office => OfCoast(gaps, office)));
        }

        var fresh = found.Distinct().Except(check.Findings.Select(finding => finding.Diagnostic));
        return check with { Findings = [.. check.Findings, .. PolicyCheck.Plain(fresh)] };
    }

    // A transmitter's language that the policy does not declare has not been checked with the policy's templates.
    private static IEnumerable<Diagnostic> OfUndeclared(TemplateSet set, Proof proof, LanguageCode language)
    {
        if (set.Policy.Languages.Contains(language))
        {
            return [];
        }

        var scripts = proof.Scripts.Select(use => use.Script).Distinct().Where(script => set.Has(script, language));
        return scripts.SelectMany(script => set.DiagnosticsOf(script, language)).DistinctBy(TemplateErrors.IdentityOf);
    }

    // The proof says this too, but only once every template can be read.
    private static IEnumerable<Diagnostic> Unpromised(Policy policy, LanguageCode language)
    {
        var lines = policy.Promises.SelectMany(promise => promise.Lines).Where(line => line.Wording is not Wording.Length).ToList();
        if (policy.Languages.Contains(language) && lines.Count > 0 && !lines.Exists(line => line.IsFor(language)))
        {
            yield return PromiseFindings.Unguarded(policy, language).Diagnostic;
        }
    }

    private static bool Speaks(Office office, Policy policy, LanguageCode language)
    {
        var directives = policy.Rules.SelectMany(rule => rule.Duties).Select(duty => duty.Directive).ToList();
        var ofScripts = directives.OfType<Directive.Broadcast>().SelectMany(broadcast => broadcast.Languages);
        var ofProducts = directives.OfType<Directive.Issue>().SelectMany(issue => issue.Languages.DefaultIfEmpty(policy.Languages[0]));
        return office.Transmitters.SelectMany(transmitter => transmitter.Languages).Concat(ofScripts).Concat(ofProducts).Contains(language);
    }

    // A slip in a profile is reported when that profile is checked.
    private List<Office> Readable(IEnumerable<OfficeId> ids)
    {
        List<Office> offices = [];
        foreach (var id in ids)
        {
            try
            {
                offices.AddRange(library.Offices.LoadKnown([id]));
            }
            catch (InputException)
            {
                continue;
            }
        }

        return offices;
    }

    private IEnumerable<Diagnostic> OfCoast(LanguageGaps gaps, Office office) =>
        atlas.Basins.Any(basin => basin.Id == office.Basin) ? gaps.OfCoast(new OfficeArea(office, atlas)) : [];
}
