# The warning centers' break points in coast order, each with the zones between it and the next. A zone named here is coastal.
# Source: the National Tsunami Warning Center's break points and the zone lists of its public bulletins.
# Zones that no such bulletin lists, and the split between stretches, are model-labelled from the zones' names and places.
format: 1
oceans:
  pacific:
    - from: The Cal./Mexico Border
      also: [California/Mexico Border, Mexican Border]
      zones: [CAZ043]
    - from: Orange/San Diego Line
      in: California
      zones: [CAZ040, CAZ041, CAZ042, CAZ087, CAZ354, CAZ362, CAZ366, CAZ367, CAZ552]
    - from: Rincon Point
      in: California
      zones: [CAZ039, CAZ349, CAZ350, CAZ549, CAZ550]
    - from: Point Conception
      in: California
      also: [Point Concepcion]
      zones: [CAZ034, CAZ035, CAZ340, CAZ346]
    - from: Ragged Point
      in: California
      zones: [CAZ529, CAZ530]
    - from: Davenport
      in: California
      zones: [CAZ006, CAZ505, CAZ506, CAZ508, CAZ509, PZZ530, PZZ531]
    - from: Gualala River
      in: California
      also: [Gualala Point]
      zones: [CAZ002, CAZ109]
    - from: Mendo/Hum County Line
      in: California
      also: [Mendocino/Humboldt Line]
      zones: [CAZ001, CAZ104]
    - from: Cape Mendocino
      in: California
      zones: [CAZ001, CAZ103]
    - from: Humboldt/Del Norte Line
      in: California
      zones: [CAZ001, CAZ101]
    - from: The Oregon/Cal. Border
      also: [Oregon/California Border, California/Oregon Border]
      zones: [ORZ021, ORZ022]
    - from: Douglas/Lane Line
      in: Oregon
      zones: [ORZ002, ORZ103]
    - from: Cascade Head
      in: Oregon
      zones: [ORZ001, ORZ101, ORZ102]
    - from: The Oregon/Wash. Border
      also: [Oregon/Washington Border, Washington/Oregon Border]
      zones: [WAZ001, WAZ021, WAZ201, WAZ310, WAZ311, WAZ312, WAZ313, WAZ315, WAZ316, WAZ317, WAZ321, WAZ322, WAZ323,
        WAZ324, WAZ325, WAZ326, WAZ330, WAZ331, WAZ333, WAZ503, WAZ506, WAZ507, WAZ508, WAZ509, WAZ510, WAZ511, WAZ514,
        WAZ515, WAZ516, WAZ517]
    - from: The Wash./BC Border
      also: [Washington/British Columbia Border, Washington/BC Border]
    - from: The North Tip of Vancouver Island
      in: British Columbia
      also: [North Vancouver Island]
    - from: The BC/Alaska Border
      also: [Alaska/British Columbia Border, British Columbia/Alaska Border]
      zones: [AKZ328, AKZ329, AKZ330, AKZ331, AKZ332, AKZ026, AKZ027, AKZ028, AKZ029]
    - from: Cape Decision
      in: Alaska
      zones: [AKZ323, AKZ324, AKZ326, AKZ327, AKZ023, AKZ024, AKZ026]
    - from: Salisbury Sound
      in: Alaska
      zones: [AKZ318, AKZ319, AKZ320, AKZ321, AKZ322, AKZ325, AKZ018, AKZ019, AKZ020, AKZ021, AKZ022, AKZ025]
    - from: Cape Fairweather
      in: Alaska
      zones: [AKZ317, AKZ017]
    - from: Cape Suckling
      in: Alaska
      zones: [AKZ731, AKZ735, AKZ131, AKZ135]
    - from: Hinchinbrook Entrance
      in: Alaska
      zones: [AKZ725, AKZ728, AKZ125]
    - from: Kennedy Entrance
      in: Alaska
      zones: [AKZ721, AKZ722, AKZ723, AKZ729, AKZ771, AKZ772, AKZ773, AKZ121, AKZ171]
    - from: Chignik Bay
      in: Alaska
      zones: [AKZ781, AKZ181]
    - from: Unimak Pass
      in: Alaska
      zones: [AKZ785, AKZ185]
    - from: Samalga Pass
      in: Alaska
      zones: [AKZ787, AKZ795, AKZ187, AKZ195]
    - from: Amchitka Pass
      in: Alaska
      zones: [AKZ791, AKZ191]
    - from: Attu
      in: Alaska
  atlantic:
    - from: Brownsville
      in: Texas
      zones: [TXZ256, TXZ257, TXZ351, TXZ354, TXZ355, TXZ451, TXZ454, TXZ455, GMZ130, GMZ132, GMZ135, GMZ150, GMZ155]
    - from: Baffin Bay
      in: Texas
      zones: [TXZ245, TXZ342, TXZ343, TXZ344, TXZ345, TXZ346, TXZ347, TXZ442, TXZ443, TXZ447, GMZ230, GMZ231, GMZ232,
        GMZ235, GMZ236, GMZ237, GMZ250, GMZ255]
    - from: Port O'Connor
      in: Texas
      zones: [TXZ214, TXZ313, TXZ336, TXZ337, TXZ338, TXZ436, TXZ437, TXZ438, TXZ439, GMZ330, GMZ335, GMZ350, GMZ355]
    - from: High Island
      in: Texas
      zones: [TXZ215, TXZ216, TXZ615, TXZ616, LAZ052, LAZ053, LAZ054, LAZ073, LAZ074, LAZ252, LAZ253, LAZ254, GMZ450,
        GMZ452, GMZ455]
    - from: Morgan City
      in: Louisiana
      zones: [LAZ040, LAZ062, LAZ064, LAZ066, LAZ067, LAZ068, LAZ069, LAZ070, LAZ076, LAZ078, LAZ091, LAZ093, LAZ095,
        LAZ097, MSZ080, MSZ081, MSZ082, MSZ086, MSZ087, MSZ088, GMZ532, GMZ534, GMZ536, GMZ538, GMZ550, GMZ552, GMZ555,
        GMZ557]
    - from: The Miss./Alabama Border
      also: [Mississippi/Alabama Border]
      zones: [ALZ263, ALZ264, ALZ265, ALZ266, FLZ202, FLZ204, FLZ206, GMZ630, GMZ631, GMZ632, GMZ633, GMZ634, GMZ635,
        GMZ636, GMZ650, GMZ655]
    - from: Destin
      in: Florida
      zones: [FLZ108, FLZ112, FLZ114, FLZ115, FLZ118, FLZ127, FLZ128, FLZ134, GMZ730, GMZ735, GMZ750, GMZ751, GMZ752,
        GMZ755, GMZ765]
    - from: Suwannee River
      in: Florida
      zones: [FLZ050, FLZ139, FLZ142, FLZ148, FLZ149, FLZ249, FLZ151, FLZ155, FLZ160, FLZ162, FLZ165, GMZ830, GMZ836,
        GMZ850, GMZ853, GMZ856]
    - from: Bonita Beach
      in: Florida
      zones: [FLZ069, FLZ075, GMZ656, GMZ657]
    - from: Flamingo
      in: Florida
      zones: [FLZ076, FLZ077, FLZ078, FLZ174, GMZ031, GMZ032, GMZ034, GMZ035, GMZ042, GMZ043, GMZ044, GMZ052, GMZ053,
        GMZ054, GMZ055]
    - from: Ocean Reef
      in: Florida
      zones: [FLZ168, FLZ172, FLZ173, AMZ630, AMZ650, AMZ651]
    - from: Jupiter Inlet
      in: Florida
      zones: [FLZ047, FLZ054, FLZ059, FLZ064, FLZ141, FLZ147, FLZ154, FLZ159, FLZ164, FLZ347, FLZ447, FLZ647, FLZ747,
        AMZ550, AMZ552, AMZ555]
    - from: Flagler Beach
      in: Florida
      zones: [FLZ033, FLZ124, FLZ125, FLZ133, FLZ138, FLZ233, FLZ333, GAZ154, GAZ166, AMZ450, AMZ452, AMZ454]
    - from: Altamaha Sound
      in: Georgia
      zones: [GAZ117, GAZ119, GAZ139, GAZ141, GAZ217, GAZ219, GAZ239, GAZ241, SCZ048, SCZ049, SCZ050, SCZ051, SCZ052,
        SCZ148, SCZ149, SCZ150, SCZ151, SCZ152, AMZ330, AMZ350, AMZ352, AMZ354]
    - from: South Santee River
      in: South Carolina
      zones: [SCZ054, SCZ056, NCZ097, NCZ106, NCZ108, NCZ110, AMZ250, AMZ252, AMZ254, AMZ256]
    - from: Surf City
      in: North Carolina
      zones: [NCZ045, NCZ046, NCZ047, NCZ080, NCZ081, NCZ094, NCZ095, NCZ098, NCZ103, NCZ104, NCZ195, NCZ196, NCZ199,
        NCZ203, NCZ204, NCZ205, AMZ130, AMZ131, AMZ135, AMZ136, AMZ137, AMZ150, AMZ152, AMZ154, AMZ156, AMZ158, AMZ230,
        AMZ231]
    - from: Duck
      in: North Carolina
      also: [Currituck Beach Lighthouse]
      zones: [NCZ015, NCZ016, NCZ017, NCZ030, NCZ031, NCZ032, NCZ102, VAZ084, VAZ086, VAZ091, VAZ094, VAZ095, VAZ098,
        VAZ523, VAZ524, VAZ525, VAZ530, VAZ531, ANZ631, ANZ632, ANZ633, ANZ634, ANZ635, ANZ636, ANZ637, ANZ638, ANZ656,
        ANZ658]
    - from: New Point Comfort
      in: Virginia
      zones: [VAZ099, VAZ100, MDZ025, DEZ003, DEZ004, ANZ455, ANZ650, ANZ652, ANZ654]
    - from: Cape Henlopen
      in: Delaware
      zones: [DEZ002, NJZ013, NJZ014, NJZ021, NJZ023, NJZ024, NJZ025, NJZ026, ANZ430, ANZ431, ANZ450, ANZ451, ANZ452,
        ANZ453, ANZ454]
    - from: Sandy Hook
      in: New Jersey
      zones: [NJZ006, NJZ012, NJZ106, NJZ108, NYZ071, NYZ072, NYZ073, NYZ074, NYZ075, NYZ078, NYZ079, NYZ080, NYZ081,
        NYZ176, NYZ177, NYZ178, NYZ179, CTZ009, CTZ010, CTZ011, CTZ012, ANZ330, ANZ331, ANZ332, ANZ335, ANZ338, ANZ340,
        ANZ345, ANZ350, ANZ353, ANZ355]
    - from: Watch Hill
      in: Rhode Island
      zones: [RIZ002, RIZ004, RIZ005, RIZ006, RIZ007, RIZ008, MAZ007, MAZ015, MAZ016, MAZ019, MAZ020, MAZ021, MAZ022, MAZ023,
        MAZ024, ANZ230, ANZ231, ANZ232, ANZ233, ANZ234, ANZ235, ANZ236, ANZ237, ANZ250, ANZ251, ANZ254, ANZ255, ANZ256]
    - from: Merrimack River
      in: Massachusetts
      zones: [NHZ014, MEZ022, MEZ023, MEZ024, MEZ025, MEZ026, MEZ027, MEZ028, ANZ150, ANZ151, ANZ152, ANZ153, ANZ154]
    - from: Stonington
      in: Maine
      zones: [MEZ029, MEZ030, ANZ050, ANZ051, ANZ052]
    - from: The US/Canada Border
      also: [Maine/Canada Border, United States/Canada Border]
    - from: Chezzetcook Inlet
      in: Nova Scotia
      also: [Chezzetcook]
    - from: Cape Ray
      in: Newfoundland
    - from: Boat Harbour
      in: Newfoundland
    - from: Cape Chidley
      in: Labrador
# Coasts that have no break points.
islands: [PRZ001, PRZ002, PRZ003, PRZ005, PRZ007, PRZ008, PRZ010, PRZ011, PRZ012, PRZ013, VIZ001, VIZ002, AMZ712,
  AMZ715, AMZ716, AMZ725, AMZ726, AMZ735, AMZ742, AMZ745,
  HIZ001, HIZ002, HIZ003, HIZ005, HIZ006, HIZ007, HIZ008, HIZ009, HIZ012, HIZ013, HIZ014, HIZ016, HIZ017, HIZ018, HIZ019, HIZ020, HIZ021,
  HIZ023, HIZ024, HIZ025, HIZ026, HIZ029, HIZ030, HIZ031, HIZ032, HIZ033, HIZ034, HIZ035, HIZ037, HIZ038, HIZ039, HIZ040, HIZ041, HIZ042,
  HIZ043, HIZ044, HIZ045, HIZ046, HIZ047, HIZ048, HIZ049, HIZ050, HIZ051, HIZ052, HIZ053, HIZ054, GUZ001, GUZ002, GUZ003, GUZ004, MPZ001,
  MPZ002, MPZ003, ASZ001, ASZ002, ASZ003]
