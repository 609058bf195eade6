using System.Globalization;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>A region's signed list of its bundles, its withdrawals and its changes of key.</summary>
/// <param name="Issued">Later in each index than in the one before, so that a desk can tell an old copy.</param>
/// <param name="Key">The one that signs it.</param>
internal sealed record BundleIndex(DateTimeOffset Issued, KeyId Key)
{
    public const string FileName = "index.txt";
    public const int MostBytes = 1024 * 1024;

    private const string Kind = "index";

    public IReadOnlyList<ListedBundle> Bundles { get; init; } = [];

    public IReadOnlyList<Withdrawal> Withdrawals { get; init; } = [];

    /// <summary>The oldest first.</summary>
    public IReadOnlyList<KeyHandover> Handovers { get; init; } = [];

    /// <exception cref="InputException">It is cut short, altered or of a later format.</exception>
    public static BundleIndex Read(string name, byte[] bytes)
    {
        var text = SignedLines.Read(SourceText.Decode(name, bytes), Kind);
        return new BundleIndex(TimeOf(text.One("issued")) ?? throw text.Damaged("issued"), text.Key)
        {
            Bundles = text.All("bundle", ListedBundle.TryParse),
            Withdrawals = text.All("withdrawn", Withdrawal.TryParse),
            Handovers = text.All("next-key", KeyHandover.TryParse),
        };
    }

    public static DateTimeOffset? TimeOf(string text) =>
        DateTimeOffset.TryParseExact(text, Seal.TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : null;

    public static string TextOf(DateTimeOffset time) => time.UtcDateTime.ToString(Seal.TimeFormat, CultureInfo.InvariantCulture);

    /// <summary>The office's keys, once the changes in this index have been followed.</summary>
    /// <param name="name">What messages call this index.</param>
    /// <param name="known">The changes that earlier indexes held.</param>
    /// <exception cref="InputException">Its key is not trusted.</exception>
    public KeyChain RequireTrust(string name, IEnumerable<KeyId> listed, IEnumerable<KeyChange> known)
    {
        var chain = new KeyChain(listed, known.Concat(Handovers.Select(handover => handover.Change)));
        if (chain.ObjectionTo(Key) is { } objection)
        {
            throw new InputException($"{name}: the index is signed with {Key}, {objection}.");
        }

        return chain;
    }

    public string Write(Func<string, Signature> sign)
    {
        (string, string)[] lines =
        [
            ("issued", TextOf(Issued)),
            .. Bundles.Select(bundle => $"{bundle}").Order(StringComparer.Ordinal).Select(line => ("bundle", line)),
            .. Withdrawals.Select(withdrawal => ("withdrawn", $"{withdrawal}")),
            .. Handovers.Select(handover => ("next-key", $"{handover}")),
        ];
        return SignedLines.Write(Kind, lines, sign);
    }
}
