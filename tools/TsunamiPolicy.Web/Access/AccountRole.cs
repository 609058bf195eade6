namespace TsunamiPolicy.Web.Access;

/// <summary>Each role can do all that the ones before it can.</summary>
internal enum AccountRole
{
    Viewer,
    Forecaster,
    FocalPoint,
}
