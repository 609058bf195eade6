using System.Globalization;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>The 'policy' declaration that opens a file.</summary>
internal sealed record PolicyHeader(DeclarationBlock Block, PolicyVersion Version, DateOnly? Effective)
{
    /// <summary>Of the language. A file with no 'format' line is in format 1.</summary>
    public const int Format = 1;

    public static PolicyHeader? Bind(PolicySyntax file, BindingScope scope)
    {
        foreach (var second in file.Blocks.Where(block => block.Head is PolicyHeadContext).Skip(1))
        {
            scope.Report(BindingErrors.SecondHeader(second.Place));
        }

        // The first line could not be read, which has been reported.
        if (file.Blocks is [{ Head: null, HasBadLine: true }, ..])
        {
            return null;
        }

        if (file.Blocks is not [{ Head: PolicyHeadContext } block, ..])
        {
            var place = file.Blocks is [var first, ..] ? first.Place : file.Source.At(0, 0);
            return scope.Fail<PolicyHeader>(BindingErrors.NoHeader(place));
        }

        if (block.One<EffectiveClauseContext>()?.DATE().Symbol is { } date)
        {
            return DateOnly.TryParseExact(date.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var effective)
                ? new PolicyHeader(block, new PolicyVersion(block.Name!, date.Text), effective)
                : scope.Fail<PolicyHeader>(BindingErrors.Malformed(date.Place(), "a date", "2011-10-31"));
        }

        if (block.One<VersionClauseContext>()?.NUMBER().Symbol is not { } number)
        {
            return null;
        }

        if (!number.Text.All(char.IsAsciiDigit))
        {
            return scope.Fail<PolicyHeader>(BindingErrors.Malformed(number.Place(), "a whole number", "1"));
        }

        return new PolicyHeader(block, new PolicyVersion(block.Name!, number.Text), null);
    }

    /// <summary>The error, when a later release wrote the file. Its other errors would then only mislead.</summary>
    public static Model.Text.Diagnostic? FindNewerFormat(PolicySyntax file) =>
        file.Blocks is [var block, ..] && block.One<FormatClauseContext>()?.NUMBER().Symbol is { } number && number.Text != $"{Format}"
            ? BindingErrors.NewerFormat(number.Place(), Format)
            : null;

    public static string PathOf(Name id, string edition) => $"{id}/{edition}.policy".ToLowerInvariant();
}
