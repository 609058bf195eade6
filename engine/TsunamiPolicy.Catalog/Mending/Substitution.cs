using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>A slip in one of an office's files, and what a plan uses in its place.</summary>
/// <param name="Slip">Its place and its cause, on one line.</param>
/// <param name="Used">A clause: "the shipped file is used".</param>
/// <param name="Report">The whole error, as check prints it.</param>
internal sealed record Substitution(string Slip, string Used, string Report)
{
    public static Substitution Of(IReadOnlyList<Diagnostic> diagnostics, string used)
    {
        var more = diagnostics.Count > 1 ? $" (and {diagnostics.Count - 1} more)" : "";
        return new Substitution($"{diagnostics[0].Place}: {diagnostics[0].Message}{more}", used, string.Join('\n', diagnostics));
    }

    public static Substitution Of(InputException refusal, string used)
    {
        var errors = refusal.Diagnostics.Where(diagnostic => diagnostic.IsError).ToList();
        return errors.Count > 0 ? Of(errors, used) : new Substitution(refusal.Message.Split('\n')[0].TrimEnd('.'), used, refusal.Message);
    }
}
