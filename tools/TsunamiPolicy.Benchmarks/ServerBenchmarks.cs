namespace TsunamiPolicy.Benchmarks;

/// <summary>The benchmarks that start a real server, each in a folder of its own.</summary>
internal static class ServerBenchmarks
{
    public static async Task Run(string name, int[] sizes)
    {
        var folder = Directory.CreateTempSubdirectory("tsupol-").FullName;
        try
        {
            await (name switch
            {
                "desk" => new DeskBenchmark(folder, samples: sizes.FirstOrDefault(200)).Measure(),
                "day" => DayBenchmark.Measure(folder, days: sizes.FirstOrDefault(1)),

                // Two more, so that each journal ends with a warning which the page must show.
                _ => new RestartBenchmark(folder, sizes.Length > 0 ? sizes : [10_002, 100_002]).Measure(),
            });
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
