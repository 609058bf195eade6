namespace TsunamiPolicy.Desk.Bundles;

/// <summary>The region's server or folder gave no answer that could be judged. The message is for the user.</summary>
internal sealed class RegionUnreachableException(string message) : Exception(message);
