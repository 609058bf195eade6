using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Unwrapping;

namespace TsunamiPolicy.Bulletins.Reading;

internal static class BulletinReader
{
    /// <summary>One result for each bulletin in the file, whatever its wrapping, and at least one. Bad input never throws.</summary>
    /// <param name="now">Supplies the year and month when the text has none.</param>
    public static IReadOnlyList<BulletinReadResult> Read(string fileName, ReadOnlySpan<byte> bytes, DateTimeOffset now)
    {
        if (bytes.Length > BulletinLimits.MaxBytes)
        {
            var cause = $"the file is over {BulletinLimits.MaxBytes / 1024 / 1024} MB, the limit for bulletins";
            return [BulletinReadResult.Refusal(fileName, 1, cause)];
        }

        var content = new Unwrapper(fileName, new UnpackingBudget()).Unwrap(bytes.ToArray());
        var results = ContentReader.Read(content, now);
        return SplitAlerts.Join(results);
    }
}
