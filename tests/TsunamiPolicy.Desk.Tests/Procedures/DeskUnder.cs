namespace TsunamiPolicy.Desk.Tests.Procedures;

/// <summary>San Francisco's desk under a small policy. It is 10:00 there, and a first wave is 80 minutes after its bulletin.</summary>
internal static class DeskUnder
{
    private const string Head = """
        policy wr
          title     "Trial"
          effective 2020-04-08
          offices   MTR
          languages en, es

        include common@1

        contact region "Region"

        rule read
          cite "1"
          when alert-stands
          must broadcast script warning

        rule end
          cite "1"
          when alert-ends
          must broadcast script cancellation


        """;

    public static TestDesk Rules(string rules, string profile = "") => new("MTR", policies =>
    {
        policies["wr/2020-04-08.policy"] = Head + rules;
        policies["offices/MTR.yaml"] += $"\n{profile}\n";
    });

    public static string Rule(string name, string when, params string[] duties) =>
        $"rule {name}\n  cite \"2\"\n  when {when}\n{string.Concat(duties.Select(duty => $"  {duty}\n"))}\n";

    /// <summary>Lets the time pass, and the desk notice.</summary>
    public static void Pass(this TestDesk at, double minutes)
    {
        at.Wait(minutes);
        at.Desk.KeepTime();
    }

    public static OutboxRadio Radio(this TestDesk at) => new(at.Scenario.Office, at.Folder.PathOf("outbox"));

    public static IEnumerable<string> Record(this TestDesk at) => at.Journalled<JournalEvent.DeadlineSettled>()
        .Select(deadline => $"{(deadline.IsMet ? "met" : "missed")}: {deadline.Title}, {deadline.Limit}");
}
