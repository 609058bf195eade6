using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds;

/// <summary>Finds what would keep feeds from working, as far as that can be told without connecting.</summary>
internal sealed class FeedCheck(FeedCredentials credentials)
{
    public IReadOnlyList<FeedFault> Faults(IEnumerable<WrittenFeed> written)
    {
        var choice = FeedChoice.Of(written);
        return [.. choice.Faults, .. choice.Feeds.SelectMany(FaultsInFiles)];
    }

    private static FeedFault? Try(FeedSettings settings, Action read, string mend)
    {
        try
        {
            read();
            return null;
        }
        catch (InputException refusal)
        {
            return new FeedFault(settings.Kind.Word(), refusal.Message.TrimEnd('.'), mend);
        }
    }

    private IEnumerable<FeedFault> FaultsInFiles(FeedSettings settings)
    {
        const string MendPassword = "Put the password alone in that file, and let only the desk's user read it";
        const string MendTrust = "Give ca-file a PEM file of certificates, or leave it out to trust the system's authorities";
        if (settings is WireSettings wire && Try(wire, () => credentials.Password(wire.PasswordFile), MendPassword) is { } ofPassword)
        {
            yield return ofPassword;
        }

        if (Try(settings, () => credentials.Trust(settings.CaFile), MendTrust) is { } ofTrust)
        {
            yield return ofTrust;
        }
    }
}
