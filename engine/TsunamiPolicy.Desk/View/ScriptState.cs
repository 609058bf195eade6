namespace TsunamiPolicy.Desk.View;

internal enum ScriptState
{
    Released,
    Held,
    MakingAudio,
    AudioFailed,
    NoVoice,
    AudioReady,
}
