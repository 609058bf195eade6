namespace TsunamiPolicy.Model.Policies;

/// <summary>Where in a plan a directive is carried out.</summary>
internal enum PlanPart
{
    /// <summary>A broadcast's SAME headers.</summary>
    Code,

    /// <summary>A broadcast's tone, with no headers.</summary>
    Tone,

    /// <summary>A broadcast's words.</summary>
    Script,
    Product,
    Call,

    /// <summary>A sentence that the forecaster ticks off.</summary>
    Task,
    Notice,

    /// <summary>A text for a channel.</summary>
    Post,

    /// <summary>The offer of a warning before any bulletin.</summary>
    OwnWarning,
}

internal static class PlanParts
{
    public static bool IsRadio(this PlanPart part) => part switch
    {
        PlanPart.Code or PlanPart.Tone or PlanPart.Script => true,
        PlanPart.Product or PlanPart.Call or PlanPart.Task or PlanPart.Notice or PlanPart.Post
            or PlanPart.OwnWarning => false,
    };

    /// <summary>Whether it sets off receivers.</summary>
    public static bool IsSignal(this PlanPart part) => part switch
    {
        PlanPart.Code or PlanPart.Tone => true,
        PlanPart.Script or PlanPart.Product or PlanPart.Call or PlanPart.Task or PlanPart.Notice or PlanPart.Post
            or PlanPart.OwnWarning => false,
    };
}
