using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;
using static TsunamiPolicy.Desk.Tests.KindCompleteness.Completeness;
using static TsunamiPolicy.Desk.Tests.KindCompleteness.DirectiveSamples;

namespace TsunamiPolicy.Desk.Tests.KindCompleteness;

/// <summary>Names each place that lacks a kind of directive and that the compiler cannot see, from the grammar to the docs.</summary>
internal sealed class DirectiveTests
{
    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_has_a_sample(Type kind) =>
        Require(Samples.ContainsKey(kind), $"DirectiveSamples.Samples has no line for {kind.Name}");

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_in_every_match(Type kind)
    {
        var handled = typeof(Directive).GetMethod(nameof(Directive.Match))!.GetParameters()
            .Select(parameter => parameter.ParameterType.GenericTypeArguments[0]);
        Require(handled.Contains(kind), $"Directive.Match in Model/Policies/Directive.cs has no parameter for {kind.Name}");
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_in_the_grammar(Type kind)
    {
        Require(Parse(SampleOf(kind)) is not null, $"grammar/Policy.g4 cannot read '{SampleOf(kind)}', or the parser is stale");

        var keywords = TokenExtensions.Of(new SourceText("", SampleOf(kind))).Select(token => TokenExtensions.Literal(token.Type));
        string[] reserved = ["and", "or", "not", "in", "for", "with", "without", "by", "using", "at", "on", "between", "to", ","];
        Assert.That(
            keywords.OfType<string>().Except(reserved).Where(word => !LineParser.CanBeName(word)),
            Is.Empty,
            "the 'name' rule of grammar/Policy.g4 lacks these keywords, so a policy that has such a name would break");
    }

    [Test]
    public void The_grammar_has_no_directive_without_a_kind()
    {
        var alternatives = typeof(PolicyParser).GetNestedTypes().Where(type => type.IsSubclassOf(typeof(PolicyParser.DirectiveContext)));
        var sampled = Samples.Values.Select(line => (Parse(line)?.clause() as PolicyParser.DutyClauseContext)?.directive().GetType());
        Assert.That(alternatives.Except(sampled), Is.Empty, "these need a Model/Policies/Directive.KIND.cs, and a line in Samples");
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_bound_and_written_back(Type kind)
    {
        var duty = SampleDuty(Compile(PolicyWith(kind)));

        Assert.That(duty.Directive, Is.TypeOf(kind), "Language/Binding/DirectiveBinder.cs makes another kind");
        Assert.That($"{duty}", Is.EqualTo(SampleOf(kind)), $"Directive.{kind.Name}.ToString does not give the policy's notation");
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_formatted(Type kind)
    {
        var tidy = PolicyWith(kind);
        var untidy = tidy.Replace($"  {SampleOf(kind)}", SampleOf(kind).Replace(KeywordOf(kind), $" {KeywordOf(kind)}  "));

        Assert.That(PolicyFormatter.Format(new SourceText("", untidy)), Is.EqualTo(tidy), "see Language/Formatting/PolicyLayout.cs");
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_decided_by_the_rules(Type kind)
    {
        var policy = Compile(PolicyWith(kind));
        var directive = SampleDuty(policy).Directive;
        var decision = new Decider(policy).Decide(policy.Complete(SituationOf(kind, policy)));

        Require(
            decision.Rulings.Any(ruling => directive.Matches(ruling.Directive, Mode.Live)),
            $"no ruling holds it: see Matches and Merge in Directive.{kind.Name}.cs");
        Require(directive.Merge(directive) == directive, $"two rules that say the same clash: see Directive.{kind.Name}.Merge");
        Require(directive.CompetesWith(directive), $"no rule can override it: see Directive.{kind.Name}.CompetesWith");
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_seen_by_the_proof(Type kind)
    {
        var twin = $"\nrule twin\n  cite \"1\"\n  when {ConditionOf(kind)}\n  {SampleOf(kind)}\n";
        var banned = SampleOf(kind).Replace("must ", "must not ").Split(", within")[0];
        var ban = $"\nrule ban\n  cite \"1\"\n  when {ConditionOf(kind)}\n  {banned}\n";
        IEnumerable<int> Codes(string more) =>
            Proof.Of(Compile(PolicyWith(kind) + more)).Findings.Select(finding => finding.Diagnostic.Code.Number);

        var where = $"see Bare, Pieces and Matches in Directive.{kind.Name}.cs";
        Assert.That(Codes(""), Is.Empty, $"a sound rule is reported: {where}");
        Assert.That(Codes(twin), Does.Contain(4006), $"a rule that adds nothing is missed: {where}");
        if (ban.Contains("must not", StringComparison.Ordinal))
        {
            Assert.That(Codes(ban), Does.Contain(4001), $"a broken prohibition is missed: {where}");
        }
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_seen_by_the_diff(Type kind)
    {
        var policy = Compile(PolicyWith(kind));
        var directive = SampleDuty(policy).Directive;
        var report = DiffHtml.Of(new DiffOutline(DiffReport.Of(DiffSide.Of(Compile(Baseline), Shipped), DiffSide.Of(policy, Shipped))));

        Assert.That(report, Does.Contain(DiffHtml.Escape(directive)), $"see Subject and Sorted in Directive.{kind.Name}.cs");
        Require(directive.IsKeptBy(directive), $"it counts as weaker than itself: see Directive.{kind.Name}.IsKeptBy");
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_completed_and_explained_in_the_editor(Type kind)
    {
        var typed = Baseline + "  " + SampleOf(kind)[..SampleOf(kind).IndexOf(KeywordOf(kind), StringComparison.Ordinal)];

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Suggestions(typed), Does.Contain(KeywordOf(kind)), "see grammar/Policy.g4 and Editing/Policies/PolicyCompleter.cs");
            Require(KeywordHelp.Of(KeywordOf(kind)) is not null, $"Editing/Policies/KeywordHelp.cs lacks '{KeywordOf(kind)}'");
        }
    }

    [TestCaseSource(typeof(DirectiveSamples), nameof(Kinds))]
    public void A_directive_is_documented(Type kind) => Require(
        DocumentedNames().Any(name => name.Split(' ')[0] == KeywordOf(kind)),
        $"the table of directives in docs/language.md has no row for '{KeywordOf(kind)}'");

    private static PolicyParser.LineContext? Parse(string line) => LineParser.Parse(LogicalLines.Of(new SourceText("", line)).Single());
}
