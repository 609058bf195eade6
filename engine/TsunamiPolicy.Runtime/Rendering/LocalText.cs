using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>One line that the forecaster adds to a product.</summary>
/// <param name="Language">Null for text that goes into every language's product.</param>
internal sealed record LocalText(string Text, LanguageCode? Language = null)
{
    /// <summary>Null for text that goes into every segment.</summary>
    public ImpactScope? Scope { get; init; }

    /// <summary>Takes an opening such as "for warning:" or "for CAZ006:" off the text, as its scope.</summary>
    public LocalText Scoped()
    {
        if (Text.Split(':', 2) is [var opening, var rest] && ImpactScope.TryParse(opening) is { } scope)
        {
            return this with { Text = rest.Trim(), Scope = scope };
        }

        return this;
    }

    public bool IsFor(AlertContent segment) => Scope?.Takes(segment) ?? true;
}
