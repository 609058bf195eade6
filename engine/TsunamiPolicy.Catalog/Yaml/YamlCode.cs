namespace TsunamiPolicy.Catalog.Yaml;

/// <summary>The diagnostic codes that every YAML file shares.</summary>
internal static class YamlCode
{
    public const int Syntax = 3001;
    public const int DuplicateKey = 3002;
    public const int UnknownKey = 3003;
    public const int MissingKey = 3004;
    public const int WrongShape = 3005;
    public const int BadValue = 3006;
    public const int Unsupported = 3007;
    public const int PastLimit = 3008;
    public const int UnknownFormat = 3009;
}
