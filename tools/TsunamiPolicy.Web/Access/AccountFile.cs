using System.Text.Json;
using System.Text.Json.Serialization;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Web.Access;

/// <summary>accounts.json in the data folder.</summary>
internal sealed partial class AccountFile(string? dataFolder)
{
    private static readonly StoredJson Json = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter<AccountRole>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
        NewLine = "\n",
    });

    private string Location => Path.Combine(dataFolder!, "accounts.json");

    /// <exception cref="InputException">The file is damaged, or of a later format.</exception>
    public AccountList Read()
    {
        if (dataFolder is null || !File.Exists(Location))
        {
            return AccountList.None;
        }

        try
        {
            var text = TextDecoder.Decode(File.ReadAllBytes(Location));
            if (JsonSerializer.Deserialize(text, Json.AccountList) is not { Format: 1 } accounts)
            {
                throw new InputException($"{Location}: the file is of a format that this release does not know.");
            }

            // The JSON reader lets null stand for an item of a list.
            return accounts.People.Any(person => person is null) ? throw new JsonException(null, null, 0, 0) : accounts;
        }
        catch (JsonException damage)
        {
            throw new InputException(
                $"{Location}:{damage.LineNumber + 1}: the file is damaged. Restore it, or delete it and add the accounts again.");
        }
    }

    public void Write(AccountList accounts)
    {
        Directory.CreateDirectory(dataFolder!);
        var staged = $"{Location}.new";
        void Fill(FileStream file)
        {
            FileOwner.GiveToOwnerOf(dataFolder!, file);
            JsonSerializer.Serialize(file, accounts, Json.AccountList);
        }

        // Made anew, so that root follows no link which stands in its place.
        File.Delete(staged);
        DiskFile.Write(staged, Fill, isSecret: true);
        DiskFile.Move(staged, Location, overwrite: true);
    }

    [JsonSerializable(typeof(AccountList))]
    private sealed partial class StoredJson : JsonSerializerContext;
}
