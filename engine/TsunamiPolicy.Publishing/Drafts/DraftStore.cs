using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using System.Text.Json;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Drafts;

/// <summary>
/// One JSON file a draft, in a hidden folder of the policies, where no policy is looked for. Without that folder, drafts are in memory.
/// </summary>
internal sealed class DraftStore(RegionFolders folders)
{
    public const int MostDrafts = 50;

    private const string Folder = ".drafts";
    private const int LockAttempts = 100;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
        NewLine = "\n",
    };

    private readonly WritableFolder? disk = folders.Policies is null ? null : folders.WritablePolicies();
    private readonly ConcurrentDictionary<string, SavedDraft> memory = [];
    private readonly Lock gate = new();

    public IReadOnlyList<string> Ids => disk is null ? [.. memory.Keys] : IdsOn(disk);

    public static string NewId() => $"{Guid.NewGuid():N}"[..12];

    /// <exception cref="InputException">It is gone, damaged, or of a later format.</exception>
    public SavedDraft Read(string id)
    {
        var draft = disk is null ? memory.GetValueOrDefault(id) : ReadFile(disk, id);
        return draft ?? throw new InputException("There is no such draft. It may have been published or discarded.");
    }

    public void Write(SavedDraft draft)
    {
        if (disk is null)
        {
            memory[draft.Id] = draft;
        }
        else
        {
            disk.Write(PathOf(draft.Id), JsonSerializer.Serialize(draft, Json) + "\n", overwrite: true);
        }
    }

    public void Delete(SavedDraft draft)
    {
        memory.TryRemove(draft.Id, out _);
        disk?.Delete(PathOf(draft.Id));
    }

    /// <summary>Reads, decides and writes with nobody else in between, not even another server on the same folder.</summary>
    public T Alone<T>(Func<T> change)
    {
        lock (gate)
        {
            using var held = disk is null ? null : Hold(disk);
            return change();
        }
    }

    private static bool IsId(string id) => id.Length is > 0 and <= 32 && id.All(char.IsAsciiHexDigitLower);

    // Both become the path of the file that is published.
    private static bool IsVersionSound(SavedDraft draft) =>
        PolicyCatalog.DateOf(draft.Edition) is not null
        && draft.PolicyId() is [not '.', ..] policy
        && policy.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.');

    private static string PathOf(string id) => $"{Folder}/{id}.json";

    private static IReadOnlyList<string> IdsOn(WritableFolder disk)
    {
        var folder = disk.PathOf(Folder);
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var names = Directory.EnumerateFiles(folder, "*.json").Select(path => Path.GetFileNameWithoutExtension(path));
        return [.. names.Where(IsId)];
    }

    private static FileStream Hold(WritableFolder disk)
    {
        // The library passes over hidden folders. Elsewhere the dot hides it.
        var folder = Directory.CreateDirectory(disk.PathOf(Folder));
        if (OperatingSystem.IsWindows())
        {
            folder.Attributes |= FileAttributes.Hidden;
        }

        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(disk.PathOf($"{Folder}/lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < LockAttempts)
            {
                Thread.Sleep(TimeSpan.FromMilliseconds(50));
            }
        }
    }

    private static SavedDraft? ReadFile(WritableFolder disk, string id)
    {
        if (!IsId(id))
        {
            return null;
        }

        var path = disk.PathOf(PathOf(id));
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            // Not tidied as other files are: an editor's stamp is that of exactly what it sent.
            var text = File.ReadAllText(path);
            if (JsonSerializer.Deserialize<Heading>(text, Json)?.Format != SavedDraft.CurrentFormat)
            {
                throw new InputException($"{path}: the draft is of a format that this release does not know.");
            }

            var draft = JsonSerializer.Deserialize<SavedDraft>(text, Json)!;
            var areFilesSound = draft.Files.All(file => OpenDraft.IsFile(file.Key) && file.Value is not null);
            if (!areFilesSound || !draft.Files.ContainsKey(SavedDraft.PolicyFile))
            {
                throw new InputException($"{path}: the draft's list of files is damaged.");
            }

            if (!IsVersionSound(draft))
            {
                throw new InputException($"{path}: the draft's policy or its date is damaged.");
            }

            return draft with { Id = id };
        }
        catch (JsonException damage)
        {
            throw new InputException($"{path}:{damage.LineNumber + 1}: the draft is damaged.");
        }
    }

    private sealed record Heading(int Format);
}
