using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.State;

/// <summary>Someone with whom the office spoke, or to whom it sent a message, during an event.</summary>
/// <param name="Call">Null when the policy did not ask for the call.</param>
internal sealed record ToldParty(string Party, long Entry, Signoff Signoff, CallDetails? Call);
