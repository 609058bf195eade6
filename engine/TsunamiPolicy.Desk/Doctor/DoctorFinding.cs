using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>From the best to the worst.</summary>
internal enum Health
{
    Ok,
    Skipped,
    Warning,
    Fault,
}

/// <param name="Remedy">How to mend it. Every warning and fault has one.</param>
internal sealed record DoctorFinding(Health Health, string Message, string? Remedy)
{
    public static DoctorFinding NoDataFolder { get; } = Skipped("Give --data DIR to check this.");

    public static DoctorFinding NoUsablePolicy { get; } = Skipped("This cannot be checked until the faults above are mended.");

    public static DoctorFinding NoTransmitters { get; } = Ok("This office has no transmitters, and needs none of this.");

    public static DoctorFinding Ok(string message) => new(Health.Ok, message, null);

    public static DoctorFinding Skipped(string message) => new(Health.Skipped, message, null);

    public static DoctorFinding Warning(string message, string remedy) => new(Health.Warning, message, remedy);

    public static DoctorFinding Fault(string message, string remedy) => new(Health.Fault, message, remedy);

    /// <summary>Leaves out the excerpt of the file, which could show a password.</summary>
    public static DoctorFinding Of(Diagnostic diagnostic)
    {
        var message = $"{diagnostic.Place}: {diagnostic.Code}: {diagnostic.Message}";
        var remedy = diagnostic.Help is { } help
            ? Words.Capitalise(help)
            : $"Correct that line. docs/diagnostics.md explains {diagnostic.Code}.";
        return diagnostic.IsError ? Fault(message, remedy) : Warning(message, remedy);
    }
}
