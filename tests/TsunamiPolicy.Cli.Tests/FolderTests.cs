namespace TsunamiPolicy.Cli.Tests;

internal sealed class FolderTests
{
    [Test]
    public void A_folder_is_planned_in_order_of_issue_and_what_is_no_bulletin_is_named()
    {
        using var folder = new ScratchFolder();
        var cancellation = ApiAlert.Land with { Id = "end", Minute = 30, Type = "Cancel", Code = "O.CAN.PAAQ.TS.W.0009" };
        folder.Write("a.json", $"{cancellation}");
        folder.Write("first/land.gz", Wrappings.Archives[0].Wrap($"{ApiAlert.Land}"));
        folder.Write("first/sea.json", $"{ApiAlert.Sea}");
        folder.Write("notes.txt", "Saved during the night.");

        var run = Tsupol.Run("run", folder.Root, "--office", "MTR", "--json");

        var changes = run.Json["plans"]!.AsArray().Select(plan => $"{plan!["alerts"]!.AsArray()[^1]!["change"]}");
        Assert.That(changes, Is.EqualTo(["new", "cancelled"]));
        Assert.That(run.Error.Trim(), Is.EqualTo($"{folder.Root}: passed over 1 file with no tsunami bulletin: notes.txt."));
        Assert.That(run.Status, Is.Zero);
    }

    [Test]
    public void Parts_that_are_named_one_by_one_give_one_plan()
    {
        using var folder = new ScratchFolder();
        string[] files = [folder.Write("land", $"{ApiAlert.Land}"), folder.Write("sea", $"{ApiAlert.Sea}")];
        var plan = Tsupol.Run(["run", .. files, "--office", "MTR", "--json"]).Json["plans"]!.AsArray().Single()!;
        Assert.That(plan["alerts"]![0]!["zones"]!.AsArray(), Has.Count.EqualTo(4));
    }

    [Test]
    public void Read_names_each_file_and_entry()
    {
        using var folder = new ScratchFolder();
        var exercise = File.ReadAllBytes(Needs.RepositoryFile("examples/exercise-warning.txt"));
        var zip = folder.Write("feed.zip", Wrappings.Zip(("one.txt", exercise)));
        Assert.That($"{Tsupol.Run("read", folder.Root, "--json").Json["bulletins"]![0]!["file"]}", Is.EqualTo($"{zip}/one.txt"));
    }

    [TestCase("notes.txt", "holds no tsunami bulletin")]
    [TestCase("1/2/3/4/5/6/7/8/9/notes.txt", "nested over 8 deep")]
    public void A_folder_that_gives_nothing_is_refused(string path, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write(path, "Buy milk.");
        var run = Tsupol.Run("read", folder.Root);
        Assert.That((run.Status, run.Error.Contains(cause)), Is.EqualTo((2, true)), run.Error);
    }
}
