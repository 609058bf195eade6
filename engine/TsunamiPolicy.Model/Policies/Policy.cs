using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>One edition of a policy: er@2011-10-31, or common@1 for one that is only included.</summary>
internal sealed record PolicyVersion(Name Id, string Edition)
{
    public override string ToString() => $"{Id}@{Edition}";
}

/// <summary>A checked policy, with all that it includes merged in. Immutable, and so safe to share between threads.</summary>
internal sealed record Policy
{
    public required PolicyVersion Version { get; init; }

    public required string Title { get; init; }

    /// <summary>The document that the citations point into.</summary>
    public required string? Source { get; init; }

    /// <summary>Null for a policy that is only included.</summary>
    public required DateOnly? Effective { get; init; }

    public required SourceNote Note { get; init; }

    public required IReadOnlyList<OfficeId> Offices { get; init; }

    /// <summary>The first is the language of a product that names none.</summary>
    public required IReadOnlyList<LanguageCode> Languages { get; init; }

    /// <summary>Its own file, then each included one.</summary>
    public required IReadOnlyList<(PolicyVersion Version, SourceText Text)> Files { get; init; }

    public required IReadOnlyList<Section> Sections { get; init; }

    public required IReadOnlyList<LocalOption> Options { get; init; }

    public required IReadOnlyList<PolicyQuestion> Questions { get; init; }

    public required IReadOnlyList<Contact> Contacts { get; init; }

    public IReadOnlyList<Channel> Channels { get; init; } = [];

    public IReadOnlyList<PlaceGroup> Groups { get; init; } = [];

    public required IReadOnlyList<Area> Areas { get; init; }

    public required IReadOnlyList<Term> Terms { get; init; }

    public required IReadOnlyList<Table> Tables { get; init; }

    public required IReadOnlyList<Checklist> Checklists { get; init; }

    public required IReadOnlyList<RequiredContent> Content { get; init; }

    public required IReadOnlyList<Rule> Rules { get; init; }

    /// <summary>Live alerts that the source really leaves unanswered.</summary>
    public required IReadOnlyList<AcceptedGap> AcceptedGaps { get; init; }

    public required IReadOnlyList<Guarantee> Guarantees { get; init; }

    public required IReadOnlyList<WordPromise> Promises { get; init; }

    public required IReadOnlyList<Example> Examples { get; init; }

    /// <summary>Null for a version that has no seal.</summary>
    public IPublishedFiles? Published { get; init; }

    /// <summary>Its questions and options.</summary>
    public IEnumerable<Fact> OwnFacts => [.. Questions.Select(question => question.Fact), .. Options.Select(option => option.Fact)];

    public IEnumerable<Fact> AllFacts => Facts.BuiltIn.Where(fact => !fact.IsAddedLater || !HasOwn(fact.Name)).Concat(OwnFacts);

    /// <summary>The contacts and the channels, to which an office can give addresses.</summary>
    public IReadOnlyList<Name> Addressees => [.. Contacts.Select(contact => contact.Id).Union(Channels.Select(channel => channel.Id))];

    public Channel ChannelOf(Directive.Post post) => Channels.First(channel => channel.Id == post.Channel);

    /// <summary>Null for a pattern that names no option.</summary>
    public string? AgreementOf(Directive.Warn warn) => Options.FirstOrDefault(option => option.Fact.Name == warn.Option)?.Agreement;

    /// <summary>Whether it is written in this edition's own file, and not in an included one.</summary>
    public bool Declares(SourcePlace place) => place.Source == Files[0].Text;

    /// <summary>A situation as an example means it: the first office, unless it names another.</summary>
    public Situation Complete(Situation given) =>
        Situation.Unknown.With(Facts.Office, Offices.Count > 0 ? Name.Of(Offices[0]) : Name.None).With(Occasions.Complete(given));

    private bool HasOwn(Name name) =>
        OwnFacts.Any(fact => fact.Name == name)
        || Terms.Any(term => term.Condition.Name == name)
        || Areas.Any(area => area.Condition.Name == name)
        || Tables.Any(table => table.Name == name);
}
