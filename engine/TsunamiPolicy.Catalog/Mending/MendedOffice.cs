using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>An office's profile and geography as a plan uses them, so that no slip in either costs the plan.</summary>
internal sealed class MendedOffice
{
    private static readonly ShippedTree Shipped = new("policies");

    private readonly MendedGeography? geography;
    private readonly Substitution? ofProfile;

    private MendedOffice(Library library, Office office, Substitution? ofProfile)
    {
        Office = office;
        this.ofProfile = ofProfile;
        geography = library.PolicyFiles is ShippedTree ? null : new MendedGeography(library.PolicyFiles, office.Basin);
        Library = geography is null ? library : new Library(geography, library.TemplateFiles) { NamedFiles = library.NamedFiles };
    }

    public Library Library { get; }

    public Office Office { get; }

    /// <summary>It grows as the geography is read.</summary>
    public IReadOnlyList<Substitution> Substitutions
    {
        get
        {
            var ofGeography = geography?.Substitutions ?? [];
            return ofProfile is null ? ofGeography : [ofProfile, .. ofGeography];
        }
    }

    /// <exception cref="InputException">There is no such office, or too little of its profile can be read and none is shipped.</exception>
    public static MendedOffice Load(Library library, string id)
    {
        if (OfficeId.TryParse(id.Trim()) is not { } office || library.Offices.PathOf(office) is not { } path)
        {
            return new MendedOffice(library, library.Offices.Load(id), null);
        }

        SourceText profile;
        try
        {
            profile = library.PolicyFiles.Read(path)!;
        }
        catch (InputException unreadable) when (ShippedProfile(office) is { } shipped)
        {
            return new MendedOffice(library, OfficeCatalog.Parse(shipped), Substitution.Of(unreadable, "the shipped profile is used"));
        }

        return Of(library, profile, office);
    }

    /// <param name="filedAs">The id in the file's name, where the profile was found by it.</param>
    /// <exception cref="InputException">Too little of the profile can be read, and none is shipped.</exception>
    public static MendedOffice Of(Library library, SourceText profile, OfficeId? filedAs)
    {
        if (profile.Origin == SourceOrigin.Shipped)
        {
            return new MendedOffice(library, ProfileReader.Read(profile, filedAs), null);
        }

        profile = ProfileFeeds.WithoutPasswords(profile);
        IReadOnlyList<Diagnostic> ErrorsIn(SourceText text) => ErrorsOfProfile(library, text, filedAs);
        var diagnostics = ErrorsIn(profile);
        if (diagnostics.Count == 0)
        {
            return new MendedOffice(library, ProfileReader.Read(profile, filedAs), null);
        }

        var id = filedAs ?? IdWrittenIn(profile);
        var shipped = id is null ? null : ShippedProfile(id);
        var mended = new YamlMender(shipped ?? LastResort(id), ErrorsIn).Mend(profile);
        var sound = mended?.Text ?? shipped ?? throw new InputException(diagnostics);
        var substitution = Substitution.Of(diagnostics, mended?.Used ?? "the shipped profile is used");
        return new MendedOffice(library, OfficeCatalog.Parse(sound), substitution);
    }

    private static SourceText? ShippedProfile(OfficeId office) => Shipped.Read($"offices/{office}.yaml");

    private static OfficeId? IdWrittenIn(SourceText profile)
    {
        var line = profile.Text.Split('\n').FirstOrDefault(line => line.StartsWith("id:", StringComparison.OrdinalIgnoreCase));
        return OfficeId.TryParse(line?[3..].Trim() ?? "") ?? OfficeId.TryParse(Path.GetFileNameWithoutExtension(profile.Name));
    }

    // A script names its time zone, so times in UTC are still true.
    private static SourceText? LastResort(OfficeId? id) =>
        id is null ? null : new SourceText("", $"format: 1\nid: {id}\nname: {id}\nstation: K{$"{id}"[..3]}\ntime-zone: UTC\n");

    private static IReadOnlyList<Diagnostic> ErrorsOfProfile(Library library, SourceText profile, OfficeId? filedAs)
    {
        try
        {
            var office = ProfileReader.Read(profile, filedAs);
            var atlas = new Atlas(new MendedGeography(library.PolicyFiles, office.Basin));
            var policy = ProfileErrors.UnknownPolicy(office, [.. library.Policies.Versions.Select(version => version.Id)]);
            List<Diagnostic> errors = [.. ProfileErrors.Against(office, atlas)];
            if (policy is not null)
            {
                errors.Add(policy);
            }

            return errors;
        }
        catch (InputException refusal) when (refusal.Diagnostics.Count > 0)
        {
            return refusal.Diagnostics;
        }
    }
}
