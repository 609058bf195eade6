namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>What the kinds that are in the author's own words have in common.</summary>
    internal abstract record Worded(string Verb, string Text) : Directive
    {
        public override Subject Subject => new($"{Verb} \"{Text}\"");

        /// <summary>A pattern need give only some of the words.</summary>
        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Worded other && Verb == other.Verb && other.Text.Contains(Text, StringComparison.OrdinalIgnoreCase);

        protected override Directive? MergeDetails(Directive other) => other.Subject == Subject ? this : null;

        public override bool CompetesWith(Directive other) =>
            other is Worded that && (MatchesDetails(that, Mode.Live) || that.MatchesDetails(this, Mode.Live));

        protected override bool AreDetailsKeptBy(Directive later) => Matches(later, Mode.Live);

        protected override Directive WithoutDetails() => this;

        protected override IReadOnlyList<Directive> PiecesOfDetails() => [this];

        public override Directive Sorted() => this;

        protected override string Notation => $"{Subject}";
    }
}
