using System.Text;
using MimeKit;
using MimeKit.Text;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>A MIME message or a mailbox of them, in any transfer encoding, with its attachments.</summary>
internal static class MailWrapping
{
    public static FileContent Unwrap(byte[] bytes, Unwrapper file)
    {
        var format = bytes.AsSpan().StartsWith("From "u8) ? MimeFormat.Mbox : MimeFormat.Entity;
        List<FileContent> messages = [];
        try
        {
            MailLimits.Check(bytes, format, file.Budget);
            var parser = new MimeParser(new MemoryStream(bytes), format, persistent: true);
            do
            {
                using var message = parser.ParseMessage();
                messages.Add(UnwrapMessage(message, file.Inside()));
            }
            while (format == MimeFormat.Mbox && !parser.IsEndOfStream);
        }
        catch (FormatException)
        {
            // Whatever is wrong with the headers, the body may still be there as plain text.
            return new FileContent.Text(file.Name, MailText.Unwrap(TextDecoder.Decode(bytes)));
        }

        return new FileContent.Group(file.Name, GroupKind.Collection, messages);
    }

    /// <summary>For mail that was pasted or saved again, which can pad every line, even the empty one below the headers.</summary>
    public static FileContent UnwrapResaved(string text, Unwrapper file)
    {
        var lines = text.Split('\n');
        var isPadded = lines[0].EndsWith(' ') || lines[0].EndsWith('\t');
        var clean = isPadded ? string.Join('\n', lines.Select(line => line.TrimEnd())) : text;
        return Unwrap(Encoding.UTF8.GetBytes(clean), file);
    }

    private static FileContent UnwrapMessage(MimeMessage? message, Unwrapper file)
    {
        if (message?.Body is not { } body)
        {
            return new FileContent.Text(file.Name, "");
        }

        var headers = string.Join('\n', message.Headers.Select(header => header.Value));
        return UnwrapEntity(body, file).Under(TestBanners.Beside(headers));
    }

    private static FileContent UnwrapEntity(MimeEntity entity, Unwrapper file) => entity switch
    {
        MessagePart forwarded => file.Inside().WithinLimits(() => UnwrapMessage(forwarded.Message, file.Inside())),
        Multipart parts => UnwrapParts(parts, file),
        MimePart part => UnwrapPart(part, file),
        _ => new FileContent.Text(file.Name, ""),
    };

    private static FileContent UnwrapParts(Multipart parts, Unwrapper file)
    {
        var items = parts.TakeWhile(_ => !file.Budget.IsSpent).Select(part => UnwrapEntity(part, file)).ToList();
        if (parts is MultipartAlternative)
        {
            items = [new FileContent.Group(file.Name, GroupKind.Alternatives, items)];
        }

        // Where a boundary is garbled, the bulletin lies before the first or after the last.
        if (!string.IsNullOrWhiteSpace(parts.Preamble))
        {
            items.Insert(0, file.Inside().Unwrap(Encoding.UTF8.GetBytes(parts.Preamble)));
        }

        if (!string.IsNullOrWhiteSpace(parts.Epilogue))
        {
            items.Add(file.Inside().Unwrap(Encoding.UTF8.GetBytes(parts.Epilogue)));
        }

        return new FileContent.Group(file.Name, GroupKind.Message, items);
    }

    private static FileContent UnwrapPart(MimePart part, Unwrapper file)
    {
        var named = file.Inside(part.FileName) with { Depth = file.Depth };
        using var decoded = new MemoryStream();
        part.Content?.DecodeTo(decoded);
        if (part is not TextPart { IsFlowed: true })
        {
            return named.Unwrap(decoded.ToArray());
        }

        var deletesSpaces = "yes".Equals(part.ContentType.Parameters["delsp"], StringComparison.OrdinalIgnoreCase);
        var flowed = TextDecoder.Decode(decoded.ToArray());
        var joined = new FlowedToText { DeleteSpace = deletesSpaces }.Convert(flowed);
        return named.Unwrap(Encoding.UTF8.GetBytes(joined));
    }
}
