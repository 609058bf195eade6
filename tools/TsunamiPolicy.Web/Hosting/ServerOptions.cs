using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Bundles;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Web.Hosting;

/// <summary>What <c>tsupol serve</c> was asked to serve, and what it may use. Pages get it by injection.</summary>
internal sealed record ServerOptions
{
    public required IReadOnlyList<string> Urls { get; init; }

    /// <summary>Reads the policies and templates as they are now.</summary>
    public required Func<Library> OpenLibrary { get; init; }

    public required Func<Office, ISpeech> SpeechFor { get; init; }

    public required TimeProvider Clock { get; init; }

    /// <summary>Writes a line for whoever runs the server.</summary>
    public required Action<string> Log { get; init; }

    /// <summary>Null when there is no desk.</summary>
    public Func<Library, MendedOffice>? FindOffice { get; init; }

    /// <summary>Those given by flags.</summary>
    public IReadOnlyList<WrittenFeed> Feeds { get; init; } = [];

    public string? DataFolder { get; init; }

    public string? PoliciesFolder { get; init; }

    public string? TemplatesFolder { get; init; }

    /// <summary>Names that the Host header may give, besides those of the URLs.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    /// <summary>The address of a reverse proxy that ends TLS.</summary>
    public string? Proxy { get; init; }

    /// <summary>A PEM file that holds the certificate, its chain and its key.</summary>
    public string? Certificate { get; init; }

    /// <summary>The id of the desk's office, or the path of its profile.</summary>
    public string? OfficeReference { get; init; }

    /// <summary>Speaks with the pronunciations in the given files.</summary>
    public Func<Office, ISourceTree, ISpeech>? SpeechFrom { get; init; }

    /// <summary>Where the workbench writes a bundle of each version that it publishes. Null when it writes none.</summary>
    public BundleTarget? Bundles { get; init; }

    /// <summary>The private key with which the workbench signs seals and reviews. Null when it signs nothing.</summary>
    public string? KeyFile { get; init; }
}
