using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>Holds each version's files against its seal.</summary>
internal sealed class SealVerifier(TimeProvider clock)
{
    /// <param name="references">With none, every version of the office's policy, or else of the library.</param>
    /// <param name="office">Only the keys that it trusts are accepted.</param>
    /// <exception cref="InputException">A policy has errors and is not simply altered.</exception>
    public IReadOnlyList<Provenance> Verify(Library library, IReadOnlyList<string> references, Office? office)
    {
        if (references.Count == 0 && office is not null)
        {
            var own = library.Policies.Versions.Where(version => version.Id == office.Policy);
            references = [.. own.Select(version => $"{version}").DefaultIfEmpty($"{office.Policy}")];
        }

        var seals = library.Choose(references, clock.GetUtcNow())
            .Select(each => Verify(library, each.Name, each.Compilation, office?.TrustedKeys ?? []))
            .Select(provenance => provenance.Under(office?.Approval ?? ApprovalRule.None))
            .ToList();
        if (references.Count == 0)
        {
            seals.AddRange(SealsWithoutPolicy(library));
        }

        return seals;
    }

    // An edit that breaks a policy is still an edit, so what could be read of it is held against the seal.
    private static Provenance Verify(Library library, string name, Compilation compilation, IReadOnlyList<string> trustedKeys)
    {
        var policy = compilation.Partial ?? compilation.Require();
        var templates = new TemplateSet(policy, library.TemplateFiles);
        var provenance = Provenance.Of(policy, templates, library.SealsFor(name, policy.Version), trustedKeys);
        if (compilation.Policy is null && provenance.Status != SealStatus.Altered)
        {
            throw new InputException(compilation.Diagnostics);
        }

        return provenance;
    }

    private static IEnumerable<Provenance> SealsWithoutPolicy(Library library) =>
        from path in library.PolicyFiles.List("")
        where path.EndsWith(Seal.Extension, StringComparison.OrdinalIgnoreCase) && path.Count(character => character == '/') == 1
        let version = new PolicyVersion(new(path.Split('/')[0]), Path.GetFileNameWithoutExtension(path))
        where !library.Policies.Versions.Contains(version) && library.PolicyFiles.Read(Path.ChangeExtension(path, ".policy")) is null
        let seal = SealReader.Read(library.PolicyFiles.Read(path)!)
        select new Provenance(version, seal.Fingerprint, SealStatus.Altered, seal, ["its policy file is gone"]);
}
