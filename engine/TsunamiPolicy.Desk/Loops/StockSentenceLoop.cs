using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Loops;

/// <summary>Has the sentences that alerts share spoken before any alert comes.</summary>
internal sealed class StockSentenceLoop(DutyDesk desk, ILogger<StockSentenceLoop> logger) : PeriodicLoop(Pause, desk, logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    private readonly StockSentences sentences = new(desk.Store, desk.SpeechCache);

    protected override void Work(CancellationToken stopping)
    {
        try
        {
            sentences.SpeakIfDue(stopping);
        }
        catch (InputException)
        {
            // An office for which no event can be made up loses only this head start, which is worth no alarm.
        }
    }
}
