using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Plain;

/// <summary>A condition for a reader who has never seen the policy language.</summary>
internal static class ConditionWords
{
    public const string Sometimes = "in some cases";

    /// <summary>A sentence with more conditions than this cannot be read, and its entry has them all.</summary>
    private const int MostClauses = 3;

    /// <summary>Such as "when the public felt the quake". Empty for a condition that always holds.</summary>
    public static string Of(SetDescription description)
    {
        var alternatives = description.Alternatives.Select(ClausesOf).ToList();
        if (alternatives.Exists(clauses => clauses.Count == 0))
        {
            return "";
        }

        var size = alternatives.SelectMany(clauses => clauses).Sum(SizeOf);
        if (!description.IsWhole || size > MostClauses)
        {
            return Sometimes;
        }

        if (alternatives is [var only])
        {
            return Conjunction(only);
        }

        var areSimple = alternatives.TrueForAll(clauses => clauses is [var clause] && Exception(clause) is null);
        return areSimple ? $"when {Words.List(alternatives.Select(clauses => Clause(clauses[0])), "or")}" : Sometimes;
    }

    public static string AreaName(Name area) => $"{area}".Split(' ') switch
    {
        ["the", "old", var name] => $"the {name} area as it was drawn",
        ["the", "new", var name] => $"the {name} area as it is now drawn",
        _ => $"the {area} area",
    };

    // That a fact is known goes without saying beside a test of its value.
    private static List<Condition> ClausesOf(Condition alternative)
    {
        var clauses = alternative is AllOf ? alternative.Parts : [alternative];
        var tested = Condition.Within(clauses).OfType<FactTest>().Select(test => test.Fact).ToList();
        bool IsImplied(Condition clause) =>
            ChoiceIn(clause) is ({ TellsOf: { } fact }, var values) && values.Contains(Name.Yes) && tested.Contains(fact);

        return [.. clauses.Where(clause => !IsImplied(clause))];
    }

    private static int SizeOf(Condition clause) => clause is AllOf or AnyOf ? clause.Parts.Sum(SizeOf) : 1;

    private static string Conjunction(IReadOnlyList<Condition> clauses)
    {
        var holding = clauses.Where(clause => Exception(clause) is null).Select(Clause).ToList();
        var excepted = clauses.Select(Exception).OfType<string>().ToList();
        string[] parts =
        [
            Words.If(holding.Count > 0, $"when {Words.List(holding, "and")}"),
            Words.If(excepted.Count > 0, $"unless {Words.List(excepted, "or")}"),
        ];
        return string.Join(", ", parts.Where(part => part.Length > 0));
    }

    /// <summary>What must not be so, for a clause that reads better after "unless". Null for any other.</summary>
    private static string? Exception(Condition clause)
    {
        if (ChoiceIn(clause) is not var (fact, values) || fact.TellsOf is not null)
        {
            return null;
        }

        if (fact.IsYesNo)
        {
            return values.Contains(Name.No) ? Choice(fact, [Name.Yes]) : null;
        }

        if (IsNews(clause))
        {
            return null;
        }

        return clause is Negation { Operand: ChoiceTest barred } ? Choice(fact, barred.Values) : null;
    }

    private static bool IsNews(Condition clause) =>
        clause is Negation { Operand: ChoiceTest { Values: [var value] } test }
        && test.Fact.Equals(Facts.Change)
        && value == Name.Of(Change.Continued);

    private static (ChoiceFact Fact, IReadOnlyList<Name> Values)? ChoiceIn(Condition clause) => clause switch
    {
        ChoiceTest test => (test.Fact, test.Values),
        Negation { Operand: ChoiceTest test } => (test.Fact, [.. test.Fact.Values.Except(test.Values)]),
        _ => null,
    };

