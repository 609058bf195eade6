namespace TsunamiPolicy.Same;

/// <summary>Gathers the bursts of one channel into messages.</summary>
internal readonly ref struct Receiver
{
    /// <summary>From the first burst of the longest header to its third, with slack in the gaps.</summary>
    public const int SecondsOfRepeats = 13;

    private const int SecondsToFindTone = 20;

    private readonly ReadOnlySpan<short> samples;
    private readonly int sampleRate;
    private readonly List<Burst> bursts;
    private readonly Ballot?[] ballots;

    public Receiver(ReadOnlySpan<short> samples, int sampleRate)
    {
        this.samples = samples;
        this.sampleRate = sampleRate;
        bursts = new BurstFinder(sampleRate).Find(samples);
        ballots = new Ballot?[bursts.Count];
    }

    public Reception Receive()
    {
        var messages = new List<HeardMessage>();
        var fragments = new List<Fragment>();
        for (var first = 0; first < bursts.Count;)
        {
            var start = TimeSpan.FromSeconds((double)bursts[first].Start / sampleRate);
            var repeats = CountRepeats(first);
            if (bursts[first].IsEndOfMessage)
            {
                fragments.Add(new Fragment(start, "an end of message with no header before it"));
                first += repeats;
                continue;
            }

            var text = Vote(first, repeats, Ballot.UsualMargin);
            var header = ReadHeader(text, first, repeats, out var fault);

            // A burst that finds no support may be a stray one ahead of a whole message.
            var next = first + (text is null && repeats == 3 && CountRepeats(first + 1) == 3 ? 1 : repeats);
            var hasEnd = next < bursts.Count && bursts[next].IsEndOfMessage;
            if (header is not null)
            {
                messages.Add(new HeardMessage(header, start, HasToneAfter(next - 1), hasEnd));
            }
            else
            {
                fragments.Add(new Fragment(start, fault));
            }

            first = hasEnd ? next + CountRepeats(next) : next;
        }

        return new Reception(messages, fragments);
    }

    private int CountRepeats(int first)
    {
        var count = 1;
        while (count < 3
            && first + count < bursts.Count
            && bursts[first + count].IsEndOfMessage == bursts[first].IsEndOfMessage
            && bursts[first + count].Start - bursts[first].Start <= SecondsOfRepeats * sampleRate)
        {
            count++;
        }

        return count;
    }

    private SameHeader? ReadHeader(string? text, int first, int repeats, out string fault)
    {
        if (text is null)
        {
            fault = "a header on which no two bursts agree";
            return null;
        }

        if (HeaderParser.Parse(text, out var cause) is not { } header)
        {
            fault = $"{text} is not valid: {cause}";
            return null;
        }

        if (header.Remarks.Count > 0 && Vote(first, repeats, Ballot.FirmMargin) != text)
        {
            fault = $"{text} is unusual, and too faint to be sure of";
            return null;
        }

        fault = "";
        return header;
    }

    // Two bursts that agree throughout stand, however badly the third was hit.
    private string? Vote(int first, int repeats, float margin) => repeats switch
    {
        1 => null,
        2 => Ballot.Elect(margin, BallotOf(first), BallotOf(first + 1)),
        _ => Ballot.Elect(margin, BallotOf(first), BallotOf(first + 1), BallotOf(first + 2))
            ?? Ballot.Elect(margin, BallotOf(first), BallotOf(first + 1))
            ?? Ballot.Elect(margin, BallotOf(first), BallotOf(first + 2))
            ?? Ballot.Elect(margin, BallotOf(first + 1), BallotOf(first + 2)),
    };

    private Ballot BallotOf(int burst) => ballots[burst] ??= new Ballot(bursts[burst].Reader, samples[..StartOfNext(burst)]);

    private bool HasToneAfter(int burst)
    {
        var following = samples[Math.Min(bursts[burst].Start, StartOfNext(burst))..StartOfNext(burst)];
        return ToneFinder.IsIn(following[..Math.Min(following.Length, SecondsToFindTone * sampleRate)], sampleRate);
    }

    private int StartOfNext(int burst) => burst + 1 < bursts.Count ? bursts[burst + 1].Start : samples.Length;
}
