using MimeKit;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>Counts a message's parts and headers in a pass that keeps nothing, before the parser builds an object for each.</summary>
internal sealed class MailLimits(Stream stream, MimeFormat format, UnpackingBudget budget) : MimeReader(stream, format)
{
    public const int MaxHeaders = 50_000;

    public const int MaxHeaderBytes = 64 * 1024;

    public const int MaxPartDepth = 32;

    private int headers;
    private int depth;

    public static void Check(byte[] bytes, MimeFormat format, UnpackingBudget budget)
    {
        var reader = new MailLimits(new MemoryStream(bytes), format, budget);
        do
        {
            reader.ReadMessage();
        }
        while (format == MimeFormat.Mbox && !reader.IsEndOfStream);
    }

    protected override void OnHeaderRead(Header header, int beginLineNumber, CancellationToken cancellationToken)
    {
        if (++headers > MaxHeaders)
        {
            throw new BulletinFormatException(1, $"the mail has over {MaxHeaders} headers, the limit");
        }

        if (header.RawValue.Length > MaxHeaderBytes)
        {
            throw new BulletinFormatException(1, $"a header of the mail is over {MaxHeaderBytes / 1024} KiB, the limit");
        }
    }

    protected override void OnMimePartBegin(
        ContentType contentType, long beginOffset, int beginLineNumber, CancellationToken cancellationToken) => budget.SpendEntries(1);

    protected override void OnMultipartBegin(
        ContentType contentType, long beginOffset, int beginLineNumber, CancellationToken cancellationToken) => Descend();

    protected override void OnMessagePartBegin(
        ContentType contentType, long beginOffset, int beginLineNumber, CancellationToken cancellationToken) => Descend();

    protected override void OnMultipartEnd(
        ContentType contentType, long beginOffset, int beginLineNumber, long headersEndOffset, long endOffset, int lines,
        CancellationToken cancellationToken) => depth--;

    protected override void OnMessagePartEnd(
        ContentType contentType, long beginOffset, int beginLineNumber, long headersEndOffset, long endOffset, int lines,
        CancellationToken cancellationToken) => depth--;

    private void Descend()
    {
        budget.SpendEntries(1);
        if (++depth > MaxPartDepth)
        {
            throw new BulletinFormatException(1, $"the parts of the mail are nested over {MaxPartDepth} deep, the limit");
        }
    }
}
