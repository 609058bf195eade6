using System.Globalization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

internal enum ReviewAction
{
    Submitted,
    Commented,
    Approved,
    Returned,
    Published,
}

/// <summary>One thing that one person did in a review, to one exact text.</summary>
/// <param name="Policy">The version, as id@edition.</param>
/// <param name="Text">The reason or the comment. It may be empty.</param>
internal sealed record ReviewStep(ReviewAction Action, string By, DateTimeOffset At, string Policy, string Fingerprint, string Text)
{
    /// <summary>The digest of the step before it, so that a signature also vouches for all that came earlier.</summary>
    public string Previous { get; init; } = "";

    public Signature? Signature { get; init; }

    public string Time => At.UtcDateTime.ToString(Seal.TimeFormat, CultureInfo.InvariantCulture);

    public string Digest => Seals.Fingerprint.Digest(Statement);

    /// <summary>The lines that a signature covers. Its first line keeps it from being taken for a seal's.</summary>
    public string Statement =>
        $"review step, format 1\nprevious: {Previous}\naction: {Action.Word()}\nby: {By}\nat: {Time}\npolicy: {Policy}\n"
        + $"fingerprint: {Fingerprint}\ntext: {Seals.Fingerprint.Digest(Text)}\n";

    /// <summary>Such as "2030-01-02 15:04 UTC".</summary>
    public string When => At.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public bool IsBy(string person) => By.Equals(person, StringComparison.OrdinalIgnoreCase);

    public override string ToString() =>
        $"{When}: {By} {Action.Word()}{Words.If(Text.Length > 0, $": \"{Words.OneLine(Text)}\"")}"
        + Words.IfGiven(Signature, $" (signed with {Signature?.KeyId})");
}
