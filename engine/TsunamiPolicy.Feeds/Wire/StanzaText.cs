using System.Text;
using System.Xml;
using TsunamiPolicy.Feeds.Receiving;

namespace TsunamiPolicy.Feeds.Wire;

/// <summary>A connection as text, for an XML reader. It gives what has come and never waits for more.</summary>
internal sealed class StanzaText(Stream stream, CancellationToken cancel) : TextReader
{
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private readonly byte[] bytes = new byte[4096];
    private readonly char[] decoded = new char[Encoding.UTF8.GetMaxCharCount(4096)];
    private Memory<char> waiting;
    private int stanzaBytes;

    public void BeginStanza() => stanzaBytes = 0;

    public override Task<int> ReadAsync(char[] buffer, int index, int count) => ReadAsync(buffer.AsMemory(index, count), cancel).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<char> buffer, CancellationToken cancellationToken = default)
    {
        while (waiting.IsEmpty)
        {
            await FillAsync();
        }

        var count = Math.Min(waiting.Length, buffer.Length);
        waiting[..count].CopyTo(buffer);
        waiting = waiting[count..];
        return count;
    }

    private async Task FillAsync()
    {
        var count = await stream.ReadAsync(bytes, cancel);
        if (count == 0)
        {
            throw new FeedException("The server closed the connection.");
        }

        stanzaBytes += count;
        if (stanzaBytes > FeedLimits.MostBytes)
        {
            throw new FeedException("The server sent a message that is larger than the limit of 4 MiB.");
        }

        waiting = decoded.AsMemory(0, decoder.GetChars(bytes, 0, count, decoded, 0));

        // XML forbids a product's framing characters, and one of them must not end the connection.
        foreach (ref var character in waiting.Span)
        {
            if (!XmlConvert.IsXmlChar(character) && !char.IsSurrogate(character))
            {
                character = ' ';
            }
        }
    }
}
