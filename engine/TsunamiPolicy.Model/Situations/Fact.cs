namespace TsunamiPolicy.Model.Situations;

/// <summary>Who supplies a fact's value.</summary>
internal enum FactSource
{
    /// <summary>The runtime, always.</summary>
    Event,

    /// <summary>A bulletin, a report of shaking or the clock. It may be missing.</summary>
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

    /// <summary>It came after format 1 was released. A policy may have a fact of its own by that name, and the two are not equal.</summary>
    public bool IsAddedLater { get; init; }

    public static Name KnownWord { get; } = new("known");

    /// <summary>Whether this fact has been given. Its name has spaces, so that no policy can declare another like it.</summary>
    public ChoiceFact IsKnown => new(new Name($"{Name} is {KnownWord}"), FactSource.Quake, $"{Name} is known", [Name.Yes, Name.No])
    {
        TellsOf = this,
        IsAddedLater = IsAddedLater,
    };

    /// <summary>Whether a decision can be made without its value.</summary>
    public abstract bool CanBeUnknown { get; }

    /// <summary>Whether the forecaster can supply its value.</summary>
    public bool CanBeGiven => Source switch
    {
        FactSource.Quake or FactSource.Given => true,
        FactSource.Event or FactSource.Option => false,
    };

    /// <summary>It has a value even when nobody has given one.</summary>
    public bool HasDefault => Match(choice: choice => choice.Default is not null, number: _ => false);

    /// <summary>Use this in place of a switch over the kinds, so that the build names the place when a kind is added.</summary>
    public abstract T Match<T>(Func<ChoiceFact, T> choice, Func<NumberFact, T> number);

    public override bool Equals(object? obj) => obj is Fact other && other.Name == Name && other.IsAddedLater == IsAddedLater;

    public override int GetHashCode() => Name.GetHashCode();

    public override string ToString() => Name.ToString();
}
