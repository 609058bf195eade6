namespace TsunamiPolicy.Analysis.Regions;

/// <summary>A set of situations of one <see cref="Space"/>. Equal sets compare equal, however they were written.</summary>
internal readonly record struct Region(Diagrams Diagrams, int Id)
{
    public bool IsEmpty => Id == Diagrams.Nowhere;

    public IReadOnlyList<int> Support => Diagrams.Support(Id);

    public static Region operator &(Region left, Region right) => left.Apply(SetOperation.Both, right);

    public static Region operator |(Region left, Region right) => left.Apply(SetOperation.Either, right);

    public static Region operator -(Region left, Region right) => left.Apply(SetOperation.Less, right);

    public static Region operator !(Region region) => (region with { Id = Diagrams.Everywhere }) - region;

    public bool Meets(Region other) => Diagrams.Leaves(SetOperation.Both, Math.Min(Id, other.Id), Math.Max(Id, other.Id));

    public bool IsWithin(Region other) => !Diagrams.Leaves(SetOperation.Less, Id, other.Id);

    /// <param name="point">A class for each axis.</param>
    public bool Contains(IReadOnlyList<int> point) => Diagrams.Contains(Id, point);

    private Region Apply(SetOperation operation, Region other) => this with { Id = Diagrams.Apply(operation, Id, other.Id) };
}
