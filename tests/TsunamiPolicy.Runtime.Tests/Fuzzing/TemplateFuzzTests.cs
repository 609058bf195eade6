using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Tests.Fuzzing;

internal sealed class TemplateFuzzTests
{
    private const string Rules = """
        rule air
          cite "2"
          when alert-begins
          must activate TSW with tone
          must broadcast script warning
          must issue SPS
        """;

    private static readonly MemoryTree Templates = MemoryTree.Shipped("templates");

    [Test]
    public void A_damaged_template_is_explained_and_the_warning_still_has_its_code_and_a_script()
    {
        var sound = new Shift("MTR", policy: Shift.Policy(Rules));
        var codes = Warn(sound).Activated();
        List<string> used = [.. new TemplateSet(sound.InForce, Templates).Files.Values.Select(file => file.Name).Where(IsEnglishTemplate)];
        Assert.That(codes, Does.StartWith("TSW"));
        Fuzzer.Run(60, mutator =>
        {
            var path = mutator.OneOf(used);
            var tree = new OverlayTree(new HeldFiles(new() { [path] = mutator.Damage(path, Templates[path]) }), Templates);
            var shift = new Shift("MTR", policy: Shift.Policy(Rules), templates: tree);
            var plan = Warn(shift);
            Fuzzer.Require(plan.Activated() == codes, $"damage to {path} changes the codes");
            Fuzzer.Require(plan.Broadcasts.All(each => each.Script.Text.Any(char.IsLetter)), $"damage to {path} leaves no script");
            return Refusals.AreNone(TemplateSet.Extension, new TemplateSet(shift.InForce, tree).Diagnostics);
        });
    }

    private static bool IsEnglishTemplate(string path) =>
        path.Contains("/en/") && path.EndsWith(TemplateSet.Extension, StringComparison.Ordinal);

    private static Plan Warn(Shift shift) =>
        shift.Take(Sample.At(0, Sample.Set(Level.Warning, "CAZ006,CAZ505")) with { Forecasts = [Sample.Arrival("San Francisco", 60)] });
}
