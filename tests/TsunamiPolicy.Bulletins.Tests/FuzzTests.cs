using System.Text;
using System.Text.RegularExpressions;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>A short seeded run of each kind. TSUPOL_FUZZ_SECONDS makes each run go on for that long.</summary>
internal sealed partial class FuzzTests
{
    private const int ShortRun = 600;

    [Test]
    public void Text() => Fuzz(mutator => mutator.Mutate(mutator.OneOf(Samples.Texts)));

    [Test]
    public void Ugc() => Fuzz(mutator => Samples.Segmented.With(Samples.Ugc, mutator.Mutate(Samples.Ugc)));

    [Test]
    public void Vtec() => Fuzz(mutator =>
        Samples.Segmented.With(Samples.Vtec, mutator.Mutate(mutator.OneOf([Samples.Vtec, Samples.Vtec.With("/O.", "/T.")]))));

    [Test]
    public void Cap() => Fuzz(mutator =>
    {
        // Most edits to markup end the reading, so half of the cases keep it and garble one value.
        var value = mutator.OneOf(CapValue().Matches(Samples.Cap));
        var garbled = Samples.Cap.Remove(value.Index, value.Length).Insert(value.Index, mutator.Mutate(value.Value));
        return mutator.OneOf([garbled, mutator.Mutate(Samples.Cap)]);
    });

    [Test]
    public void Wrapped_bytes() =>
        Fuzz(mutator => mutator.Garble(Wrap(mutator, mutator.OneOf([.. Samples.Texts, Samples.Cap]))), Unwrapped);

    [Test]
    public void Wrapped_text() => Fuzz(mutator => mutator.Save(mutator.Mutate(TextWrapping(mutator, Samples.Segmented))), Unwrapped);

    [Test]
    public void Json_alerts() => Fuzz(mutator => mutator.Save(mutator.Mutate(ApiAlert.Collection(ApiAlert.Land, ApiAlert.Sea))), Unwrapped);

    [Test]
    public void Wrapped_tests_with_a_garbled_archive() => Fuzz(
        mutator => mutator.Garble(mutator.OneOf(Wrappings.Archives).Wrap(Encoding.UTF8.GetBytes(Samples.Segmented.With("/O.", "/T.")))),
        (result, _) => result.Bulletin is { Mode: Mode.Live } ? "a test reads as live" : null);

    private static byte[] Wrap(Mutator mutator, string text) => Wrappings.Chain(mutator.Next(int.MaxValue)).Wrap(text);

    private static string TextWrapping(Mutator mutator, string text) =>
        Encoding.UTF8.GetString(mutator.OneOf([.. Wrappings.All.Except(Wrappings.Archives)]).Wrap(text));

    // Each result is held against the text in which it was found, since the file's own bytes are packed or encoded.
    private static string? Unwrapped(BulletinReadResult result, byte[] _) => Failure(result, result.Text);

    private static void Fuzz(Func<Mutator, string> make) =>
        Fuzz(mutator => mutator.Save(make(mutator)), (result, bytes) => Failure(result, TextDecoder.Decode(bytes)));

    private static void Fuzz(Func<Mutator, byte[]> make, Func<BulletinReadResult, byte[], string?> judge) => Fuzzer.Run(ShortRun, mutator =>
    {
        var bytes = make(mutator);
        var results = Samples.ReadAll(bytes);
        Fuzzer.Require(results.Count > 0, "no reading");
        var failure = results.Select(result => judge(result, bytes)).FirstOrDefault(found => found is not null);
        Fuzzer.Require(failure is null, $"{failure}");
        return results.All(result => result.Bulletin is { Problems.Count: 0 });
    });

    private static string? Failure(BulletinReadResult result, string text)
    {
        if (result.Bulletin is not { } bulletin)
        {
            return Refusal().IsMatch(result.Error!) ? null : "a refusal is not one line with a place and a cause";
        }

        // The CAP reader drops a reference to a character that XML forbids, and so joins the letters on its two sides.
        var joined = text.Replace("&#0;", "").Replace("&#xD800;", "");
        var letters = NormalisedText.From(MailText.Unwrap(joined)).Upper.Replace(" ", "");
        var lines = text.AsSpan().Count('\n') + 1;
        var places = bulletin.Segments.SelectMany(segment => segment.Coast)
            .Concat(bulletin.Headlines.SelectMany(headline => headline.Coast))
            .SelectMany(stretch => new[] { stretch.From, stretch.To })
            .Concat(bulletin.Forecasts.Select(row => row.Site))
            .Concat(bulletin.Observations.Select(row => row.Site));
        return bulletin switch
        {
            { Mode: Mode.Live, Kind: BulletinKind.Alert } when !letters.Contains("O.") => "a live alert has no class O",
            { Mode: Mode.Live, Kind: BulletinKind.Alert, IsDamaged: false } when bulletin.Segments.All(segment => segment.Vtec is null) =>
                "a live alert has lost its VTEC line without a problem",
            { Mode: Mode.Live } when bulletin.Segments.Any(segment => segment.Vtec?.IsOperational == false) => "a test class reads as live",
            _ when bulletin.Segments.Any(segment => segment.Zones.Any(zone => !letters.Contains(zone.State + "Z"))) => "a zone is invented",
            _ when bulletin.Problems.Any(problem => problem.Line < 1 || problem.Line > lines) => "a problem is outside the file",
            _ when places.Any(place => place.Name.Length == 0 || place.Region?.Length == 0) => "a place has no name",
            _ when bulletin.Forecasts.Any(row => row.Height?.LowFeet > row.Height?.HighFeet) => "a height runs backwards",
            _ => null,
        };
    }

    [GeneratedRegex(@"^b\.txt(?:/\P{Cc}+)?:[1-9]\d*: \P{Cc}+\.$")]
    private static partial Regex Refusal();

    [GeneratedRegex("(?<=>)[^<\n]+(?=</)")]
    private static partial Regex CapValue();
}
