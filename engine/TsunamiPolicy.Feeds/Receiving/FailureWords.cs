using System.Net.Sockets;
using System.Security.Authentication;
using System.Xml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Receiving;

internal static class FailureWords
{
    /// <summary>Why a try failed, as a sentence for the desk.</summary>
    public static string Of(Exception failure) => failure switch
    {
        FeedException or InputException => failure.Message,
        AuthenticationException or { InnerException: AuthenticationException } =>
            "TLS failed, or the server's certificate could not be verified. Check the address, this computer's clock and any ca-file.",
        XmlException => "The server sent XML that cannot be read.",
        SocketException or HttpRequestException or { InnerException: SocketException } =>
            $"The connection failed: {FeedLimits.Shown(failure.GetBaseException().Message).TrimEnd('.')}.",
        _ => $"{FeedLimits.Shown(failure.Message).TrimEnd('.')}.",
    };
}
