using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class OfficesPage : WorkbenchPage
{
    public List<Office> Offices { get; } = [];

    public List<string> Unreadable { get; } = [];

    public void OnGet()
    {
        foreach (var id in Library.Offices.Ids)
        {
            try
            {
                Offices.Add(Library.Offices.Load($"{id}"));
            }
            catch (InputException broken)
            {
                Unreadable.Add(broken.Message);
            }
        }
    }
}
