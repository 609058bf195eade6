using Microsoft.AspNetCore.Authorization;

namespace TsunamiPolicy.Web.Access;

/// <summary>Marks an endpoint for programs, which show the intake token in place of a sign-in.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesTokenAttribute() : AuthorizeAttribute(AccessPolicies.Intake);
