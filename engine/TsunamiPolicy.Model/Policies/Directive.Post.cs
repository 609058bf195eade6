using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Put a text on one of the policy's channels.</summary>
    /// <param name="Template">Null only in a pattern.</param>
    internal sealed record Post(Name Channel, Name? Template, ValueList<LanguageCode> Languages) : Directive
    {
        public override Subject Subject => new($"post to {Channel}");

        public override PlanPart Part => PlanPart.Post;

        protected override string Notation => $"{Subject}{Words.IfGiven(Template, $" using {Template}")}{In(Languages)}";

        public override bool CompetesWith(Directive other) => other is Post && Subject == other.Subject;

        public override Directive Sorted() => this with { Languages = Sort(Languages) };

        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Post other && Channel == other.Channel && Fits(Template, other.Template) && Languages.All(other.Languages.Contains);

        protected override Directive? MergeDetails(Directive other) =>
            other is Post that && Template == that.Template ? this with { Languages = [.. Languages.Union(that.Languages)] } : null;

        protected override bool AreDetailsKeptBy(Directive later) => Matches(later, Mode.Live);

        protected override Directive WithoutDetails() => this with { Languages = [] };

        protected override IReadOnlyList<Directive> PiecesOfDetails() =>
            [Bare(), .. Languages.Select(language => this with { Languages = [language] })];
    }
}
