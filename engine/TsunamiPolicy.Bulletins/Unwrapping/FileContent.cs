namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>What a file holds once its wrapping is off.</summary>
/// <param name="Name">The file's name, followed by that of the entry or attachment.</param>
internal abstract record FileContent(string Name)
{
    /// <summary>Test wording in the wrapping itself, such as a mail's subject.</summary>
    public string? Banner { get; init; }

    public WrappingDamage Damage { get; init; }

    public FileContent Under(string? banner) => this with { Banner = Banner ?? banner };

    public FileContent Damaged(WrappingDamage damage) => damage > Damage ? this with { Damage = damage } : this;

    public bool MayHoldBulletin() => this switch
    {
        Text text => WrappingSignatures.HoldsBulletin(text.Value),
        Group group => group.Items.Any(item => item.MayHoldBulletin()),
        Refused refused => !refused.IsUnrelated,
        _ => false,
    };

    internal sealed record Text(string Name, string Value) : FileContent(Name)
    {
        /// <summary>It was taken out of a web page or of XML.</summary>
        public bool IsFromMarkup { get; init; }
    }

    /// <param name="IsUnrelated">It is plainly no bulletin, so it is not worth a complaint beside one.</param>
    internal sealed record Refused(string Name, string Cause, bool IsUnrelated = false) : FileContent(Name);

    internal sealed record Group(string Name, GroupKind Kind, IReadOnlyList<FileContent> Items) : FileContent(Name);
}

internal enum GroupKind
{
    /// <summary>Parts of one message, in reading order. A bulletin that is in two of them counts once.</summary>
    Message,

    /// <summary>Forms of one text, of which only one is read.</summary>
    Alternatives,

    /// <summary>Entries that stand alone, in no meaningful order.</summary>
    Collection,
}

/// <summary>In rising order of harm.</summary>
internal enum WrappingDamage
{
    None,

    /// <summary>The end is missing.</summary>
    CutOff,

    /// <summary>A checksum fails, so any letter may be wrong, the mark of a test included.</summary>
    Corrupt,
}
