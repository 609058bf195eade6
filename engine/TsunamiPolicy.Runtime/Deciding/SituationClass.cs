using System.Runtime.InteropServices;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>How each of a policy's tests of a fact comes out. The policy cannot tell apart two situations of one class.</summary>
internal sealed class SituationClass : IEquatable<SituationClass>
{
    private readonly Truth[] outcomes;

    public SituationClass(ReadOnlySpan<FactTest> tests, Situation situation)
    {
        outcomes = new Truth[tests.Length];
        for (var index = 0; index < tests.Length; index++)
        {
            outcomes[index] = tests[index].Passes(situation) switch
            {
                true => Truth.True,
                false => Truth.False,
                null => Truth.Unknown,
            };
        }
    }

    /// <summary>In the order of the tests.</summary>
    public ReadOnlySpan<Truth> Outcomes => outcomes;

    public bool Equals(SituationClass? other) => other is not null && Outcomes.SequenceEqual(other.Outcomes);

    public override bool Equals(object? obj) => Equals(obj as SituationClass);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(Outcomes));
        return hash.ToHashCode();
    }
}
