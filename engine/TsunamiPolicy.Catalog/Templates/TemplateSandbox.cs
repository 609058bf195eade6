using System.Collections;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>One rendering. None of Scriban's own functions is offered, so a template has no clock, file, program or eval.</summary>
internal sealed class TemplateSandbox : TemplateContext
{
    public const int MostOutput = 64 * 1024;
    public const int MostLoopSteps = 2000;

    private int includes;

    private TemplateSandbox(Vocabulary words, Func<Name, ScriptPage> findPart)
        : base(new ScriptObject())
    {
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        EnableRelaxedTargetAccess = false;
        AutoIndent = false;
        NewLine = "\n";
        LoopLimit = MostLoopSteps;
        LimitToString = MostOutput;
        OnOutputLimit = ScriptLimitBehavior.Throw;
        OnStringLimit = ScriptLimitBehavior.Throw;
        BuiltinObject["upcase"] = new TextFunction(text => text.ToUpperInvariant());
        BuiltinObject["capitalize"] = new TextFunction(Words.Capitalise);
        BuiltinObject["count"] = new CountFunction(words);
        BuiltinObject["include"] = new TextFunction(name => Include(findPart(new Name(name))));
    }

    /// <exception cref="ScriptRuntimeException">The template failed, or went past a limit.</exception>
    public static string Render(ScriptPage page, ScriptObject model, Vocabulary words, Func<Name, ScriptPage> findPart)
    {
        var sandbox = new TemplateSandbox(words, findPart);
        sandbox.PushGlobal(model);
        sandbox.Evaluate(page);
        return sandbox.Output.ToString()!;
    }

    /// <summary>'if arrivals' should be false when there are none.</summary>
    public override bool ToBool(SourceSpan span, object? value) =>
        value is not (ICollection { Count: 0 } or "") && base.ToBool(span, value);

    private string Include(ScriptPage part)
    {
        if (++includes > MostLoopSteps)
        {
            throw new ScriptRuntimeException(part.Span, $"More than {MostLoopSteps} parts were included.");
        }

        PushOutput();
        Evaluate(part);
        return PopOutput().ToString()!;
    }

    private sealed class TextFunction(Func<string, string> apply) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 1;

        public int ParameterCount => 1;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

        public Type ReturnType => typeof(string);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(string), "text");

        public object Invoke(
            TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            apply(context.ObjectToString(arguments[0]) ?? "");

        public ValueTask<object?> InvokeAsync(
            TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
