using System.Diagnostics.CodeAnalysis;

namespace TsunamiPolicy.Tests;

/// <summary>Runs seeded trials: a fixed few, and then more until the process has worked for TSUPOL_FUZZ_SECONDS.</summary>
internal sealed class Fuzzer
{
    private const long MostBytesAllocated = 256 * 1024 * 1024;

    // Only tells a hang from a slow machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Dictionary<string, string> findings = [];
    private readonly Func<Mutator, bool>[] trials;
    private readonly int[] accepted;
    private readonly int[] refused;
    private volatile int seed;

    private Fuzzer(Func<Mutator, bool>[] trials)
    {
        this.trials = trials;
        accepted = new int[trials.Length];
        refused = new int[trials.Length];
    }

    public static IEnumerable<int> Seeds(int few)
    {
        var seconds = int.Parse(Environment.GetEnvironmentVariable("TSUPOL_FUZZ_SECONDS") ?? "0", provider: null);

        // Processor time, so that a busy machine tries as many inputs as an idle one.
        var end = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(seconds);
        return Enumerable.Range(0, int.MaxValue).TakeWhile(seed => seed < few || Environment.CpuUsage.TotalTime < end);
    }

    /// <param name="trials">They take the seeds in turn. Each says whether its input was accepted, and throws on a finding.</param>
    public static void Run(int few, params Func<Mutator, bool>[] trials)
    {
        var fuzzer = new Fuzzer(trials);
        fuzzer.Watch(Task.Factory.StartNew(() => fuzzer.TryAll(few), TaskCreationOptions.LongRunning));
        fuzzer.Report();
    }

    public static void Require([DoesNotReturnIf(false)] bool holds, string finding)
    {
        if (!holds)
        {
            throw new InvalidOperationException(finding);
        }
    }

    private void Watch(Task running)
    {
        var seen = seed;
        while (!running.Wait(Patience))
        {
            Assert.That(seed, Is.GreaterThan(seen), $"Seed {seen} hangs.");
            seen = seed;
        }
    }

    private void TryAll(int few)
    {
        foreach (var next in Seeds(few))
        {
            seed = next;
            try
            {
                Try(seed % trials.Length);
            }
            catch (Exception finding)
            {
                // One example is kept for each place that throws.
                var places = finding.StackTrace!.Split('\n').Where(line => line.Contains(":line ", StringComparison.Ordinal));
                findings.TryAdd(string.Concat(places.Take(2)), $"seed {seed}: {finding}");
            }
        }
    }

    private void Try(int turn)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var outcomes = trials[turn](new Mutator(seed)) ? accepted : refused;
        outcomes[turn]++;
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Require(allocated < MostBytesAllocated, $"{trials[turn].Method.Name} allocated {allocated:N0} bytes");
    }

    private void Report()
    {
        TestContext.Out.WriteLine($"{seed + 1} inputs, {accepted.Sum()} accepted");
        Assert.That(findings.Count, Is.Zero, string.Join("\n\n", findings.Values));
        Assert.That(accepted, Has.All.Positive, "Each trial must have some input accepted.");
        Assert.That(refused, Has.All.Positive, "Each trial must have some input refused.");
    }
}
