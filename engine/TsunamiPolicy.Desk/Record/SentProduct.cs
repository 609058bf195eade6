using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Record;

internal sealed record SentProduct(ProductCode Code, Name Template, LanguageCode Language, string Text);
