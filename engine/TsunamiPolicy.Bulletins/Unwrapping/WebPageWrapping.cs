using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using TsunamiPolicy.Bulletins.Layouts;

namespace TsunamiPolicy.Bulletins.Unwrapping;

/// <summary>The text of a web page. It is taken from the tokens, since building a tree takes time by the square of the nesting.</summary>
internal sealed class WebPageWrapping
{
    private const int LongestOpening = 400;

    private readonly StringBuilder text = new();
    private readonly StringBuilder title = new();
    private readonly List<Range> preformatted = [];
    private string? unshownElement;
    private int? preformattedStart;
    private bool isAfterLineTag;

    public static FileContent Unwrap(string html, Unwrapper file)
    {
        var page = new WebPageWrapping();
        page.Tokenize(html);
        return page.Content(file.Inside()).Under(TestBanners.Above(page.title.ToString()));
    }

    private static HtmlParseMode? ModeInside(string element) => element switch
    {
        "script" => HtmlParseMode.Script,
        "style" or "xmp" or "iframe" or "noembed" or "noframes" => HtmlParseMode.Rawtext,
        "title" or "textarea" => HtmlParseMode.RCData,
        _ => null,
    };

    private static bool EndsLine(string element) => element
        is "br" or "p" or "div" or "pre" or "textarea" or "xmp" or "hr" or "li" or "ul" or "ol" or "dl" or "dt" or "dd" or "tr" or "table"
        or "caption" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "blockquote" or "section" or "article" or "main" or "header"
        or "footer" or "nav" or "aside" or "address" or "center" or "form" or "option" or "figure" or "details" or "summary" or "body";

    // Some mail programs give each line or paragraph a block of its own.
    private static bool IsWholeBulletin(string block) => block.Length > LongestOpening && WrappingSignatures.HoldsBulletin(block);

    private static bool HasBulletinText(string text) =>
        text.Contains("$$", StringComparison.Ordinal) || text.Contains(".TS.", StringComparison.OrdinalIgnoreCase);

    private void Tokenize(string html)
    {
        using var source = new TextSource(html);
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended);
        tokenizer.ShouldEmitAttribute = static (ref _, _) => false;
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            switch (token.Type)
            {
                case HtmlTokenType.StartTag:
                    var isEmpty = token is HtmlTagToken { IsSelfClosing: true };
                    if (!isEmpty && ModeInside(token.Name) is { } mode)
                    {
                        tokenizer.State = mode;
                        unshownElement = token.Name is "textarea" or "xmp" ? null : token.Name;
                    }

                    Open(token.Name);
                    break;
                case HtmlTokenType.EndTag:
                    unshownElement = null;
                    Close(token.Name);
                    break;
                case HtmlTokenType.Character:
                    Append(token.Data);
                    break;
            }
        }

        Close("pre");
    }

    private void Open(string element)
    {
        if (element is "td" or "th")
        {
            text.Append('\t');
        }

        EndLineAt(element);
        if (element is "pre" or "textarea" or "xmp")
        {
            preformattedStart ??= text.Length;
        }
    }

    private void Close(string element)
    {
        if (element is "pre" or "textarea" or "xmp" && preformattedStart is { } start)
        {
            preformatted.Add(start..text.Length);
            preformattedStart = null;
        }

        EndLineAt(element);
    }

    private void EndLineAt(string element)
    {
        if (!EndsLine(element))
        {
            return;
        }

        if (element == "br" || (text.Length > 0 && text[^1] != '\n'))
        {
            text.Append('\n');
        }

        isAfterLineTag = true;
    }

    // Spaces and line ends are kept as they were written, since they mark off a table's columns even where a browser would not show them.
    private void Append(string characters)
    {
        if (unshownElement == "title")
        {
            title.Append(characters);
        }

        if (unshownElement is not null)
        {
            return;
        }

        var repeatsLineEnd = isAfterLineTag && characters.StartsWith('\n');
        text.Append(characters.AsSpan(repeatsLineEnd ? 1 : 0));
        isAfterLineTag = false;
    }

    // Where one block holds the bulletin, the page's footer is kept from running on from a product that has no end mark.
    private FileContent Content(Unwrapper inside)
    {
        var all = text.ToString();
        if (preformatted.FindAll(range => IsWholeBulletin(all[range])) is [var block])
        {
            var above = all[..block.Start];
            var below = all[block.End..];
            if (!HasBulletinText(above) && !HasBulletinText(below))
            {
                return inside.UnwrapFromMarkup(all[block]).Under(TestBanners.Above(above) ?? TestBanners.Beside(below));
            }
        }

        return inside.UnwrapFromMarkup(all);
    }
}
