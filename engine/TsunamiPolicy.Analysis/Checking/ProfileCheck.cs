using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Runtime.Offices;

namespace TsunamiPolicy.Analysis.Checking;

/// <summary>All that is known against one office's profile.</summary>
/// <param name="IsRead">False when the profile is broken, so that it was held against no policy.</param>
internal sealed record ProfileCheck(string Name, bool IsRead, IReadOnlyList<Flaw> Flaws)
{
    public static ProfileCheck Of(Office office, IReadOnlyList<PolicyCheck> policies) =>
        new($"{office.Id}", IsRead: true, [.. policies.SelectMany(policy => policy.Against(office))]);

    public static ProfileCheck Broken(string name, IEnumerable<Diagnostic> diagnostics) =>
        new(name, IsRead: false, PolicyCheck.Plain(diagnostics));

    public static ProfileCheck WithoutPolicy(Office office, IEnumerable<PolicyVersion> known) => Broken($"{office.Id}", [
        Diagnostic.Error(
            4014,
            PolicyCheck.PlaceOf(office, "policy:"),
            $"there is no policy '{office.Policy}'",
            Spelling.Help($"{office.Policy}", known.Select(version => $"{version.Id}"))),
    ]);
}
