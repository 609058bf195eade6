using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Unwrapping;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Reading;

/// <summary>Reads the texts of one unwrapped file, and decides what each of them means for the others.</summary>
internal sealed class ContentReader(DateTimeOffset now)
{
    private readonly ExpansionBudget budget = new();
    private int textsWithBulletins;
    private int bulletinCount;

    public static IReadOnlyList<BulletinReadResult> Read(FileContent content, DateTimeOffset now)
    {
        var reader = new ContentReader(now);
        var results = reader.Read(content).Results;
        if (reader.bulletinCount > BulletinLimits.MaxBulletins)
        {
            return [PlainText.TooMany(content.Name, 1)];
        }

        return reader.textsWithBulletins > 1 ? BulletinReadResult.InOrderOfIssue(results) : results;
    }

    private static Found ChooseAlternative(List<Found> forms)
    {
        var best = forms.MaxBy(form => (form.Bulletins.Count(bulletin => !bulletin.IsDamaged), form.Bulletins.Count()))!;
        var others = forms.Where(form => form != best).ToList();
        var banner = others.Select(form => form.TestSentence).FirstOrDefault(found => found is not null);
        var copies = others.SelectMany(form => form.Bulletins).Where(copy => !copy.IsDamaged).ToList();
        return new Found([.. best.Results.Select(result => AgreeWith(result.Under(banner), copies))]);
    }

    private static Found JoinParts(List<Found> parts, GroupKind kind)
    {
        // As in plain text: any test wording counts above the first bulletin, and elsewhere only an outright statement.
        var above = kind == GroupKind.Message ? parts.TakeWhile(part => !part.Bulletins.Any()) : [];
        var banners = above.Select(part => part.TestWording).Concat(parts.Select(part => part.TestSentence));
        var banner = banners.FirstOrDefault(found => found is not null);
        var results = kind == GroupKind.Message ? WithoutCopies(parts) : parts.SelectMany(part => part.Results);
        return new Found([.. results.Where(result => !result.IsUnrelated).Select(result => result.Under(banner))]);
    }

    private static List<BulletinReadResult> WithoutCopies(List<Found> parts)
    {
        List<BulletinReadResult> kept = [];
        foreach (var part in parts)
        {
            var known = kept.Select(result => result.Bulletin?.ContentKey).OfType<string>().ToHashSet();
            var copies = part.Bulletins.Where(bulletin => known.Contains(bulletin.ContentKey)).ToList();
            if (copies.Count > 0)
            {
                kept = kept.ConvertAll(result => AgreeWith(result, copies));
            }

            kept.AddRange(part.Results.Where(result => result.Bulletin is not { } bulletin || !known.Contains(bulletin.ContentKey)));
        }

        return kept;
    }

    private static BulletinReadResult AgreeWith(BulletinReadResult result, List<Bulletin> copies)
    {
        if (result.Bulletin is not { Mode: Mode.Live } live)
        {
            return result;
        }

        var doubted = copies.Find(copy => copy.Mode != Mode.Live && (copy.Product, copy.Issued) == (live.Product, live.Issued));
        return doubted is null ? result : result with { Bulletin = live.InDoubt($"of its other copy in the mail, {doubted.ModeReason}") };
    }

    private static Found NoBulletin(FileContent.Group group, List<Found> items)
    {
        var results = items.SelectMany(item => item.Results).ToList();
        var refusal = results.Count == 1
            ? results[0]
            : BulletinReadResult.Refusal(group.Name, 1, "nothing in it is a tsunami bulletin", isUnrelated: true);
        return new Found([refusal])
        {
            TestWording = items.Select(item => item.TestWording).FirstOrDefault(found => found is not null),
            TestSentence = items.Select(item => item.TestSentence).FirstOrDefault(found => found is not null),
        };
    }

    private static IReadOnlyList<BulletinReadResult> WithDamage(IReadOnlyList<BulletinReadResult> results, FileContent content)
    {
        if (content.Damage == WrappingDamage.None)
        {
            return results;
        }

        if (results.All(result => result.IsUnrelated))
        {
            const string Cause = "it is cut off or garbled, and no bulletin can be read in it; get a whole copy";
            return [BulletinReadResult.Refusal(content.Name, 1, Cause)];
        }

        var last = results.LastOrDefault(result => result.Bulletin is not null);
        return [.. results.Select(result => WithDamage(result, content.Damage, ReferenceEquals(result, last)))];
    }

    private static BulletinReadResult WithDamage(BulletinReadResult result, WrappingDamage damage, bool isLast)
    {
        if (result.Bulletin is not { } bulletin)
        {
            return result;
        }

        if (damage == WrappingDamage.Corrupt)
        {
            var garbled = bulletin.Damaged("the archive's checksum fails, so any part may be garbled");
            return result with { Bulletin = garbled.InDoubt("its archive is garbled, and any test marking may be lost") };
        }

        if (!isLast || bulletin.IsDamaged)
        {
            return result;
        }

        return result with { Bulletin = bulletin.Damaged("its wrapping is cut off, so its end may be missing") };
    }

    private Found Read(FileContent content)
    {
        var found = content switch
        {
            FileContent.Text text => ReadText(text),
            FileContent.Group group => ReadGroup(group),
            FileContent.Refused refused => new Found([BulletinReadResult.Refusal(refused.Name, 1, refused.Cause, refused.IsUnrelated)]),
            _ => throw new ArgumentOutOfRangeException(nameof(content)),
        };
        var results = WithDamage(found.Results, content);
        return found with { Results = [.. results.Select(result => result.Under(content.Banner))] };
    }

    private Found ReadText(FileContent.Text text)
    {
        var results = PlainText.Read(text.Name, text.Value, budget, now);
        if (results.Count > 0)
        {
            var count = results.Count(result => result.Bulletin is not null);
            bulletinCount += count;
            textsWithBulletins += Math.Min(count, 1);
            return new Found(results);
        }

        // The bytes of a picture can spell anything.
        var words = text.Value.Contains('\0') ? "" : text.Value;
        return new Found([PlainText.RefuseWhole(text.Name, text.Value, text.IsFromMarkup)])
        {
            TestWording = TestBanners.Above(words),
            TestSentence = TestBanners.Beside(words),
        };
    }

    private Found ReadGroup(FileContent.Group group)
    {
        var items = group.Items.TakeWhile(_ => bulletinCount <= BulletinLimits.MaxBulletins).Select(Read).ToList();
        if (items.SelectMany(item => item.Results).All(result => result.IsUnrelated))
        {
            return NoBulletin(group, items);
        }

        var hasBulletin = items.Exists(item => item.Bulletins.Any());
        return group.Kind == GroupKind.Alternatives && hasBulletin ? ChooseAlternative(items) : JoinParts(items, group.Kind);
    }

    private sealed record Found(IReadOnlyList<BulletinReadResult> Results)
    {
        /// <summary>Only a text with no product of its own, such as a covering note, can speak for the others.</summary>
        public string? TestWording { get; init; }

        public string? TestSentence { get; init; }

        public IEnumerable<Bulletin> Bulletins => Results.Select(result => result.Bulletin).OfType<Bulletin>();
    }
}
