using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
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

    /// <summary>Opens the office's own files as they are now. Without it, the desk takes no bundles and sends no reports.</summary>
    public Func<OfficeFiles>? OpenOfficeFiles { get; set; }

    /// <summary>Speaks with the pronunciations in the given files, which a bundle can bring.</summary>
    public Func<Office, ISourceTree, ISpeech>? SpeechFrom { get; set; }
}
