using Microsoft.Extensions.Logging;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

/// <summary>
/// A running server's accounts. The file is read for each request, so that a change holds at once. While it cannot be read, the last
/// good accounts stay in use, since nobody could otherwise release an alert. Thread-safe.
/// </summary>
/// <param name="desk">Shows the fault. Null for a server without a desk.</param>
internal sealed partial class CurrentAccounts(
    AccountFile file, AccountList atStart, ILogger<CurrentAccounts> logger, DutyDesk? desk = null)
{
    private readonly Lock gate = new();
    private AccountList lastGood = atStart;
    private string? shownFault;

    public AccountList Read()
    {
        lock (gate)
        {
            try
            {
                lastGood = file.Read();
                Show(null);
            }
            catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
            {
                Show($"The accounts cannot be read, so the last good ones stay in use, and a restart would fail. {failure.Message}");
            }

            return lastGood;
        }
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "{Fault}")]
    private static partial void LogFault(ILogger logger, string fault);

    private void Show(string? fault)
    {
        if (fault == shownFault)
        {
            return;
        }

        shownFault = fault;
        if (desk is not null)
        {
            desk.Store.Report(FaultKind.Accounts, fault);
        }
        else if (fault is not null)
        {
            LogFault(logger, fault);
        }
    }
}
