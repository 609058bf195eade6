using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Receiving;

/// <summary>Reads the files that a feed's settings name. It does so at each try, so a mended file needs no restart.</summary>
internal sealed class FeedCredentials(ISourceFiles files)
{
    /// <exception cref="InputException">The file cannot be read, or is not one line.</exception>
    public string Password(string path)
    {
        var password = files.ReadFile(path).Text.Trim();
        if (password.Length == 0 || password.Any(char.IsControl))
        {
            throw new InputException($"{path}: the file must hold the password alone, on one line.");
        }

        return password;
    }

    /// <returns>Null where the system's authorities are trusted.</returns>
    /// <exception cref="InputException">The file cannot be read, or holds no certificate.</exception>
    public X509ChainPolicy? Trust(string? path)
    {
        if (path is null)
        {
            return null;
        }

        var policy = new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust, RevocationMode = X509RevocationMode.NoCheck };
        try
        {
            policy.CustomTrustStore.ImportFromPem(files.ReadFile(path).Text);
        }
        catch (CryptographicException)
        {
            throw new InputException($"{path}: a certificate in the file is damaged.");
        }

        return policy.CustomTrustStore.Count > 0 ? policy : throw new InputException($"{path}: the file holds no certificate in PEM form.");
    }
}
