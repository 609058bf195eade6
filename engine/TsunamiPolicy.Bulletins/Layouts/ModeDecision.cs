using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>Test or live. The codes and the wording are read apart, and any disagreement goes to a person.</summary>
internal sealed partial record ModeDecision(Mode Mode, string Reason)
{
    /// <param name="testWording">The words that mark it as a test, if it has any.</param>
    /// <param name="mayAlert">It sets or cancels an alert, or is the kind of product that does.</param>
    /// <param name="reachedQuake">It was read as far as its quake. A test of a statement says that it is one before then.</param>
    public static ModeDecision From(ParseContext context, string? testWording, bool mayAlert, bool reachedQuake)
    {
        if (ByVtecClass(context, testWording) is { } decision)
        {
            return decision;
        }

        if (testWording is not null)
        {
            return new(Mode.Test, $"it has test wording ({ParseContext.Quote(testWording)})");
        }

        if (context.IsDamaged && (mayAlert || !reachedQuake))
        {
            return new(Mode.Uncertain, "it is damaged, and any test marking may be lost");
        }

        if (mayAlert)
        {
            return new(Mode.Uncertain, "it has neither VTEC nor test wording");
        }

        return new(Mode.Live, "it sets no alert and has no test wording");
    }

    public static string? FindTestWording(NormalisedText text) => FindTestSentence(text) ?? Found(TestWords().Match(text.Upper));

    /// <summary>Only the outright statement, for text that may be a mail signature and no part of the bulletin.</summary>
    public static string? FindTestSentence(NormalisedText text) => Found(TestSentence().Match(text.Upper));

    /// <summary>Null when no VTEC line gives a class.</summary>
    private static ModeDecision? ByVtecClass(ParseContext context, string? testWording)
    {
        var testClass = context.TestClass;
        if (testClass is not null && context.HasOperationalClass)
        {
            return new(Mode.Uncertain, $"it mixes VTEC class O with the test class {testClass}");
        }

        if (testClass is not null && context.HasExperimentalClass)
        {
            return new(Mode.Uncertain, $"it mixes VTEC class X with the test class {testClass}");
        }

        if (testClass is not null)
        {
            return new(Mode.Test, $"its VTEC class is {testClass}");
        }

        if (context.HasExperimentalClass)
        {
            return new(Mode.Uncertain, "its VTEC class is X, an experimental code in a real product");
        }

        if (!context.HasOperationalClass)
        {
            return null;
        }

        if (testWording is not null)
        {
            return new(Mode.Uncertain, $"its VTEC class is O, but it has test wording ({ParseContext.Quote(testWording)})");
        }

        return new(Mode.Live, "its VTEC class is O");
    }

    private static string? Found(Match match) => match.Success ? match.Value : null;

    [GeneratedRegex(@"\b(?:THIS IS (?:ONLY |JUST )?AN? (?:(?!NOT )[A-Z]{1,20} ){0,3}?(?:TEST|EXERCISE|DRILL|SIMULATION)"
        + @"|FOR (?:TEST|EXERCISE|TRAINING) PURPOSES)\b")]
    private static partial Regex TestSentence();

    // Live products say "exercise caution" or "not a test or a drill", and a quake can be near a test site or be a nuclear test.
    [GeneratedRegex("""
        (?<! [A-Z] | NUCLEAR[ ]
           | (?:NOT\ AN?|IS\ NO|NEITHER\ AN?|NO\ ES\ UNA?)[ ]
             (?:(?:TEST|DRILL|EXERCISE|PRUEBA|SIMULACRO),?\ (?:N?OR\ |NI\ )?(?:AN?\ |UNA?\ )?){0,2} )
        (?: TESTING[ ,.]{1,3}TESTING | TEST(?!\ SITE|\ RANGE) | DRILL | PRUEBA | SIMULACRO | EJERCICIO
          | IMAGINARY | PRACTIC(?:E|ING)\ PURPOSES | EXERCISE(?:\ ONLY|\ MESSAGE|\ EXERCISE|\.\.\.)
          | TSUNAMI\ EXERCISE(?!\ (?:[A-Z]{1,12}\ )?(?:CAUTION|CARE)) )
        (?:(?<=\.)|(?![A-Z]))
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TestWords();
}
