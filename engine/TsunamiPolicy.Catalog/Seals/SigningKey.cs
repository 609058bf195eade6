using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>A focal point's private key, in a PEM file.</summary>
internal sealed class SigningKey(SourceText pem)
{
    /// <summary>The text of a new P-256 key.</summary>
    public static string Generate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return key.ExportPkcs8PrivateKeyPem() + "\n";
    }

    /// <exception cref="InputException">The file holds no such key.</exception>
    public Signature Sign(string signer, string statement)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportFromPem(pem.Text);
            var value = key.SignData(Encoding.UTF8.GetBytes(statement), HashAlgorithmName.SHA256);
            return new Signature(signer, Convert.ToBase64String(key.ExportSubjectPublicKeyInfo()), Convert.ToBase64String(value));
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException or NotSupportedException)
        {
            throw new InputException($"{pem.Name}: this is not a private ECDSA key in PEM form with no passphrase. --new-key makes one.");
        }
    }
}
