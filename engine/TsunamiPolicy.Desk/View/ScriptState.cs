namespace TsunamiPolicy.Desk.View;

internal enum ScriptState
{
    Released,

    /// <summary>It has been edited since its release, and the old words are still on the air.</summary>
    NotCorrected,
    Held,
    MakingAudio,
    AudioFailed,
    NoVoice,
    AudioReady,
}
