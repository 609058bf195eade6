using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Xml;
using TsunamiPolicy.Desk.Tests.Feeds;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Wire;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>A loopback server plays its side of Weather Wire's sign-in, over real TLS, with one of its answers damaged.</summary>
internal sealed class WireSignInFuzzTests
{
    private const string Host = "127.0.0.1";
    private const string Password = "open-sesame";
    private const string Opening = "<stream:stream xmlns='jabber:client' xmlns:stream='http://etherx.jabber.org/streams'>";
    private const string Sasl = "xmlns='urn:ietf:params:xml:ns:xmpp-sasl'";
    private const int AnswersInTheClear = 2;

    private static readonly string[] SoundAnswers =
    [
        $"{Opening}<stream:features><starttls xmlns='urn:ietf:params:xml:ns:xmpp-tls'><required/></starttls></stream:features>",
        "<proceed xmlns='urn:ietf:params:xml:ns:xmpp-tls'/>",
        $"{Opening}<stream:features><mechanisms {Sasl}><mechanism>PLAIN</mechanism></mechanisms></stream:features>",
        $"<success {Sasl}/>",
        $"{Opening}<stream:features><session xmlns='urn:ietf:params:xml:ns:xmpp-session'/></stream:features>",
        "<iq type='result' id='bind'><bind xmlns='urn:ietf:params:xml:ns:xmpp-bind'><jid>desk@wire/a</jid></bind></iq>",
        "<iq type='result' id='session'/>",
    ];

    private readonly X509Certificate2 certificate = TestCertificate.For(Host);
    private readonly SslStreamCertificateContext context;
    private volatile Play play = new([], []);

    public WireSignInFuzzTests() => context = SslStreamCertificateContext.Create(certificate, null, offline: true);

    [OneTimeTearDown]
    public void DisposeCertificate() => certificate.Dispose();

    [Test]
    public void A_damaged_answer_ends_in_a_sentence_and_never_draws_the_password_in_the_clear()
    {
        using var server = new LoopbackListener(stream => ServeAsync(stream, play));
        Fuzzer.Run(70, mutator =>
        {
            List<byte[]> answers = [.. SoundAnswers.Select(Encoding.UTF8.GetBytes)];
            var turn = mutator.Next(answers.Count);
            answers[turn] = mutator.Damage(SoundAnswers[turn]);

            play = new Play(answers, []);
            var isSignedIn = SignInAsync(server.Port).GetAwaiter().GetResult();
            server.DropAll();
            Fuzzer.Require(!play.HeardInTheClear.Any(text => text.Contains("<auth")), "the password went in the clear");
            return isSignedIn;
        });
    }

    private async Task ServeAsync(Stream socket, Play current)
    {
        using var patience = new CancellationTokenSource();
        await using var secured = new SslStream(socket);
        var buffer = new byte[4096];
        foreach (var (turn, answer) in current.Answers.Index())
        {
            if (turn == AnswersInTheClear)
            {
                var options = new SslServerAuthenticationOptions { ServerCertificateContext = context };
                await secured.AuthenticateAsServerAsync(options, patience.Token);
            }

            var stream = turn < AnswersInTheClear ? socket : secured;
            var heard = Encoding.UTF8.GetString(buffer, 0, await stream.ReadAsync(buffer, patience.Token));
            if (turn < AnswersInTheClear)
            {
                current.HeardInTheClear.Enqueue(heard);
            }

            await stream.WriteAsync(answer);
            if (Encoding.UTF8.GetString(answer) != SoundAnswers[turn])
            {
                // A client that waits for the rest of a broken stanza says nothing more, so the server hangs up.
                patience.CancelAfter(TimeSpan.FromMilliseconds(10));
            }
        }
    }

    private async Task<bool> SignInAsync(int port)
    {
        var trust = new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust, CustomTrustStore = { certificate } };
        using var connection = new XmppConnection(Host, CancellationToken.None);
        try
        {
            await connection.ConnectAsync(new DnsEndPoint(Host, port), trust);
            await connection.SignInAsync("desk", Password, "a");
            return true;
        }
        catch (Exception refusal) when (refusal is FeedException or XmlException or IOException or AuthenticationException)
        {
            var sentence = FailureWords.Of(refusal);
            Fuzzer.Require(sentence.EndsWith('.') && !sentence.Any(char.IsControl), $"a refusal is not a sentence: {sentence}");
            return false;
        }
    }

    private sealed record Play(List<byte[]> Answers, ConcurrentQueue<string> HeardInTheClear);
}
