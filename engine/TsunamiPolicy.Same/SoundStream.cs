namespace TsunamiPolicy.Same;

/// <summary>A stretch of compressed sound with one rate and one number of channels.</summary>
/// <param name="Seconds">As the file states it, which is not trusted.</param>
/// <param name="Read">Fills the array with interleaved samples, of which full scale is 1, and gives their number: 0 at the end.</param>
internal sealed record SoundStream(int Channels, int SampleRate, double Seconds, Func<float[], int> Read);
