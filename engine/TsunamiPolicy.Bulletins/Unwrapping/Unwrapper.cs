using System.Text;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>
/// Takes the wrappings off one file or entry, by what it holds and never by its name. Each kind has a class of its own, so that a bare
/// bulletin loads none of their libraries.
/// </summary>
internal sealed record Unwrapper(string Name, UnpackingBudget Budget, int Depth = 0)
{
    private const int LongestEntryName = 100;

    /// <summary>The unwrapper for what this wrapping holds.</summary>
    public Unwrapper Inside(string? entry = null)
    {
        var label = Words.OneLine(entry ?? "");
        var shortLabel = label.Length > LongestEntryName ? $"...{label[^LongestEntryName..]}" : label;
        return this with { Name = label.Length == 0 ? Name : $"{Name}/{shortLabel}", Depth = Depth + 1 };
    }

    public FileContent Unwrap(byte[] bytes) => WithinLimits(() => UnwrapBytes(bytes));

    public FileContent Unwrap(string text) => WithinLimits(() => UnwrapText(text));

    /// <summary>For text that was taken out of tags, and may still hold non-breaking spaces or another wrapping.</summary>
    public FileContent UnwrapFromMarkup(string text)
    {
        var content = Unwrap(Encoding.UTF8.GetBytes(text));
        return content is FileContent.Text plain ? plain with { IsFromMarkup = true } : content;
    }

    /// <summary>Refuses only this entry when it passes a limit, since the next may be a warning.</summary>
    public FileContent WithinLimits(Func<FileContent> unwrap)
    {
        try
        {
            if (Depth > UnpackingBudget.MaxDepth)
            {
                throw UnpackingBudget.TooDeep();
            }

            return unwrap();
        }
        catch (BulletinFormatException refusal)
        {
            return new FileContent.Refused(Name, refusal.Message);
        }
    }

    private FileContent UnwrapBytes(byte[] bytes)
    {
        if (WrappingSignatures.IsGzip(bytes))
        {
            return GzipWrapping.Unwrap(bytes, this);
        }

        if (WrappingSignatures.IsZip(bytes))
        {
            return ZipWrapping.Unwrap(bytes, this);
        }

        if (WrappingSignatures.IsTar(bytes))
        {
            return TarWrapping.Unwrap(bytes, this);
        }

        // An attachment can be raw bytes, which must reach the mail parser as they are.
        var text = TextDecoder.Decode(bytes);
        var isMailAsSent = WrappingSignatures.MailStart(text) == 0 && WrappingSignatures.StartsWithCleanLine(bytes);
        return isMailAsSent ? OrPlain(MailWrapping.Unwrap(bytes, this), text) : UnwrapText(text);
    }

    private FileContent UnwrapText(string text)
    {
        if (WrappingSignatures.MailStart(text) is { } start)
        {
            var mail = MailWrapping.UnwrapResaved(text[start..], this);
            return OrPlain(mail.Under(TestBanners.Above(text[..start])), text);
        }

        if (UnwrapMarkup(text) is { } content)
        {
            return OrPlain(content, text);
        }

        var unquoted = MailText.Unwrap(text);
        var quotedContent = unquoted.Length == text.Length ? null : UnwrapMarkup(unquoted);
        return quotedContent is null ? new FileContent.Text(Name, unquoted) : OrPlain(quotedContent, unquoted);
    }

    // A wrapping that is not what it says, such as a decoded mail pasted under its old headers, must not hide a bulletin in plain sight.
    private FileContent OrPlain(FileContent unwrapped, string text)
    {
        if (unwrapped.MayHoldBulletin() || !WrappingSignatures.HoldsBulletin(text))
        {
            return unwrapped;
        }

        var plain = WrappingSignatures.IsEscapedText(text) ? PartialJson.Unescape(text) : text;
        return new FileContent.Text(Name, MailText.Unwrap(plain));
    }

    private FileContent? UnwrapMarkup(string text)
    {
        if (WrappingSignatures.JsonStart(text) is { } start)
        {
            return JsonWrapping.Unwrap(text, start, this);
        }

        if (WrappingSignatures.IsWebPage(text))
        {
            return WebPageWrapping.Unwrap(text, this);
        }

        if (WrappingSignatures.IsOtherXml(text))
        {
            return XmlWrapping.Unwrap(text, this);
        }

        return WrappingSignatures.IsEscapedText(text) ? Inside().Unwrap(Encoding.UTF8.GetBytes(PartialJson.Unescape(text))) : null;
    }
}
