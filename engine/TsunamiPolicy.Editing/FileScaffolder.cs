using System.Globalization;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing;

internal enum LibraryFolder
{
    Policies,
    Templates,
}

/// <param name="Path">Within the folder.</param>
internal sealed record NewFile(LibraryFolder Folder, string Path, string Text);

/// <summary>
/// The first text of a new file, which already passes check. Each method throws <see cref="InputException"/> on a bad request.
/// </summary>
internal sealed class FileScaffolder(Library library)
{
    public NewFile Policy(string id, DateOnly effective)
    {
        id = UnusedId(id);
        using var starter = new StreamReader(typeof(FileScaffolder).Assembly.GetManifestResourceStream("Starter.policy")!);
        var text = starter.ReadToEnd().ReplaceLineEndings("\n").Replace("{id}", id).Replace("{effective}", Edition(effective));
        return new NewFile(LibraryFolder.Policies, PolicyCatalog.PathOf(new PolicyVersion(new Name(id), Edition(effective))), text);
    }

    /// <summary>A region's own policy, which starts as a copy of another. The policy's file comes first.</summary>
    /// <param name="reference">An id for its latest version, or id@version.</param>
    public IReadOnlyList<NewFile> PolicyFrom(string reference, string id, DateOnly effective)
    {
        var first = new PolicyVersion(new Name(UnusedId(id)), Edition(effective));
        var original = library.Policies.Resolve(reference, DateTimeOffset.MaxValue);
        if (PolicyCatalog.DateOf(original.Edition) is null)
        {
            throw new InputException($"{original} is only included by other policies. Start from one that offices follow.");
        }

        var text = PolicyCopy.Of(library.Policies.Compile(original).Require(), first);
        var keys = library.TemplateFiles.List($"{original.Id}".ToLowerInvariant())
            .Select(path => path.Split('/'))
            .Where(parts => parts.Length == 3 || (parts.Length == 4 && parts[1] == original.Edition))
            .Select(parts => string.Join('/', parts[^2..]))
            .Distinct();
        NewFile CopyOf(string key) =>
            new(LibraryFolder.Templates, $"{FolderOf(first)}/{key}", TemplateSet.Locate([original], library.TemplateFiles, key)!.Text);
        return [new(LibraryFolder.Policies, PolicyCatalog.PathOf(first), text), .. keys.Select(CopyOf)];
    }

    /// <summary>A copy under a new date or, for a policy that is only included, the next number. The policy's file comes first.</summary>
    /// <param name="reference">An id for its latest version, or id@version.</param>
    public IReadOnlyList<NewFile> NextVersion(string reference, DateOnly effective)
    {
        var earlier = library.Policies.Resolve(reference, DateTimeOffset.MaxValue);
        var latest = library.Policies.Resolve($"{earlier.Id}", DateTimeOffset.MaxValue);
        var policy = library.Policies.Compile(earlier).Require();
        if (PolicyCatalog.DateOf(latest.Edition) >= effective)
        {
            throw new InputException($"{latest} already exists. A new version needs a later effective date.");
        }

        var next = earlier with { Edition = long.TryParse(latest.Edition, out var number) ? $"{number + 1}" : Edition(effective) };
        var source = policy.Files[0].Text;
        var edition = PolicySyntax.Parse(source).Blocks[0].Clauses.First(line => line.Start.Is("effective", "version")).Stop.Place();
        var text = source.Text[..edition.Start] + next.Edition + source.Text[edition.End..];

        // Templates that belong to the old edition alone would otherwise be lost to the new one.
        var (old, own) = (FolderOf(earlier), FolderOf(next));
        return
        [
            new(LibraryFolder.Policies, PolicyCatalog.PathOf(next), text),
            .. library.TemplateFiles.List(old)
                .Select(path => new NewFile(LibraryFolder.Templates, own + path[old.Length..], library.TemplateFiles.Read(path)!.Text)),
        ];
    }

    /// <summary>Copies of a template that a version uses, in each language, where a change touches that version alone.</summary>
    public IReadOnlyList<NewFile> Template(string reference, string name)
    {
        var version = library.Policies.Resolve(reference, DateTimeOffset.MaxValue);
        var used = new TemplateSet(library.Policies.Compile(version).Require(), library.TemplateFiles).Files;
        var copies = used.Where(file => new Name(Path.GetFileNameWithoutExtension(file.Key)) == new Name(name))
            .Select(file => new NewFile(LibraryFolder.Templates, $"{FolderOf(version)}/{file.Key}", file.Value.Text))
            .ToList();
        var known = used.Keys.Select(file => Path.GetFileNameWithoutExtension(file)).Distinct().ToList();
        if (copies.Count == 0)
        {
            var help = Spelling.Help(name, known) ?? $"use {Words.List(known, "or")}";
            throw new InputException($"{version} uses no template '{name}': {help}");
        }

        return copies;
    }

