using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Model.Text.Diagnostic;

namespace TsunamiPolicy.Catalog.Templates;

internal static class TemplateErrors
{
    public const int LeavesOutCode = 3205;

    private const int MissingCode = 3204;

    public static object IdentityOf(Diagnostic diagnostic) => diagnostic.Code.Number == MissingCode ? diagnostic.Message : diagnostic;

    public static Diagnostic Syntax(SourcePlace place, string cause) =>
        Error(3201, place, $"this template cannot be read: {cause}", "check that each {{ has its }}, and each 'if' and 'for' its 'end'");

    public static Diagnostic Empty(SourcePlace place) =>
        Error(3208, place, "this template is empty", "restore its text, or write {{ # nothing }} if it is meant to say nothing");

    public static Diagnostic UnknownName(SourcePlace place, string? help) =>
        Error(3202, place, $"a template has no name '{place.Text}'", help ?? "docs/templates.md lists the names");

    public static Diagnostic NotAllowed(SourcePlace place, string what) =>
        Error(3203, place, $"a template cannot use {what}", "use if, for, case, include \"name\", upcase, capitalize and count");

    public static Diagnostic Missing(SourcePlace place, Name template, LanguageCode language, string path) =>
        Error(MissingCode, place, $"there is no template '{template}' in language '{language}'", $"write {path} in the templates folder");

    public static Diagnostic MissingVocabulary(SourcePlace place, LanguageCode language, string path) =>
        Error(
            MissingCode,
            place,
            $"there are no words for language '{language}'",
            $"copy and translate another language's words.yaml as {path} in the templates folder");

    public static Diagnostic NotCounted(SourcePlace place, string noun, LanguageCode language) => Error(
        MissingCode,
        place,
        $"the words of language '{language}' do not count '{noun}'",
        $"add '{noun}' under 'counts' in words.yaml, with each of its forms");

    public static Diagnostic LeavesOut(SourcePlace place, Name name, RequiredContent content) => Error(
        LeavesOutCode,
        place,
        $"this template leaves out '{name}', which the policy requires ({string.Join(", ", content.Note.Cite)})",
        $"use it in the template, or change the policy at {content.Note.Place}");

    public static Diagnostic PastLimit(SourcePlace place, string limit) => Error(3206, place, $"this is past the limit of {limit}");

    public static Diagnostic IncludesItself(SourcePlace place) =>
        Error(3206, place, "this part would include itself without end", "remove this include");

    public static Diagnostic NotText(SourcePlace place, string example) =>
        Error(3207, place, $"'{place.Text}' has several parts, and cannot be printed whole", $"print one, as in {example}");
}
