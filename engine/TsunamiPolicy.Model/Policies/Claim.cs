namespace TsunamiPolicy.Model.Policies;

/// <summary>One thing that a duty asks for. Merged duties have each detail, and the firmest strength, that any of them claims.</summary>
internal sealed record Claim(Directive Piece, Strength Strength)
{
    /// <summary>Its strength and each of its details.</summary>
    public static IEnumerable<Claim> MadeBy(Duty duty) => Of(duty, [duty.Strength]);

    /// <summary>Those that it makes, and the softer ones that follow from them.</summary>
    public static IEnumerable<Claim> MetBy(Duty duty) => Of(duty, Enum.GetValues<Strength>().Where(each => duty.Strength.IsAsFirmAs(each)));

    /// <summary>The claim to a strength, with no detail that merging can add.</summary>
    public static Claim To(Strength strength, Directive directive) =>
        new(strength.Forbids() ? directive.Sorted() : directive.Bare(), strength);

    private static IEnumerable<Claim> Of(Duty duty, IEnumerable<Strength> strengths)
    {
        var claims = strengths.Select(strength => To(strength, duty.Directive));
        if (duty.Strength.Forbids())
        {
            return claims;
        }

        var pieces = duty.Directive.Pieces().Append(duty.Directive.Bare());
        return claims.Union(pieces.Select(piece => new Claim(piece, Strength.May)));
    }
}
