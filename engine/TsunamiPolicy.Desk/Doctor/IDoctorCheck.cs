namespace TsunamiPolicy.Desk.Doctor;

/// <summary>One line of the doctor's report. A check leaves the office's files as they are, and contacts no other machine.</summary>
internal interface IDoctorCheck
{
    /// <summary>One word, which the JSON also carries.</summary>
    string Name { get; }

    /// <summary>Gives at least one finding. A file that it cannot read or accept may be left to throw, and becomes a fault.</summary>
    IEnumerable<DoctorFinding> Run(OfficeSetup setup);
}
