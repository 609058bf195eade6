using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>A plan with the forecaster's edits in it: exactly what a release would send.</summary>
internal sealed record EditedPlan(Plan Plan, IReadOnlyList<EditedScript> Scripts, IReadOnlyList<EditedProduct> Products)
{
    /// <summary>Its voices are spoken, and its headers have been read back.</summary>
    public bool IsAudioPrepared { get; private init; }

    public IEnumerable<TextPart> Parts =>
        Scripts.SelectMany(script => script.Parts).Concat(Products.SelectMany(product => product.Texts).SelectMany(text => text.Parts));

    /// <summary>The parts that can be retyped.</summary>
    public IEnumerable<EditableText> Texts => Scripts.Select(TextOf).Concat(Products.SelectMany(product => product.EditableTexts));

    /// <summary>Whether a person has to look: something is due, or may be.</summary>
    public bool Asks => !Plan.IsStale && (HasDuties || NeedsReading || Plan.Questions.Any(HasNoDefault));

    private bool HasDuties => Plan.Broadcasts.Count + Plan.Products.Count + Plan.Calls.Count + Plan.Posts.Count + Plan.Tasks.Count > 0;

    private bool NeedsReading =>
        Plan.NewsWithoutZones is not null || Plan.NeedsZones || Plan.IsThreatAbroad || Plan.Bulletin is null or { IsDamaged: true };

    public IEnumerable<Broadcast> BroadcastsOf(EditedScript script) => script.Broadcasts.Select(index => Plan.Broadcasts[index]);

    public Broadcast FirstBroadcastOf(EditedScript script) => Plan.Broadcasts[script.Broadcasts[0]];

    /// <summary>The part of the plan that a release sends.</summary>
    public Plan Choose(IEnumerable<CallSign> transmitters, IEnumerable<string> products) => Plan with
    {
        Broadcasts = [.. Plan.Broadcasts.Where(broadcast => transmitters.Contains(broadcast.Transmitter.Id))],
        Products = [.. Products.Where(each => products.Contains(each.Key)).SelectMany(each => each.Texts).Select(text => text.Product)],
        AreProductsChosen = true,
    };

    /// <summary>The broadcasts of the same news in the same language whose words differ, because they serve another coast.</summary>
    public IEnumerable<Broadcast> OtherTextsOf(EditedScript script) =>
        Plan.Broadcasts.Where((other, index) => !script.Broadcasts.Contains(index) && IsSameNews(script, other));

    /// <summary>The transmitters that the radio system's file reaches even when they are unticked, since they share a county.</summary>
    public IReadOnlyList<CallSign> CannotBeLeftOut =>
    [
        .. Plan.Broadcasts.Where(own => Plan.Broadcasts.Any(other => SharesFile(own, other)))
            .Select(own => own.Transmitter.Id)
            .Distinct(),
    ];

    /// <summary>The one text that the radio system plays in place of this script and those like it. Null when there are none.</summary>
    public string? RadioTextBeside(EditedScript script)
    {
        var first = FirstBroadcastOf(script);
        if (first != FirstLike(script) || !OtherTextsOf(script).Any())
        {
            return null;
        }

        var edited = Plan.Broadcasts.Where(other => other.EditNumber is not null && IsSameNews(script, other))
            .MaxBy(other => other.EditNumber);
        return (edited?.Script ?? first.SharedScript).Text;
    }

    public Broadcast FirstLike(EditedScript script) => Plan.Broadcasts.First(other => IsSameNews(script, other));

    /// <summary>What a script's draft says in place of the first one of its kind. Null when it should be read whole.</summary>
    public IReadOnlyList<string>? OwnParagraphsOf(EditedScript script)
    {
        static IEnumerable<string> Paragraphs(EditedScript of) => of.Parts.SelectMany(part => part.Draft.Split("\n\n"));

        var first = Scripts.First(other => IsSameNews(script, FirstBroadcastOf(other)));
        List<string> own = [.. Paragraphs(script).Except(Paragraphs(first))];
        return own.Count > 0 ? own : null;
    }

    public EditableText? FindText(string key) => Texts.FirstOrDefault(text => text.Key == key);

    public EditableText TextOf(EditedScript script)
    {
        var first = FirstBroadcastOf(script);
        var title = $"{PlanTitles.Of(first)} script in {DutyWords.NameOf(first.Language)}";
        var whose = Words.If(OtherTextsOf(script).Any(), $" for {first.Transmitter.Id}");
        return new EditableText(script.Key, script.Parts.First(part => part.Key is not null), first.Language, title + whose, Product: null);
    }

