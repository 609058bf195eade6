using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>A guarantee that is gained or lost, as a sentence.</summary>
internal static class PromiseWords
{
    private const int MostAlternatives = 3;

    /// <summary>A guarantee for more kinds of event than this is better told by its condition alone.</summary>
    private const int MostClassesNamed = 5;

    public static string Opening(ChangeKind changeKind) =>
        changeKind == ChangeKind.Added ? "The policy now guarantees that" : "The policy no longer guarantees that";

    /// <param name="situations">Those in which only this version promises it.</param>
    public static string Sentence(Guarantee guarantee, Policy policy, SituationSet situations, VersionPair pair, ChangeKind changeKind)
    {
        var space = pair.Space;
        var classes = EventClass.All.Where(each => space.Of(each.When).Meets(situations)).ToList();
        var namesClasses = classes.Count <= MostClassesNamed;
        var among = namesClasses ? space.Any(classes.Select(each => space.Of(each.When))) : space.Everywhere;
        var when = ConditionWords.Of(new SetDescriber(space) { UsesTerms = false }.Describe(situations, among, MostAlternatives));
        var action = ActionWords.Of(guarantee.Pattern, policy);
        var firmness = (guarantee.Strength ?? Strength.Should) switch
        {
            Strength.Should => "asked to",
            Strength.Must => "required to",
            Strength.May => "allowed to",
            Strength.ShouldNot => "asked not to",
            Strength.MustNot => "forbidden to",
        };
        var scope = Words.If(namesClasses, $" for {EventClass.Named(classes)}") + Words.If(when.Length > 0, $" {when}");
        return $"{Opening(changeKind)} an office is {(guarantee.IsNever ? "never" : "always")} {firmness} {action}{scope}.";
    }
}
