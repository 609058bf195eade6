using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>What directives speak about. Only directives on one subject can agree, clash or merge.</summary>
internal sealed record Subject(string Words)
{
    public override string ToString() => Words;
}

/// <summary>
/// One thing to do, equal by value. In a prohibition, a guarantee or an expectation it is a pattern, and the details that it
/// leaves out can be anything. ToString gives the policy's own notation.
/// </summary>
internal abstract record Directive
{
    public abstract Subject Subject { get; }

    /// <summary>A call or a task that comes ahead of every broadcast and product.</summary>
    public bool IsBeforeRelease { get; init; }

    protected string Timing => IsBeforeRelease ? ", before release" : "";

    /// <summary>Whether this pattern describes the directive.</summary>
    public virtual bool Matches(Directive actual, Mode mode) => this == actual;

    /// <summary>One directive that does both, or null when they clash. Both must have the same subject.</summary>
    public virtual Directive? Merge(Directive other) => this == other ? this : null;

    protected static bool Fits<T>(T? wanted, T? actual) => wanted is null || wanted.Equals(actual);

    protected static bool Agree<T>(T? one, T? other) => other is null || Fits(one, other);

    protected static string In(ValueList<LanguageCode> languages) => languages.Count == 0 ? "" : $" in {string.Join(" and ", languages)}";

    /// <summary>Read a script on the radio.</summary>
    /// <param name="Languages">Wanted on every transmitter, after the transmitter's own.</param>
    /// <param name="Minutes">How long it stays on the air, when not until the bulletin expires.</param>
    internal sealed record Broadcast(Name? Script, ValueList<LanguageCode> Languages, int? Minutes) : Directive
    {
        public override Subject Subject => new("broadcast");

        public override bool Matches(Directive actual, Mode mode) =>
            actual is Broadcast other && Fits(Script, other.Script)
                && Fits(Minutes, other.Minutes) && Languages.All(other.Languages.Contains);

        public override Directive? Merge(
            Directive other) => other is Broadcast that && Script == that.Script && Agree(Minutes, that.Minutes)
            ? new Broadcast(Script, [.. Languages.Union(that.Languages)], Minutes ?? that.Minutes)
            : null;

        public override string ToString() =>
            $"broadcast{(Script is null ? "" : $" script {Script}")}{In(Languages)}{(Minutes is null ? "" : $" for {Minutes} minutes")}";
    }

    /// <summary>Send SAME headers ahead of the script.</summary>
    /// <param name="LiveCodeOnly">In a pattern: only where a code other than DMO reaches the air.</param>
    internal sealed record Activate(EasCode? Code, bool? Tone, bool LiveCodeOnly = false) : Directive
    {
        public override Subject Subject => new("activate");

        public override bool Matches(Directive actual, Mode mode) =>
            actual is Activate other && Fits(Code, other.Code) && Fits(Tone, other.Tone)
                && (!LiveCodeOnly || other.Code?.IsLiveIn(mode) == true);

        public override string ToString() =>
            $"activate{(Code is null ? "" : $" {Code}")}"
            + $"{(LiveCodeOnly ? " with a live code" : Tone switch { true => " with tone", false => " without tone", null => "" })}";
    }

    /// <summary>The 1050 Hz tone with no SAME header.</summary>
    internal sealed record SoundTone : Directive
    {
        public override Subject Subject => new("sound tone");

        public override string ToString() => "sound tone";
    }

