using System.Security.Cryptography;
using System.Text;

namespace TsunamiPolicy.Desk.Record;

internal static class Digest
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <summary>Enough to tell the texts of one page apart.</summary>
    public static string Short(string text) => Of(text)[..12];
}
