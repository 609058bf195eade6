using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Chooses a message's product id. The radio system rejects one that the office has not set up.</summary>
internal sealed class RadioIds(Office office, Mode mode)
{
    private const string UsualUncoded = "TSY";

    private RadioSettings Settings => office.Radio;

    private string UsualEnding => (Settings.Ids is [var first, ..] ? first : Settings.UncodedId)?.Audience ?? $"{office.Id}"[..3];

    /// <param name="code">Null for a message with no SAME header.</param>
    /// <param name="ending">That of a transmitter with ids of its own.</param>
    public AwipsId Of(string? code, string? ending)
    {
        var shared = SharedId(code);
        return ending is null ? shared : AwipsId.TryParse(shared.Kind + ending)!;
    }

    public AwipsId Of(Product product)
    {
        if (RadioRelease.IsRehearsal(mode))
        {
            return SharedId(null);
        }

        var headings = office.Headings.Where(heading => heading.Product == product.Code).ToList();
        var own = headings.Find(heading => heading.Language == product.Language) ?? headings.Find(heading => heading.Language is null);
        return own?.Awips ?? AwipsId.TryParse($"{product.Code}{$"{office.Id}"[..3]}")!;
    }

    /// <summary>The profile lists the radio system's ids, and none of them has this one's first three letters.</summary>
    public bool IsUnlisted(AwipsId id) =>
        Settings.Ids.Count > 0 && Settings.UncodedId?.Kind != id.Kind && Settings.Ids.All(listed => listed.Kind != id.Kind);

    private AwipsId SharedId(string? code)
    {
        // An office can have one id replace another, so no message of a drill has a live id, coded or not.
        if (RadioRelease.IsRehearsal(mode))
        {
            code = EasCode.Demo.Letters;
        }

        var listed = code is null ? Settings.UncodedId : Settings.Ids.FirstOrDefault(id => id.Kind == code);
        return listed ?? AwipsId.TryParse((code ?? UsualUncoded) + UsualEnding)!;
    }
}
