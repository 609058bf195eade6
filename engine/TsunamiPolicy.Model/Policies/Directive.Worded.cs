namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>What the kinds that are in the author's own words have in common.</summary>
    internal abstract record Worded(string Verb, string Text) : Directive
    {
        public override Subject Subject => new($"{Verb} \"{Text}\"");

        /// <summary>A pattern need give only some of the words.</summary>
        public override bool Matches(Directive actual, Mode mode) =>
            actual is Worded other
            && Verb == other.Verb
            && other.Text.Contains(Text, StringComparison.OrdinalIgnoreCase)
            && (!IsBeforeRelease || other.IsBeforeRelease);

        public override Directive? Merge(Directive other) =>
            other.Subject == Subject ? this with { IsBeforeRelease = IsBeforeRelease || other.IsBeforeRelease } : null;

        public override bool CompetesWith(Directive other) =>
            other is Worded && (Matches(other, Mode.Live) || other.Matches(this, Mode.Live));

        public override bool IsKeptBy(Directive later) => Matches(later, Mode.Live);

        public override Directive Bare() => this with { IsBeforeRelease = false };

        public override IReadOnlyList<Directive> Pieces() => [this];

        public override Directive Sorted() => this;

        public sealed override string ToString() => $"{Subject}{Timing}";
    }
}
