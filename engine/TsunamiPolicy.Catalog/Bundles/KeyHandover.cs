using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Seals;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>A change of key with the old key's signature, so that an office which trusts the old key can trust the new.</summary>
internal sealed record KeyHandover(KeyId To, Signature Signature)
{
    public KeyChange Change => new(KeyId.TryParse(Signature.KeyId)!, To);

    public static KeyHandover Of(KeyId next, Func<string, Signature> signWithOld) => new(next, signWithOld(Statement(next)));

    /// <summary>Null too when the signature does not hold.</summary>
    public static KeyHandover? TryParse(string line)
    {
        if (line.Split(' ') is not [var id, var oldKey, var value] || KeyId.TryParse(id) is not { } next)
        {
            return null;
        }

        var signature = new Signature("", oldKey, value);
        return signature.Covers(Statement(next)) ? new KeyHandover(next, signature) : null;
    }

    public override string ToString() => $"{To} {Signature.PublicKey} {Signature.Value}";

    private static string Statement(KeyId next) => $"format: 1\nkind: handover\nnext-key: {next}\n";
}
