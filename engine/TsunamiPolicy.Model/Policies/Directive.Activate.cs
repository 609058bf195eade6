using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Send SAME headers ahead of the script.</summary>
    /// <param name="LiveCodeOnly">In a pattern: only where a code other than DMO reaches the air.</param>
    internal sealed record Activate(EasCode? Code, bool? Tone, bool LiveCodeOnly = false) : Directive
    {
        public override Subject Subject => new("activate");

        public override PlanPart Part => PlanPart.Code;

        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Activate other
            && Fits(Code, other.Code)
            && Fits(Tone, other.Tone)
            && (!LiveCodeOnly || other.Code?.IsLiveIn(mode) == true);

        protected override Directive? MergeDetails(Directive other) => this == other ? this : null;

        public override bool CompetesWith(Directive other) => other is Activate;

        // Another code for the same alert counts as weaker, since nothing says that receivers treat the two alike.
        protected override bool AreDetailsKeptBy(Directive later) =>
            later is Activate next && Code == next.Code && (Tone != true || next.Tone == true);

        protected override Directive WithoutDetails() => this;

        protected override IReadOnlyList<Directive> PiecesOfDetails() => [this];

        public override Directive Sorted() => this;

        protected override string Notation => $"activate{Words.IfGiven(Code, $" {Code}")}{Manner}";

        private string Manner => (LiveCodeOnly, Tone) switch
        {
            (true, _) => " with a live code",
            (false, true) => " with tone",
            (false, false) => " without tone",
            (false, null) => "",
        };
    }
}