    /// <summary>Issue a text product. Two templates for one product are two drafts, not a clash.</summary>
    internal sealed record Issue(
        ProductCode Product, Name? Template, ValueList<LanguageCode> Languages, bool OnAir, bool BetweenBulletins, int? EveryMinutes)
        : Directive
    {
        public override Subject Subject => new($"issue {Product} using {Template}");

        public override bool Matches(Directive actual, Mode mode) =>
            actual is Issue other && Product == other.Product && Fits(Template, other.Template) && Fits(EveryMinutes, other.EveryMinutes)
            && Languages.All(other.Languages.Contains) && (!OnAir || other.OnAir) && (!BetweenBulletins || other.BetweenBulletins);

        public override Directive? Merge(Directive other) => other is Issue that && Agree(EveryMinutes, that.EveryMinutes)
            ? new Issue(Product, Template, [.. Languages.Union(that.Languages)], OnAir
                || that.OnAir, BetweenBulletins || that.BetweenBulletins, EveryMinutes ?? that.EveryMinutes)
            : null;

        public override string ToString() =>
            $"issue {Product}{(Template is null ? "" : $" using {Template}")}{In(Languages)}{(OnAir ? ", on air" : "")}"
            + $"{(BetweenBulletins ? ", between bulletins" : "")}"
            + $"{(EveryMinutes is null ? "" : $", at least every {EveryMinutes} minutes")}";
    }

    /// <param name="Means">Such as phone or email.</param>
    /// <param name="Backup">The office that makes the call when this one cannot.</param>
    /// <param name="Remarks">What to say, or when to make the call.</param>
    internal sealed record Notify(Name Contact, Name? Means, OfficeId? Backup, ValueList<string> Remarks) : Directive
    {
        public override Subject Subject => new($"notify {Contact}");

        public override bool Matches(Directive actual, Mode mode) =>
            actual is Notify other && Contact == other.Contact && Fits(Means, other.Means)
                && Fits(Backup, other.Backup) && Remarks.All(other.Remarks.Contains) && (!IsBeforeRelease || other.IsBeforeRelease);

        public override Directive? Merge(Directive other)
        {
            if (other is not Notify that || !Agree(Means, that.Means) || !Agree(Backup, that.Backup))
            {
                return null;
            }

            ValueList<string> remarks = [.. Remarks.Union(that.Remarks).Order(StringComparer.Ordinal)];
            return new Notify(Contact, Means ?? that.Means, Backup ?? that.Backup, remarks)
            {
                IsBeforeRelease = IsBeforeRelease || that.IsBeforeRelease,
            };
        }

        public override string ToString() =>
            $"notify {Contact}{(Means is null ? "" : $" by {Means}")}{(Backup is null ? "" : $", backup caller {Backup}")}{Timing}"
            + string.Concat(Remarks.Select(remark => $", \"{remark}\""));
    }

    /// <summary>A task in the author's words.</summary>
    internal abstract record Worded(string Verb, string Text) : Directive
    {
        public override Subject Subject => new($"{Verb} \"{Text}\"");

        /// <summary>A pattern need give only some of the words.</summary>
        public override bool Matches(Directive actual, Mode mode) =>
            actual is Worded other && Verb == other.Verb && other.Text.Contains(Text, StringComparison.OrdinalIgnoreCase)
                && (!IsBeforeRelease || other.IsBeforeRelease);

        public override Directive? Merge(Directive other) =>
            other.Subject == Subject ? this with { IsBeforeRelease = IsBeforeRelease || other.IsBeforeRelease } : null;

        public sealed override string ToString() => $"{Subject}{Timing}";
    }

    internal sealed record Do(string Text) : Worded("do", Text);

    /// <summary>Something that the plan must tell the forecaster.</summary>
    internal sealed record Notice(string Text) : Worded("notice", Text);

    internal sealed record Follow(Name Checklist) : Directive
    {
        public override Subject Subject => new(ToString());

        public override string ToString() => $"follow checklist {Checklist}";
    }

    /// <summary>Keep these products set to sound an alarm on arrival.</summary>
    internal sealed record Alarm(ValueList<AwipsId> Products) : Directive
    {
        public override Subject Subject => new("alarm");

        public override bool Matches(Directive actual, Mode mode) => actual is Alarm other && Products.All(other.Products.Contains);

        public override Directive? Merge(Directive other) => other is Alarm that ? new Alarm([.. Products.Union(that.Products)]) : null;

        public override string ToString() => $"alarm {Products}";

        public string Sentence => $"Keep {Words.List(Products, "and")} set to alarm.";
    }
}
