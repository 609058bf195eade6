namespace TsunamiPolicy.Same;

/// <summary>Opens a recording by what it holds, whatever its name: WAV, MP3 or Ogg Vorbis.</summary>
internal static class SoundFile
{
    /// <param name="unpacking">Applies only to a compressed file. A WAV file keeps its own rate.</param>
    /// <exception cref="InvalidDataException">The message gives the cause, worded to follow a file name.</exception>
    public static WavContent Open(byte[] file, Unpacking unpacking)
    {
        if (file.Length == 0)
        {
            throw new InvalidDataException("the file is empty.");
        }

        if (OggFile.IsOgg(file))
        {
            return CompressedSound.Unpack("Ogg", () => OggFile.Open(file), unpacking);
        }

        // Some loggers put MP3 inside a WAV file.
        var mp3 = WavContent.IsWav(file) ? WavContent.Mp3Within(file) : new ArraySegment<byte>(file);
        if (mp3 is not { } frames)
        {
            return WavContent.Parse(file);
        }

        if (Mp3File.FindFrames(frames) is not { } found)
        {
            throw new InvalidDataException("this is not a WAV file, nor MP3 or Ogg Vorbis. Save the sound as one of those.");
        }

        return CompressedSound.Unpack("MP3", () => Mp3File.Open(found), unpacking);
    }
}

/// <summary>How a compressed recording is held in memory. A small file can hold hours of sound.</summary>
/// <param name="MostMinutes">Of all its channels together.</param>
internal sealed record Unpacking(int SampleRate, int MostMinutes);
