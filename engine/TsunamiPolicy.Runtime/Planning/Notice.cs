using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Something that a plan tells the forecaster.</summary>
/// <param name="Code">A <see cref="NoticeCode"/>, or the code of a warning about the policy's seal.</param>
internal sealed record Notice(DiagnosticCode Code, string Message)
{
    public Notice(NoticeCode code, string message)
        : this(new DiagnosticCode((int)code), message)
    {
    }

    /// <summary>The forecaster can name the zones that the bulletin lacks.</summary>
    public bool AsksForZones => (NoticeCode)Code.Number
        is NoticeCode.CoastNamed
        or NoticeCode.CoastUnknown
        or NoticeCode.ZonesUnknownHere
        or NoticeCode.OnlyMarineZones
        or NoticeCode.OwnPartMissing;

    public bool Is(NoticeCode code) => Code.Number == (int)code;
}
