using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>A duty that hangs on a fact that nobody has given.</summary>
/// <param name="If">A value that can be given for the fact, or else a condition in words.</param>
/// <param name="Asks">What the fact means.</param>
internal sealed record Question(Name Fact, string If, string Then, IReadOnlyList<Citation> Cite, string Asks)
{
    public bool CanBeGiven => !If.Contains(' ');

    /// <summary>The condition in words, where <see cref="If"/> is in the policy's notation and one number settles it.</summary>
    public string? InWords { get; init; }

    /// <summary>The condition as a clause: "the public felt the quake".</summary>
    public string When => If switch
    {
        _ when !CanBeGiven => InWords ?? If,
        _ when new Name(If) == Name.Yes => Asks,
        _ when new Name(If) == Name.No => $"it is not so that {Asks}",
        _ => $"{Asks} is {If}",
    };
}
