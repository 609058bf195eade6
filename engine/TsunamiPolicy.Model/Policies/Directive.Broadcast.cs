using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Read a script on the radio.</summary>
    /// <param name="Languages">Wanted on every transmitter, after the transmitter's own.</param>
    /// <param name="Minutes">How long it stays on the air, when not until the bulletin expires.</param>
    internal sealed record Broadcast(Name? Script, ValueList<LanguageCode> Languages, int? Minutes) : Directive
    {
        public override Subject Subject => new("broadcast");

        public override PlanPart Part => PlanPart.Script;

        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Broadcast other
            && Fits(Script, other.Script)
            && Fits(Minutes, other.Minutes)
            && Languages.All(other.Languages.Contains);

        protected override Directive? MergeDetails(Directive other)
        {
            if (other is not Broadcast that || Script != that.Script || !Agree(Minutes, that.Minutes))
            {
                return null;
            }

            return new Broadcast(Script, [.. Languages.Union(that.Languages)], Minutes ?? that.Minutes);
        }

        public override bool CompetesWith(Directive other) => other is Broadcast;

        protected override bool AreDetailsKeptBy(Directive later)
        {
            if (later is not Broadcast next)
            {
                return false;
            }

            var isShorter = next.Minutes < (Minutes ?? int.MaxValue);
            return !isShorter && (this with { Minutes = null }).Matches(next, Mode.Live);
        }

        protected override Directive WithoutDetails() => new Broadcast(Script, [], null);

        protected override IReadOnlyList<Directive> PiecesOfDetails() =>
        [
            this with { Languages = [] },
            .. Languages.Select(language => this with { Languages = [language], Minutes = null }),
        ];

        public override Directive Sorted() => this with { Languages = Sort(Languages) };

        protected override string Notation =>
            $"broadcast{Words.IfGiven(Script, $" script {Script}")}{In(Languages)}{Words.IfGiven(Minutes, $" for {Minutes} minutes")}";
    }
}
