using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>One product in all of its languages, which are issued together.</summary>
internal sealed record EditedProduct(string Key, IReadOnlyList<(Product Product, IReadOnlyList<TextPart> Parts)> Texts)
{
    public Product First => Texts[0].Product;

    public string Name => DutyWords.Draft(First.Code, First.Template);

    public static string KeyOf(ProductCode code, Name template) => $"{code}-{template}".ToLowerInvariant();
}
