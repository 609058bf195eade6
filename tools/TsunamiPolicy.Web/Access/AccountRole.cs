namespace TsunamiPolicy.Web.Access;

/// <summary>Each role can do all that the ones before it can.</summary>
internal enum AccountRole
{
    Viewer,
    Forecaster,
    FocalPoint,
}

/// <summary>Who may send a page or an endpoint anything but GET. Where it is missing, only a focal point may.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class ChangedByAttribute(AccountRole role) : Attribute
{
    public AccountRole Role => role;
}

/// <summary>Marks an endpoint for programs, which show the intake token in place of a sign-in.</summary>
internal sealed record TakesToken;
