namespace TsunamiPolicy.Analysis.Sampling;

/// <summary>One script in one class of situation, with some facts present. Equal samples are worded alike.</summary>
/// <param name="Level">Null where no alert is the script's subject.</param>
internal sealed record ScriptSample(Name Script, Occasion Occasion, Level? Level, Change? Change)
{
    public EasCode? Code { get; init; }

    public bool IsDrill { get; init; }

    public SampleFacts Present { get; init; }

    /// <summary>The levels that stand in other zones of the office, the highest first.</summary>
    public IEnumerable<Level> Nearby => NearbyFacts.Where(each => Has(each.Fact)).Select(each => each.Level);

    private static (Level Level, SampleFacts Fact)[] NearbyFacts { get; } =
    [
        (Model.Level.Warning, SampleFacts.WarningNearby),
        (Model.Level.Advisory, SampleFacts.AdvisoryNearby),
        (Model.Level.Watch, SampleFacts.WatchNearby),
    ];

    /// <summary>Those that can go with its occasion.</summary>
    private SampleFacts Possible
    {
        get
        {
            const SampleFacts OfQuake = SampleFacts.Magnitude | SampleFacts.QuakeTime | SampleFacts.QuakePlace | SampleFacts.Depth;
            const SampleFacts OfOffice = SampleFacts.SeveralTimeZones | SampleFacts.FeltReport | SampleFacts.LocalDetails;
            if (Occasion == Occasion.FeltQuake)
            {
                return SampleFacts.Magnitude | OfOffice;
            }

            if (Level is null)
            {
                return OfQuake | OfOffice | SampleFacts.DangerRuledOut | SampleFacts.CenterStillEvaluating;
            }

            var possible = FactMixes.All & ~SampleFacts.DangerRuledOut;
            if (Change == Model.Change.Cancelled)
            {
                const SampleFacts OfForecast = SampleFacts.Arrivals | SampleFacts.ForecastHeights | SampleFacts.ArrivalsOfOtherCoasts;
                return possible & ~OfForecast & ~SampleFacts.ChangeOfTwoLevels;
            }

            var canSkipLevel = Level != Model.Level.Advisory && Change is Model.Change.Upgraded or Model.Change.Downgraded;
            var own = NearbyFacts.First(each => each.Level == Level).Fact;
            return possible & ~own & ~SampleFacts.AlertsOnOtherCoasts & ~(canSkipLevel ? SampleFacts.None : SampleFacts.ChangeOfTwoLevels);
        }
    }

    public bool Has(SampleFacts fact) => (Present & fact) != 0;

    /// <summary>With those of the facts that can go with its occasion.</summary>
    public ScriptSample With(SampleFacts facts) => this with { Present = facts & Possible };

    /// <summary>"an invented warning that is new, sent as TSW, with every fact missing".</summary>
    public override string ToString()
    {
        var subject = Level is null
            ? $"the occasion {Occasion.Word()}"
            : $"an invented {Level.Value.Word()} that is {Change!.Value.Word()}";
        return subject + Words.IfGiven(Code, $", sent as {Code}") + Words.If(IsDrill, ", in a drill") + $", with {FactsInWords()}";
    }

    private string FactsInWords()
    {
        if (Present == SampleFacts.None)
        {
            return "every fact missing";
        }

        var names = FactMixes.Each.Where(Has).Select(fact => Words.Separate($"{fact}", ' '));
        return Present == Possible ? "every fact present" : $"only these present: {string.Join(", ", names)}";
    }
}
