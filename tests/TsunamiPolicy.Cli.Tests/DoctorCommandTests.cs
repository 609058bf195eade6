using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Desk.Doctor;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class DoctorCommandTests
{
    private const long Megabyte = 1024 * 1024;

    private static readonly DateTimeOffset Now = new(2031, 3, 17, 17, 5, 0, TimeSpan.Zero);

    [Test]
    public void A_sound_office_passes_every_check_and_its_folder_is_left_as_it_was()
    {
        using var folder = new ScratchFolder();
        WriteProfile(folder, "TSAWCA]", "TSAWCA, DMOWCA]");
        File.AppendAllText(folder.PathOf("policies/offices/EKA.yaml"), "feeds:\n  tsunami-gov: {address: \"http://127.0.0.1:9\"}\n");
        folder.Write("desk/contacts.yaml", "format: 1\n");
        WriteJournal(folder, "EKA", Now);
        var before = ContentOf(folder);

        var run = Examine(folder, new Machine(), services => { });

        Assert.That(run.Status, Is.Zero, run.Out);
        Assert.That(Checks(run).Select(check => $"{check["status"]}"), Is.All.EqualTo("ok"), run.Out);
        Assert.That(Findings(run, "drill"), Does.Contain("ZCZC-WXR-DMO-999000+").And.Contain("-0761705-KEKA/NWS-"));
        Assert.That(ContentOf(folder), Is.EqualTo(before));
    }

    [Test]
    public void Each_fault_is_reported_with_its_remedy_and_none_hides_another()
    {
        using var folder = new ScratchFolder();
        WriteProfile(folder, "America/Los_Angeles", "America/Los_Angles");
        var policy = File.ReadAllText(Needs.RepositoryFile("policies/wr/2020-04-08.policy"));
        folder.Write("policies/wr/2020-04-08.policy", policy.Replace("must activate TSA with tone", "must activate TSW with tone"));
        folder.Write("desk/inbox", "a file");
        folder.Write("desk/contacts.yaml", "format: 1\nmail: {host: mail.example, from: nobody, password: hidden-word}\n");
        WriteJournal(folder, "MTR", Now.AddHours(3));
        var machine = new Machine { FreeBytes = 99 * Megabyte, IsOnNetwork = true };

        var run = Examine(folder, machine, services => services.AddSingleton<SpeechFor>((_, _) => new Mute()));

        using var all = Assert.EnterMultipleScope();
        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(Findings(run, "profile"), Does.Match(@"fault: .*EKA\.yaml:\d+:\d+: .*Los_Angles"));
        Assert.That(Findings(run, "seal"), Does.Contain("fault: TP4202"));
        Assert.That(Findings(run, "voice"), Does.Match("fault: .*'en'.* none is installed.*flite"));
        Assert.That(Findings(run, "folders"), Does.Match("fault: .*inbox is not a folder"));
        Assert.That(Findings(run, "disk"), Does.Match("fault: .*network").And.Match("fault: .*99 MB free"));
        Assert.That(Findings(run, "journal"), Does.Match("fault: .*the journal of MTR"));
        Assert.That(Findings(run, "contacts"), Does.Match(@"fault: .*contacts\.yaml:2:"));
        Assert.That(Findings(run, "clock"), Does.Contain("fault: The clock is 3 hours behind"));
        Assert.That(Findings(run, "drill"), Does.Contain("ok: A drill warning's audio decodes"));
        Assert.That(run.Out, Does.Not.Contain("hidden-word"));
        var faults = Checks(run).SelectMany(check => check["findings"]!.AsArray()).Where(finding => $"{finding!["status"]}" == "fault");
        Assert.That(faults.Select(fault => $"{fault!["remedy"]}"), Is.All.Not.Empty);
    }

    [Test]
    public void Warnings_are_printed_with_remedies_and_do_not_fail()
    {
        using var folder = new ScratchFolder();
        WriteProfile(folder, "TSWWCA, TSAWCA]", "TSWWCA]");
        var machine = new Machine { FreeBytes = 500 * Megabyte, IsSynchronised = false };

        var run = Examine(folder, machine, WithoutDrill, asJson: false);

        Assert.That(run.Status, Is.Zero, run.Out);
        Assert.That(run.Out, Does.Match("warning +radio .* for TSA, .*\n +To mend: ").And.Match("warning +radio .* for DMO, "));
        Assert.That(run.Out, Does.Contain("does not exist yet").And.Contain("500 MB free").And.Contain("no time service"));
        Assert.That(run.Out, Does.EndWith("EKA has 0 faults and 5 warnings.\n"));
        Assert.That(folder.PathOf("desk"), Does.Not.Exist);
    }

    [Test]
    public void An_office_with_no_radio_ids_is_told_the_codes_of_its_own_choices()
    {
        var run = Tsupol.RunWith(services => Replace(services, new Machine(), WithoutDrill), [], "doctor", "--office", "SJU", "--json");

        Assert.That(Findings(run, "radio"), Does.Match("warning: The profile lists no radio ids.* for TSW, TSA,? and DMO"));
        Assert.That(Findings(run, "folders"), Does.StartWith("skipped"));
    }

    [Test]
    public void An_outbox_on_another_file_system_and_a_damaged_journal_are_faults()
    {
        using var folder = new ScratchFolder();
        WriteProfile(folder, "TSAWCA]", "TSAWCA]");
        folder.Write("desk/outbox/old.txt", "");
        folder.Write("desk/journal.db", new string('x', 4096));

        var run = Examine(folder, new Machine { OtherMount = folder.PathOf("desk/outbox") }, WithoutDrill);

        Assert.That(Findings(run, "folders"), Does.Match("^fault: .*desk.outbox is not on the same file system"));
        Assert.That(Findings(run, "journal"), Does.Match("^fault: .*cannot be read.*backup"));
        Assert.That(Findings(run, "clock"), Does.StartWith("ok"));
    }

    [Test]
    public void A_feed_whose_password_cannot_be_read_is_a_fault()
    {
        using var folder = new ScratchFolder();
        var flag = $"weather-wire,user=desk,address=127.0.0.1:9,password-file={folder.PathOf("absent")}";
        string[] arguments = ["doctor", "--office", "EKA", "--feed", flag, "--json"];

        var run = Tsupol.RunWith(services => Replace(services, new Machine(), WithoutDrill), [], arguments);

        Assert.That(run.Status, Is.EqualTo(1));
        Assert.That(Findings(run, "feeds"), Does.Match("^fault: weather-wire: .*absent.*Put the password"));
    }

    [Test]
    public void An_unknown_office_is_bad_input() => Assert.That(
        Tsupol.Run("doctor", "--office", "MTX"), Has.Property("Status").EqualTo(2).And.Property("Error").Contains("MTX"));

    [Test]
    [Platform("Linux")]
    public void A_link_is_on_the_file_system_that_it_leads_to()
    {
        using var folder = new ScratchFolder();
        Directory.CreateSymbolicLink(folder.PathOf("outbox"), "/proc");
        var machine = new LocalMachine();

        Assert.That(machine.VolumeOf(folder.PathOf("outbox")).MountPoint, Is.EqualTo("/proc"));
        Assert.That(machine.VolumeOf(folder.Root).MountPoint, Is.Not.EqualTo("/proc"));
        Assert.That(machine.CanChange(folder.Root), Is.True);
    }

    private static Tsupol Examine(ScratchFolder folder, Machine machine, Action<IServiceCollection> more, bool asJson = true)
    {
        string[] arguments = ["doctor", "--office", "EKA", "--policies", folder.PathOf("policies"), "--data", folder.PathOf("desk")];
        return Tsupol.RunWith(services => Replace(services, machine, more), [], asJson ? [.. arguments, "--json"] : arguments);
    }

    private static void Replace(IServiceCollection services, Machine machine, Action<IServiceCollection> more)
    {
        HummingSpeech.Install(services);
        services.AddSingleton<IMachine>(machine).AddSingleton<TimeProvider>(new FakeTimeProvider(Now));
        more(services);
    }

    private static void WithoutDrill(IServiceCollection services) =>
        services.Remove(services.Single(service => !service.IsKeyedService && service.ImplementationType == typeof(DrillCheck)));

    private static void WriteProfile(ScratchFolder folder, string shipped, string own)
    {
        var profile = File.ReadAllText(Needs.RepositoryFile("policies/offices/EKA.yaml"));
        folder.Write("policies/offices/EKA.yaml", profile.Replace(shipped, own));
    }

    private static void WriteJournal(ScratchFolder folder, string office, DateTimeOffset at)
    {
        using var journal = Journal.OpenToWrite(folder.PathOf("desk"));
        journal.Append(at, null, null, new JournalEvent.PolicyLoaded(OfficeId.TryParse(office)!, "wr@2020-04-08", "", "", "0.1.0"), null);
    }

    private static List<string> ContentOf(ScratchFolder folder)
    {
        var entries = new DirectoryInfo(folder.Root).EnumerateFileSystemInfos("*", SearchOption.AllDirectories);
        return [.. entries.Select(entry => $"{entry.FullName} {entry.LastWriteTimeUtc.Ticks}").Order()];
    }

    private static IEnumerable<JsonNode> Checks(Tsupol run) => run.Json["checks"]!.AsArray().OfType<JsonNode>();

    private static string Findings(Tsupol run, string name)
    {
        var findings = Checks(run).Single(check => $"{check["name"]}" == name)["findings"]!.AsArray();
        return string.Join('\n', findings.Select(finding => $"{finding!["status"]}: {finding["message"]} {finding["remedy"]}"));
    }

    private sealed class Mute : ISpeech
    {
        public SpokenScript Speak(string text, LanguageCode language) => throw new SpeechException("none is installed");
    }

    /// <summary>The real folders, on a disk and with a time service that the test chooses.</summary>
    private sealed class Machine : IMachine
    {
        private readonly LocalMachine real = new();

        public long FreeBytes { get; init; } = 5000 * Megabyte;

        public bool IsOnNetwork { get; init; }

        public bool IsSynchronised { get; init; } = true;

        public string? OtherMount { get; init; }

        public PathKind KindOf(string path) => real.KindOf(path);

        public bool CanChange(string path) => real.CanChange(path);

        public Volume VolumeOf(string folder) => new(folder == OtherMount ? folder : "/", FreeBytes, IsOnNetwork);

        public bool? IsClockSynchronised() => IsSynchronised;
    }
}
