namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>The 1050 Hz tone with no SAME header.</summary>
    internal sealed record SoundTone : Directive
    {
        public override Subject Subject => new("sound tone");

        public override PlanPart Part => PlanPart.Tone;

        public override bool Matches(Directive actual, Mode mode) => this == actual;

        public override Directive? Merge(Directive other) => this == other ? this : null;

        public override bool CompetesWith(Directive other) => other is SoundTone;

        public override bool IsKeptBy(Directive later) => Matches(later, Mode.Live);

        public override Directive Bare() => this;

        public override IReadOnlyList<Directive> Pieces() => [this];

        public override Directive Sorted() => this;

        public override string ToString() => "sound tone";
    }
}
