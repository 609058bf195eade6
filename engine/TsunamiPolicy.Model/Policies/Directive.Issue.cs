using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Issue a text product. Two templates for one product are two drafts, not a clash.</summary>
    internal sealed record Issue(
        ProductCode Product, Name? Template, ValueList<LanguageCode> Languages, bool OnAir, bool BetweenBulletins, int? EveryMinutes)
        : Directive
    {
        public override Subject Subject => new($"issue {Product} using {Template}");

        public override PlanPart Part => PlanPart.Product;

        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Issue other
            && Product == other.Product
            && Fits(Template, other.Template)
            && Fits(EveryMinutes, other.EveryMinutes)
            && Languages.All(other.Languages.Contains)
            && (!OnAir || other.OnAir)
            && (!BetweenBulletins || other.BetweenBulletins);

        protected override Directive? MergeDetails(Directive other)
        {
            if (other is not Issue that || !Agree(EveryMinutes, that.EveryMinutes))
            {
                return null;
            }

            return new Issue(
                Product,
                Template,
                [.. Languages.Union(that.Languages)],
                OnAir || that.OnAir,
                BetweenBulletins || that.BetweenBulletins,
                EveryMinutes ?? that.EveryMinutes);
        }

        public override bool CompetesWith(Directive other) => other is Issue that && Product == that.Product;

        protected override bool AreDetailsKeptBy(Directive later) =>
            later is Issue next
            && (this with { EveryMinutes = null }).Matches(next, Mode.Live)
            && (EveryMinutes is null || next.EveryMinutes <= EveryMinutes);

        protected override Directive WithoutDetails() =>
            new Issue(Product, Template, [], OnAir: false, BetweenBulletins: false, EveryMinutes: null);

        protected override IReadOnlyList<Directive> PiecesOfDetails()
        {
            var bare = (Issue)Bare();
            return
            [
                bare with { OnAir = OnAir },
                bare with { BetweenBulletins = BetweenBulletins },
                bare with { EveryMinutes = EveryMinutes },
                .. Languages.Select(language => bare with { Languages = [language] }),
            ];
        }

        public override Directive Sorted() => this with { Languages = Sort(Languages) };

        protected override string Notation =>
            $"issue {Product}"
            + Words.IfGiven(Template, $" using {Template}")
            + In(Languages)
            + Words.If(OnAir, ", on air")
            + Words.If(BetweenBulletins, ", between bulletins")
            + Words.IfGiven(EveryMinutes, $", at least every {EveryMinutes} minutes");
    }
}
