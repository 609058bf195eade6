using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Record;

internal sealed record RetractionScript(LanguageCode Language, string Text);
