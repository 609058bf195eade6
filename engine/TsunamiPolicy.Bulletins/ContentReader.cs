using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Unwrapping;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <summary>Reads the texts of one unwrapped file, and decides what each of them means for the others.</summary>
internal sealed class ContentReader(DateTimeOffset now)
{
    private readonly Allowance allowance = new();
    private int textsWithBulletins;
    private int bulletinCount;

    public static IReadOnlyList<Reading> Read(FileContent content, DateTimeOffset now)
    {
        var reader = new ContentReader(now);
        var readings = reader.Read(content).Readings;
        if (reader.bulletinCount > BulletinLimits.MaxBulletins)
        {
            return [PlainText.TooMany(content.Name, 1)];
        }

        return reader.textsWithBulletins > 1 ? Reading.InOrderOfIssue(readings) : readings;
    }

    private static Found ChooseAlternative(List<Found> forms)
    {
        var best = forms.MaxBy(form => (form.Bulletins.Count(bulletin => !bulletin.IsDamaged), form.Bulletins.Count()))!;
        var others = forms.Where(form => form != best).ToList();
        var banner = others.Select(form => form.TestSentence).FirstOrDefault(found => found is not null);
        var copies = others.SelectMany(form => form.Bulletins).Where(copy => !copy.IsDamaged).ToList();
        return new Found([.. best.Readings.Select(reading => AgreeWith(reading.Under(banner), copies))]);
    }

    private static Found JoinParts(List<Found> parts, GroupKind kind)
    {
        // As in plain text: any test wording counts above the first bulletin, and elsewhere only an outright statement.
        var above = kind == GroupKind.Message ? parts.TakeWhile(part => !part.Bulletins.Any()) : [];
        var banners = above.Select(part => part.TestWording).Concat(parts.Select(part => part.TestSentence));
        var banner = banners.FirstOrDefault(found => found is not null);
        var readings = kind == GroupKind.Message ? WithoutCopies(parts) : parts.SelectMany(part => part.Readings);
        return new Found([.. readings.Where(reading => !reading.IsUnrelated).Select(reading => reading.Under(banner))]);
    }

    private static List<Reading> WithoutCopies(List<Found> parts)
    {
        List<Reading> kept = [];
        foreach (var part in parts)
        {
            var known = kept.Select(reading => reading.Bulletin?.ContentKey).OfType<string>().ToHashSet();
            var copies = part.Bulletins.Where(bulletin => known.Contains(bulletin.ContentKey)).ToList();
            if (copies.Count > 0)
            {
                kept = kept.ConvertAll(reading => AgreeWith(reading, copies));
            }

            kept.AddRange(part.Readings.Where(reading => reading.Bulletin is not { } bulletin || !known.Contains(bulletin.ContentKey)));
        }

        return kept;
    }

    private static Reading AgreeWith(Reading reading, List<Bulletin> copies)
    {
        if (reading.Bulletin is not { Mode: Mode.Live } live)
        {
            return reading;
        }

        var doubted = copies.Find(copy => copy.Mode != Mode.Live && (copy.Product, copy.Issued) == (live.Product, live.Issued));
        return doubted is null ? reading : reading with { Bulletin = live.InDoubt($"of its other copy in the mail, {doubted.ModeReason}") };
    }

    private static Found NoBulletin(FileContent.Group group, List<Found> items)
    {
        var readings = items.SelectMany(item => item.Readings).ToList();
        var refusal = readings.Count == 1
            ? readings[0]
            : Reading.Refusal(group.Name, 1, "nothing in it is a tsunami bulletin", isUnrelated: true);
        return new Found([refusal])
        {
            TestWording = items.Select(item => item.TestWording).FirstOrDefault(found => found is not null),
            TestSentence = items.Select(item => item.TestSentence).FirstOrDefault(found => found is not null),
        };
    }

    private static IReadOnlyList<Reading> WithDamage(IReadOnlyList<Reading> readings, FileContent content)
    {
        if (content.Damage == WrappingDamage.None)
        {
            return readings;
        }

        if (readings.All(reading => reading.IsUnrelated))
        {
            return [Reading.Refusal(content.Name, 1, "it is cut off or garbled, and no bulletin can be read in it; get a whole copy")];
        }

        var last = readings.LastOrDefault(reading => reading.Bulletin is not null);
        return [.. readings.Select(reading => WithDamage(reading, content.Damage, ReferenceEquals(reading, last)))];
    }

    private static Reading WithDamage(Reading reading, WrappingDamage damage, bool isLast)
    {
        if (reading.Bulletin is not { } bulletin)
        {
            return reading;
        }

        if (damage == WrappingDamage.Corrupt)
        {
            var garbled = bulletin.Damaged("the archive's checksum fails, so any part may be garbled");
            return reading with { Bulletin = garbled.InDoubt("its archive is garbled, and any test marking may be lost") };
        }

        var needsFault = isLast && !bulletin.IsDamaged;
        return needsFault ? reading with { Bulletin = bulletin.Damaged("its wrapping is cut off, so its end may be missing") } : reading;
    }

    private Found Read(FileContent content)
    {
        var found = content switch
        {
            FileContent.Text text => ReadText(text),
            FileContent.Group group => ReadGroup(group),
            FileContent.Refused refused => new Found([Reading.Refusal(refused.Name, 1, refused.Cause, refused.IsUnrelated)]),
            _ => throw new ArgumentOutOfRangeException(nameof(content)),
        };
        var readings = WithDamage(found.Readings, content);
        return found with { Readings = [.. readings.Select(reading => reading.Under(content.Banner))] };
    }

    private Found ReadText(FileContent.Text text)
    {
        var readings = PlainText.Read(text.Name, text.Value, allowance, now);
        if (readings.Count > 0)
        {
            var count = readings.Count(reading => reading.Bulletin is not null);
            bulletinCount += count;
            textsWithBulletins += Math.Min(count, 1);
            return new Found(readings);
        }

        // The bytes of a picture can spell anything.
        var words = text.Value.Contains('\0') ? "" : text.Value;
        return new Found([PlainText.RefuseWhole(text.Name, text.Value, text.IsFromMarkup)])
        {
            TestWording = Banners.Above(words),
            TestSentence = Banners.Beside(words),
        };
    }

    private Found ReadGroup(FileContent.Group group)
    {
        var items = group.Items.TakeWhile(_ => bulletinCount <= BulletinLimits.MaxBulletins).Select(Read).ToList();
        if (items.SelectMany(item => item.Readings).All(reading => reading.IsUnrelated))
        {
            return NoBulletin(group, items);
        }

        var hasBulletin = items.Exists(item => item.Bulletins.Any());
        return group.Kind == GroupKind.Alternatives && hasBulletin ? ChooseAlternative(items) : JoinParts(items, group.Kind);
    }

    private sealed record Found(IReadOnlyList<Reading> Readings)
    {
        /// <summary>Only a text with no product of its own, such as a covering note, can speak for the others.</summary>
        public string? TestWording { get; init; }

        public string? TestSentence { get; init; }

        public IEnumerable<Bulletin> Bulletins => Readings.Select(reading => reading.Bulletin).OfType<Bulletin>();
    }
}
