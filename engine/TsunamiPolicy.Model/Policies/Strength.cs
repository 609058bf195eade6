namespace TsunamiPolicy.Model.Policies;

/// <summary>From the firmest duty to the firmest prohibition.</summary>
internal enum Strength
{
    Must,
    Should,
    May,
    ShouldNot,
    MustNot,
}

internal static class Strengths
{
    public static bool Forbids(this Strength strength) => strength >= Strength.ShouldNot;

    /// <summary>Owed, and not merely allowed.</summary>
    public static bool IsDue(this Strength strength) => strength <= Strength.Should;

    /// <summary>0 for must and must not, 1 for should and should not, 2 for may.</summary>
    public static int Softness(this Strength strength) => Math.Min((int)strength, Strength.MustNot - strength);

    public static bool IsAsFirmAs(this Strength strength, Strength other) =>
        strength.Forbids() == other.Forbids() && strength.Softness() <= other.Softness();

    public static string Words(this Strength strength) => Text.Words.Separate(strength.ToString(), ' ');
}
