namespace TsunamiPolicy.Desk.Doctor;

internal sealed record DoctorResult(string Check, IReadOnlyList<DoctorFinding> Findings)
{
    public Health Health => Findings.Max(finding => finding.Health);
}

/// <param name="Office">Its id or, when its profile cannot be read, what it was asked for by.</param>
internal sealed record DoctorReport(string Office, IReadOnlyList<DoctorResult> Results)
{
    public bool Passed => Count(Health.Fault) == 0;

    public int Count(Health health) => Results.SelectMany(result => result.Findings).Count(finding => finding.Health == health);
}
