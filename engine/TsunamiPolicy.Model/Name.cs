using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model;

/// <summary>A word of a policy: the name of a fact, value, rule, contact or template. Letter case means nothing.</summary>
internal sealed class Name(string text) : IEquatable<Name>, IComparable<Name>
{
    private readonly string text = text;
    private readonly int hash = StringComparer.OrdinalIgnoreCase.GetHashCode(text);

    public static Name Yes { get; } = new("yes");

    public static Name No { get; } = new("no");

    public static Name None { get; } = new("none");

    public static bool operator ==(Name? left, Name? right) => left?.Equals(right) ?? right is null;

    public static bool operator !=(Name? left, Name? right) => !(left == right);

    public static Name Of(Enum value) => new(value.Word());

    public static Name Of(OfficeId office) => new(office.ToString());

    public static Name Of(bool answer) => answer ? Yes : No;

    public bool Equals(Name? other) =>
        other is not null && hash == other.hash && text.Equals(other.text, StringComparison.OrdinalIgnoreCase);

    public override bool Equals(object? obj) => Equals(obj as Name);

    public override int GetHashCode() => hash;

    public int CompareTo(Name? other) => StringComparer.OrdinalIgnoreCase.Compare(text, other?.text);

    public override string ToString() => text;
}
