using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>
/// What is read when a template fails. It needs no file, so it cannot fail itself. Any language but Spanish gets English.
/// </summary>
internal static class BuiltInScript
{
    public static string Write(Content content, LanguageCode language) =>
        string.Join("\n\n", $"{language}" == "es" ? Spanish(content) : English(content));

    private static IEnumerable<string> English(Content content)
    {
        string Of(AlertContent alert) => $"TSUNAMI {alert.Level.Word().ToUpperInvariant()} for coastal areas{Places(alert, " of ", "and")}";

        yield return content.Alert switch
        {
            null => "The tsunami warning center has issued an information statement. It is not a warning, an advisory or a watch.",
            { Change: Change.Cancelled } alert =>
                $"The National Weather Service has cancelled the {Of(alert)}. Wait for local officials to give the all clear.",
            var alert => $"The National Weather Service has issued a {Of(alert)}. " + alert.Level switch
            {
                Level.Warning => "Move inland to high ground now, and stay there until officials say that it is safe.",
                Level.Advisory => "Get out of the water, and stay away from beaches, harbors and marinas.",
                _ => "Be ready to act, and keep listening.",
            },
        };
        foreach (var standing in content.Standing.Where(_ => content.Alert?.Change == Change.Cancelled))
        {
            yield return $"The {Of(standing)} is still in effect.";
        }

        yield return "Follow the instructions of local officials, and stay tuned to NOAA Weather Radio.";
    }

    private static IEnumerable<string> Spanish(Content content)
    {
        string Of(AlertContent alert, string masculine, string feminine) =>
            alert.Level switch
            {
                Level.Warning => $"{masculine} AVISO",
                Level.Advisory =>
                $"{feminine} ADVERTENCIA",
                _ => $"{feminine} VIGILANCIA"
            }
            + $" DE TSUNAMI para las zonas costeras{Places(alert, " de ", "y")}";

        yield return content.Alert switch
        {
            null => "El centro de alerta de tsunamis ha emitido un boletín informativo. No es un aviso, una advertencia ni una vigilancia.",
            { Change: Change.Cancelled } alert =>
                $"El Servicio Nacional de Meteorología ha cancelado {Of(alert, "el", "la")}. "
                + "Espere a que las autoridades locales indiquen que el peligro ha pasado.",
            var alert => $"El Servicio Nacional de Meteorología ha emitido {Of(alert, "un", "una")}. " + alert.Level switch
            {
                Level.Warning => "Vaya ahora tierra adentro, a un lugar alto, y quédese allí hasta que las autoridades lo indiquen.",
                Level.Advisory => "Salga del agua y aléjese de playas, puertos y marinas.",
                _ => "Prepárese para actuar y siga escuchando.",
            },
        };
        foreach (var standing in content.Standing.Where(_ => content.Alert?.Change == Change.Cancelled))
        {
            yield return $"Sigue en efecto {Of(standing, "el", "la")}.";
        }

        yield return "Siga las instrucciones de las autoridades locales y manténgase en sintonía con Radio NOAA.";
    }

    private static string Places(AlertContent alert, string lead, string and) =>
        Words.List(alert.Counties.Count > 0 ? alert.Counties.Select(county => county.Name) : alert.States, and) is { Length: > 0 } places
            ? lead + places
            : "";
}
