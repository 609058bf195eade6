using System.Reflection;
using System.Text.Json;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class StoredNamesTests
{
    [Test]
    public void The_names_that_a_journal_stores_are_those_that_are_pinned()
    {
        var kinds = typeof(JournalEvent).GetNestedTypes(BindingFlags.NonPublic).Where(type => !type.IsAbstract && IsEntry(type));
        var stored = kinds.SelectMany(kind => NamesIn(kind, JournalJson.KindOf(kind), JsonNamingPolicy.SnakeCaseLower.ConvertName))
            .Concat(NamesIn(typeof(PolicySnapshot), "attachment", name => name));
        var pinned = File.ReadAllLines(Needs.RepositoryFile("tests/Stored/journal-names.txt"));

        Assert.That(stored, Is.EquivalentTo(pinned), "Add a new name to journal-names.txt. Never change or remove one.");
    }

    private static bool IsEntry(Type type) => type.IsSubclassOf(typeof(JournalEvent));

    private static IEnumerable<string> NamesIn(Type type, string path, Func<string, string> convert)
    {
        if (type.IsGenericType)
        {
            return NamesIn(type.GenericTypeArguments[^1], path, convert);
        }

        if (type == typeof(SourceOrigin))
        {
            return Enum.GetValues<SourceOrigin>().Select(origin => $"{path}={(int)origin} ({origin})");
        }

        if (type.IsEnum)
        {
            return Enum.GetNames(type).Select(value => $"{path}={JsonNamingPolicy.KebabCaseLower.ConvertName(value)}");
        }

        var isStoredAsText = type == typeof(Name) || type.GetMethod("TryParse", [typeof(string)]) is not null;
        if (isStoredAsText || type.Namespace == "System")
        {
            return [path];
        }

        var arguments = type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Select(argument => argument.Name);
        var members = type.GetProperties()
            .Where(member => member.CanWrite || arguments.Contains(member.Name, StringComparer.OrdinalIgnoreCase));
        return members.SelectMany(member => NamesIn(member.PropertyType, $"{path}.{convert(member.Name)}", convert));
    }
}
