using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>One method for each thing that a plan can tell the forecaster. docs/notices.md explains the codes.</summary>
internal static class Notices
{
    public static Notice UnknownZones(IEnumerable<ZoneId> zones) => new(
        NoticeCode.UnknownZones,
        $"The geography does not have {List(zones)}, so no county is alerted for it. If it is yours, activate its counties by hand.");

    public static Notice Unreached(Level level, IEnumerable<County> counties) => new(
        NoticeCode.Unreached,
        $"No transmitter of this office serves these areas under the {level.Word()}: "
        + $"{List(counties.Select(county => county.FullName))}. Reach them another way.");

    public static Notice Silenced(Level level, IEnumerable<County> counties) => new(
        NoticeCode.Silenced,
        $"No working transmitter of this office serves these areas under the {level.Word()}: "
        + $"{List(counties.Select(county => county.FullName))}. Reach them another way.");

    public static Notice ThreatAbroad(Bulletin bulletin) => new(
        NoticeCode.ThreatAbroad,
        $"This {bulletin.Product} tells other countries of a tsunami threat. It sets no alert here and rules none out. "
        + "Read it, and watch for a bulletin for this coast.");

    public static Notice NotAddressed(Bulletin bulletin) => new(
        NoticeCode.NotAddressed,
        $"This {bulletin.Product} says that it is for other coasts, so no draft rules out danger here. "
        + "Look for a statement for this coast.");

    public static Notice Uncertain(Bulletin bulletin) => new(
        NoticeCode.Uncertain,
        $"This bulletin may be real or a test: {bulletin.ModeReason}. Check with the center; "
        + "nothing from it goes on the air until you confirm it.");

    public static Notice Confirmed(Bulletin bulletin) => new(
        NoticeCode.Confirmed,
        $"This bulletin was confirmed as real, although {bulletin.ModeReason}.");

    public static Notice Test(Bulletin bulletin) => new(
        NoticeCode.Test,
        $"This is a test, so no alert goes on the air: {bulletin.ModeReason}.");

    public static Notice Duplicate() => new(
        NoticeCode.Duplicate,
        "This repeats a bulletin that has already come, and asks nothing more.");

    public static Notice Late(IEnumerable<ZoneId> zones) => new(
        NoticeCode.Late,
        $"This bulletin is late for {List(zones)}: a newer one has come, so this one is not acted on there.");

    public static Notice StillInEffect(Level level, IEnumerable<ZoneId> zones) => new(
        NoticeCode.StillInEffect,
        $"The {level.Word()} stays in effect for {List(zones)}. This bulletin does not continue it there, "
        + "but only a cancellation of that alert ends it.");

    public static Notice Damaged(IEnumerable<BulletinProblem> problems) => new(
        NoticeCode.Damaged,
        "The bulletin is cut off or garbled, so it ends no alert and some zones may be missing. Get a whole copy. "
        + string.Join(' ', problems.Take(3).Select(problem => $"Line {problem.Line}: {problem.Message.TrimEnd('.')}.")));

    public static Notice OfPolicy(string text, IEnumerable<Citation> cite) => new(
        NoticeCode.PolicyMessage,
        $"{text} ({string.Join(", ", cite)})");

    public static Notice LevelUnknown() => new(
        NoticeCode.LevelUnknown,
        "No level can be read in this bulletin. It may be a warning for this coast: read it, and get a whole copy.");

    public static Notice Completion() => new(
        NoticeCode.Completion,
        "This is the whole copy of a bulletin that came damaged. Its facts are added, and no zone is activated twice.");

    public static Notice Companion() => new(
        NoticeCode.Companion,
        "This is another form of a bulletin that has come. Its facts are added, and nothing is activated again.");

    public static Notice CompanionTest() => new(
        NoticeCode.Companion,
        "This is another form of a test that has come. It needs no second reply.");

    public static Notice CoastNamed(Headline headline, IEnumerable<ZoneId> zones) => new(
        NoticeCode.CoastNamed,
        "An alert in this bulletin has no zones, but it names this office's coast in "
        + $"{(headline.IsCancelled ? "the cancellation of a tsunami" : "a tsunami")} {headline.Level.Word()}. "
        + $"If a bulletin with zones does not come at once, name the zones: --zones {string.Join(',', zones)}");

    public static Notice CoastNotNamed() => new(
        NoticeCode.CoastNotNamed,
        "An alert in this bulletin has no zones. By its break points, this office's coast is not named.");

    public static Notice CoastUnknown(IEnumerable<CoastStretch> coast) => new(
        NoticeCode.CoastUnknown,
        "An alert in this bulletin has no zones, and it cannot be told whether this office's coast is named"
        + $"{string.Concat(coast.Select(stretch => $" (from {stretch.From} to {stretch.To})"))}. "
        + "Read it, and name any zones with --zones.");

    public static Notice NotForThisOffice(Bulletin bulletin) => new(
        NoticeCode.NotForThisOffice,
        $"This {bulletin.Product} does not cover this office's area.");

