namespace TsunamiPolicy.Analysis.Sides;

internal static class BlankPolicy
{
    /// <summary>A version that asks nothing, to compare with one that has no counterpart.</summary>
    public static Policy Beside(Policy other) => other with
    {
        Version = other.Version with { Edition = "none" },
        Source = null,
        Rules = [],
        Tables = [],
        Areas = [],
        Terms = [],
        Options = [],
        Questions = [],
        Contacts = [],
        Checklists = [],
        Content = [],
        Guarantees = [],
        Promises = [],
        AcceptedGaps = [],
    };
}
