using System.Text;

namespace TsunamiPolicy.Runtime.Output;

/// <param name="Write">Needs a stream that can seek.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile OfText(string name, string text) => new(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
