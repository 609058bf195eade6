namespace TsunamiPolicy.Desk.Tests.Bundles;

/// <summary>Publishes two versions once, for every test here to copy.</summary>
[SetUpFixture]
internal sealed class Published
{
    /// <summary>In force when a test's desk starts. It brings a reworded script and a file of geography.</summary>
    public const string Current = "2030-03-01";

    /// <summary>Due six hours later. It brings the option siren.</summary>
    public const string Next = "2030-03-05";

    private static Lazy<TestRegion> original = new(Publish);

    public static TestRegion Region() => new(original.Value);

    [OneTimeTearDown]
    public void RemoveFolder()
    {
        if (original.IsValueCreated)
        {
            original.Value.Dispose();
        }

        // Stryker runs the tests again in the same process.
        original = new(Publish);
    }

    private static TestRegion Publish()
    {
        var region = new TestRegion();
        region.Draft(Current);
        var action = File.ReadAllText(Needs.RepositoryFile("templates/common/en/action.sbn"));
        region.Folder.Write($"templates/wr/{Current}/en/action.sbn", $"{action}\nWalk if you can.\n");
        var names = File.ReadAllText(Needs.RepositoryFile("policies/geography/names.yaml"));
        region.Folder.Write("policies/geography/names.yaml", $"{names}# the region's\n");
        region.Folder.Write("policies/offices/MTR.yaml", File.ReadAllText(Needs.RepositoryFile("policies/offices/MTR.yaml")));
        region.Publish(Current);
        region.Draft(Next, text => text + "\noption siren: yes | no, default no\n  cite \"2.1\"\n  about \"sound the siren\"\n"
            + "\nrule siren-sounded\n  cite \"2.1\"\n  when alert-begins and siren\n  must do \"Sound the siren.\"\n");
        region.Publish(Next);
        return region;
    }
}
