using System.Text;
using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Benchmarks;

public enum Enlarged
{
    Nothing,
    Bulletins,
    Zones,
    Rules,
}

/// <summary>
/// All of tsupol run, warm, on 9 bulletins of 40 zones under San Juan's policy, and with ten times as many of one of them.
/// </summary>
[MemoryDiagnoser]
public class ScaleBenchmark
{
    private readonly string policy = Path.Combine(Directory.CreateTempSubdirectory("tsupol-").FullName, "scaled.policy");
    private byte[] bulletins = [];

    [ParamsAllValues]
    public Enlarged TenTimes { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        int Times(Enlarged part) => part == TenTimes ? 10 : 1;

        var library = Library.OfShippedFiles();
        var shipped = library.PolicyFiles.Read("sr-sju/2011-11-14.policy")!.Text;
        File.WriteAllText(policy, TenTimes == Enlarged.Rules ? ScaledPolicy.Of(shipped, 10) : shipped);

        var area = new OfficeArea(library.Offices.Load("SJU"), library.Atlas);
        var start = new DateTimeOffset(2026, 3, 17, 12, 0, 0, TimeSpan.Zero);
        List<ZoneId> own = [.. area.Coast.Select(zone => zone.Id)];
        var others = library.Atlas.States.SelectMany(state => library.Atlas.ZonesOf(state.Id)).Select(zone => zone.Id);
        var script = new DrillScript(start, [.. Enumerable.Repeat(DrillStep.Warning, 9 * Times(Enlarged.Bulletins))]);
        var texts = DrillComposer.Write(area, script).Select(bulletin => bulletin.Text.Replace(
            UgcWriter.Write(own, bulletin.Issued.AddHours(1)),
            UgcWriter.Write(own.Union(others).Take(40 * Times(Enlarged.Zones)), bulletin.Issued.AddHours(1))));
        bulletins = Encoding.UTF8.GetBytes(string.Join('\n', texts));
        if (BulletinReader.Read("exercise", bulletins, start)[0].Bulletin!.Segments[0].Zones.Count != 40 * Times(Enlarged.Zones))
        {
            throw new InvalidOperationException("The bulletins do not have the zones that they should.");
        }
    }

    [GlobalCleanup]
    public void Remove() => Directory.Delete(Path.GetDirectoryName(policy)!, recursive: true);

    [Benchmark]
    public void Run()
    {
        var terminal = new Terminal(TextWriter.Null, Console.Error, () => new MemoryStream(bulletins));
        if (Cli.CommandLine.Run(["run", "-", "--office", "SJU", "--policy", policy, "--drill", "--json"], terminal) != 0)
        {
            throw new InvalidOperationException("The run failed.");
        }
    }
}
