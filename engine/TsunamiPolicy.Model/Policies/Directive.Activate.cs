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

        public override bool Matches(Directive actual, Mode mode) =>
            actual is Activate other
            && Fits(Code, other.Code)
            && Fits(Tone, other.Tone)
            && (!LiveCodeOnly || other.Code?.IsLiveIn(mode) == true);

        public override Directive? Merge(Directive other) => this == other ? this : null;

        public override bool CompetesWith(Directive other) => other is Activate;

        // Another code for the same alert counts as weaker, since nothing says that receivers treat the two alike.
        public override bool IsKeptBy(Directive later) =>
            later is Activate next && Code == next.Code && (Tone != true || next.Tone == true);

        public override Directive Bare() => this;

        public override IReadOnlyList<Directive> Pieces() => [this];

        public override Directive Sorted() => this;

        public override string ToString()
        {
            var manner = (LiveCodeOnly, Tone) switch
            {
                (true, _) => " with a live code",
                (false, true) => " with tone",
                (false, false) => " without tone",
                (false, null) => "",
            };
            return $"activate{Words.IfGiven(Code, $" {Code}")}{manner}";
        }
    }
}
