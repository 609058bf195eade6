using System.IO.Compression;
using System.Text.Json;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>
/// An office's profile with the policies, geography and templates, as they were at one moment. The desk plans only from these.
/// </summary>
internal sealed record PolicySnapshot(
    SourceText Profile, IReadOnlyDictionary<string, SourceText> Policies, IReadOnlyDictionary<string, SourceText> Templates)
{
    private static readonly JsonSerializerOptions Strict = new()
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>What these files hold in place of mistakes in the office's own.</summary>
    public IReadOnlyList<Substitution> Substitutions { get; init; } = [];

    /// <summary>The digest of the bundle that brought the version. Null for a version from the office's own folders.</summary>
    public string? Bundle { get; init; }

    /// <summary>The ids of the keys that have taken over from those whose approvals the profile accepts.</summary>
    public IReadOnlyList<string> NextReviewerKeys { get; init; } = [];

    public string Digest
    {
        get
        {
            var files = Policies.Concat(Templates).Select(file => $"{file.Key} {Record.Digest.Of(file.Value.Text)}\n");
            var reports = Substitutions.Select(each => each.Report);
            return Record.Digest.Of(string.Concat(files.Append(Profile.Text).Concat(reports).Append(Bundle).Concat(NextReviewerKeys)));
        }
    }

    /// <exception cref="InputException">A file cannot be read.</exception>
    public static PolicySnapshot Of(MendedOffice mended)
    {
        // Copying reads every file, and so finds every mistake.
        var files = Of(mended.Library, mended.Office);
        return files with { Substitutions = mended.Substitutions };
    }

    /// <exception cref="InputException">A file cannot be read.</exception>
    public static PolicySnapshot Of(Library library, Office office) =>
        new(office.Source, Copy(library.PolicyFiles), Copy(library.TemplateFiles));

    /// <exception cref="InputException">The bytes are no snapshot.</exception>
    public static PolicySnapshot Unpack(byte[] packed)
    {
        try
        {
            using var unzipped = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            return JsonSerializer.Deserialize<PolicySnapshot>(unzipped, Strict) ?? throw new JsonException();
        }
        catch (Exception damage) when (damage is JsonException or InvalidDataException)
        {
            throw new InputException("the copy of the policy files in the journal is damaged");
        }
    }

    public byte[] Pack()
    {
        using var packed = new MemoryStream();
        using (var zipped = new GZipStream(packed, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(zipped, new { Profile, Policies, Templates, Substitutions, Bundle, NextReviewerKeys });
        }

        return packed.ToArray();
    }

    /// <summary>A bundle's signature covers its seal, so the seal of a delivered version needs none of its own.</summary>
    /// <exception cref="InputException">The profile is broken.</exception>
    public Office ReadOffice()
    {
        var office = OfficeCatalog.Parse(Profile);
        if (Bundle is null)
        {
            return office;
        }

        return office with { TrustedKeys = [], Approval = office.Approval with { Keys = [.. office.Approval.Keys, .. NextReviewerKeys] } };
    }

    public Library Open() => new(new HeldFiles(new(Policies)), new HeldFiles(new(Templates)));

    // Only the kinds that a plan reads: a signing key that lies in the folder must not reach the journal.
    private static Dictionary<string, SourceText> Copy(ISourceTree tree) => tree.List("")
        .Where(path => Path.GetExtension(path).ToLowerInvariant()
            is ".policy" or ReviewRecord.Extension or ".seal" or ".yaml" or ".yml" or ".sbn" or ".withdrawn")
        .Where(path => !path.StartsWith("offices/", StringComparison.OrdinalIgnoreCase))
        .ToDictionary(path => path, path => tree.Read(path)!);
}
