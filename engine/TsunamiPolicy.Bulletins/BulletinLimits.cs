namespace TsunamiPolicy.Bulletins;

/// <summary>The most that one file of bulletins may hold, after it is unpacked.</summary>
internal static class BulletinLimits
{
    public const int MaxBytes = 4 * 1024 * 1024;
    public const int MaxBulletins = 1000;
}
