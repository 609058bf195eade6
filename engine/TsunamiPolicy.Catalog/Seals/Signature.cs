using System.Security.Cryptography;
using System.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>An ECDSA signature over SHA-256. The name is the signer's own claim; only the key proves anything.</summary>
/// <param name="PublicKey">SubjectPublicKeyInfo, in Base64.</param>
internal sealed record Signature(string Signer, string PublicKey, string Value)
{
    /// <summary>What an office lists under trusted-keys.</summary>
    public string KeyId => "key-" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(PublicKey)))[..40];

    public bool Covers(string statement)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportSubjectPublicKeyInfo(Convert.FromBase64String(PublicKey), out _);
            return key.VerifyData(Encoding.UTF8.GetBytes(statement), Convert.FromBase64String(Value), HashAlgorithmName.SHA256);
        }
        catch (Exception error) when (error is CryptographicException or FormatException or NotSupportedException)
        {
            return false;
        }
    }
}
