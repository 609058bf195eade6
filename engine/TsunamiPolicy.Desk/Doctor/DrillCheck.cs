using System.Text;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>Takes a drill warning for the whole coast to its files, in a temporary folder, and decodes the audio that it wrote.</summary>
internal sealed class DrillCheck(TimeProvider clock) : IDoctorCheck
{
    private const int SampleRate = 22050;

    public string Name => "drill";

    public IEnumerable<DoctorFinding> Run(OfficeSetup setup)
    {
        if (setup is not { Active: { } active, Speech: { } speech })
        {
            return [DoctorFinding.NoUsablePolicy];
        }

        var made = PlanFiles.Make(PlanWarning(active), "doctor", new VoiceRenderer(speech, SampleRate), active.SpeechAtlas);
        try
        {
            using var folder = new TemporaryFolder();
            foreach (var file in made.Files)
            {
                folder.Write(file);
            }

            return Judge(made.Plan, folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var message = $"The drill's files cannot be written in {Path.GetTempPath()}. {failure.Message}";
            return [DoctorFinding.Fault(message, "Make room there, or set TMPDIR to a folder that this user may write.")];
        }
    }

    private Plan PlanWarning(ActivePolicy active)
    {
        var now = clock.GetUtcNow();
        var written = DrillComposer.Write(active.Area, new DrillScript(now, [DrillStep.Warning]))[0];
        var read = BulletinReader.Read(written.FileName, Encoding.UTF8.GetBytes(written.Text), now)[0];
        var bulletin = read.Bulletin ?? throw new InputException(read.Error!);
        return new PlanningSession(active.Planner, isDrill: true).Take(bulletin, new PlanRequest { At = now });
    }

    private static List<DoctorFinding> Judge(Plan plan, TemporaryFolder folder)
    {
        if (plan.Office.Transmitters.Count == 0)
        {
            return [DoctorFinding.Ok("A drill warning was planned. This office has no transmitters, so there is no audio.")];
        }

        var toned = plan.Broadcasts.Where(broadcast => broadcast.Headers.Count > 0).ToList();
        if (toned.Count == 0)
        {
            var remedy = "Check the transmitters' counties in the profile, and read the office's procedures with tsupol show.";
            return [DoctorFinding.Fault("A warning for the whole coast would send no SAME header.", remedy)];
        }

        var unheard = toned.Where(broadcast => !IsHeard(broadcast, folder)).Select(broadcast => broadcast.Transmitter.Id).ToList();
        if (unheard.Count > 0)
        {
            var message = $"The audio for {Words.List(unheard, "and")} does not decode to the header and the tone in the plan.";
            return [DoctorFinding.Fault(message, "Check the disk, and install tsupol again. If the fault remains, report it.")];
        }

        var transmitters = Words.Count(toned.DistinctBy(broadcast => broadcast.Transmitter.Id).Count(), "transmitter");
        var passed = DoctorFinding.Ok($"A drill warning's audio decodes as planned for {transmitters}, such as {toned[0].Headers[0]}");
        var troubles = plan.Notices.Where(notice => notice.Is(NoticeCode.LiveReading) || notice.Is(NoticeCode.VoiceTooLong));
        return [passed, .. troubles.Select(notice => DoctorFinding.Warning($"{notice.Code}: {notice.Message}", "See docs/voices.md."))];
    }

    private static bool IsHeard(Broadcast broadcast, TemporaryFolder folder)
    {
        var heard = broadcast.Audio.SelectMany(name => SameDecoder.Decode(folder.Read(name))).ToList();
        return heard.Select(message => message.Header).SequenceEqual(broadcast.Headers)
            && heard.TrueForAll(message => message.Header.Event == EventCode.Demo && message.HasTone == broadcast.Tone);
    }
}
