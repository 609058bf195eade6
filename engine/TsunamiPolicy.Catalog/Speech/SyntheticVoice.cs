namespace TsunamiPolicy.Catalog.Speech;

/// <summary>A speech program, set up to speak in one voice.</summary>
/// <param name="Command">The program and its arguments. It writes a WAV file to {output}, or else to standard output.</param>
internal sealed record SyntheticVoice(string Name, IReadOnlyList<string> Command)
{
    public string Program => Command[0];

    /// <summary>The program starts quickly, so a sentence that several scripts share is spoken once.</summary>
    public bool SpeaksBySentence { get; init; }

    /// <summary>The program skips or misreads an accented letter.</summary>
    public bool NeedsPlainLetters { get; init; }

    /// <summary>The office asked for this voice, so it is told when the program is missing.</summary>
    public bool IsChosenByOffice { get; init; }
}
