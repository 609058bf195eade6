using System.Text.Json.Nodes;
using Json.Schema;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using YamlDotNet.Serialization;

namespace TsunamiPolicy.Editing.Tests;

internal sealed class ProfileSchemaTests
{
    private const string Least = "format: 1\nid: XYZ\nname: X\nstation: KXYZ\npolicy: er\nbasin: atlantic\ntime-zone: UTC\n";

    private static readonly string Text = File.ReadAllText(Needs.RepositoryFile("tools/vscode/office-profile.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Test]
    public void Every_shipped_profile_fits([Values] bool readNumbers)
    {
        var profiles = MemoryTree.Shipped("policies").Where(file => file.Key.StartsWith("offices/", StringComparison.Ordinal)).ToList();
        Assert.That(profiles, Is.Not.Empty);
        Assert.That(profiles.Where(file => !Fits(file.Value, readNumbers)).Select(file => file.Key), Is.Empty);
    }

    // The reader names every key that it takes when it meets one that it does not.
    [TestCase("", "zzzzzz: 1")]
    [TestCase("transmitter", "transmitters: {WXX00: {site: S, counties: [006097], zzzzzz: 1}}")]
    [TestCase("heading", "headings: [{id: SPSXYZ, zzzzzz: 1}]")]
    [TestCase("point", "points: {Maine: [{name: N, zzzzzz: 1}]}")]
    [TestCase("words", "local-words: {en: {zzzzzz: 1}}")]
    [TestCase("agreement", "options: {o: {value: v, zzzzzz: 1}}")]
    public void The_keys_are_those_of_the_reader(string definition, string stray)
    {
        var help = Assert.Throws<InputException>(() => OfficeCatalog.Parse(new SourceText("p", Least + stray)))!.Diagnostics.Single().Help!;
        var schema = JsonNode.Parse(Text)!;
        var keys = (definition == "" ? schema : schema["definitions"]![definition]!)["properties"]!.AsObject().Select(pair => pair.Key);
        Assert.That(keys, Is.EquivalentTo(help["use ".Length..].Split([", ", " or "], StringSplitOptions.None)));
        Assert.That(Fits(Least + stray), Is.False);
    }

    [TestCase("role: radio-station", false)]
    [TestCase("transmitters: {WXX00: {site: S, counties: []}}", false)]
    [TestCase("transmitters: {WXX00: {site: S, counties: ['6097']}}", false)]
    [TestCase("options: {tone-updates: no, advisory-eas: {value: CFW, agreed-with: State EAS, agreed-on: 2024-03-18}}", true)]
    [TestCase("options:\nheadings:\ntransmitters:", true)]
    public void Values_are_checked(string more, bool fits) => Assert.That(Fits(Least + more), Is.EqualTo(fits));

    // Editors differ on whether 006097 is text or a number.
    private static bool Fits(string yaml, bool readNumbers = false)
    {
        var reader = readNumbers ? new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization() : new DeserializerBuilder();
        return Schema.Evaluate(ToJson(reader.Build().Deserialize(yaml))).IsValid;
    }

    private static JsonNode? ToJson(object? value) => value switch
    {
        Dictionary<object, object?> mapping =>
            new JsonObject(mapping.Select(pair => KeyValuePair.Create($"{pair.Key}", ToJson(pair.Value)))),
        List<object?> list => new JsonArray([.. list.Select(ToJson)]),
        _ => System.Text.Json.JsonSerializer.SerializeToNode(value),
    };
}
