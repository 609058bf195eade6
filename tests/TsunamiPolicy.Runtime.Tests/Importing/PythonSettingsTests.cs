using TsunamiPolicy.Catalog.Importing.Python;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Tests.Importing;

internal sealed class PythonSettingsTests
{
    [TestCase("a = 'one # two'  # it's a comment", "one # two")]
    [TestCase("a = \"one \\\ntwo\"", "one two")]
    [TestCase("a = 'one ' \\\n    + \"two\"", "one two")]
    [TestCase("a = ('one '\n  'two');", "one two")]
    [TestCase("'''a = 1'''\na = u'''one\n\"two\"'''", "one\n\"two\"")]
    [TestCase(@"a = 'Pe\u00f1a\'s'", "Peña's")]
    [TestCase(@"a = r'one\n'", @"one\n")]
    [TestCase("a = 'first'\na = 'last'", "last")]
    public void A_text_is_read_however_it_is_written(string file, string value) =>
        Assert.That(Parse(file).Settings.Single().Value, Is.EqualTo(new PythonValue.Text(value)));

    [TestCase("a = input()")]
    [TestCase("a = 'one' + b")]
    [TestCase("a = f'{b}'")]
    [TestCase("a = [b for b in 'cd']")]
    [TestCase("a = 'one'\na += 'two'")]
    [TestCase("a = ['one']\na.append('two')")]
    [TestCase("a = {}\na['one'] = 'two'")]
    [TestCase("a = 'one'\nif b:\n    a = 'two'")]
    [TestCase("a = 'one'\nif b: a = 'two'")]
    public void A_value_that_code_decides_is_not_guessed(string file) => Assert.That(Parse(file).Settings.Single().Value, Is.Null);

    [TestCase("\na = 'one\nb = 2", "c.py:2:5: this quote is never closed")]
    [TestCase("a = {'b': 'c',\n", "c.py:1:5: this '{' is never closed")]
    [TestCase("a = ['b')", "c.py:1:9: this ')' closes no '('")]
    [TestCase("a = [[[[[[[[[[[[[[[[[", "c.py:1:21: brackets are nested more than 16 deep")]
    public void A_broken_file_is_refused_at_its_place(string file, string message) =>
        Assert.That(() => Parse(file), Throws.TypeOf<InputException>().With.Message.EqualTo(message));

    [Test]
    public void The_limits_are_named()
    {
        Assert.That(() => Parse(new string('#', 100_001)), Throws.TypeOf<InputException>().With.Message.Contain("100,000"));
        Assert.That(
            () => Parse($"a = [{string.Join(',', Enumerable.Range(0, 501))}]"),
            Throws.TypeOf<InputException>().With.Message.Contain("500"));
    }

    private static PythonSettings Parse(string file) => PythonSettings.Parse(new SourceText("c.py", file));
}
