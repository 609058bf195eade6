namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>The values of a fact, cut into classes that no condition tells apart. The most ordinary class comes first.</summary>
internal abstract class FactAxis
{
    /// <summary>One value from each class.</summary>
    public abstract IReadOnlyList<Situation> Samples { get; }

    public int Count => Samples.Count;

    /// <summary>The classes in which a test of this axis holds.</summary>
    public virtual bool[] Where(Condition test) => [.. Samples.Select(sample => ((FactTest)test).Passes(sample) == true)];

    /// <summary>As many of the free classes as one phrase can take in along with the seed.</summary>
    public virtual bool[] Widen(int seed, bool[] free) => free;

    /// <summary>A short condition that holds in every needed class and only in free ones.</summary>
    public abstract Condition Phrase(bool[] needed, bool[] free);
}
