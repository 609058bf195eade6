using Microsoft.AspNetCore.Authorization;

namespace TsunamiPolicy.Web.Access;

/// <summary>Who may send a page or an endpoint anything but GET. Where it is missing, only a focal point may.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class ChangedByAttribute(AccountRole role) : AuthorizeAttribute(AccessPolicies.NameOf(role));
