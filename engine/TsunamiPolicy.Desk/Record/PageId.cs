namespace TsunamiPolicy.Desk.Record;

/// <summary>One open page in one browser. Two people can share an account, so only this tells their typing apart.</summary>
internal sealed record PageId
{
    private const int Longest = 32;

    private readonly string text;

    private PageId(string text) => this.text = text;

    public static PageId? TryParse(string? text) =>
        text is { Length: > 0 and <= Longest } && text.All(char.IsAsciiLetterOrDigit) ? new PageId(text) : null;

    public override string ToString() => text;
}