    private static string Clause(Condition clause) => clause switch
    {
        _ when IsNews(clause) => "they begin or change level",
        Negation { Operand: ChoiceTest { Fact.Names: not null } test } => $"{test.Fact.Meaning} is not {Words.List(test.Values, "or")}",
        _ when ChoiceIn(clause) is var (fact, values) => Choice(fact, values),
        RangeTest test => $"{NameOf(test.Fact)} is {test.InWords}",
        Negation { Operand: RangeTest { Fact.IsAddedLater: true, Opposite: { } opposite } } => Clause(opposite),
        Negation { Operand: RangeTest test } => $"{NameOf(test.Fact)} is not {test.InWords}",
        NamedCondition { Kind: NamedKind.Area } area => $"the epicenter is in {AreaName(area.Name)}",
        Negation { Operand: NamedCondition { Kind: NamedKind.Area } area } => $"the epicenter is outside {AreaName(area.Name)}",
        AllOf => Words.List(clause.Parts.Select(Clause), "and"),
        AnyOf => Words.List(clause.Parts.Select(Clause), "or"),
        _ => $"{clause}",
    };

    private static string NameOf(Fact fact) => fact switch
    {
        _ when fact.Equals(Facts.Magnitude) => "the magnitude",
        _ when fact.Equals(Facts.Mmi) => "the Mercalli intensity",
        _ when fact.Equals(Facts.ShakingTime) => "the length of the shaking",
        _ when fact.Equals(Facts.Shaking) => "the shaking",
        ChoiceFact { IsYesNo: true } => $"whether {fact.Meaning}",
        _ => fact.Meaning,
    };

    private static string Choice(ChoiceFact fact, IReadOnlyList<Name> values)
    {
        var listed = Words.List(values.Select(value => $"{value}".Replace('-', ' ')), "or");
        return fact switch
        {
            { TellsOf: ChoiceFact { IsYesNo: true } other } => $"it is {Words.If(values.Contains(Name.No), "not ")}known {NameOf(other)}",
            { TellsOf: { } other } => $"{NameOf(other)} is {Words.If(values.Contains(Name.No), "not ")}known",
            _ when fact.Equals(Facts.Change) || fact.Equals(Facts.Elsewhere) => $"they {Changes(values)}",
            _ when fact.Equals(Facts.Alert) => $"the alert was a {listed}".Replace("a advisory", "an advisory"),
            _ when fact.Equals(Facts.Mode) => $"it is {Words.List(values.Select(ModeWords), "or")}",
            _ when fact.Equals(Facts.OwnZones) => "the alert is for the office's own zones",
            _ when fact.Equals(Facts.OffAir) => "a transmitter is off the air",
            _ when fact.Equals(Facts.CommsDown) && !values.Contains(Name.None) => $"communications are down at {listed}",
            _ when fact.Equals(Facts.Role) => $"the office is a {listed}",
            _ when fact.Equals(Facts.Shaking) => $"the shaking was {listed}",
            { TakesGroups: true } => $"{fact.Meaning} is {listed}",
            _ when fact.Equals(Facts.Center) => $"the bulletin is from {listed.ToUpperInvariant().Replace(" OR ", " or ")}",
            { IsYesNo: true } => fact.Meaning,
            _ => $"{fact.Meaning} is {Words.List(values.Select(value => $"\"{value}\""), "or")}",
        };
    }

    private static string ModeWords(Name mode) => Words.Parse<Mode>($"{mode}")!.Value switch
    {
        Mode.Live => "a real event",
        Mode.Test => "a test",
        Mode.Drill => "a drill",
        Mode.Uncertain => "an event that may be real",
    };

    private static string Changes(IReadOnlyList<Name> values)
    {
        var changes = values.Select(value => Words.Parse<Change>($"{value}")).OfType<Change>().ToList();
        var isAnyLevelChange = changes.Contains(Change.Upgraded) && changes.Contains(Change.Downgraded);
        var verbs = changes.Select(change => change switch
        {
            Change.New => "begin",
            Change.Upgraded => isAnyLevelChange ? "change level" : "come by an upgrade",
            Change.Downgraded => isAnyLevelChange ? "change level" : "come by a downgrade",
            Change.Continued => "continue",
            Change.Cancelled => "are cancelled",
        });
        return Words.List(verbs.Distinct(), "or");
    }
}
