using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal enum ScriptEnd
{
    First,
    Last,
}

/// <summary>So many words at one end of a script.</summary>
internal sealed record Reach(ScriptEnd End, int WordCount)
{
    public override string ToString() => $"within the {End.Word()} {WordCount} words";
}

/// <summary>One thing that is promised of a script's words. ToString gives the policy's own notation.</summary>
internal abstract record Wording
{
    /// <summary>What the script does wrong, such as: says "no danger". Null when it keeps this.</summary>
    public abstract string? BreachIn(HeardText script);

    /// <summary>The same promise in parts that can each be dropped alone.</summary>
    public abstract IEnumerable<Wording> Pieces();

    /// <summary>Whether every script that keeps this one keeps the other, which is a piece.</summary>
    public abstract bool Implies(Wording other);

    /// <summary>At least one of the phrases.</summary>
    /// <param name="Reach">Null for anywhere.</param>
    internal sealed record Says(IReadOnlyList<Phrase> Phrases, Reach? Reach) : Wording
    {
        private string Wanted => Words.List(Phrases, "or") + Words.IfGiven(Reach, $" {Reach}");

        public override string? BreachIn(HeardText script) =>
            Phrases.Any(phrase => IsSaid(phrase.Heard, script)) ? null : $"does not say {Wanted}";

        public override IEnumerable<Wording> Pieces() => [this];

        public override bool Implies(Wording other)
        {
            if (other is not Says that)
            {
                return false;
            }

            var isAsNear = that.Reach is null || (Reach?.End == that.Reach.End && Reach.WordCount <= that.Reach.WordCount);
            return isAsNear && Phrases.All(mine => that.Phrases.Any(theirs => mine.Heard.Contains(theirs.Heard)));
        }

        public override string ToString() => $"says {Wanted}";

        private bool IsSaid(HeardText phrase, HeardText script) => script.Find(phrase).Any(found => Reach switch
        {
            null => true,
            { End: ScriptEnd.First } => found.WordsBefore + phrase.WordCount <= Reach.WordCount,
            _ => script.WordCount - found.WordsBefore <= Reach.WordCount,
        });
    }

    /// <summary>None of the phrases.</summary>
    /// <param name="Excuses">A phrase does not count when one of these comes before it in its clause.</param>
    internal sealed record NeverSays(IReadOnlyList<Phrase> Phrases, IReadOnlyList<Phrase> Excuses) : Wording
    {
        public Phrase? FirstSaidIn(HeardText script) => Phrases.FirstOrDefault(phrase =>
            script.Contains(phrase.Heard) && script.Find(phrase.Heard).Any(found => !Excuses.Any(excuse => found.IsAfter(excuse.Heard))));

        public override string? BreachIn(HeardText script) => FirstSaidIn(script) is { } said ? $"says {said}" : null;

        public override IEnumerable<Wording> Pieces() => Phrases.Select(phrase => new NeverSays([phrase], Excuses));

        public override bool Implies(Wording other) =>
            other is NeverSays that
            && that.Phrases.All(theirs => Phrases.Any(mine => theirs.Heard.Contains(mine.Heard)))
            && Excuses.All(mine => that.Excuses.Any(theirs => mine.Heard.Contains(theirs.Heard)));

        public override string ToString() =>
            $"never says {Words.List(Phrases, "or")}" + Words.If(Excuses.Count > 0, $" unless after {Words.List(Excuses, "or")}");
    }

    internal sealed record Length(int MostWords) : Wording
    {
        public override string? BreachIn(HeardText script) =>
            script.WordCount > MostWords ? $"has {script.WordCount} words, which is more than {MostWords}" : null;

        public override IEnumerable<Wording> Pieces() => [this];

        public override bool Implies(Wording other) => other is Length that && MostWords <= that.MostWords;

        public override string ToString() => $"has at most {MostWords} words";
    }
}
