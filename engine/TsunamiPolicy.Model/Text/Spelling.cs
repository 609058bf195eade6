namespace TsunamiPolicy.Model.Text;

internal static class Spelling
{
    private const int MostChoicesListed = 12;

    /// <summary>The likely intended word, or else the choices when they are few.</summary>
    public static string? Help(string typed, IEnumerable<string> choices)
    {
        var known = choices.Distinct().ToList();
        if (Closest(typed, known) is { } meant)
        {
            return $"did you mean '{meant}'?";
        }

        return known.Count is > 0 and <= MostChoicesListed ? $"use {Words.List(known, "or")}" : null;
    }

    public static string? Closest(string typed, IEnumerable<string> choices)
    {
        var allowed = Math.Clamp(typed.Length / 3, 1, 3);
        return choices.Where(choice => Math.Abs(choice.Length - typed.Length) <= allowed)
            .Select(choice => (Choice: choice, Distance: Distance(typed.ToLowerInvariant(), choice.ToLowerInvariant())))
            .Where(pair => pair.Distance <= allowed)
            .OrderBy(pair => pair.Distance)
            .Select(pair => pair.Choice)
            .FirstOrDefault();
    }

    // Edit distance in which swapping two neighbours counts as one slip.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var addOrDrop = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var keepOrReplace = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(addOrDrop, keepOrReplace);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
