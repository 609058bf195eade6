using System.Text.Json.Serialization;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>All that a desk has taken from its region, and how its last try went. An index adds to it, and takes nothing away.</summary>
/// <param name="Key">The one that signed the last index that was accepted. Null, as the time is, before the first.</param>
/// <param name="Issued">When that index was issued.</param>
/// <param name="Refusals">Why the last try did not take an index or a bundle.</param>
/// <param name="Trouble">Why the last try reached none of the region's addresses and folders.</param>
/// <param name="TroubleSince">The first of the tries in a row that reached none.</param>
internal sealed record HeldBundles(
    int Format,
    KeyId? Key,
    DateTimeOffset? Issued,
    IReadOnlyList<KeyChange> KeyChanges,
    IReadOnlyList<ListedBundle> Bundles,
    IReadOnlyList<Withdrawal> Withdrawals,
    IReadOnlyList<string> Refusals,
    string? Trouble,
    DateTimeOffset? TroubleSince)
{
    public const int CurrentFormat = 1;

    public static HeldBundles None { get; } = new(CurrentFormat, null, null, [], [], [], [], null, null);

    /// <summary>What was taken on the word of a key counts only while the office trusts that key.</summary>
    public bool IsTrustedBy(RegionSettings region) => Key is null || new KeyChain(region.Keys, KeyChanges).Includes(Key);

    /// <summary>The JSON reader lets null stand for an item of a list.</summary>
    public bool HasEveryItem()
    {
        IEnumerable<object?> items = [.. KeyChanges, .. Bundles, .. Withdrawals, .. Refusals];
        return !items.Contains(null);
    }

    public bool IsWithdrawn(PolicyVersion version) => Withdrawals.Any(withdrawal => withdrawal.Version == version);
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    WriteIndented = true,
    NewLine = "\n",
    Converters = [typeof(KeyIdConverter), typeof(ListedBundleConverter), typeof(WithdrawalConverter)])]
[JsonSerializable(typeof(HeldBundles))]
internal sealed partial class HeldBundlesJson : JsonSerializerContext;
