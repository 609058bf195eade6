using static TsunamiPolicy.Model.Situations.Condition;

namespace TsunamiPolicy.Model.Situations;

/// <summary>Which combinations of the event's facts can occur.</summary>
internal static class Occasions
{
    /// <summary>Holds in every situation that the runtime can build, and in no other.</summary>
    public static Condition Possible => All(
        Exactly(Facts.Occasion.Is(Occasion.Test), Facts.Mode.Is(Mode.Test)),
        Exactly(Facts.Occasion.Is(Occasion.Alert), Not(Facts.Alert.Is(Name.None))),
        Exactly(Facts.Occasion.Is(Occasion.Alert), Not(Facts.Change.Is(Name.None))),
        Exactly(Facts.Occasion.Is(Occasion.AlertElsewhere), Not(Facts.Elsewhere.Is(Name.None))),
        Implies(Facts.OwnZones.Is(Name.Yes), Facts.Occasion.Is(Occasion.Alert)),
        Implies(Not(Facts.Zone.Is(Facts.Other)), Facts.Occasion.Is(Occasion.Alert)),
        Implies(Not(Facts.AlertedOffice.Is(Name.None)), Facts.Occasion.Is(Occasion.AlertElsewhere)),
        Implies(Facts.Change.Is(Change.Upgraded), Not(Facts.Alert.Is(Level.Watch))),
        Implies(Facts.Change.Is(Change.Downgraded), Not(Facts.Alert.Is(Level.Warning))),
        Implies(Facts.Occasion.Is(Occasion.Alert, Occasion.FeltQuake), Facts.Role.Is(OfficeKind.ForecastOffice)),
        Implies(Facts.Occasion.Is(Occasion.FeltQuake), All(Facts.Felt.Is(Name.Yes), Facts.Mode.Is(Mode.Live, Mode.Drill))),
        Implies(Facts.Occasion.Is(Occasion.Routine), Facts.Mode.Is(Mode.Live)));

    /// <summary>Fills in the event's facts that follow from the given ones: an alert is live, new and for the office's own zones.</summary>
    public static Situation Complete(Situation given)
    {
        var occasion = given[Facts.Occasion] ?? Name.Of(ImpliedOccasion(given));
        var usual = Situation.Unknown
            .With(Facts.Occasion, occasion)
            .With(Facts.Mode, Mode.Live)
            .With(Facts.Alert, Name.None)
            .With(Facts.Change, Name.None)
            .With(Facts.OwnZones, Name.No)
            .With(Facts.Elsewhere, Name.None)
            .With(Facts.AlertedOffice, Name.None)
            .With(Facts.Role, OfficeKind.ForecastOffice);

        if (occasion == Name.Of(Occasion.Alert))
        {
            var level = given[Facts.Change] == Name.Of(Change.Downgraded) ? Level.Advisory : Level.Warning;
            usual = usual.With(Facts.Alert, level).With(Facts.Change, Change.New).With(Facts.OwnZones, Name.Yes);
        }
        else if (occasion == Name.Of(Occasion.AlertElsewhere))
        {
            usual = usual.With(Facts.Elsewhere, Change.New);
        }
        else if (occasion == Name.Of(Occasion.Test))
        {
            usual = usual.With(Facts.Mode, Mode.Test);
        }
        else if (occasion == Name.Of(Occasion.FeltQuake))
        {
            usual = usual.With(Facts.Felt, Name.Yes);
        }

        return usual.With(given);
    }

    private static Occasion ImpliedOccasion(Situation given)
    {
        bool Has(ChoiceFact fact) => given[fact] is { } value && value != Name.None;

        return given switch
        {
            _ when Has(Facts.Alert) || Has(Facts.Change) || given[Facts.Zone] != Facts.Other => Occasion.Alert,
            _ when Has(Facts.Elsewhere) || Has(Facts.AlertedOffice) => Occasion.AlertElsewhere,
            _ when given[Facts.Mode] == Name.Of(Mode.Test) => Occasion.Test,
            _ when Has(Facts.Shaking) => Occasion.FeltQuake,
            _ => Occasion.Routine,
        };
    }

    private static Condition Implies(Condition premise, Condition consequence) => Any(Not(premise), consequence);

    private static Condition Exactly(Condition one, Condition other) => All(Implies(one, other), Implies(other, one));
}
