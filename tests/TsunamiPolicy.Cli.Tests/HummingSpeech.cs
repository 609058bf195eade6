using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>A second of sound for any script, on a machine that may have no speech program.</summary>
internal sealed class HummingSpeech : ISpeech
{
    private const int Rate = 22050;

    public static void Install(IServiceCollection services) => services.AddSingleton<SpeechFor>((_, _) => new HummingSpeech());

    public SpokenScript Speak(string text, LanguageCode language) =>
        new([new VoiceSamples([.. Enumerable.Range(0, Rate).Select(index => (short)(9000 * Math.Sin(index / 12.0)))], Rate)], []);
}
