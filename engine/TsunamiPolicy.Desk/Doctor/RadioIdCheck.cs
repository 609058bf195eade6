using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>The profile has a product id for each kind of message, since the radio system rejects an id that it does not know.</summary>
internal sealed class RadioIdCheck : IDoctorCheck
{
    private const string Risk = "An id will be guessed, and the radio system rejects one that it does not know.";

    public string Name => "radio";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup.Active is not { } active)
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        if (active.Office.Transmitters.Count == 0)
        {
            return [DoctorFinding.NoTransmitters];
        }

        var radio = active.Office.Radio;
        var codes = CodesSent(active);
        if (radio.Ids.Count == 0)
        {
            var remedy = $"List your radio system's ids for {Words.List(codes, "and")} under radio: ids, and give its uncoded-id.";
            return [DoctorFinding.Warning($"The profile lists no radio ids. {Risk}", remedy)];
        }

        var findings = codes.Where(code => radio.Ids.All(id => id.Kind != code.Letters)).Select(Missing).ToList();
        if (radio.UncodedId is null)
        {
            var message = $"The profile has no radio id for a message with no EAS code, such as a cancellation. {Risk}";
            findings.Add(DoctorFinding.Warning(message, "Give your radio system's id for these as radio: uncoded-id."));
        }

        return findings.Count > 0 ? findings : [DoctorFinding.Ok($"The profile has a radio id for {Words.List(codes, "and")}.")];
    }

    // The procedures have the office's own choices filled in, so a code that only another office would send is left out.
    private static List<EasCode> CodesSent(ActivePolicy active)
    {
        var duties = active.Procedures.SelectMany(procedure => procedure.Duties).Where(duty => !duty.Strength.Forbids());
        var codes = duties.Select(duty => duty.Directive).OfType<Directive.Activate>().Select(activation => activation.Code);
        return [.. codes.OfType<EasCode>().Append(EasCode.Demo).Distinct()];
    }

    private static DoctorFinding Missing(EasCode code)
    {
        var sender = code == EasCode.Demo ? "a drill sends" : "the policy can send";
        return DoctorFinding.Warning(
            $"The profile has no radio id for {code}, which {sender}. {Risk}",
            $"Set up an id that starts with {code} in your radio system, and add it under radio: ids.");
    }
}
