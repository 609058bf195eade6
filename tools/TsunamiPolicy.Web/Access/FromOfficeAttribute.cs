namespace TsunamiPolicy.Web.Access;

/// <summary>Beside <see cref="TakesTokenAttribute"/>, it asks for an office's report token in place of the intake token.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FromOfficeAttribute : Attribute;
