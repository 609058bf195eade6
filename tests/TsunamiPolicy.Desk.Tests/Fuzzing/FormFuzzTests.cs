namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>Wanders over a real server's pages, and follows their links and presses their buttons with some values damaged.</summary>
internal sealed class FormFuzzTests
{
    // Then all begins again, so that a long run does not end in one corner with full folders.
    private const int VisitsToAServer = 400;

    private FuzzedSite? site;

    [TearDown]
    public void CloseSite() => site?.Dispose();

    [Test]
    public void A_damaged_form_or_link_is_done_or_refused_with_a_cause() => Fuzzer.Run(20, mutator =>
    {
        if (site is not { Visits: < VisitsToAServer })
        {
            site?.Dispose();
            site = new FuzzedSite();
        }

        return site.VisitAsync(mutator).GetAwaiter().GetResult();
    });
}
