using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.Python;

/// <param name="Value">Null when only running the file would tell.</param>
internal sealed record PythonSetting(string Name, PythonValue? Value, SourcePlace Place);

/// <summary>The assignments of a Python file, read as data. Nothing in the file is ever run.</summary>
/// <param name="Settings">The last assignment to each name.</param>
/// <param name="Code">The statements that assign nothing.</param>
internal sealed record PythonSettings(IReadOnlyList<PythonSetting> Settings, IReadOnlyList<SourcePlace> Code)
{
    public const int MostCharacters = 100_000;

    /// <exception cref="InputException">The file is not well formed, or is past a limit.</exception>
    public static PythonSettings Parse(SourceText source)
    {
        if (source.Text.Length > MostCharacters)
        {
            throw new InputException($"{source.Name}: the file is longer than {MostCharacters:N0} characters");
        }

        OrderedDictionary<string, PythonSetting> settings = [];
        List<SourcePlace> code = [];
        var statements = new PythonLexer(source).Statements();

        // A text that stands alone is a comment.
        foreach (var statement in statements.Where(statement => statement is not [{ Kind: PythonTokenKind.Text }]))
        {
            var assigned = PlainAssignment(statement) is { } plain ? [plain] : ChangedByCode(statement);
            assigned.ForEach(setting => settings[setting.Name] = setting);
            if (assigned.Count == 0)
            {
                code.Add(statement[0].Place);
            }
        }

        return new PythonSettings([.. settings.Values], code);
    }

    // An indented assignment is inside a condition or a function, so it may never happen.
    private static PythonSetting? PlainAssignment(IReadOnlyList<PythonToken> statement)
    {
        if (statement is not [{ Kind: PythonTokenKind.Name, Place.Column: 1 } name, var mark, ..] || !mark.Is("="))
        {
            return null;
        }

        return PythonLiteralReader.Read(statement.Skip(2)) is { } value ? new PythonSetting(name.Value, value, name.Place) : null;
    }

    // These are 'name = ...', 'name += ...', and a statement that starts 'name[...' or 'name.method('.
    private static List<PythonSetting> ChangedByCode(IReadOnlyList<PythonToken> statement)
    {
        List<PythonSetting> changed = [];
        for (var index = 0; index < statement.Count; index++)
        {
            bool Has(int offset, string mark) => statement.ElementAtOrDefault(index + offset)?.Is(mark) == true;

            var token = statement[index];
            var isFirst = index == 0 || Has(-1, ":") || Has(-1, ";") || statement[index - 1].Value == "del";
            var isAssigned = (Has(1, "=") && !Has(2, "=")) || ((Has(1, "+") || Has(1, "|")) && Has(2, "="));
            if (token.Kind == PythonTokenKind.Name && (isAssigned || (isFirst && (Has(1, "[") || Has(1, ".")))))
            {
                changed.Add(new PythonSetting(token.Value, null, token.Place));
            }
        }

        return changed;
    }
}