    /// <summary>The English files that a policy uses, copied into a new language's folder to be translated.</summary>
    public IReadOnlyList<NewFile> Language(string reference, string code)
    {
        var language = LanguageCode.TryParse(code) ?? throw new InputException($"'{code}' is not a language's code, such as fr or haw.");
        var policy = library.Policies.Compile(library.Policies.Resolve(reference, DateTimeOffset.MaxValue)).Require();
        return LanguageCopy.Of(policy, library.TemplateFiles, language);
    }

    /// <summary>The office's present profile, with any of these values in place of its own. Null when there is none.</summary>
    public NewFile? CopyOfProfile(OfficeId office, string? policyId, string? basin, string? timeZone)
    {
        if (library.Offices.PathOf(office) is not { } path)
        {
            return null;
        }

        var editor = new YamlEditor(library.PolicyFiles.Read(path)!);
        if (policyId is not null)
        {
            editor.Set(["policy"], $"{library.Policies.Resolve(policyId, DateTimeOffset.MaxValue).Id}");
        }

        if (basin is not null)
        {
            editor.Set(["basin"], $"{library.Atlas.Basin(new Name(basin)).Id}");
        }

        if (timeZone is not null)
        {
            editor.Set(["time-zone"], YamlEditor.Quote(Words.OneLine(timeZone)));
        }

        var file = new NewFile(LibraryFolder.Policies, path, editor.Source.Text);
        return timeZone is null ? file : Checked(file);
    }

    /// <param name="timeZone">Such as America/Anchorage.</param>
    public NewFile Profile(OfficeId office, string policyId, string basin, string timeZone)
    {
        var policy = library.Policies.Compile(library.Policies.Resolve(policyId, DateTimeOffset.MaxValue)).Require();
        var choices = policy.Options.Select(option => $"  # {option.Fact}: {option.Fact.Default}  # {LocalChoices.Allowed(option)}\n");
        var text = $$"""
            format: 1
            id: {{office}}
            name: {{office}}  # as in product headings, such as San Francisco CA
            # station: KXXX  # heads products and ends each SAME header
            policy: {{policy.Version.Id}}
            basin: {{library.Atlas.Basin(new Name(basin)).Id}}
            time-zone: '{{Words.OneLine(timeZone).Replace("'", "''")}}'

            # The states and seas whose geography files give zones to this office, as in [CA, PZ].
            states: []

            # Local choices, each shown with its default.
            options:
            {{string.Concat(choices)}}
            headings:
              # - {id: SPS{{$"{office}"[..3]}}, type: WWUS86}

            # Nothing is broadcast until a transmitter is listed.
            transmitters:
              # WXX00:
              #   site: Its name
              #   counties: [006097]

            """;
        return Checked(new NewFile(LibraryFolder.Policies, $"offices/{office}.yaml", text));
    }

    private static NewFile Checked(NewFile file)
    {
        try
        {
            OfficeCatalog.Parse(new SourceText(file.Path, file.Text));
            return file;
        }
        catch (InputException refusal) when (refusal.Diagnostics is [var diagnostic, ..])
        {
            throw new InputException(diagnostic.Help is null ? diagnostic.Message : $"{diagnostic.Message}: {diagnostic.Help}");
        }
    }

    private static string Edition(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static string FolderOf(PolicyVersion version) => $"{version.Id}/{version.Edition}".ToLowerInvariant();

    private string UnusedId(string typed)
    {
        var id = typed.ToLowerInvariant();
        if (TokenExtensions.Of(new SourceText("", id)) is not [{ Type: PolicyLexer.WORD } word]
            || word.Text != id
            || id.Length > SyntaxLimits.LongestName
            || id.AsSpan().ContainsAny('.', '_')
            || id is "offices" or "geography" or "speech")
        {
            throw new InputException($"'{id}' cannot be a policy's id. Use letters, digits and hyphens, as in my-region.");
        }

        if (library.Policies.Versions.Any(version => version.Id == new Name(id)))
        {
            throw new InputException($"There is already a policy '{id}'. To change it, start a new version.");
        }

        return id;
    }
}
