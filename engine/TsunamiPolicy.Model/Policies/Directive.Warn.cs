using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Issue the office's own tsunami warning on a felt quake, before any bulletin.</summary>
    /// <param name="Option">The one that names the agreement. Null only in a pattern.</param>
    internal sealed record Warn(Name? Option) : Directive
    {
        public override Subject Subject => new("warn");

        public override PlanPart Part => PlanPart.OwnWarning;

        protected override string Notation => $"warn{Words.IfGiven(Option, $" under {Option}")}";

        public override bool CompetesWith(Directive other) => other is Warn;

        public override Directive Sorted() => this;

        protected override bool MatchesDetails(Directive actual, Mode mode) => actual is Warn other && Fits(Option, other.Option);

        protected override Directive? MergeDetails(Directive other) => this == other ? this : null;

        protected override bool AreDetailsKeptBy(Directive later) => later is Warn;

        protected override Directive WithoutDetails() => this;

        protected override IReadOnlyList<Directive> PiecesOfDetails() => [this];
    }
}
