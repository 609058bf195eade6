using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Model.Text.Diagnostic;

namespace TsunamiPolicy.Language.Binding;

/// <summary>One method for each error of meaning. docs/diagnostics.md explains the codes.</summary>
internal static class BindingErrors
{
    public static Diagnostic UnknownName(SourcePlace place, string kind, string? help) =>
        Error(2001, place, $"there is no {kind} named '{place.Text}'", help);

    public static Diagnostic DeclaredTwice(SourcePlace place, SourcePlace? first) => Error(
        2002,
        place,
        first is null ? $"'{place.Text}' is a built-in fact" : $"'{place.Text}' is already declared at {first}",
        "give this one another name");

    public static Diagnostic NotAValue(SourcePlace place, Name fact, IEnumerable<Name> values) => Error(
        2003,
        place,
        $"'{place.Text}' is not a value of '{fact}'",
        Spelling.Help(place.Text, values.Select(value => $"{value}")) ?? $"use {Words.List(values, "or")}");

    public static Diagnostic NotAnEasCode(SourcePlace place, string? help) =>
        Error(2004, place, $"'{place.Text}' is not an EAS code", help);

    public static Diagnostic WrongKindOfTest(SourcePlace place, Name name, string kind, string example) =>
        Error(2005, place, $"'{name}' is {kind}, and cannot be tested this way", $"write it like '{example}'");

    public static Diagnostic MissingUnit(SourcePlace place, string what, string units) =>
        Error(2006, place, $"{what} needs a unit", $"add {units}");

    public static Diagnostic WrongUnit(SourcePlace place, string what, string? units) => Error(
        2007,
        place,
        $"'{place.Text}' is not a unit of {what}",
        units is null ? $"{what} is a plain number: remove '{place.Text}'" : $"use {units}");

    public static Diagnostic OutOfRange(SourcePlace place, string what, string lowest, string highest) =>
        Error(2008, place, $"{what} cannot be {place.Text}", $"it runs from {lowest} to {highest}");

    public static Diagnostic TooFine(SourcePlace place, string what, string step) =>
        Error(2009, place, $"{what} moves in steps of {step}", $"round {place.Text} to a step");

    public static Diagnostic EmptyRange(SourcePlace place, NumberFact fact) =>
        Error(2010, place, $"no {fact} fits '{place.Text}'", "write the smaller number first, and check the direction of the comparison");

    public static Diagnostic CrossesDateLine(SourcePlace place) => Error(
        2010, place, $"'{place.Text}' crosses the date line", "write it in two parts, one that ends at 180E and one that starts at 180W");

    public static Diagnostic MixedJoins(SourcePlace place) =>
        Error(2011, place, "'and' and 'or' together can be read in two ways", "add parentheses: (a and b) or c, or else a and (b or c)");

    public static Diagnostic Circular(SourcePlace place) =>
        Error(2012, place, $"'{place.Text}' depends on itself", "remove one of the links in the circle");

    public static Diagnostic MissingCitation(SourcePlace place, string keyword) =>
        Error(2013, place, $"{keyword} '{place.Text}' cites no paragraph", "add a line such as: cite \"2.1\"");

    public static Diagnostic MissingClause(SourcePlace place, string keyword, string clause, string example) =>
        Error(2014, place, $"this {keyword} has no {clause}", $"add a line such as: {example}");

    public static Diagnostic MisplacedClause(SourcePlace place, string keyword, IEnumerable<string> owners) => Error(
        2015, place, $"'{place.Text}' does not belong under '{keyword}'",
        $"move the line under {Words.List(owners.Select(owner => $"'{owner}'"), "or")}");

    public static Diagnostic RepeatedClause(SourcePlace place, string keyword) => Error(
        2016, place, $"this {keyword} already has a '{place.Text}' line", "join the two lines, or start a new declaration above this one");

    public static Diagnostic UnknownSection(SourcePlace place, string paragraph) =>
        Error(2017, place, $"'{paragraph}' is in no section that this file lists",
            $"correct it, or add: section \"{paragraph}\" \"its title\"");

