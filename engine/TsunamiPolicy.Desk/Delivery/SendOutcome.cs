using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>What came of one try at a message.</summary>
/// <param name="Failure">Null when it reached everyone.</param>
/// <param name="MayYetArrive">Another try could reach someone more.</param>
internal sealed record SendOutcome(string? Failure, bool MayYetArrive)
{
    public static SendOutcome Delivered { get; } = new(null, MayYetArrive: false);

    /// <summary>The digests of the addresses that have taken an email, in this try or an earlier one.</summary>
    public ValueList<string> Reached { get; init; } = [];

    /// <summary>The digests of those for which it was refused for good.</summary>
    public ValueList<string> Refused { get; init; } = [];

    public static SendOutcome Final(string failure) => new(failure, MayYetArrive: false);
}
