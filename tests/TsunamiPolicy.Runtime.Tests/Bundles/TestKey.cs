using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Seals;

namespace TsunamiPolicy.Runtime.Tests.Bundles;

/// <summary>A key that signs whatever it is given, so that a test reaches the checks that come after the signature's.</summary>
internal sealed class TestKey
{
    private readonly ECParameters secret;

    private TestKey()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        secret = key.ExportParameters(includePrivateParameters: true);
    }

    public static TestKey First { get; } = new();

    public static TestKey Second { get; } = new();

    public static TestKey Third { get; } = new();

    public KeyId Id => KeyId.TryParse(Sign("").KeyId)!;

    public Signature Sign(string statement)
    {
        using var key = ECDsa.Create(secret);
        var value = key.SignData(Encoding.UTF8.GetBytes(statement), HashAlgorithmName.SHA256);
        return new Signature("", Convert.ToBase64String(key.ExportSubjectPublicKeyInfo()), Convert.ToBase64String(value));
    }
}
