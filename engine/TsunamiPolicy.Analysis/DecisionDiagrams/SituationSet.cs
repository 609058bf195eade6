namespace TsunamiPolicy.Analysis.DecisionDiagrams;

/// <summary>A set of situations of one <see cref="SituationSpace"/>. Equal sets compare equal, however they were written.</summary>
internal readonly record struct SituationSet(DiagramStore Diagrams, int Id)
{
    public bool IsEmpty => Id == DiagramStore.Nowhere;

    public IReadOnlyList<int> Support => Diagrams.Support(Id);

    public static SituationSet operator &(SituationSet left, SituationSet right) => left.Apply(SetOperation.Both, right);

    public static SituationSet operator |(SituationSet left, SituationSet right) => left.Apply(SetOperation.Either, right);

    public static SituationSet operator -(SituationSet left, SituationSet right) => left.Apply(SetOperation.Less, right);

    public static SituationSet operator !(SituationSet situationSet) => (situationSet with { Id = DiagramStore.Everywhere }) - situationSet;

    public bool Meets(SituationSet other) => Diagrams.Leaves(SetOperation.Both, Math.Min(Id, other.Id), Math.Max(Id, other.Id));

    public bool IsWithin(SituationSet other) => !Diagrams.Leaves(SetOperation.Less, Id, other.Id);

    /// <param name="point">A class for each axis.</param>
    public bool Contains(IReadOnlyList<int> point) => Diagrams.Contains(Id, point);

    private SituationSet Apply(SetOperation operation, SituationSet other) => this with { Id = Diagrams.Apply(operation, Id, other.Id) };
}
