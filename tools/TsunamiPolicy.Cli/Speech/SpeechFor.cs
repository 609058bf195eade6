using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Cli.Speech;

/// <summary>Gives an office its voices. A test can put another in their place.</summary>
/// <param name="policies">Holds the speech folder.</param>
internal delegate ISpeech SpeechFor(Office office, ISourceTree policies);
