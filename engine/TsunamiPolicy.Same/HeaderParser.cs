namespace TsunamiPolicy.Same;

/// <summary>Reads the text of a header, or says in plain words which part of it is wrong.</summary>
internal static class HeaderParser
{
    public static SameHeader? Parse(string text, out string fault)
    {
        fault = "";
        if (text?.Split('+') is not [var front, var back]
            || front.Split('-') is not ["ZCZC", var origin, var eventText, _, ..] fields
            || back.Split('-') is not [var durationText, var stampText, var senderText, ""])
        {
            return Refuse("it does not have the form ZCZC-ORG-EEE-PSSCCC+TTTT-JJJHHMM-LLLLLLLL-", out fault);
        }

        if (ReadOriginator(origin) is not { } originator)
        {
            return Refuse($"'{origin}' is not an originator; use WXR, CIV, EAS or PEP", out fault);
        }

        if (EventCode.TryParse(eventText) is not { } code || code.ToString() != eventText)
        {
            return Refuse($"'{eventText}' is not an event code in capitals, such as TSW", out fault);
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

        if (ReadDuration(durationText) is not { } duration)
        {
            return Refuse($"'{durationText}' is not a duration; use 0015, 0030, 0045, 0100 and then steps of 30 minutes", out fault);
        }

        if (Digits.Read(stampText, 7) is not { } stamp
            || stamp / 10_000 is not (>= 1 and <= 366 and var day)
            || (stamp / 100 % 100, stamp % 100) is not ( < 24 and var hour, < 60 and var minute))
        {
            return Refuse($"'{stampText}' is not a day of the year (001 to 366) and a UTC time (0000 to 2359)", out fault);
        }

        return Sender.TryParse(senderText) is { } sender
            ? new SameHeader(originator, code, Array.ConvertAll(places, LocationCode.Parse), duration, day, new(hour, minute), sender)
            : Refuse($"'{senderText}' is not a sender of eight characters, such as KMTR/NWS", out fault);
    }

    private static Originator? ReadOriginator(string text) => text switch
    {
        "WXR" => Originator.WXR,
        "CIV" => Originator.CIV,
        "EAS" => Originator.EAS,
        "PEP" => Originator.PEP,
        _ => null,
    };

    private static TimeSpan? ReadDuration(string text)
    {
        if (Digits.Read(text, 4) is not { } number || number % 100 >= 60)
        {
            return null;
        }

        var minutes = (number / 100 * 60) + (number % 100);
        return minutes > 0 && SameHeader.RoundUpToStep(minutes) == minutes ? TimeSpan.FromMinutes(minutes) : null;
    }

    private static SameHeader? Refuse(string cause, out string fault)
    {
        fault = cause;
        return null;
    }
}
