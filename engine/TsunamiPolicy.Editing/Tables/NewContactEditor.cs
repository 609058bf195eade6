using TsunamiPolicy.Editing.Policies;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

internal sealed class NewContactEditor(PolicyDocument document) : CellEditor
{
    private readonly CellField name = ContactEditor.NameField("");
    private readonly CellField phone = ContactEditor.PhoneField("");
    private readonly CellField afterHours = ContactEditor.AfterHoursField(0, "");

    public override string Key => "add-contact";

    public override string Title => "Add a contact";

    public override SourcePlace? Place => null;

    public override CitationFields Citation => field ??= new CitationFields(document, []);

    public override IReadOnlyList<string> Notes => ["Nobody calls a new contact until you add a call to it in the table of duties."];

    public override IReadOnlyList<CellField> Fields => [name, phone, afterHours];

    public override void Write(PolicyEdits edits, CellAnswers answers)
    {
        string[] lines =
        [
            $"contact {FreeName.Like(answers[name].Text, document)} {answers[name].AsText()}",
            $"  {Citation.Line(edits, answers)}",
            Words.If(!answers[phone].IsEmpty, $"  phone {answers[phone].AsText()}"),
            Words.If(!answers[afterHours].IsEmpty, $"  after-hours {answers[afterHours].AsText()}"),
        ];
        var blocks = document.Syntax.Blocks;
        var last = blocks.LastOrDefault(block => block.Head is ContactHeadContext) ?? blocks[^1];
        edits.AddDeclarationAfter(last, lines.Where(line => line.Length > 0));
    }
}
