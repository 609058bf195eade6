namespace TsunamiPolicy.Runtime.Tests.Events;

internal static class NamedCase
{
    /// <summary>Shows the name as one quoted argument. Stryker picks tests by a filter, in which a bare space cannot stand.</summary>
    public static TestCaseData Of(string name, params object[] arguments) => new TestCaseData(arguments).SetArgDisplayNames($"\"{name}\"");
}
