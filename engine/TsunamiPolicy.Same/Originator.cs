namespace TsunamiPolicy.Same;

/// <summary>Who first issued a message, by the code that its header carries.</summary>
public enum Originator
{
    /// <summary>The National Weather Service.</summary>
    WXR,

    /// <summary>Civil authorities.</summary>
    CIV,

    /// <summary>A broadcast station or cable system.</summary>
    EAS,

    /// <summary>The United States government.</summary>
    PEP,

    /// <summary>Another code, in a header that was heard.</summary>
    Unknown,
}
