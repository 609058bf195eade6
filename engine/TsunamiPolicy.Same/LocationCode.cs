using System.Globalization;

namespace TsunamiPolicy.Same;

/// <summary>PSSCCC: part of the county, state and county. The default value is <see cref="Demo"/>, never a real place.</summary>
public readonly record struct LocationCode : IComparable<LocationCode>
{
    private const int DemoNumber = 999_000;
    private const int PartPlace = 100_000;

    // Counted from the demo code, because 000000 would address the whole country.
    private readonly int fromDemo;

    private LocationCode(int number) => fromDemo = number - DemoNumber;

    public static LocationCode Demo => default;

    public LocationCode WholeCounty => this == Demo ? this : new LocationCode(Number % PartPlace);

    /// <summary>0 for the whole county, or 1 to 9 from northwest to southeast.</summary>
    internal int Part => Number / PartPlace;

    internal int State => Number % PartPlace / 1000;

    /// <summary>0 for the whole state.</summary>
    internal int County => Number % 1000;

    private int Number => fromDemo + DemoNumber;

    public static bool operator <(LocationCode left, LocationCode right) => left.CompareTo(right) < 0;

    public static bool operator <=(LocationCode left, LocationCode right) => left.CompareTo(right) <= 0;

    public static bool operator >(LocationCode left, LocationCode right) => left.CompareTo(right) > 0;

    public static bool operator >=(LocationCode left, LocationCode right) => left.CompareTo(right) >= 0;

    /// <exception cref="FormatException">The text is not six digits.</exception>
    public static LocationCode Parse(string text) =>
        TryParse(text) ?? throw new FormatException($"'{text}' is not a location code of six digits, such as 006023.");

    public static LocationCode? TryParse(string text) => Digits.Read(text, 6) is { } number ? new LocationCode(number) : null;

    public int CompareTo(LocationCode other) => fromDemo.CompareTo(other.fromDemo);

    public override string ToString() => Number.ToString("D6", CultureInfo.InvariantCulture);
}
