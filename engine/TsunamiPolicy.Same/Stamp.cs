using System.Globalization;

namespace TsunamiPolicy.Same;

/// <summary>JJJHHMM, in UTC. An encoder whose clock is not set can send one that no calendar has.</summary>
internal readonly record struct Stamp(int DayOfYear, int Hour, int Minute)
{
    public bool IsPossible => DayOfYear is >= 1 and <= 366 && Hour < 24 && Minute < 60;

    public TimeOnly Time => TimeOnly.MinValue.AddMinutes((Hour * 60) + Minute);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{DayOfYear:D3}{Hour:D2}{Minute:D2}");
}
