namespace TsunamiPolicy.Desk.Record;

/// <summary>A warning about an edit that went out all the same.</summary>
/// <param name="WasShown">The page showed it before the forecaster pressed the button.</param>
internal sealed record SentWarning(string Text, bool WasShown);
