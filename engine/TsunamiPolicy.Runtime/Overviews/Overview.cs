using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>Where and when, for one office after one bulletin: what the headline, the arrivals and the map show. Immutable.</summary>
internal sealed record Overview
{
    public required Office Office { get; init; }

    /// <summary>The word for what is not known to be real, such as "Drill". Null for a live bulletin.</summary>
    public required string? Mark { get; init; }

    /// <summary>Standing alerts first, the most urgent first.</summary>
    public required IReadOnlyList<AlertedPlaces> Places { get; init; }

    /// <summary>What this bulletin changed since the one before. Null when that is not known, or no alert concerns the office.</summary>
    public required string? WhatChanged { get; init; }

    /// <summary>The zones here whose level this bulletin began, changed or ended.</summary>
    public required IReadOnlyDictionary<ZoneId, Change> ChangedZones { get; init; }

    /// <summary>The soonest first.</summary>
    public required IReadOnlyList<SiteWave> Waves { get; init; }

    /// <summary>When the hazard begins, where a standing alert has one time for its whole area and none for a site here.</summary>
    public required DateTimeOffset? Onset { get; init; }

    /// <summary>The counties under a standing alert that no working transmitter serves.</summary>
    public required IReadOnlyList<County> Unreached { get; init; }

    /// <summary>Of every office.</summary>
    public required IReadOnlyList<ZoneAlert> Alerts { get; init; }

    public required Quake? Quake { get; init; }

    /// <summary>The bulletin may set an alert here in zones that are not known.</summary>
    public required bool IsIncomplete { get; init; }

    /// <summary>A map with nothing shaded would say that the coast is safe, so there is none unless that is known.</summary>
    public required bool HasMap { get; init; }

    public bool AlertStands => Places.Any(places => !places.Group.IsCancelled);

    /// <summary>What the map shows, for someone who cannot see it.</summary>
    public string Description
    {
        get
        {
            List<string> sentences = [$"Map of the coast of the {Office.SpokenName} office."];
            if (Mark is not null)
            {
                sentences.Add($"{Mark}.");
            }

            sentences.AddRange(Places.Select(places => $"{places.Title}: {places.Names}."));
            if (Waves.FirstOrDefault(wave => wave.Arrival is not null) is { Arrival: { } arrival } first)
            {
                sentences.Add($"The first wave is due at {first.Site.Name} at {Clock(arrival)} {TimeZoneAt(arrival)}.");
            }

            if (Unreached.Count > 0)
            {
                sentences.Add($"No working transmitter reaches {Words.List(Unreached.Select(county => county.FullName), "or")}.");
            }

            return string.Join(' ', sentences);
        }
    }

    public Overview AsTrial() => this with { Mark = "Trial only" };

    /// <summary>"11:20", in the office's time zone.</summary>
    public string Clock(DateTimeOffset time) => $"{Instant.FromDateTimeOffset(time).InZone(Office.TimeZone).ToDateTimeOffset():HH:mm}";

    public string TimeZoneAt(DateTimeOffset time) => Office.TimeZone.GetZoneInterval(Instant.FromDateTimeOffset(time)).Name;
}

/// <summary>The places at one level, or where it is cancelled.</summary>
internal sealed record AlertedPlaces(ScriptGroup Group, string Names, IReadOnlyList<Zone> Zones)
{
    public string Title => $"{Words.Capitalise(Group.Level.Word())}{Words.If(Group.IsCancelled, " cancelled")}";
}
