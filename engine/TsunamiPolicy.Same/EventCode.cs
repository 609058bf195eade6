namespace TsunamiPolicy.Same;

/// <summary>An event code of 47 CFR 11.31 or NOAA Weather Radio. The default value is <see cref="Demo"/>, never a live code.</summary>
public readonly record struct EventCode
{
    private readonly EventDefinition? definition;

    private EventCode(EventDefinition definition) => this.definition = definition == EventDefinition.Demo ? null : definition;

    public static EventCode Demo => default;

    /// <summary>Every code, with those that a tsunami calls for first.</summary>
    public static IReadOnlyList<EventCode> Known => [.. EventDefinition.All.Select(definition => new EventCode(definition))];

    public string Meaning => Definition.Meaning;

    internal Originator Originator => Definition.Originator;

    private EventDefinition Definition => definition ?? EventDefinition.Demo;

    /// <exception cref="FormatException">The text is no known code.</exception>
    public static EventCode Parse(string text) => TryParse(text) ?? throw new FormatException($"'{text}' is not a SAME event code.");

    /// <summary>Reads a code in any letter case.</summary>
    public static EventCode? TryParse(string text) =>
        Array.Find(EventDefinition.All, known => known.Code.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new EventCode(found)
            : null;

    public override string ToString() => Definition.Code;

    /// <summary>A code that was heard and is in no table. By custom its last letter gives its kind.</summary>
    internal static EventCode Unlisted(string code)
    {
        var meaning = code[^1] switch
        {
            'W' => "Unrecognized Warning",
            'A' => "Unrecognized Watch",
            'E' => "Unrecognized Emergency",
            'S' => "Unrecognized Statement",
            _ => "Unrecognized Message",
        };
        return new EventCode(new EventDefinition(code, meaning));
    }
}
