using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>What every radio script says, and never says, in some situations.</summary>
/// <param name="Nearby">It holds only while one of these levels stands in other zones of the office. Empty for no such limit.</param>
internal sealed record WordPromise(
    Name Name, Condition When, IReadOnlyList<Level> Nearby, IReadOnlyList<PromisedLine> Lines, SourceNote Note)
{
    /// <summary>Its 'when' and 'while' lines, as one clause.</summary>
    public string Scope
    {
        get
        {
            var when = When == Condition.Always ? "in every situation" : $"when {When}";
            var levels = Words.List(Nearby.Select(level => level.Word()), "or");
            return when + Words.If(Nearby.Count > 0, $", while {levels} stands nearby");
        }
    }
}

/// <param name="Languages">Empty for every language.</param>
internal sealed record PromisedLine(IReadOnlyList<LanguageCode> Languages, Wording Wording, SourcePlace Place)
{
    public bool IsFor(LanguageCode language) => Languages.Count == 0 || Languages.Contains(language);

    public override string ToString() => $"script{Words.If(Languages.Count > 0, $" in {string.Join(" and ", Languages)}")} {Wording}";
}
