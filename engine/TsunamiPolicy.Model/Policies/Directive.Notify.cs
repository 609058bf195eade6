using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

internal abstract partial record Directive
{
    /// <summary>Call a contact.</summary>
    /// <param name="Means">Such as phone or email.</param>
    /// <param name="Backup">The office that makes the call when this one cannot.</param>
    /// <param name="Remarks">What to say, or when to make the call.</param>
    internal sealed record Notify(Name Contact, Name? Means, OfficeId? Backup, ValueList<string> Remarks) : Directive
    {
        public override Subject Subject => new($"notify {Contact}");

        public override PlanPart Part => PlanPart.Call;

        protected override bool MatchesDetails(Directive actual, Mode mode) =>
            actual is Notify other
            && Contact == other.Contact
            && Fits(Means, other.Means)
            && Fits(Backup, other.Backup)
            && Remarks.All(other.Remarks.Contains);

        protected override Directive? MergeDetails(Directive other)
        {
            if (other is not Notify that || !Agree(Means, that.Means) || !Agree(Backup, that.Backup))
            {
                return null;
            }

            ValueList<string> remarks = [.. Remarks.Union(that.Remarks).Order(StringComparer.Ordinal)];
            return new Notify(Contact, Means ?? that.Means, Backup ?? that.Backup, remarks);
        }

        public override bool CompetesWith(Directive other) => other is Notify && Subject == other.Subject;

        protected override bool AreDetailsKeptBy(Directive later) => (this with { Remarks = [] }).Matches(later, Mode.Live);

        protected override Directive WithoutDetails() => new Notify(Contact, null, null, []);

        protected override IReadOnlyList<Directive> PiecesOfDetails()
        {
            var bare = (Notify)Bare();
            return
            [
                bare with { Means = Means },
                bare with { Backup = Backup },
                .. Remarks.Select(remark => bare with { Remarks = [remark] }),
            ];
        }

        public override Directive Sorted() => this with { Remarks = Sort(Remarks) };

        protected override string Notation =>
            $"notify {Contact}"
            + Words.IfGiven(Means, $" by {Means}")
            + Words.IfGiven(Backup, $", backup caller {Backup}")
            + string.Concat(Remarks.Select(remark => $", \"{remark}\""));
    }
}
