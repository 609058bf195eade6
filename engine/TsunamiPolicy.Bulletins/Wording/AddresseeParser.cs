using System.Text.RegularExpressions;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Reads whom a statement says that it is for.</summary>
internal static partial class AddresseeParser
{
    public static Addressees? Read(NormalisedText text) => Sentence().Match(text.Upper) is { Success: true, Groups: var groups }
        ? new Addressees(groups["for"].Value, groups["except"].Value)
        : null;

    // Three dots are a comma inside the list, and U.S. or U.K. does not end it.
    [GeneratedRegex(@"\b(?:APPLIES TO|STATEMENT (?:IS )?FOR) (?!INFORMATION|TEST|EXERCISE)(?<for>.{3,240}?)"
        + @"(?:EXCEPT (?<except>.{3,240}?))?(?:(?<=[A-Z]{4})\.(?: |$)| NO | EVALUATION\b|\*|---|\$\$)")]
    private static partial Regex Sentence();
}
