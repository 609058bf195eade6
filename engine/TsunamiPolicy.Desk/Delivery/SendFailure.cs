using System.Net;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Delivery;

/// <summary>Why a server did not take a message.</summary>
/// <param name="IsPermanent">The same message would be refused again.</param>
internal sealed record SendFailure(string Cause, bool IsPermanent)
{
    private const int LongestCause = 300;
    private const int FirstPermanentReply = 500;
    private const HttpStatusCode TooEarly = (HttpStatusCode)425;

    public static SendFailure OfReply(SmtpStatusCode status, string text) =>
        new(Sentence($"The mail server answered {(int)status} {text}"), (int)status >= FirstPermanentReply);

    public static SendFailure Of(Exception error) => error switch
    {
        OperationCanceledException =>
            new($"There was no answer in {MessageSender.LongestTry.TotalSeconds} seconds.", IsPermanent: false),
        SmtpCommandException refusal => OfReply(refusal.StatusCode, refusal.Message),
        AuthenticationException { InnerException: SmtpCommandException refusal } => OfReply(refusal.StatusCode, refusal.Message),
        AuthenticationException => new(Sentence($"The mail server refused the user and password: {error.Message}"), IsPermanent: true),
        ServiceNotAuthenticatedException => new(Sentence($"The mail server wants a user and password: {error.Message}"), IsPermanent: true),

        // The server lacks the STARTTLS or the sign-in that contacts.yaml asks for.
        NotSupportedException => new(Sentence(error.Message), IsPermanent: true),
        HttpRequestException { StatusCode: { } status } => new(Sentence(error.Message), IsFinal(status)),
        _ => new(Sentence(error.Message), IsPermanent: false),
    };

    private static bool IsFinal(HttpStatusCode status) =>
        status is < HttpStatusCode.InternalServerError
            and not (HttpStatusCode.RequestTimeout or TooEarly or HttpStatusCode.TooManyRequests);

    private static string Sentence(string text) => $"{string.Concat(Words.OneLine(text).Take(LongestCause)).TrimEnd('.', ' ')}.";
}
