using System.Globalization;

namespace TsunamiPolicy.Model;

/// <summary>An earthquake's magnitude, from 0 to 10 in tenths.</summary>
internal readonly record struct Magnitude
{
    private Magnitude(int tenths) => Tenths = tenths;

    public int Tenths { get; }

    public decimal Value => Tenths * 0.1m;

    public static Magnitude? From(decimal value) =>
        value is >= 0 and <= 10 ? new Magnitude((int)Math.Round(value * 10, MidpointRounding.AwayFromZero)) : null;

    public override string ToString() => Value.ToString("0.0", CultureInfo.InvariantCulture);
}
