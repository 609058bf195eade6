using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>One product in all of its languages, which are issued together.</summary>
internal sealed record EditedProduct(string Key, IReadOnlyList<(Product Product, IReadOnlyList<TextPart> Parts)> Texts)
{
    public Product First => Texts[0].Product;

    public string Name => DutyWords.Draft(First.Code, First.Template);

    public IEnumerable<EditableText> EditableTexts =>
        from text in Texts
        let language = text.Product.Language
        from part in text.Parts
        where part.Key is not null
        select new EditableText(part.Key!, part, language, $"{Name} in {DutyWords.NameOf(language)}", Key);

    public static string KeyOf(ProductCode code, Name template) => $"{code}-{template}".ToLowerInvariant();
}
