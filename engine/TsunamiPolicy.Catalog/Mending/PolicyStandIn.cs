using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <param name="Used">A clause: "the shipped wr@2020-04-08 is used".</param>
internal sealed record PolicyStandIn(Library Library, PolicyVersion Version, string Used)
{
    /// <summary>Null when it has errors too.</summary>
    public Policy? Compile()
    {
        try
        {
            return Library.Policies.Compile(Version).Policy;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
