namespace TsunamiPolicy.Publishing.Trials;

internal sealed record UploadedFile(string Name, byte[] Content);

/// <summary>What a person has chosen, typed and uploaded for a trial.</summary>
internal sealed record TrialForm(IReadOnlyDictionary<string, string> Fields, IReadOnlyList<UploadedFile> Files)
{
    public static TrialForm Empty { get; } = new(new Dictionary<string, string>(), []);
}
