using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests;

internal sealed class TextDecoderTests
{
    [Test]
    public void A_stray_byte_does_not_garble_the_accents_of_a_utf8_file() =>
        Assert.That(
            TextDecoder.Decode([.. Encoding.UTF8.GetBytes("Mayagüez, Peñuelas, "), .. Encoding.Latin1.GetBytes("Añasco")]),
            Is.EqualTo("Mayagüez, Peñuelas, Añasco"));

    [Test]
    public void A_windows_file_that_happens_to_hold_a_utf8_pair_stays_windows() =>
        Assert.That(TextDecoder.Decode(Encoding.Latin1.GetBytes("SEGÚN\u00A0él, AQUÍ\u00A0está")), Is.EqualTo("SEGÚN él, AQUÍ está"));
}
