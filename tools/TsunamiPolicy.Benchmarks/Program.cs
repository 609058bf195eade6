using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using TsunamiPolicy.Benchmarks;

if (args is [("desk" or "day" or "restart") and var name, .. var sizes])
{
    await ServerBenchmarks.Run(name, [.. sizes.Select(size => int.Parse(size, provider: null))]);
    return 0;
}

if (args is ["decisions"])
{
    new DecisionBenchmark().Measure();
    return 0;
}

if (args is ["voices", var bulletin, .. var names])
{
    return VoiceBenchmark.Run(bulletin, names);
}

// dotnet run -c Release --project tools/TsunamiPolicy.Benchmarks -- --filter '*Check*'
// In this process, so that a run needs no second build; the long warm-up lets tiered compilation finish.
var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(250)).WithWarmupCount(32).WithIterationCount(8).AsDefault();
var config = DefaultConfig.Instance.AddJob(job).AddColumn(StatisticColumn.Median, StatisticColumn.Min)
    .WithArtifactsPath("artifacts/benchmarks");
var summaries = BenchmarkSwitcher.FromAssembly(typeof(CheckBenchmark).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config)
    .ToList();
return summaries.Exists(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
