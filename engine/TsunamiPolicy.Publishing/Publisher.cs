using System.Text;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Approvals;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Review;
using TsunamiPolicy.Publishing.Sealing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing;

/// <summary>Puts a version where offices load it: seals one that is already in its folder, or writes and seals a draft.</summary>
internal sealed class Publisher(VersionSealer sealer, TimeProvider clock)
{
    /// <summary>For a version's record, where nobody signs in and no name is given.</summary>
    private const string Unnamed = "someone unnamed";

    /// <param name="person">Who publishes. With none, a version that had no review gets no record.</param>
    /// <exception cref="InputException">It fails its checks, lacks a required approval, or was published with other content.</exception>
    public SealedVersion Publish(PolicyCheck check, Library library, string sealPath, Signer? signer, string? person = null)
    {
        var filed = new FiledReview(check, library, sealPath);
        var isFirstTime = FolderTree.TryReadFile(sealPath) is null;
        var review = check.Proof is null ? null : filed.Read();
        if (isFirstTime && review?.Obstacle is { } obstacle)
        {
            throw new InputException($"{check.Name} was not published. {obstacle}\n  help: 'tsupol review --help' lists the steps");
        }

        var once = Once(signer);
        var version = sealer.Make(check, library, sealPath, once);
        var seal = version.Seal.Write();
        if (isFirstTime && Recorded(review!, person, once) is { } record)
        {
            filed.Write(record);
        }

        StagedFolder.WriteFile(sealPath, file => file.Write(Encoding.UTF8.GetBytes(seal)));
        return version with { Caution = isFirstTime ? review!.Caution : null };
    }

    /// <param name="reviewed">The stamp of the review that the person saw.</param>
    /// <exception cref="InputException">It may not be published, or is no longer what was reviewed.</exception>
    public void Publish(DraftReview review, RegionFolders folders, string? reviewed, bool acceptsCautions, string? person)
    {
        var draft = review.Draft;
        if (review.Refusal(reviewed, acceptsCautions) is { } refusal)
        {
            throw new InputException($"{draft.Version} was not published. {refusal}");
        }

        var policies = folders.WritablePolicies();
        var others = draft.Saved.Files.Keys.Where(file => file != SavedDraft.PolicyFile)
            .Select(file => new NewFile(folders.WritableTemplates(), draft.PathOf(file), draft.TextOf(file).Source.Text))
            .ToList();
        var name = string.IsNullOrWhiteSpace(person) ? null : person;
        var signer = folders.OpenKey is { } openKey ? new Signer(name ?? "the workbench", openKey) : null;
        if (Recorded(review.Approval!, name, signer) is { } record)
        {
            others.Add(new NewFile(policies, ReviewRecord.PathOf(draft.Version), ReviewFile.Write(record)));
        }

        var seal = new NewFile(policies, Seal.PathOf(draft.Version), "");
        var policy = new NewFile(policies, draft.PathOf(SavedDraft.PolicyFile), draft.Policy.Source.Text);
        RefuseToOverwrite([.. others, seal, policy]);

        var version = sealer.Make(review.Check, draft.Library, seal.Location, signer);

        // The policy last, so that no desk ever finds the version without its templates, its record and its seal.
        WriteAllOrNone([.. others, seal with { Text = version.Seal.Write() }, policy], draft);
    }

    // Opening a key may create it, and both the seal and the record need it.
    private static Signer? Once(Signer? signer)
    {
        if (signer is null)
        {
            return null;
        }

        var key = new Lazy<SigningKey>(signer.OpenKey);
        return signer with { OpenKey = () => key.Value };
    }

    /// <summary>The record with the publication at its end. Null where it would say no more than the seal.</summary>
    private ReviewRecord? Recorded(VersionReview review, string? person, Signer? signer)
    {
        if (review.Record.Steps.Count == 0 && person is null)
        {
            return null;
        }

        var request = new ReviewRequest(ReviewAction.Published, person ?? signer?.Name ?? Unnamed, null) { OpenKey = signer?.OpenKey };
        return review.After(request, clock.GetUtcNow()).Record;
    }

    private static void RefuseToOverwrite(IEnumerable<NewFile> files)
    {
        if (files.Select(file => file.Location).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException($"{taken}: this exists, and is never overwritten. Move it away, or choose another effective date.");
        }
    }

    private static void WriteAllOrNone(IEnumerable<NewFile> files, OpenDraft draft)
    {
        List<NewFile> written = [];
        try
        {
            foreach (var file in files)
            {
                file.Folder.Write(file.Path, file.Text, overwrite: false);
                written.Add(file);
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            written.ForEach(file => file.Folder.Delete(file.Path));
            throw new InputException($"{draft.Version} was not published, and the draft is kept. {error.Message}");
        }
    }

    private sealed record NewFile(WritableFolder Folder, string Path, string Text)
    {
        public string Location => Folder.PathOf(Path);
    }
}
