using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins;

/// <summary>What an office's own warning rests on. The journal stores its members by name.</summary>
/// <param name="Agreement">The one that the policy's option names.</param>
/// <param name="Place">Where it was felt.</param>
internal sealed record FeltBasis(string Agreement, Shaking Shaking, int Seconds, string? Place)
{
    public string Summary => $"{Words.Capitalise(Shaking.Word())} shaking for {Seconds} seconds, under this agreement: {Agreement}";
}
