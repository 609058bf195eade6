# The zone of each forecast point and tide gauge. A script gives a site only while its zone is under that alert.
# Model-labelled from the sites' coordinates and the NWS zone outlines, and compared with the National Tsunami Warning Center's table.
format: 1
sites:
  Alabama:
    Coast Guard Station Mobile: {zone: ALZ263, also: [Us Coast Guard]}
    Dauphin Island: ALZ266
    Mobile: {zone: ALZ263, also: [Mobil]}
    Mobile Bay: ALZ263
    Weeks Bay: ALZ266
  California:
    Alameda: CAZ508
    Alviso: CAZ508
    Arena Cove: CAZ109
    Avalon: CAZ087
    Ballast Point: CAZ043
    Bodega Bay: CAZ505
    Bolinas: CAZ505
    Bolinas Lagoon: CAZ505
    Carmel: CAZ530
    Carpinteria: CAZ350
    Channel Islands Harbor: CAZ354
    Coronado: {zone: CAZ043, also: [K Pier, Nas Coronado]}
    Crescent City: CAZ101
    Dana Point: CAZ552
    Diablo Canyon: CAZ340
    Elk: CAZ109
    Encinitas: CAZ043
    Eureka: CAZ103
    Fort Bragg: CAZ109
    Gaviota: CAZ349
    Goleta: CAZ350
    Half Moon Bay: CAZ509
    Humboldt Bay: CAZ103
    Huntington Beach: CAZ552
    Klamath River Mouth: CAZ101
    La Jolla: CAZ043
    Laguna Beach: CAZ552
    Lions Head: CAZ346
    Los Angeles: CAZ366
    Los Angeles Harbor: CAZ366
    Lost Coast Shoreline: CAZ104
    Malibu: CAZ362
    Mare Island: CAZ506
    Martinez Amoro Pier: CAZ508
    Mattole River: CAZ104
    Mendocino: CAZ109
    Middle Harbor: CAZ366
    Mission Bay: CAZ043
    Monterey: CAZ530
    Monterey Harbor: CAZ530
    Morro Bay: CAZ340
    Moss Landing: CAZ530
    Naval Station: CAZ043
    Newport Beach: CAZ552
    North Imperial Beach: CAZ043
    North Island: CAZ043
    North San Clemente Island: CAZ087
    North Spit: {zone: CAZ103, also: [North Spit Humboldt]}
    North Spit Coast: CAZ103
    Oakland Outer Harbor: CAZ508
    Ocean Beach: CAZ006
    Oceanside: CAZ043
    Oil Platform Harvest: CAZ349
    Pacifica: CAZ509
    Pismo Beach: CAZ340
    Platform Harvest: CAZ349
    Point Loma: CAZ043
    Point Reyes: CAZ505
    Point Reyes Beach: CAZ505
    Point Sur: CAZ530
    Port Chicago: CAZ508
    Port Hueneme: CAZ354
    Port San Luis: CAZ340
    Port Sonoma Marina: CAZ506
    Redondo Beach: CAZ366
    Redwood City: CAZ508
    Richmond: CAZ508
    Rio Del Mar: CAZ529
    Russian River Mouth: CAZ505
    San Carlos: CAZ508
    San Diego: CAZ043
    San Diego Harbor Entrance: {zone: CAZ043, also: [San Diego Harbor Ent.]}
    San Francisco: {zone: CAZ006, also: [Ft Point San Fran]}
    San Pedro: CAZ366
    Santa Barbara: CAZ350
    Santa Cruz: CAZ529
    Santa Cruz Island: CAZ550
    Santa Monica: CAZ366
    Sausalito: CAZ505
    Seal Beach: CAZ552
    South Spit: CAZ103
    Stinson Beach: CAZ505
    Surf: CAZ346
    Ten Mile River Beach: CAZ109
    Trinidad: CAZ103
    Two Harbors: CAZ087
    Two Harbors (West): CAZ087
    Vandenberg: {zone: CAZ349, also: [Vandenberg SFB USA]}
    Ventura: CAZ354
  Connecticut:
    Bridgeport: CTZ009
    New Haven: CTZ010
    New London: CTZ012
  Delaware:
    Brandywine Delaware: DEZ002
    Brandywine Shoal Light: DEZ002
    Delaware City: DEZ001
    Lewes: DEZ004
    Reedy Point: DEZ001
    Ship John Shoal: DEZ002
  District of Columbia:
    Washington: DCZ001
  Florida:
    Apalachicola: FLZ115
    Cedar Key: FLZ139
    Clearwater Beach: FLZ050
    Daytona Beach: {zone: FLZ141, also: [Daytona]}
    Fernandina Beach: {zone: FLZ124, also: [Fernadina Beach]}
    Fort Myers: FLZ265
    Jacksonville Beach: FLZ125
    Key West: FLZ078
    Lake Worth Beach: FLZ168
    Mayport: FLZ125
    Melbourne Beach: FLZ747
    Miami: FLZ173
    Naples: FLZ069
    Old Port Tampa: {zone: FLZ151, also: [Old Port TAMP]}
    Palm Beach: FLZ168
    Panama City: FLZ112
    Panama City Beach: FLZ112
    Pensacola: FLZ202
    Port Canaveral: FLZ447
    Port Manatee: FLZ155
    Port Tampa: FLZ151
    Saint Petersburg: FLZ050
    Trident Pier: FLZ447
    Vaca Key: FLZ077
    Virginia Key: FLZ173
  Georgia:
    Fort Pulaski: GAZ219
    Saint Simons Island: GAZ154
    Savannah: GAZ219
  Louisiana:
    Amerada Pass: LAZ254
    Berwick: LAZ254
    Bulk Terminal: LAZ241
    Calcasieu Pass: LAZ074
    Cameron: LAZ074
    Carrolton: LAZ077
    Cypremort Point: LAZ254
    East Bank 1: LAZ098
    Eugene Island: LAZ097
    Freshwater Canal: LAZ252
    Freshwater Locks: LAZ252
    Grand Isle: LAZ093
    Lake Charles: LAZ241
    New Canal Station: LAZ077
    Pilots Station: {zone: LAZ091, also: [Pilots Station E]}
    Pilottown: LAZ091
    Port Fourchon: {zone: LAZ095, also: [Fort Fourchon]}
    Shell Beach: LAZ070
    West Bank: LAZ100
  Maine:
    Bar Harbor: MEZ029
    Cutler: {zone: MEZ030, also: [Cutler Nas, Cutler Wharf]}
    Eastport: MEZ030
    Portland: MEZ024
    Wells: MEZ023
  Maryland:
    Annapolis: MDZ014
    Baltimore: MDZ011
    Bishops Head: MDZ021
    Cambridge: MDZ021
    Chesapeake City: MDZ008
    Ocean City: MDZ025
    Solomons Island: MDZ018
    Tolchester Beach: MDZ012
  Massachusetts:
    Boston: MAZ015
    Fall River: MAZ020
    Nantucket: MAZ024
    Nantucket Island: MAZ024
    Woods Hole: MAZ022
  Mississippi:
    Biloxi: MSZ087
    Dock E: MSZ088
    Pascagoula: MSZ088
    Waveland: MSZ086
  New Hampshire:
    Fort Point: NHZ014
  New Jersey:
    Atlantic City: NJZ025
    Bergen Point: NJZ006
    Burlington: NJZ019
    Cape May: NJZ024
    Sandy Hook: NJZ014
    Ship John Shoal: NJZ021
    Tacony-Palmyra Bridge: {zone: NJZ019, also: [TaconyPalmyraBrg]}
  New York:
    Bergen Point: NYZ074
    Fire Island Light: NYZ080
    Kings Point: NYZ177
    Manhattan: NYZ072
    Montauk: NYZ081
    The Battery: {zone: NYZ072, also: [Battery The]}
  North Carolina:
    Atlantic Beach: NCZ195
    Beaufort: NCZ196
    Cape Hatteras: NCZ205
    Currituck: NCZ102
    Duck Pier: NCZ203
    Hatteras: NCZ205
    Oregon Inlet: NCZ203
    Wilmington: NCZ107
    Wrightsville Beach: {zone: NCZ108, also: [Wright Beach]}
  Oregon:
    Astoria: ORZ101
    Bastendorf Beach: ORZ021
    Bayocean Peninsula: ORZ102
    Brookings: ORZ022
    Cannon Beach: ORZ101
    Cape Blanco: ORZ021
    Charleston: ORZ021
    Clatsop Spit: ORZ101
    Coos Bay: ORZ021
    Coquille Point: ORZ021
    Depoe Bay: ORZ103
    Empire: ORZ021
    Florence: ORZ103
    Garibaldi: ORZ102
    Gold Beach: ORZ022
    Hammond: ORZ101
    Manzanita: ORZ102
    Necanicum River Mouth: ORZ101
    Neskowin: ORZ102
    Nestucca Bay: ORZ102
    Netarts: ORZ102
    Newport: ORZ103
    Newport Coast: ORZ103
    Oceanside Beach: ORZ102
    Pistol River: ORZ022
    Port Orford: ORZ021
    Rockaway Beach: ORZ102
    Saint Helens: {zone: ORZ108, also: [St Hellen]}
    Seaside: ORZ101
    Seaside City: ORZ101
    Siletz Bay: ORZ103
    Siuslaw River Mouth: ORZ103
    South Beach: ORZ103
    Umpqua River Mouth: ORZ021
    Wauna: ORZ104
    Yachats: ORZ103
    Yaquina John Point: ORZ103
  Pennsylvania:
    Marcus Hook: PAZ070
    Newbold: PAZ106
    Philadelphia: PAZ071
  Puerto Rico:
    Aguadilla: PRZ008
    Arecibo: PRZ005
    Caja de Muertos: PRZ007
    Culebra: {zone: PRZ012, also: [Culebra Is]}
    Fajardo: PRZ002
    Guayanilla: PRZ007
    Magueyes Island: PRZ011
    Mayagüez: PRZ010
    Mona Island: PRZ010
    Peñuelas: PRZ007
    Ponce: PRZ007
    Salinas: PRZ003
    San Juan: {zone: PRZ001, also: [San Juan Coast, San Juan Tg]}
    Vieques: {zone: PRZ013, also: [Vieques Is, Vieques Is. South, Esperanza Vieques, Isabelii Vieques]}
    Yabucoa: PRZ003
  Rhode Island:
    Conimicut Light: RIZ005
    Newport: RIZ007
    Providence: RIZ002
    Prudence Island: RIZ007
    Quonset Point: RIZ006
  South Carolina:
    Charleston: SCZ150
    Myrtle Beach: SCZ054
    Oyster Landing: SCZ056
    Springmaid Pier: SCZ054
  Texas:
    Corpus Christi: TXZ443
    Eagle Point: TXZ338
    Freeport: TXZ337
    Galveston: TXZ438
    Galveston Bay: TXZ439
    Galveston Bay Entrance: TXZ439
    Galveston Pier: TXZ438
    Galveston Pleasure Pier: TXZ438
    Morgans Point: TXZ313
    Port Isabel: TXZ355
    Rockport: TXZ245
    Sabine Pass: TXZ615
    Texas Border: TXZ455
  U.S. Virgin Islands:
    Charlotte Amalie: VIZ001
    Christiansted: VIZ002
    Lameshur Bay: {zone: VIZ001, also: [LameshurBayStJohnVI]}
    Limetree Bay: {zone: VIZ002, also: [Limetree]}
    Saint Croix: VIZ002
  Virginia:
    Chesapeake Bridge: VAZ098
    Chesapeake Channel: VAZ098
    Kiptopeke: VAZ100
    Lewisetta: {zone: VAZ077, also: [Lewisseta]}
    Money Point: VAZ531
    Rudee Inlet: VAZ098
    Sewells Point: VAZ530
    Virginia Beach: VAZ098
    Wachapreague: VAZ099
    Windmill Point: VAZ078
    Yorktown: VAZ523
  Washington:
    Aberdeen: WAZ332
    Anacortes: WAZ311
    Bangor: WAZ322
    Bellingham: WAZ310
    Blaine: WAZ310
    Bremerton: WAZ323
    Cape Disappointment: WAZ201
    Cherry Point: WAZ310
    Eastsound: WAZ001
    Elliott Bay: {zone: WAZ315, also: [Elliot Bay Seattle]}
    Everett: WAZ312
    Friday Harbor: WAZ001
    Gig Harbor: WAZ316
    Hoh: WAZ330
    Hoodsport: WAZ321
    Indian Island: WAZ324
    La Conner: WAZ311
    La Push: WAZ330
    Long Beach: WAZ201
    Longview: WAZ204
    Lynch Cove: WAZ321
    Moclips: WAZ331
    Neah Bay: WAZ330
    Nisqually Delta: WAZ316
    Oak Harbor: WAZ333
    Olympia: WAZ317
    Point Grenville: WAZ331
    Port Angeles: WAZ325
    Port Of Tacoma: WAZ316
    Port Townsend: WAZ324
    Puget Island: WAZ202
    Queets: WAZ330
    Seattle: WAZ315
    Seattle Pier 4: WAZ315
    Shelton: WAZ317
    Skamokawa: WAZ202
    South Bend: WAZ201
    Stanwood: WAZ311
    Tacoma: WAZ316
    Taholah: WAZ331
    Toke Point: {zone: WAZ201, also: [Willapa Bay Toke Pt]}
    Vancouver: WAZ206
    Waatch: WAZ330
    Westport: WAZ331
    Westport South Bay: WAZ331
    Whidbey Island: WAZ333