    public static Diagnostic Incomplete(SourcePlace place, string missing, string example) =>
        Error(2018, place, $"this does not say {missing}", $"write it like '{example}'");

    public static Diagnostic Malformed(SourcePlace place, string kind, string example) =>
        Error(2019, place, $"'{place.Text}' is not {kind}", $"write it like {example}");

    public static Diagnostic UndeclaredLanguage(SourcePlace place) =>
        Error(2020, place, $"'{place.Text}' is not one of this policy's languages", "add it to the 'languages' line");

    public static Diagnostic RowWidth(SourcePlace place, int cells, int columns) =>
        Error(2021, place, $"this row has {Words.Count(cells, "cell")}, and the table has {Words.Count(columns, "column")}",
            "write 'any' in a cell that does not matter");

    public static Diagnostic NothingToOverride(SourcePlace place, Name rule) =>
        Error(2022, place, $"'{rule}' and '{place.Text}' have no duty on the same subject",
            "remove 'overrides', or name the rule that disagrees");

    public static Diagnostic FallbackOverrides(SourcePlace place) => Error(
        2022, place, $"a fallback gives way to '{place.Text}', and so cannot override it", "remove 'fallback' or 'overrides'");

    public static Diagnostic ImpossibleExample(SourcePlace place, string situation) =>
        Error(2023, place, "this situation cannot occur", $"with the rest filled in it reads: {situation}");

    public static Diagnostic NoHeader(SourcePlace place) =>
        Error(2024, place, "the file does not start with a 'policy' line", "start it like: policy my-region");

    public static Diagnostic SecondHeader(SourcePlace place) =>
        Error(2025, place, "a file holds one policy", "move this one to a file of its own");

    public static Diagnostic NewerFormat(SourcePlace place, int known) =>
        Error(2026, place, $"this file is in format {place.Text}, and this tsupol reads format {known}", "install a newer tsupol");

    public static Diagnostic MissingInclude(SourcePlace place, string path, string? help) =>
        Error(2027, place, $"there is no {path} to include", help ?? "check the name, and name your folder with --policies");

    public static Diagnostic PastLimit(SourcePlace place, string limit) =>
        Error(2028, place, $"this is past the limit of {limit}", "split it into simpler parts");

    public static Diagnostic Repeated(SourcePlace place) => Error(2029, place, $"'{place.Text}' is given twice", "remove one");

    public static Diagnostic OnlyInPattern(SourcePlace place) =>
        Error(2030, place, "'with a live code' only fits a prohibition, a guarantee or an expectation",
            "write 'with tone' or 'without tone'");

    public static Diagnostic Misfiled(SourcePlace place, string expected) =>
        Error(2031, place, $"by its id and edition, this policy belongs in {expected}",
            "rename the file, or correct the 'policy' or 'effective' line");

    public static Diagnostic UnlistedOffice(SourcePlace place, IEnumerable<OfficeId> offices) => Warning(
        2032,
        place,
        $"'{place.Text}' is not one of this policy's offices",
        Spelling.Help(place.Text, offices.Select(office => $"{office}")) ?? "correct it, or add it to the 'offices' line");

    public static Diagnostic NoSuchMembers(SourcePlace place, ChoiceFact fact) =>
        Error(2033, place, $"the group '{place.Text}' lists no {fact}s", $"add a line to it such as: {fact}s {fact.IdExample}");

    public static Diagnostic NoAgreement(SourcePlace place) => Error(
        2034,
        place,
        $"an office may warn only under an option that is off by default and names the agreement, which '{place.Text}' is not",
        $"declare it as 'option {place.Text}: no | yes, default no', and under that write: agreement \"its title and date\"");

    public static Diagnostic TimedProhibition(SourcePlace place) =>
        Error(2035, place, "what is forbidden has no deadline", "remove it; to forbid something for a while, test 'alert-age'");
}
