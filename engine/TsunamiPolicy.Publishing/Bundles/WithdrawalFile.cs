using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.History;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Bundles;

/// <summary>The file beside a withdrawn version, which takes it out of force in the region's own folder.</summary>
internal static class WithdrawalFile
{
    private const string Lead = "withdrawn: ";

    public static void Write(WritableFolder policies, Withdrawal withdrawal) =>
        policies.Write(PolicyCatalog.WithdrawalPathOf(withdrawal.Version), $"format: 1\n{Lead}{withdrawal}\n", overwrite: true);

    /// <exception cref="InputException">One is damaged.</exception>
    public static IReadOnlyList<Withdrawal> AllIn(Library library) =>
        [.. VersionRecord.Dated(library).Where(library.Policies.IsWithdrawn).Select(version => Read(library, version))];

    private static Withdrawal Read(Library library, PolicyVersion version)
    {
        var source = library.PolicyFiles.Read(PolicyCatalog.WithdrawalPathOf(version))!;
        var line = source.Text.Split('\n').FirstOrDefault(line => line.StartsWith(Lead, StringComparison.Ordinal)) ?? Lead;
        if (Withdrawal.TryParse(line[Lead.Length..].Trim()) is not { } withdrawal || withdrawal.Version != version)
        {
            throw new InputException($"{source.Name}: the file is damaged. Delete it, and withdraw {version} again.");
        }

        return withdrawal;
    }
}
