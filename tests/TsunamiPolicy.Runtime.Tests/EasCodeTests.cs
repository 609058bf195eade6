using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Tests;

internal sealed class EasCodeTests
{
    [Test]
    public void A_policy_can_choose_exactly_the_codes_that_the_codec_sends() =>
        Assert.That(EasCode.Known.Select(code => code.Letters), Is.EqualTo(EventCode.Known.Select(code => $"{code}")));
}
