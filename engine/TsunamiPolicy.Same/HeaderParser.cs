namespace TsunamiPolicy.Same;

/// <summary>Reads the text of a header as any encoder may have sent it, and remarks on each thing that the format does not allow.</summary>
internal static class HeaderParser
{
    private const int CodeLength = 3;

    /// <param name="fault">Why the text is no header at all, in plain words.</param>
    public static SameHeader? Parse(string text, out string fault)
    {
        fault = "";
        if (text?.Split('+', 2) is not [var front, [.. var back, '-']]
            || front.Split('-') is not ["ZCZC", var originText, var eventText, _, ..] fields
            || back.Split('-', 3) is not [var durationText, var stampText, var senderText])
        {
            return Refuse("it does not have the form ZCZC-ORG-EEE-PSSCCC+TTTT-JJJHHMM-LLLLLLLL-", out fault);
        }

        if (Array.Find([originText, eventText], code => code.Length != CodeLength || !code.All(char.IsAsciiLetterOrDigit)) is { } notACode)
        {
            return Refuse($"'{notACode}' is not a code of three letters", out fault);
        }

        var places = fields[3..];
        if (places.Length > SameHeader.MostLocations)
        {
            return Refuse($"it has {places.Length} locations, and a header holds at most {SameHeader.MostLocations}", out fault);
        }

        if (Array.Find(places, place => LocationCode.TryParse(place) is null) is { } notALocation)
        {
            return Refuse($"'{notALocation}' is not a location code of six digits", out fault);
        }

        if (Digits.Read(durationText, 4) is not { } durationDigits)
        {
            return Refuse($"'{durationText}' is not a duration of four digits", out fault);
        }

        if (Digits.Read(stampText, 7) is not { } stampDigits)
        {
            return Refuse($"'{stampText}' is not a day and a time of seven digits", out fault);
        }

        if (!senderText.All(Sender.IsPrintable))
        {
            return Refuse("its sender is not printable text", out fault);
        }

        List<string> remarks = [];
        var originator = ReadOriginator(originText, remarks);
        var code = ReadEvent(eventText, remarks);
        var duration = ReadDuration(durationDigits, remarks);
        var stamp = ReadStamp(stampDigits, remarks);
        var sender = ReadSender(senderText, remarks);
        return new SameHeader(text, originator, code, Array.ConvertAll(places, LocationCode.Parse), duration, stamp, sender)
        {
            Remarks = remarks,
        };
    }

    private static Originator ReadOriginator(string text, List<string> remarks)
    {
        var originator = text switch
        {
            "WXR" => Originator.WXR,
            "CIV" => Originator.CIV,
            "EAS" => Originator.EAS,
            "PEP" => Originator.PEP,
            _ => Originator.Unknown,
        };
        if (originator == Originator.Unknown)
        {
            remarks.Add($"The originator {text} is none of WXR, CIV, EAS and PEP.");
        }

        return originator;
    }

    private static EventCode ReadEvent(string text, List<string> remarks)
    {
        if (EventCode.TryParse(text) is not { } known)
        {
            remarks.Add($"The event code {text} is not a known one.");
            return EventCode.Unlisted(text);
        }

        if ($"{known}" != text)
        {
            remarks.Add($"The event code {text} is not in capitals.");
        }

        return known;
    }

    private static TimeSpan ReadDuration(int digits, List<string> remarks)
    {
        var (hours, minutes) = Math.DivRem(digits, 100);
        var total = (hours * 60) + minutes;
        if (total == 0)
        {
            remarks.Add("The duration is 0000, so a receiver may take the message as expired.");
        }
        else if (minutes >= 60 || SameHeader.RoundUpToStep(total) != total)
        {
            remarks.Add($"The duration {digits:D4} is not one of 0015, 0030, 0045, 0100 and then steps of 30 minutes.");
        }

        return TimeSpan.FromMinutes(total);
    }

    private static Stamp ReadStamp(int digits, List<string> remarks)
    {
        var stamp = new Stamp(digits / 10_000, digits / 100 % 100, digits % 100);
        if (!stamp.IsPossible)
        {
            remarks.Add($"The stamp {stamp} is not a day of the year (001 to 366) and a UTC time (0000 to 2359).");
        }

        return stamp;
    }

    private static Sender ReadSender(string text, List<string> remarks)
    {
        if (text.Length != Sender.Length)
        {
            remarks.Add($"The sender '{text}' does not have eight characters.");
        }

        if (text.AsSpan().ContainsAny('-', '+'))
        {
            remarks.Add($"The sender '{text}' holds a dash or a plus sign, which divide a header.");
        }

        return Sender.AsHeard(text);
    }

    private static SameHeader? Refuse(string cause, out string fault)
    {
        fault = cause;
        return null;
    }
}
