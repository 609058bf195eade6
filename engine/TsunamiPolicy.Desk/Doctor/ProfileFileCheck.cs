using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The profile and the geography have no slips.</summary>
internal sealed class ProfileFileCheck : IDoctorCheck
{
    public string Name => "profile";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        var findings = setup.Files.Profiles.SelectMany(profile => profile.Findings).ToList();
        if (findings.Count > 0 || setup.Office is not { } office)
        {
            return findings.Select(finding => DoctorFinding.Of(finding.Diagnostic));
        }

        var source = office.Source.Origin == SourceOrigin.Shipped ? "The shipped profile" : office.Source.Name;
        return [DoctorFinding.Ok($"{source} is for {office.Name}, with {Words.Count(office.Transmitters.Count, "transmitter")}.")];
    }
}
