namespace TsunamiPolicy.Desk.Tests.Bundles;

/// <summary>A test desk that takes its bundles from a region's folder.</summary>
internal sealed class FollowingDesk : IDisposable
{
    public const string Profile = "offices/MTR.yaml";

    /// <param name="profile">More lines for the office's profile.</param>
    public FollowingDesk(string profile = "", Action<MemoryTree>? edit = null)
    {
        At = new TestDesk(edit: policies =>
        {
            policies[Profile] += $"\nregion:\n  bundles: '{Region.Site}'\n  keys: [{Region.KeyId}]\n{profile}\n";
            edit?.Invoke(policies);
        });
    }

    public TestRegion Region { get; } = Published.Region();

    public TestDesk At { get; }

    public string Edition => At.Desk.Snapshot.Active.Policy.Version.Edition;

    public string Refusals => string.Join('\n', At.Versions.Link.Refusals);

    /// <summary>One round of the desk's loops. Gives the edition that it then runs.</summary>
    public string Pull()
    {
        At.Versions.Link.Pull(CancellationToken.None);
        At.Desk.LookAtSettings();
        At.Versions.ShowChanges();
        return Edition;
    }

    public void WaitForNextVersion() => At.Wait(6 * 60);

    public void Dispose()
    {
        At.Dispose();
        Region.Dispose();
    }
}
