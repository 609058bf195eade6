using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>Carries over the radio system's node, product ids and folder.</summary>
internal sealed class RadioImport(EasGuiSettings settings, ProfileEdits profile)
{
    private const string Advisory = "advisoryPIL";

    private static readonly string[] IdsPath = ["radio", "ids"];

    private readonly List<AwipsId> coded = [];

    public void Apply()
    {
        ApplyNode();
        ApplyId("warningPIL");
        ApplyId("watchPIL");
        ApplyId(Advisory);
        ApplyFolder();
    }

    private void ApplyNode()
    {
        if (settings.Text("node") is not { } node)
        {
            return;
        }

        if (node.Length != 3 || !node.All(char.IsAsciiLetterOrDigit))
        {
            settings.Omit("node", $"'{node}' is not a node of three letters");
            return;
        }

        profile.SetText(["radio-node"], profile.Office.RadioNode, node.ToUpperInvariant());
    }

    private void ApplyId(string name)
    {
        if (settings.Text(name) is not { } written)
        {
            return;
        }

        // An id may be written with its node in front.
        var hasNode = written.Length > 6 && written.StartsWith(profile.Office.RadioNode, StringComparison.OrdinalIgnoreCase);
        if (AwipsId.TryParse(hasNode ? written[3..] : written) is not { } id)
        {
            settings.Omit(name, $"'{written}' is not a product id such as TSWWCA");
        }
        else if (RadioSettings.IsCoded(id))
        {
            ApplyCodedId(name, id);
        }
        else if (name == Advisory)
        {
            profile.SetText(["radio", "uncoded-id"], profile.Office.Radio.UncodedId?.ToString(), $"{id}");
        }
        else
        {
            settings.Omit(name, $"{id} starts with no alert's EAS code, so a message with that id would wake no radio");
        }
    }

    // A message takes the first id that starts with its code, so the profile keeps one for each code.
    private void ApplyCodedId(string name, AwipsId id)
    {
        if (coded.Find(other => other.Kind == id.Kind && other != id) is { } taken)
        {
            settings.Omit(name, $"a profile has one id for each EAS code, and {taken} comes before {id}");
            return;
        }

        coded.Add(id);
        var known = profile.Office.Radio.Ids;
        if (!known.Contains(id))
        {
            profile.AddItems(IdsPath, [$"{id}"], $"{id}");
        }

        foreach (var old in known.Where(other => other.Kind == id.Kind && other != id))
        {
            profile.RemoveItem(IdsPath, $"{old}");
        }
    }

    private void ApplyFolder()
    {
        var written = settings.Text("pending");
        RadioFolder? folder = written?.ToLowerInvariant() switch
        {
            "yes" => RadioFolder.Pending,
            "no" => RadioFolder.Ready,
            _ => null,
        };
        if (folder is { } chosen)
        {
            profile.SetText(["radio", "folder"], profile.Office.Radio.Folder?.Word(), chosen.Word());
        }
        else if (written is not null)
        {
            settings.Omit("pending", $"'{written}' is neither yes nor no");
        }
    }
}
