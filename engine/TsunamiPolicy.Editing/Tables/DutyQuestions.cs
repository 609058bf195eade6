using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>The fields that a duty has, whether it is written already or is to be added.</summary>
internal sealed class DutyQuestions(PolicyDocument document, Policy policy)
{
    public const string WithTone = "with tone";

    private readonly CompletionSource names = new(document);

    public static IEnumerable<FieldChoice> Codes => EventCode.Known.Select(code => new FieldChoice($"{code}", $"{code}: {code.Meaning}"));

    public static CellField Strength(Strength now) =>
        CellField.List("strength", "Strength", now.Words(), FieldChoice.Of(Enum.GetValues<Strength>().Select(each => each.Words())));

    public static CellField Code(string now) => CellField.List("code", "EAS code", now, Codes);

    public static CellField Tone(string now) =>
        CellField.List("tone", "Tone", now, [new(WithTone, "with the tone"), new("without tone", "without the tone")]);

    public static CellField AirTime(string now) =>
        new("air-time", "Stays on the air for", now) { Hint = "Such as 60 minutes. If empty, until the bulletin expires." };

    public static CellField Cadence(string now) =>
        new("cadence", "At least every", now) { Hint = "Such as 30 minutes. If empty, there is no set time." };

    public static CellField Within(string now) => new("within", "Within", now) { Hint = "A deadline, such as 2 minutes." };

    public static CellField Again(string now) => new("again", "Again every", now) { Hint = "Such as 1 hour, to repeat the call." };

    public static CellField OnAir(bool now) => CellField.YesNo("on-air", "Read on the radio", now);

    public static CellField Between(bool now) => CellField.YesNo("between", "Also between bulletins", now);

    public static CellField Remark(int index, string now) => new($"remark-{index}", index == 0 ? "Remark" : $"Remark {index + 1}", now);

    public CellField Script(string now) => new("script", "Script", now)
    {
        IsRequired = true,
        Choices = ChoicesOf(names.AlreadyUsed<Directive.Broadcast>(broadcast => $"{broadcast.Script}")),
    };

    public CellField Product(string now) => new("product", "Product", now)
    {
        IsRequired = true,
        Choices = ChoicesOf(names.AlreadyUsed<Directive.Issue>(issue => $"{issue.Product}")),
    };

    public CellField Template(string now) => new("template", "Template", now)
    {
        Hint = "If empty, the one with the product's name.",
        Choices = ChoicesOf(names.AlreadyUsed<Directive.Issue>(issue => $"{issue.Template}")),
    };

    public CellField Contact(string now) =>
        CellField.List("contact", "Contact", now, policy.Contacts.Select(contact => new FieldChoice($"{contact.Id}", contact.Title)));

    public CellField Means(string now) => new("means", "By", now)
    {
        Hint = "Such as phone or email.",
        Choices = ChoicesOf(names.AlreadyUsed<Directive.Notify>(call => $"{call.Means}")),
    };

    private static IReadOnlyList<FieldChoice> ChoicesOf(IEnumerable<Documents.Suggestion> suggestions) =>
        FieldChoice.Of(suggestions.Select(suggestion => suggestion.Text));
}
