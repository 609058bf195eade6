using System.Security.Cryptography;
using System.Text;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Signers;
using Org.BouncyCastle.Security;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>
/// A focal point's key, signing as RFC 6979 lays down. .NET's own signatures differ each time, and would make every bundle differ.
/// </summary>
internal sealed class BundleKey
{
    private readonly AsymmetricKeyParameter privateKey;
    private readonly string publicKey;

    private BundleKey(ECDsa key)
    {
        privateKey = PrivateKeyFactory.CreateKey(key.ExportPkcs8PrivateKey());
        publicKey = Convert.ToBase64String(key.ExportSubjectPublicKeyInfo());
    }

    public KeyId Id => KeyId.TryParse(new Signature("", publicKey, "").KeyId)!;

    /// <exception cref="InputException">The file holds no such key.</exception>
    public static BundleKey Read(string path)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportFromPem(FolderTree.ReadFile(path).Text);
            return new BundleKey(key);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{path}: this is not a private ECDSA key in PEM form with no passphrase. 'tsupol bundle key --new' makes one.");
        }
    }

    public Signature Sign(string statement)
    {
        var repeatable = new ECDsaSigner(new HMacDsaKCalculator(new Sha256Digest()));
        var signer = new DsaDigestSigner(repeatable, new Sha256Digest(), PlainDsaEncoding.Instance);
        signer.Init(forSigning: true, privateKey);
        signer.BlockUpdate(Encoding.UTF8.GetBytes(statement));
        return new Signature("", publicKey, Convert.ToBase64String(signer.GenerateSignature()));
    }
}
