namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Keep these products set to sound an alarm on arrival.</summary>
    internal sealed record Alarm(ValueList<AwipsId> Products) : Directive
    {
        public override Subject Subject => new("alarm");

        public override PlanPart Part => PlanPart.Task;

        public override bool Matches(Directive actual, Mode mode) => actual is Alarm other && Products.All(other.Products.Contains);

        public override Directive? Merge(Directive other) => other is Alarm that ? new Alarm([.. Products.Union(that.Products)]) : null;

        public override bool CompetesWith(Directive other) => other is Alarm;

        public override bool IsKeptBy(Directive later) => Matches(later, Mode.Live);

        public override Directive Bare() => new Alarm([]);

        public override IReadOnlyList<Directive> Pieces() => [.. Products.Select(product => new Alarm([product]))];

        public override Directive Sorted() => new Alarm(Sort(Products));

        public override string ToString() => $"alarm {Products}";
    }
}
