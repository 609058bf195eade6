using System.Globalization;

namespace TsunamiPolicy.Same;

/// <summary>PSSCCC: part of the county, state and county.</summary>
public sealed record LocationCode : IComparable<LocationCode>
{
    private const int DemoNumber = 999_000;
    private const int PartPlace = 100_000;

    private LocationCode(int number) => Number = number;

    public static LocationCode Demo { get; } = new(DemoNumber);

    public LocationCode WholeCounty => this == Demo ? this : new LocationCode(Number % PartPlace);

    /// <summary>0 for the whole county, or 1 to 9 from northwest to southeast.</summary>
    internal int Part => Number / PartPlace;

    internal int State => Number % PartPlace / 1000;

    /// <summary>0 for the whole state.</summary>
    internal int County => Number % 1000;

    private int Number { get; }

    public static bool operator <(LocationCode left, LocationCode right) => left.CompareTo(right) < 0;

    public static bool operator <=(LocationCode left, LocationCode right) => left.CompareTo(right) <= 0;

    public static bool operator >(LocationCode left, LocationCode right) => left.CompareTo(right) > 0;

    public static bool operator >=(LocationCode left, LocationCode right) => left.CompareTo(right) >= 0;

    /// <exception cref="FormatException">The text is not six digits.</exception>
    public static LocationCode Parse(string text) =>
        TryParse(text) ?? throw new FormatException($"'{text}' is not a location code of six digits, such as 006023.");

    public static LocationCode? TryParse(string text) => Digits.Read(text, 6) is { } number ? new LocationCode(number) : null;

    public int CompareTo(LocationCode? other) => Number.CompareTo(other?.Number ?? -1);

    public override string ToString() => Number.ToString("D6", CultureInfo.InvariantCulture);
}
