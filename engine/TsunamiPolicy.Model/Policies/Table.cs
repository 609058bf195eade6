using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>What a center is expected to issue for a quake. In rising order of urgency.</summary>
internal enum ExpectedProduct
{
    None,
    SeismicInformation,
    Information,
    Watch,
    Advisory,
    Warning,
}

/// <param name="When">The row's cells, within what the table covers.</param>
/// <param name="Cells">As written, the result last.</param>
internal sealed record TableRow(Condition When, Name Result, IReadOnlyList<string> Cells, SourcePlace Place);

/// <summary>Rows that should give exactly one result in each situation that the table covers.</summary>
/// <param name="Columns">The headings, the result's last.</param>
/// <param name="Results">For each result, where the table gives it.</param>
internal sealed record Table(
    Name Name,
    IReadOnlyList<Name> Columns,
    IReadOnlyList<TableRow> Rows,
    IReadOnlyDictionary<Name, NamedCondition> Results,
    Condition Covers,
    IReadOnlyList<AcceptedGap> AcceptedGaps,
    SourceNote Note)
{
    public static Name ProductColumn { get; } = new("product");

    /// <summary>Its results are <see cref="ExpectedProduct"/> values, and tsupol criteria consults it.</summary>
    public bool IsCriteria => Columns[^1] == ProductColumn;
}
