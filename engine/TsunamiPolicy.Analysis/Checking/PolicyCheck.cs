using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>All that is known against one policy: its text, its templates and its proof.</summary>
/// <param name="Proof">Null when the policy has errors or is too large, so that nothing was proved.</param>
internal sealed record PolicyCheck(string Name, Proof? Proof, TemplateSet? Templates, IReadOnlyList<ProofFinding> Findings)
{
    public bool Passed => Proof is not null && !Findings.Any(finding => finding.Diagnostic.IsError);

    /// <param name="name">What to call a file that has no readable heading.</param>
    public static PolicyCheck Of(string name, Compilation compilation, ISourceTree templates) =>
        Of(name, compilation, templates, Proof.Of);

    /// <summary>Also holds the zones and transmitters that it names against its offices.</summary>
    public static PolicyCheck Of(string name, Compilation compilation, Library library)
    {
        var check = Of(name, compilation, library.TemplateFiles);
        var strays = check.Proof is { } proof ? GroupCheck.Of(proof.Policy, library) : [];
        return check with { Findings = [.. check.Findings, .. Plain(strays)] };
    }

    /// <summary>For a desk, which must not lose a version or wait for a check that bars only publication.</summary>
    public static PolicyCheck ForLoading(string name, Compilation compilation, ISourceTree templates) =>
        Of(name, compilation, templates, set => Proof.ForLoading(set.Policy));

    private static PolicyCheck Of(string name, Compilation compilation, ISourceTree templates, Func<TemplateSet, Proof> prove)
    {
        name = $"{compilation.Partial?.Version.ToString() ?? name}";
        if (compilation.Policy is not { } policy)
        {
            return new PolicyCheck(name, null, null, Plain(compilation.Diagnostics));
        }

        try
        {
            var set = new TemplateSet(policy, templates);
            var proof = prove(set);
            var proved = proof.Findings
                .OrderBy(finding => !policy.Declares(finding.Diagnostic.Place))
                .ThenBy(finding => finding.Diagnostic.Place.Start);
            var ofDesk = new DeskWording(policy, templates).Check(set);
            var ofTemplates = set.Diagnostics.Concat(ofDesk).Append(NewerWording.Of(policy, set)).OfType<Diagnostic>();
            return new PolicyCheck(name, proof, set, [.. Plain(compilation.Diagnostics), .. proved, .. Plain(ofTemplates)]);
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            return new PolicyCheck(name, null, null, Plain(refusal.Diagnostics));
        }
    }

    /// <summary>An office's profile, held against this policy. Empty when nothing was proved.</summary>
    public IReadOnlyList<ProofFinding> Against(Office office) => Proof is null ? [] :
    [
        .. Plain(LocalChoices.Check(office, Proof.Policy)),
        .. Plain(Unlisted(office, Proof.Policy)),
        .. MissingScripts(office, Proof),
        .. Plain(PromiseFindings.OfClosings(office, Proof.Policy)),
    ];

    public static IReadOnlyList<ProofFinding> Plain(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(each => new ProofFinding(each, []))];

    public static SourcePlace PlaceOf(Office office, string word) =>
        office.Source.At(Math.Max(0, office.Source.Text.IndexOf(word, StringComparison.OrdinalIgnoreCase)), word.Length);

    private static IEnumerable<Diagnostic> Unlisted(Office office, Policy policy)
    {
        if (policy.Offices.Count > 0 && !policy.Offices.Contains(office.Id))
        {
            yield return Diagnostic.Warning(
                4013,
                PlaceOf(office, "policy:"),
                $"{policy.Version} does not list {office.Id}, so its proof does not cover this office",
                $"add {office.Id} to the policy's offices");
        }
    }

    private IEnumerable<ProofFinding> MissingScripts(Office office, Proof proof) =>
        from transmitter in office.Transmitters.SelectMany(each => each.Languages.Select(language => (each.Id, Language: language)))
            .DistinctBy(each => each.Language)
        where !proof.Policy.Languages.Contains(transmitter.Language)
        let missing = proof.Scripts
            .Where(use => use.Offices.Contains(Model.Name.Of(office.Id)) || !proof.Policy.Offices.Contains(office.Id))
            .Where(use => !Templates!.Has(use.Script, transmitter.Language))
            .ToList()
        where missing.Count > 0
        let scripts = Words.List(missing.Select(use => $"'{use.Script}'").Distinct(), "or")
        select new ProofFinding(
            Diagnostic.Error(
                4008,
                PlaceOf(office, $"{transmitter.Id}"),
                $"{transmitter.Id} broadcasts in '{transmitter.Language}', in which {Name} has no script {scripts}",
                $"write them, and words.yaml, in the templates folder {proof.Policy.Version.Id}/{transmitter.Language}"),
            [.. missing.Select(use => use.Rule.Name).Distinct()]);
}
