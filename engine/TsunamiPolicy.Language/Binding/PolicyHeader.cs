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

        if (file.Blocks is not [{ Head: PolicyHeadContext } block, ..])
        {
            return file.Blocks is [{ Head: null, HasBadLine: true }, ..]
                ? null
                : scope.Fail<PolicyHeader>(BindingErrors.NoHeader(file.Blocks is [var first, ..] ? first.Place : file.Source.At(0, 0)));
        }

        if (block.One<EffectiveClauseContext>()?.DATE().Symbol is { } date)
        {
            return DateOnly.TryParseExact(date.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var effective)
                ? new PolicyHeader(block, new PolicyVersion(block.Name!, date.Text), effective)
                : scope.Fail<PolicyHeader>(BindingErrors.Malformed(date.Place(), "a date", "2011-10-31"));
        }

        return block.One<VersionClauseContext>()?.NUMBER().Symbol is not { } number ? null
            : number.Text.All(char.IsAsciiDigit) ? new PolicyHeader(block, new PolicyVersion(block.Name!, number.Text), null)
            : scope.Fail<PolicyHeader>(BindingErrors.Malformed(number.Place(), "a whole number", "1"));
    }

    /// <summary>The error, when a later release wrote the file. Its other errors would then only mislead.</summary>
    public static Model.Text.Diagnostic? FindNewerFormat(PolicySyntax file) =>
        file.Blocks is [var block, ..] && block.One<FormatClauseContext>()?.NUMBER().Symbol is { } number && number.Text != $"{Format}"
            ? BindingErrors.NewerFormat(number.Place(), Format)
            : null;

    public static string PathOf(Name id, string edition) => $"{id}/{edition}.policy".ToLowerInvariant();
}
