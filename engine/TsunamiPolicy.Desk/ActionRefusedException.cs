namespace TsunamiPolicy.Desk;

/// <summary>The desk will not do what was asked. The message tells the forecaster why, and what to do instead.</summary>
internal sealed class ActionRefusedException(string message) : Exception(message);
