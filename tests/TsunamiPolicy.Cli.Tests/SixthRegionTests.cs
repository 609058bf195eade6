namespace TsunamiPolicy.Cli.Tests;

/// <summary>An invented region, with its own codes, cadence, language, zones and office, made of files alone.</summary>
internal sealed class SixthRegionTests
{
    private const string Policy = """
        policy north
          title     "An invented northern region"
          effective 2030-01-01
          offices   XNO
          languages en, fr

        include common@1

        option advisory-eas: CEM | LAE, default CEM

        rule alerts
          cite "1"
          when alert-stands
          must broadcast script north-alert
          should issue SPS using north-statement in fr, at least every 20 minutes

        rule warning-code
          cite "2"
          when alert is warning and alert-begins
          must activate EVI with tone

        rule advisory-code
          cite "3"
          when alert is advisory and alert-begins
          must activate advisory-eas without tone

        rule cancellations
          cite "4"
          when alert-ends
          must broadcast script cancellation
        """;

    private const string Profile = """
        format: 1
        id: XNO
        name: North Cape AK
        station: PXNO
        policy: north
        basin: pacific
        time-zone: America/Anchorage
        states: [AK]
        options: {advisory-eas: LAE}
        headings: [{id: SPSXNO, type: WWAK89}]
        transmitters:
          WXN01: {site: Cape, languages: [fr, en], counties: [002901]}
          WXN02: {site: Sound, counties: [002903]}
        """;

    private const string Geography = """
        format: 1
        zones:
          AKZ901: {office: XNO, counties: [002901], name: North Cape}
          AKZ902: {office: XNO, counties: [002903], name: Long Sound}
        counties: {002901: Cape, 002903: Sound}
        """;

    private const string Bulletin = """
        WEPA41 PAAQ 310910
        TSUWCA
        110 AM PST Tue Dec 31 2030
        An earthquake with preliminary magnitude 7.9 occurred 60 miles south of Kodiak Alaska.
        AKZ901-311010-
        /O.NEW.PAAQ.TS.W.0007.301231T0910Z-000000T0000Z/
        $$
        AKZ902-311010-
        /O.NEW.PAAQ.TS.Y.0007.301231T0910Z-000000T0000Z/
        $$
        """;

    [Test]
    public void It_proves_clean_and_turns_a_bulletin_into_its_own_broadcasts()
    {
        using var folder = new ScratchFolder();
        folder.Write("policies/north/2030-01-01.policy", Policy);
        folder.Write("policies/offices/XNO.yaml", Profile);
        folder.Write("policies/geography/AK.yaml", Geography);
        folder.Write("templates/north/en/north-alert.sbn", "There is {{ alert.a }} for {{ alert.area }}.");
        folder.Write("templates/north/fr/words.yaml", File.ReadAllText(Needs.RepositoryFile("templates/common/en/words.yaml"))
            .Replace("a TSUNAMI WARNING", "une ALERTE AU TSUNAMI").Replace("coastal areas of", "les côtes de")
            .Replace("{names} County", "{names}"));
        string[] library = ["--office", "XNO", "--policies", folder.PathOf("policies"), "--templates", folder.PathOf("templates")];
        var untranslated = Tsupol.Run(["check", .. library]);
        Assert.That(untranslated.Out + untranslated.Error, Does.Contain("TP3204"));

        folder.Write("templates/north/fr/north-alert.sbn", "Il y a {{ alert.a }} pour {{ alert.area }}.");
        folder.Write("templates/north/fr/north-statement.sbn", "{{ heading }}\n{{ for each in segments }}{{ each.a }}{{ end }}");
        foreach (var script in (string[])["warning", "advisory", "watch", "cancellation"])
        {
            folder.Write(
                $"templates/north/fr/{script}.sbn", script == "cancellation" ? "L'alerte est levée." : "{{ include \"north-alert\" }}");
        }

        var check = Tsupol.Run(["check", .. library]);
        Assert.That(check.Status, Is.Zero, check.Out + check.Error);

        var run = Tsupol.Run(["run", folder.Write("bulletin.txt", Bulletin), "--json", .. library]);
        var plan = run.Json["plans"]![0]!;
        var broadcasts = plan["broadcasts"]!.AsArray();
        using var all = Assert.EnterMultipleScope();
        Assert.That($"{plan["policy"]} {plan["mode"]}", Is.EqualTo("north@2030-01-01 live"));
        Assert.That(
            broadcasts.Select(
                each => $"{each!["transmitter"]} {each["language"]} {each["tone"]} {each["headers"]!.AsArray().FirstOrDefault()}"),
            Is.EqualTo([
                "WXN01 fr true ZCZC-CIV-EVI-002901+0100-3650910-PXNO/NWS-",
                "WXN01 en false ",
                "WXN02 en false ZCZC-CIV-LAE-002903+0100-3650910-PXNO/NWS-",
            ]));
        Assert.That($"{broadcasts[0]!["text"]}", Does.Contain("Il y a une ALERTE AU TSUNAMI pour les côtes de Cape"));
        Assert.That(
            plan["products"]!.AsArray().Select(each => $"{each!["id"]} {each["language"]} {each["every_minutes"]}"),
            Is.EqualTo(["SPS fr 20"]));
    }
}
