using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins;

/// <summary>What reading one bulletin turns up on the way: its problems and its VTEC classes.</summary>
internal sealed class ParseContext(ExpansionBudget budget)
{
    public const int MaxProblems = 50;

    private const int LongestQuotation = 60;

    private readonly List<BulletinProblem> problems = [];

    public ExpansionBudget Budget => budget;

    public IReadOnlyList<BulletinProblem> Problems => [.. problems.OrderBy(problem => problem.Line)];

    public bool IsDamaged { get; private set; }

    public bool HasOperationalClass { get; private set; }

    /// <summary>Class X: an experimental code in a real product.</summary>
    public bool HasExperimentalClass { get; private set; }

    /// <summary>The first VTEC class that is neither O nor X.</summary>
    public char? TestClass { get; private set; }

    public static string Quote(string text) =>
        $"'{Words.OneLine(text.Length > LongestQuotation ? text[..LongestQuotation] + "..." : text)}'";

    public void Damage(int line, string message)
    {
        if (problems.Count < MaxProblems || !IsDamaged)
        {
            problems.Add(new(line, message, IsDamage: true));
        }

        IsDamaged = true;
    }

    public void Note(int line, string message)
    {
        if (problems.Count < MaxProblems)
        {
            problems.Add(new(line, message, IsDamage: false));
        }
    }

    public void SawClass(char letter)
    {
        HasOperationalClass |= letter == 'O';
        HasExperimentalClass |= letter == 'X';
        if (letter is not ('O' or 'X'))
        {
            TestClass ??= letter;
        }
    }
}