    public static EditedPlan Of(ActivePolicy active, DeskEvent deskEvent, DateTimeOffset at)
    {
        var plan = ArrivalPlanner.Plan(active, deskEvent.Current, deskEvent, at);
        var scripts = ScriptsOf(plan, active, deskEvent.Draft);
        var products = ProductsOf(plan, active, deskEvent.Draft);
        List<Broadcast> broadcasts = [.. plan.Broadcasts];
        foreach (var script in scripts.Where(script => script.Parts.Any(part => part.IsEdited)))
        {
            foreach (var index in script.Broadcasts)
            {
                var number = deskEvent.Draft.Changes[script.Key].Entry;
                broadcasts[index] = broadcasts[index] with { Script = Script.Fixed(script.Parts.Join()), EditNumber = number };
            }
        }

        var texts = products.SelectMany(product => product.Texts).Select(text => text.Product);
        return new EditedPlan(plan with { Broadcasts = [.. broadcasts], Products = [.. texts] }, scripts, products);
    }

    /// <param name="spoken">The plan as it was made ready. A script may have lost sites to fit in its time.</param>
    public EditedPlan AsSpoken(Plan spoken, ActivePolicy active)
    {
        EditedScript Shortened(EditedScript script)
        {
            var said = spoken.Broadcasts[script.Broadcasts[0]];
            if (said.Script.Text == script.Parts.Join())
            {
                return script;
            }

            return script with { Parts = TextParts.OfScript(script.Key, said.Script.Text, active.MarksOf(Plan.Mode, said.Language)) };
        }

        var broadcasts = spoken.Broadcasts.Select(broadcast => broadcast with { Audio = [] });
        return this with
        {
            IsAudioPrepared = true,
            Plan = Plan with { Notices = spoken.Notices, Broadcasts = [.. broadcasts] },
            Scripts = [.. Scripts.Select(Shortened)],
        };
    }

    private static bool SharesFile(Broadcast own, Broadcast other) =>
        own.Transmitter.Id != other.Transmitter.Id
        && (own.Language, own.Transmitter.RadioId) == (other.Language, other.Transmitter.RadioId)
        && own.Locations.Intersect(other.Locations).Any();

    private static List<EditedScript> ScriptsOf(Plan plan, ActivePolicy active, SharedDraft edits)
    {
        List<EditedScript> scripts = [];
        foreach (var sameText in plan.Broadcasts.Index().GroupBy(each => each.Item.Script.Text))
        {
            var first = sameText.First().Item;
            var key = $"{first.Label}-{first.Transmitter.Id}";
            var parts = TextParts.OfScript(key, sameText.Key, active.MarksOf(plan.Mode, first.Language)).With(edits);
            scripts.Add(new EditedScript(key, [.. sameText.Select(each => each.Index)], parts));
        }

        return scripts;
    }

    private static List<EditedProduct> ProductsOf(Plan plan, ActivePolicy active, SharedDraft edits)
    {
        (Product, IReadOnlyList<TextPart>) Edit(Product product, string key)
        {
            var marks = active.MarksOf(plan.Mode, product.Language);
            var parts = TextParts.OfProduct($"{key}-{product.Language}", product.Text, marks).With(edits);
            var edited = parts.Any(part => part.IsEdited) ? product with { Text = TextLayout.Product(parts.Join(), null) } : product;
            return (edited, parts);
        }

        var byKey = plan.Products
            .Where(product => product.Text.Length > 0)
            .OrderBy(product => product.Justification.Strength.Softness())
            .GroupBy(product => EditedProduct.KeyOf(product.Code, product.Template));
        return [.. byKey.Select(same => new EditedProduct(same.Key, [.. same.Select(product => Edit(product, same.Key))]))];
    }

    private bool HasNoDefault(Question question) =>
        Plan.Policy.AllFacts.FirstOrDefault(fact => fact.Name == question.Fact) is not { HasDefault: true };

    private bool IsSameNews(EditedScript script, Broadcast other)
    {
        var own = FirstBroadcastOf(script);
        return (other.Level, other.IsCancellation, other.Language) == (own.Level, own.IsCancellation, own.Language);
    }
}
