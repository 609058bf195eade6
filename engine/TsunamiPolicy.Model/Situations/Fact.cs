using System.Globalization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Situations;

/// <summary>Who supplies a fact's value.</summary>
internal enum FactSource
{
    /// <summary>The runtime, always.</summary>
    Event,

    /// <summary>A bulletin or a report of shaking, which may leave it out.</summary>
    Quake,

    /// <summary>The forecaster, with --given.</summary>
    Given,

    /// <summary>The office's profile.</summary>
    Option,
}

/// <summary>Something that a condition can test. Facts of one name are the same fact, also across versions of a policy.</summary>
internal abstract class Fact(Name name, FactSource source, string meaning)
{
    public Name Name { get; } = name;

    public FactSource Source { get; } = source;

    public string Meaning { get; } = meaning;

    public static Name KnownWord { get; } = new("known");

    /// <summary>Whether this fact has been given. Its name has spaces, so that no policy can declare another like it.</summary>
    public ChoiceFact IsKnown =>
        new(new Name($"{Name} is {KnownWord}"), FactSource.Quake, $"{Name} is known", [Name.Yes, Name.No]) { TellsOf = this };

    /// <summary>Whether a decision can be made without its value.</summary>
    public bool CanBeUnknown => Source is FactSource.Quake or FactSource.Given
        && (this is not ChoiceFact choice || (choice.Default is null && !choice.Values.Contains(KnownWord)));

    public override bool Equals(object? obj) => obj is Fact other && other.Name == Name;

    public override int GetHashCode() => Name.GetHashCode();

    public override string ToString() => Name.ToString();
}

/// <summary>A fact that takes one of a list of words.</summary>
internal sealed class ChoiceFact(Name name, FactSource source, string meaning, IReadOnlyList<Name> values) : Fact(name, source, meaning)
{
    public IReadOnlyList<Name> Values { get; } = values;

    /// <summary>Takes any office's id as well as its listed values.</summary>
    public bool NamesOffice { get; init; }

    /// <summary>The value when nobody gives one. Without it the fact is unknown until given.</summary>
    public Name? Default { get; init; }

    /// <summary>For the fact that says whether another has been given: that other one.</summary>
    public Fact? TellsOf { get; init; }

    public bool IsYesNo => Values.Count == 2 && Values.Contains(Name.Yes) && Values.Contains(Name.No);

    /// <summary>The value as the policy spells it, if the word is one.</summary>
    public Name? Find(string word) =>
        Values.FirstOrDefault(value => value == new Name(word))
            ?? (NamesOffice && OfficeId.TryParse(word) is { } office ? Name.Of(office) : null);

    public ChoiceTest Is(params Name[] values) => new(this, [.. values]);

    public ChoiceTest Is(params Enum[] values) => new(this, [.. values.Select(Name.Of)]);
}

/// <summary>A word that can follow a number, and how many of the fact's own unit it stands for.</summary>
internal sealed record Unit(string Word, decimal Size);

/// <summary>A fact that moves in whole steps between two bounds, so that it falls into finitely many classes.</summary>
internal sealed class NumberFact(Name name, string meaning, decimal step, decimal lowest, decimal highest, params Unit[] units)
    : Fact(name, FactSource.Quake, meaning)
{
    public decimal Step { get; } = step;

    public int LowestStep { get; } = (int)(lowest / step);

    public int HighestStep { get; } = (int)(highest / step);

    /// <summary>The first is the fact's own. A negative size marks a hemisphere, as S and W do.</summary>
    public IReadOnlyList<Unit> Units { get; } = units;

    public int StepsOf(decimal value) => (int)Math.Clamp(Math.Round(value / Step, MidpointRounding.AwayFromZero), LowestStep, HighestStep);

    /// <summary>As a policy writes it: 7.6, 100 km, 68.25W.</summary>
    public string Format(int steps)
    {
        var value = steps * Step;
        return Units switch
        {
            [] => value.ToString(CultureInfo.InvariantCulture),
            [var positive, { Size: < 0 } negative] =>
                string.Create(CultureInfo.InvariantCulture, $"{Math.Abs(value):0.##}{(value < 0 ? negative : positive).Word}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"{value} {Units[0].Word}"),
        };
    }

    public string DescribeUnits() =>
        Words.List(Units.Select(unit => unit.Word).Where(word => !Units.Any(other => other.Word == word + "s")), "or");
}
