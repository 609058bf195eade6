using Microsoft.Extensions.Diagnostics.HealthChecks;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Fails while the desk's pages show a fault.</summary>
internal sealed class DeskHealthCheck(DutyDesk desk, CurrentAccounts accounts) : IHealthCheck
{
    /// <summary>Under this key, the result's data lists the kind of each fault.</summary>
    public const string FaultsKey = "faults";

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        // Nothing else reads them while no page is open.
        accounts.Read();
        var kinds = desk.Snapshot.Faults.Select(fault => fault.Kind.Word()).ToList();
        var status = kinds.Count == 0 ? HealthStatus.Healthy : HealthStatus.Unhealthy;
        return Task.FromResult(new HealthCheckResult(status, data: new Dictionary<string, object> { [FaultsKey] = kinds }));
    }
}
