namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Keep these products set to sound an alarm on arrival.</summary>
    internal sealed record Alarm(ValueList<AwipsId> Products) : Directive
    {
        public override Subject Subject => new("alarm");

        public override PlanPart Part => PlanPart.Task;

        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Alarm other && Products.All(other.Products.Contains);

        protected override Directive? MergeDetails(Directive other) =>
            other is Alarm that ? new Alarm([.. Products.Union(that.Products)]) : null;

        public override bool CompetesWith(Directive other) => other is Alarm;

        protected override bool AreDetailsKeptBy(Directive later) => Matches(later, Mode.Live);

        protected override Directive WithoutDetails() => new Alarm([]);

        protected override IReadOnlyList<Directive> PiecesOfDetails() => [.. Products.Select(product => new Alarm([product]))];

        public override Directive Sorted() => new Alarm(Sort(Products));

        protected override string Notation => $"alarm {Products}";
    }
}
