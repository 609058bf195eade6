using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>Reads a profile's feeds as they are written. The desk checks them, so a slip in one costs no other and no plan.</summary>
internal static partial class ProfileFeeds
{
    public static IReadOnlyList<WrittenFeed> Read(YamlNode? node) => node?.Shape switch
    {
        null => [],
        YamlShape.Mapping => [.. node.Entries().Select(ReadFeed)],
        _ => [.. node.List().SelectMany(ReadItem)],
    };

    /// <summary>A profile is copied into the journal and quoted in errors, so a password that strays into one is hidden first.</summary>
    public static SourceText WithoutPasswords(SourceText profile)
    {
        var text = Password().Replace(profile.Text, "hidden");
        return text == profile.Text ? profile : new SourceText(profile.Name, text) { Origin = profile.Origin };
    }

    private static IEnumerable<WrittenFeed> ReadItem(YamlNode item) =>
        item.Shape == YamlShape.Mapping ? item.Entries().Select(ReadFeed) : [new WrittenFeed(item.Line() ?? "", $"{item.Place}", [])];

    private static WrittenFeed ReadFeed(YamlEntry feed) =>
        new(feed.Name, $"{feed.Key.Place}", [.. feed.Value.Entries().SelectMany(ReadSetting)]);

    private static IEnumerable<WrittenSetting> ReadSetting(YamlEntry setting) =>
        setting.Value.List().Select(value => new WrittenSetting(setting.Name, value.Text() ?? ""));

    // The value of a key on its own line; the value of a key between braces; and a user and password before a host.
    [GeneratedRegex(
        """
        (?<=^[ \t\#-]{0,40}pass(word|wd)?[ \t]{0,9}:[ \t]{0,40})\S.*
        | (?<=[{,][ \t]{0,40}pass(word|wd)?[ \t]{0,9}:[ \t]{0,40})("[^"\n]*"|'[^'\n]*'|[^\s,}][^\n,}]*)
        | (?<=(://|address:[ \t]\[?))[^\s/:@]+:[^\s/]+(?=@)
        """,
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Password();
}
