using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Sampling;

/// <param name="Situations">Those that the sample stands for.</param>
internal sealed record PlacedSample(ScriptSample Sample, SituationSet Situations);

/// <summary>
/// A sample of every script in each class of situation in which a policy reads it: each occasion, level and change with every mix of
/// facts, and each further EAS code and the drill with all facts and with none.
/// </summary>
internal sealed class ScriptClasses(SituationSpace space, DutyMap duties)
{
    private const int NoneAndAll = 2;

    /// <summary>The facts that rules and promises can test too.</summary>
    private readonly (SampleFacts Fact, SituationSet Present)[] tested =
    [
        (SampleFacts.Magnitude, space.Of(Facts.Magnitude.IsKnown.Is(Name.Yes))),
        (SampleFacts.Depth, space.Of(Facts.Depth.IsKnown.Is(Name.Yes))),
        (SampleFacts.FeltReport, space.Of(Condition.All(Facts.Felt.IsKnown.Is(Name.Yes), Facts.Felt.Is(Name.Yes)))),
        (SampleFacts.CenterStillEvaluating, space.Of(Facts.StillEvaluating.Is(Name.Yes))),
    ];

    private readonly SituationSet inDrill = space.Of(Facts.Mode.Is(Mode.Drill));

    private IEnumerable<PlacedDuty> Asked => duties.All.Where(duty => !duty.Strength.Forbids());

    public IReadOnlyList<PlacedSample> Samples()
    {
        var codes = Codes();
        List<PlacedSample> samples = [];
        foreach (var (basic, situations) in Classes())
        {
            var variants = Variants(basic, situations, codes).Where(variant => !variant.Situations.IsEmpty).ToList();
            var mixes = FactMixes.For(turn: ((int)(basic.Level ?? 0) * 5) + (int)(basic.Change ?? 0)).ToList();
            samples.AddRange(mixes.Select(facts => WithFacts(variants[0], facts)));
            samples.AddRange(variants.Skip(1).SelectMany(variant => mixes.Take(NoneAndAll).Select(facts => WithFacts(variant, facts))));
        }

        return samples;
    }

    private IEnumerable<PlacedSample> Classes()
    {
        var reachable = space.Reachable();
        var events = Events().ToList();
        return
            from duty in Asked
            where duty.Directive is Directive.Broadcast
            group duty.SituationSet by ((Directive.Broadcast)duty.Directive).Script! into script
            let read = space.Any(script) & reachable
            from each in events
            where read.Meets(each.Situations)
            select new PlacedSample(each.Sample with { Script = script.Key }, read & each.Situations);
    }

    private IEnumerable<PlacedSample> Events()
    {
        foreach (var level in (Level[])[Level.Warning, Level.Advisory, Level.Watch])
        {
            foreach (var change in (Change[])[Change.New, Change.Continued, Change.Upgraded, Change.Downgraded, Change.Cancelled])
            {
                var situations = space.Of(Condition.All(Facts.Alert.Is(level), Facts.Change.Is(change)));
                yield return new PlacedSample(new ScriptSample(Name.None, Occasion.Alert, level, change), situations);
            }
        }

        foreach (var occasion in Enum.GetValues<Occasion>().Where(each => each != Occasion.Alert))
        {
            yield return new PlacedSample(new ScriptSample(Name.None, occasion, null, null), space.Of(Facts.Occasion.Is(occasion)));
        }
    }

    /// <summary>Where each code is sent and, last, where none is.</summary>
    private List<(EasCode? Code, SituationSet Sent)> Codes()
    {
        var codes = Asked.Where(duty => duty.Directive is Directive.Activate)
            .GroupBy(duty => ((Directive.Activate)duty.Directive).Code, duty => duty.SituationSet)
            .Select(same => (Code: same.Key, Sent: space.Any(same)))
            .ToList();
        return [.. codes, (null, !space.Any(codes.Select(code => code.Sent)))];
    }

    private IEnumerable<PlacedSample> Variants(ScriptSample basic, SituationSet situations, List<(EasCode? Code, SituationSet Sent)> codes)
    {
        foreach (var (code, sent) in codes)
        {
            yield return new PlacedSample(basic with { Code = code }, (situations & sent) - inDrill);
        }

        var drills = situations & inDrill;
        yield return new PlacedSample(basic with { Code = codes.Find(code => code.Sent.Meets(drills)).Code, IsDrill = true }, drills);
    }

    private PlacedSample WithFacts(PlacedSample variant, SampleFacts facts)
    {
        var present = variant.Sample.With(facts).Present;
        var situations = variant.Situations;
        foreach (var (fact, wherePresent) in tested)
        {
            var agreeing = present.HasFlag(fact) ? situations & wherePresent : situations - wherePresent;

            // The rules choose this script only with the fact, or only without it.
            if (agreeing.IsEmpty)
            {
                present ^= fact;
            }
            else
            {
                situations = agreeing;
            }
        }

        return new PlacedSample(variant.Sample with { Present = present }, situations);
    }
}
