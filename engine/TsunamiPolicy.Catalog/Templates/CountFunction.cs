using System.Globalization;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>A template's <c>update_minutes | count "minutes"</c>: the number with its noun, in the form that the language needs.</summary>
internal sealed class CountFunction(Vocabulary words) : IScriptCustomFunction
{
    public int RequiredParameterCount => 2;

    public int ParameterCount => 2;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

    public Type ReturnType => typeof(string);

    public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), index == 0 ? "number" : "noun");

    public object Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
    {
        var written = context.ObjectToString(arguments[0]) ?? "";
        if (!decimal.TryParse(written, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number))
        {
            return written;
        }

        return words.Count(context.ObjectToString(arguments[1]) ?? "", number) ?? words.Number(number);
    }

    public ValueTask<object?> InvokeAsync(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));
}