    public static Notice Expired(DateTimeOffset expiry) => new(
        NoticeCode.Expired,
        $"The bulletin expired at {expiry.UtcDateTime:yyyy-MM-dd HH:mm} UTC, before this release. Look for a newer one.");

    public static Notice BeforeFirstVersion(Policy policy) => new(
        NoticeCode.BeforeFirstVersion,
        $"This is from before {policy.Version} took effect.");

    public static Notice PolicySilent(Level level) => new(
        NoticeCode.PolicySilent,
        $"The policy says nothing about broadcasting this {level.Word()}, so it is broadcast with the usual script.");

    public static Notice Assumed(Directive directive, string condition) => new(
        NoticeCode.Assumed,
        $"'{directive}' hangs on {condition}, which is not known. An alert does not wait, so it is in the plan.");

    public static Notice ScriptFailed(string cause) => new(
        NoticeCode.ScriptFailed,
        $"The built-in script is used, because the template failed: {cause}.");

    public static Notice ProductFailed(ProductCode product, string cause) => new(
        NoticeCode.ProductFailed,
        $"The {product} must be written by hand, because its template failed: {cause}.");

    public static Notice NoHeading(ProductCode product) => new(
        NoticeCode.NoHeading,
        $"The office's profile has no WMO heading for {product}. Add one to the draft before you send it.");

    public static Notice LiveCodeRefused(EasCode code) => new(
        NoticeCode.LiveCodeRefused,
        $"The policy asks for {code} in a test. No live code is sent.");

    public static Notice OfProfile(Diagnostic warning) => new(
        NoticeCode.ProfileWarning,
        $"{warning.Place}: {warning.Message}.");

    public static Notice Discouraged(Policy policy, LocalOption option, Name value) => new(
        NoticeCode.ProfileWarning,
        $"{policy.Version} discourages '{value}' for {option.Fact}.");

    public static Notice LiveReading(string cause) => new(
        NoticeCode.LiveReading,
        $"Read the script live, between the lead-in and the end, which are separate files: {cause.TrimEnd('.')}.");

    public static Notice VoiceTooLong(Broadcast broadcast, TimeSpan length) => new(
        NoticeCode.VoiceTooLong,
        $"The {broadcast.Level.Word()} ({broadcast.Language}) lasts {length.TotalSeconds:0} seconds, and radios may cut it at 120. "
        + "Shorten it.");

    public static Notice DidNotReadBack(Broadcast broadcast) => new(
        NoticeCode.DidNotReadBack,
        $"The audio for {broadcast.Transmitter.Id} did not decode to its own header, and is not written. Activate by hand.");

    public static Notice NoRadioFile(LanguageCode language) => new(
        NoticeCode.NoRadioFile,
        $"The radio system's format has no language '{language}', so no file is written for it.");

    public static Notice UnmarkedRecording() => new(
        NoticeCode.UnmarkedRecording,
        "This drill uses your recording. Make sure that it begins and ends by saying that it is a test.");

    public static Notice NotBroadcast(Level level) => new(
        NoticeCode.NotBroadcast,
        $"The policy forbids broadcasting this {level.Word()}, so it does not go on the air.");

    public static Notice FeltNotCovered(Policy policy) => new(
        NoticeCode.FeltNotCovered,
        $"{policy.Version} has no procedure for a quake felt before any bulletin. Use your judgement and the Station Duty Manual.");

    public static Notice DetailsMissing(ProductCode product, IEnumerable<string> details) => new(
        NoticeCode.DetailsMissing,
        $"The {product} must give {List(details)}. Add that to the local details before you send it.");

    public static Notice ImpactHasNoSegment(string scope, string text) => new(
        NoticeCode.ImpactHasNoSegment,
        $"No segment is for {scope}, so this local impact is left out: {text}");

    public static Notice CallsAreSimulated() => new(
        NoticeCode.CallsAreSimulated,
        "This is a drill. Act out each call that is marked as simulated, and each call or report in a task. Reach nobody outside it.");

    public static Notice OneMessageForSeveral(Transmitter transmitter, Directive used, IEnumerable<Directive> others) => new(
        NoticeCode.OneMessageForSeveral,
        $"{transmitter.Id} has one message for each level, so '{used}' also serves its zones for which the policy says "
        + $"{List(others.Select(other => $"'{other}'"))}.");

    public static Notice PostTooLong(Channel channel, int length) => new(
        NoticeCode.PostTooLong,
        $"The text for {channel.Title} has {length} characters, and the channel takes {channel.MostCharacters}. Shorten it.");

    public static Notice PostFailed(Channel channel, string cause) => new(
        NoticeCode.PostFailed,
        $"The text for {channel.Title} must be written by hand, because its template failed: {cause}.");

    public static Notice Substituted(Substitution substitution) => new(
        NoticeCode.Substituted,
        $"A file has a slip, so {substitution.Used}. Mend it after the event: {substitution.Slip}.");

    private static string List<T>(IEnumerable<T> items) => Words.List(items, "and");
}
