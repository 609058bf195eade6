using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk;

internal sealed class DeskOptions
{
    /// <summary>Holds the inbox, the outbox and the journal.</summary>
    public required string Folder { get; set; }

    /// <summary>Reads the office's profile, the policies and the templates as they are now.</summary>
    public required Func<PolicySnapshot> ReadFiles { get; set; }

    public required Func<Office, ISpeech> SpeechFor { get; set; }

    /// <summary>Those given besides the profile's.</summary>
    public IReadOnlyList<WrittenFeed> Feeds { get; set; } = [];
}
