using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing;
using TsunamiPolicy.Publishing.Drafts;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>A draft as the workbench stores it.</summary>
internal sealed class DraftFuzzTests
{
    private const string Id = "0a";

    private const string Draft = """
        {
          "format": 1,
          "id": "0a",
          "purpose": "A bell",
          "started_from": "p@2030-01-01",
          "follows": "p@2030-01-01",
          "edition": "2030-03-01",
          "edited": "2030-02-04T18:00:00+00:00",
          "edited_by": "ab",
          "files": {"policy": "policy p\n  title \"T\"\n  effective 2030-03-01\n", "en/own.sbn": "Move inland."},
          "record": null,
          "new_policy": null
        }
        """;

    private readonly Library library =
        new(new MemoryTree { ["p/2030-01-01.policy"] = "policy p\n  title \"T\"\n  effective 2030-01-01\n" }, new MemoryTree());

    [Test]
    public void A_damaged_draft_is_refused_or_can_be_reviewed()
    {
        using var folder = new ScratchFolder();
        using var services = new ServiceCollection()
            .AddSingleton(TimeProvider.System)
            .AddDrafts(new RegionFolders(folder.Root, folder.Root))
            .BuildServiceProvider();
        Fuzzer.Run(150, mutator =>
        {
            var path = folder.Write($".drafts/{Id}.json", mutator.Damage(Draft));
            var draft = Refusals.ReadOrRefuse(path, () => services.GetRequiredService<DraftStore>().Read(Id));
            return draft is not null && IsReviewed(services.GetRequiredService<DraftWorkflow>());
        });
    }

    [TestCase("p@2030-01-01", "..@2030-01-01")]
    [TestCase("\"2030-03-01\"", "\"../2030-03-01\"")]
    public void A_draft_that_would_be_published_in_another_folder_is_damaged(string sound, string damaged)
    {
        using var folder = new ScratchFolder();
        folder.Write($".drafts/{Id}.json", Draft.Replace(sound, damaged));
        var store = new DraftStore(new RegionFolders(folder.Root, null));

        Assert.That(() => store.Read(Id), Throws.TypeOf<InputException>().With.Message.Contains("damaged"));
    }

    private bool IsReviewed(DraftWorkflow workflow)
    {
        try
        {
            var review = workflow.Review(library, Id);
            var steps = review.Draft.PathOf(SavedDraft.PolicyFile).Split('/');
            Fuzzer.Require(steps is [not ("" or "." or ".."), _], "it would be published outside its policy's folder");
            return review.Stamp.Length > 0;
        }
        catch (InputException refusal)
        {
            Fuzzer.Require(refusal.Message.Contains(' '), "a refusal has no cause");
            return false;
        }
    }
}
