using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>Stores a value in JSON as its own text.</summary>
internal abstract class TextValueConverter<T>(Func<string, T?> parse) : JsonConverter<T>
    where T : class
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        parse(reader.GetString()!) ?? throw new JsonException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue($"{value}");
}

internal sealed class KeyIdConverter() : TextValueConverter<KeyId>(KeyId.TryParse);

internal sealed class OfficeIdConverter() : TextValueConverter<OfficeId>(OfficeId.TryParse);

internal sealed class NameConverter() : TextValueConverter<Name>(text => new Name(text));

internal sealed class VersionConverter() : TextValueConverter<PolicyVersion>(
    text => PolicyCatalog.VersionAt($"{text.Replace('@', '/')}.policy"));

internal sealed class ListedBundleConverter() : TextValueConverter<ListedBundle>(ListedBundle.TryParse);

internal sealed class WithdrawalConverter() : TextValueConverter<Withdrawal>(Withdrawal.TryParse);
