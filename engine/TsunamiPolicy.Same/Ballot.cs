using System.Text;

namespace TsunamiPolicy.Same;

/// <summary>What one burst says of each bit after ZCZC, as the log of the odds that it is a 1, and the vote among bursts.</summary>
internal sealed class Ballot
{
    private const string Opening = "ZCZC";
    private const int LongestSender = 16;
    private const int LongestText = 30 + LongestSender + (7 * (SameHeader.MostLocations - 1));
    private const int CharactersFromPlusToSender = 14;

    // The eighth bit is left out: senders may set it either way.
    private const int TextBits = 7;

    // Two faint votes against a firm one are more likely noise than a majority.
    public const float UsualMargin = 3;

    // The format's rules are the only checksum, so a header that breaks them must be heard more clearly.
    public const float FirmMargin = 10;

    // A clean burst can still be another station's, so no one burst outweighs two.
    private const float FirmestVote = 20;
    private const float MostDissent = 1.5f * FirmestVote;

    private readonly float[] votes = new float[8 * LongestText];

    /// <summary>Reads as much as the longest header needs, because a burst cannot be trusted to say where it ends.</summary>
    public Ballot(BitReader reader, ReadOnlySpan<short> samples)
    {
        Span<float> stronger = stackalloc float[LongestText], weaker = stackalloc float[LongestText];
        for (var bit = 0; bit < votes.Length && reader.Position < samples.Length; bit++)
        {
            var (mark, space) = reader.Next(samples);
            votes[bit] = MathF.Sqrt(mark) - MathF.Sqrt(space);
            stronger[bit / 8] += Math.Max(mark, space) / 8;
            weaker[bit / 8] += Math.Min(mark, space) / 8;
        }

        // The tone that was not sent shows the noise, so a stretch hit by static has little say, however loud it is.
        for (var index = 0; index < LongestText; index++)
        {
            var (before, after) = (Math.Max(index - 1, 0), Math.Min(index + 1, LongestText - 1));
            var noise = Math.Max(weaker[index], (weaker[before] + weaker[index] + weaker[after]) / 3) + 1;
            var weight = 2 * MathF.Sqrt(Math.Max(0, stronger[index] - (2 * noise))) / noise;
            foreach (ref var vote in votes.AsSpan(8 * index, 8))
            {
                vote = Math.Clamp(vote * weight, -FirmestVote, FirmestVote);
            }
        }
    }

    /// <summary>The text in which every bit has two bursts behind it, or null. SAME has no checksum, so a doubt is a refusal.</summary>
    /// <param name="margin">The least log of the odds for each bit.</param>
    public static string? Elect(float margin, params ReadOnlySpan<Ballot> ballots)
    {
        var text = new StringBuilder();
        while (text.Length < LongestText && ElectCharacter(ballots, text.Length, margin) is { } character && Sender.IsPrintable(character))
        {
            text.Append(character);
        }

        var heard = text.ToString();
        var plus = heard.IndexOf('+', StringComparison.Ordinal);
        var senderStart = plus + CharactersFromPlusToSender;
        if (plus < 0 || senderStart > heard.Length)
        {
            return null;
        }

        return SenderIn(heard[senderStart..]) is { } sender ? $"{Opening}{heard[..senderStart]}{sender}-" : null;
    }

    // Encoders send fewer or more than eight characters, put a dash among them, or leave the last dash off.
    private static string? SenderIn(string rest)
    {
        if (rest.Length > Sender.Length && rest[Sender.Length] == '-')
        {
            return rest[..Sender.Length];
        }

        var lastDash = rest.AsSpan(0, Math.Min(rest.Length, LongestSender + 1)).LastIndexOf('-');
        if (rest.Length == Sender.Length && lastDash < Sender.Length - 1)
        {
            return rest;
        }

        return lastDash < 0 ? null : rest[..lastDash];
    }

    private static char? ElectCharacter(ReadOnlySpan<Ballot> ballots, int index, float margin)
    {
        var trusted = new List<Ballot>(ballots.Length);
        foreach (var ballot in ballots)
        {
            if (ballots.Length < 3 || ballot.DissentAround(index, ballots) <= MostDissent)
            {
                trusted.Add(ballot);
            }
        }

        var character = 0;
        for (var bit = 0; bit < TextBits; bit++)
        {
            var (ones, zeros, sum) = (0, 0, 0f);
            foreach (var ballot in trusted)
            {
                var vote = ballot.votes[(8 * index) + bit];
                (ones, zeros, sum) = (ones + (vote > 0 ? 1 : 0), zeros + (vote < 0 ? 1 : 0), sum + vote);
            }

            if (Math.Abs(sum) < margin || (sum > 0 ? ones : zeros) < 2)
            {
                return null;
            }

            character |= sum > 0 ? 1 << bit : 0;
        }

        return (char)character;
    }

    // A burst that has slipped a bit is loud, clear and wrong. It would second any click in another burst.
    private float DissentAround(int index, ReadOnlySpan<Ballot> ballots)
    {
        var dissent = 0f;
        for (var bit = 8 * Math.Max(index - 2, 0); bit < 8 * Math.Min(index + 3, LongestText); bit++)
        {
            var others = -votes[bit];
            foreach (var ballot in ballots)
            {
                others += ballot.votes[bit];
            }

            dissent += others * votes[bit] < 0 && bit % 8 < TextBits ? Math.Min(Math.Abs(votes[bit]), Math.Abs(others)) : 0;
        }

        return dissent;
    }
}
