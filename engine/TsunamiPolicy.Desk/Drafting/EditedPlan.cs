using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>One text, and the broadcasts that share it.</summary>
/// <param name="Broadcasts">Their places in the plan.</param>
internal sealed record EditedScript(string Key, IReadOnlyList<int> Broadcasts, IReadOnlyList<TextPart> Parts);

/// <summary>One product in all of its languages, which are issued together.</summary>
internal sealed record EditedProduct(string Key, IReadOnlyList<(Product Product, IReadOnlyList<TextPart> Parts)> Texts)
{
    public Product First => Texts[0].Product;

    public string Name => DutyWords.Draft(First.Code, First.Template);

    public static string KeyOf(ProductCode code, Name template) => $"{code}-{template}".ToLowerInvariant();
}

/// <summary>A plan with the forecaster's edits in it: exactly what a release would send.</summary>
internal sealed record EditedPlan(Plan Plan, IReadOnlyList<EditedScript> Scripts, IReadOnlyList<EditedProduct> Products)
{
    /// <summary>Its voices are spoken, and its headers have been read back.</summary>
    public bool IsRehearsed { get; private init; }

    public IEnumerable<TextPart> Parts =>
        Scripts.SelectMany(script => script.Parts).Concat(Products.SelectMany(product => product.Texts).SelectMany(text => text.Parts));

    /// <summary>Whether a person has to look: something is due, or may be.</summary>
    public bool Asks =>
        !Plan.IsStale && (Plan.Broadcasts.Count + Plan.Products.Count + Plan.Calls.Count + Plan.Tasks.Count > 0
        || Plan.NewsWithoutZones is not null || Plan.NeedsZones || Plan.IsThreatAbroad || Plan.Bulletin is null or { IsDamaged: true }
        || Plan.Questions.Any(question => Plan.Policy.AllFacts.FirstOrDefault(fact =>
            fact.Name == question.Fact) is not Model.Situations.ChoiceFact { Default: not null }));

    /// <summary>The broadcasts of the same news in the same language whose words differ, because they serve another coast.</summary>
    public IEnumerable<Broadcast> OtherTextsOf(EditedScript script) =>
        Plan.Broadcasts.Where((other, index) => !script.Broadcasts.Contains(index) && IsSameNews(script, other));

    public Broadcast FirstLike(EditedScript script) => Plan.Broadcasts.First(other => IsSameNews(script, other));

    /// <summary>What a text says in place of the first one of its kind. Null when it should be read whole.</summary>
    public IReadOnlyList<string>? OwnParagraphsOf(EditedScript script)
    {
        var first = Scripts.First(other => IsSameNews(script, Plan.Broadcasts[other.Broadcasts[0]]));
        if (first == script || first.Parts.Concat(script.Parts).Any(part => part.IsEdited))
        {
            return null;
        }

        List<string> own = [.. script.Parts.Join().Split("\n\n").Except(first.Parts.Join().Split("\n\n"))];
        return own.Count > 0 ? own : null;
    }

    public static EditedPlan Of(ActivePolicy active, DeskEvent deskEvent, DateTimeOffset at)
    {
        var plan = ArrivalPlanner.Plan(active, deskEvent.Current, deskEvent, at);
        List<EditedScript> scripts = [.. plan.Broadcasts.Index().GroupBy(each => each.Item.Script.Text).Select(same =>
        {
            var first = same.First().Item;
            var key = $"{first.Level.Word()}{(first.IsCancellation ? "-cancelled" : "")}-{first.Language}-{first.Transmitter.Id}";
            var parts = TextParts.OfScript(key, same.Key, active.MarksOf(plan.Mode, first.Language)).With(deskEvent.Edits);
            return new EditedScript(key, [.. same.Select(each => each.Index)], parts);
        })];
        List<EditedProduct> products =
            [.. plan.Products.Where(product => product.Text.Length > 0).OrderBy(product => product.Justification.Strength.Softness())
            .GroupBy(product => EditedProduct.KeyOf(product.Code, product.Template))
            .Select(same => new EditedProduct(
                same.Key, [.. same.Select(product => Edit(product, same.Key, active.MarksOf(plan.Mode, product.Language), deskEvent))]))];
        var broadcasts = plan.Broadcasts.Select((broadcast, index) =>
            scripts.First(script => script.Broadcasts.Contains(index)).Parts is var parts && parts.Any(part => part.IsEdited)
            ? broadcast with { Script = Script.Fixed(parts.Join()) }
            : broadcast);
        var texts = products.SelectMany(product => product.Texts).Select(text => text.Product);
        return new EditedPlan(plan with { Broadcasts = [.. broadcasts], Products = [.. texts] }, scripts, products);
    }

    /// <param name="spoken">The plan as it was made ready. A script may have lost sites to fit in its time.</param>
    public EditedPlan Rehearsed(Plan spoken, ActivePolicy active) => this with
    {
        IsRehearsed = true,
        Plan = Plan with
        {
            Notices = spoken.Notices,
            Broadcasts = [.. spoken.Broadcasts.Select(broadcast => broadcast with { Audio = [] })],
        },
        Scripts =
        [
            .. Scripts.Select(script => spoken.Broadcasts[script.Broadcasts[0]] is var said && said.Script.Text != script.Parts.Join()
                ? script with { Parts = TextParts.OfScript(script.Key, said.Script.Text, active.MarksOf(Plan.Mode, said.Language)) }
                : script),
        ],
    };

    private bool IsSameNews(EditedScript script, Broadcast other)
    {
        var own = Plan.Broadcasts[script.Broadcasts[0]];
        return (other.Level, other.IsCancellation, other.Language) == (own.Level, own.IsCancellation, own.Language);
    }

    private static (Product, IReadOnlyList<TextPart>) Edit(Product product, string key, TestMarks? marks, DeskEvent deskEvent)
    {
        var parts = TextParts.OfProduct($"{key}-{product.Language}", product.Text, marks).With(deskEvent.Edits);
        return (parts.Any(part => part.IsEdited) ? product with { Text = TextLayout.Product(parts.Join(), null) } : product, parts);
    }
}
