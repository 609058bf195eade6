using System.Text;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Publishing.Review;
using TsunamiPolicy.Publishing.Sealing;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing;

/// <summary>Puts a version where offices load it: seals one that is already in its folder, or writes and seals a draft.</summary>
internal sealed class Publisher(VersionSealer sealer)
{
    /// <exception cref="InputException">It fails its checks, or was published with other content.</exception>
    public SealedVersion Publish(PolicyCheck check, Library library, string sealPath, Signer? signer)
    {
        var version = sealer.Make(check, library, sealPath, signer);
        StagedFolder.WriteFile(sealPath, file => file.Write(Encoding.UTF8.GetBytes(version.Seal.Write())));
        return version;
    }

    /// <param name="reviewed">The stamp of the review that the person saw.</param>
    /// <exception cref="InputException">It may not be published, or is no longer what was reviewed.</exception>
    public void Publish(DraftReview review, RegionFolders folders, string? reviewed, bool acceptsCautions)
    {
        var draft = review.Draft;
        if (review.Refusal(reviewed, acceptsCautions) is { } refusal)
        {
            throw new InputException($"{draft.Version} was not published. {refusal}");
        }

        var policies = folders.WritablePolicies();
        var templates = draft.Saved.Files.Keys.Where(file => file != SavedDraft.PolicyFile)
            .Select(file => new NewFile(folders.WritableTemplates(), draft.PathOf(file), draft.TextOf(file).Source.Text))
            .ToList();
        var seal = new NewFile(policies, Seal.PathOf(draft.Version), "");
        var policy = new NewFile(policies, draft.PathOf(SavedDraft.PolicyFile), draft.Policy.Source.Text);
        RefuseToOverwrite([.. templates, seal, policy]);

        var version = sealer.Make(review.Check, draft.Library, seal.Location, signer: null);

        // The policy last, so that no desk ever finds the version without its templates and its seal.
        WriteAllOrNone([.. templates, seal with { Text = version.Seal.Write() }, policy], draft);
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
