# Washington. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  WAZ001: {office: SEW, counties: [053055], name: San Juan County}
  WAZ201: {office: PQR, counties: [053049], name: South Washington Coast}
  WAZ202: {office: PQR, counties: [053049, 053069], name: Willapa and Wahkiakum Lowlands}
  WAZ203: {office: PQR, counties: [053015, 053049, 053069], name: Willapa Hills}
  WAZ204: {office: PQR, counties: [053015], name: Cowlitz County Lowlands}
  WAZ205: {office: PQR, counties: [053011], name: North Clark County Lowlands}
  WAZ206: {office: PQR, counties: [053011], name: Inner Vancouver Metro}
  WAZ207: {office: PQR, counties: [053011], name: East Clark County Lowlands}
  WAZ208: {office: PQR, counties: [053011, 053015, 053059], name: South Washington Cascade Foothills}
  WAZ209: {office: PQR, counties: [053059], name: West Columbia River Gorge - SR 14}
  WAZ210: {office: PQR, counties: [053059], name: Central Columbia River Gorge - SR 14}
  WAZ211: {office: PQR, counties: [053011, 053015, 053059], name: South Washington Cascades}
  WAZ301: {office: SEW, counties: [053057, 053073], name: Cascades of Whatcom and Skagit Counties}
  WAZ302: {office: SEW, counties: [053033, 053061], name: Cascades of Snohomish and Northern King Counties}
  WAZ303: {office: SEW, counties: [053033], name: Cascades of Southern King County}
  WAZ304: {office: SEW, counties: [053041, 053053], name: Cascades of Pierce and Lewis Counties}
  WAZ305: {office: SEW, counties: [053057, 053061, 053073], name: Foothills and Valleys of the North Cascades}
  WAZ306: {office: SEW, counties: [053033, 053061], name: Foothills and Valleys of Snohomish and Northern King Counties}
  WAZ307: {office: SEW, counties: [053033], name: Foothills and Valleys of Central King County}
  WAZ308: {office: SEW, counties: [053033, 053053], name: Foothills and Valleys of Pierce and Southern King Counties}
  WAZ309: {office: SEW, counties: [053041, 053067], name: Foothills and Valleys of Thurston and Lewis Counties}
  WAZ310: {office: SEW, counties: [053073], name: Lowlands of Western Whatcom County}
  WAZ311: {office: SEW, counties: [053057, 053061], name: Lowlands of Western Skagit and Northwestern Snohomish Counties}
  WAZ312: {office: SEW, counties: [053061], name: Downtown Everett / Marysville Area}
  WAZ313: {office: SEW, counties: [053033, 053061], name: Shoreline / Lynnwood / South Everett Area}
  WAZ314: {office: SEW, counties: [053033], name: Eastside}
  WAZ315: {office: SEW, counties: [053033], name: City of Seattle}
  WAZ316: {office: SEW, counties: [053033, 053053], name: Lowlands of Pierce and Southern King Counties}
  WAZ317: {office: SEW, counties: [053045, 053067], name: Olympia and Southern Puget Sound}
  WAZ318: {office: SEW, counties: [053041, 053067], name: Lowlands of Lewis and Southern Thurston Counties}
  WAZ319: {office: SEW, counties: [053027, 053045], name: Middle Chehalis River Valley}
  WAZ320: {office: SEW, counties: [053027, 053041, 053045, 053067], name: Willapa and Black Hills}
  WAZ321: {office: SEW, counties: [053045], name: Southern Hood Canal}
  WAZ322: {office: SEW, counties: [053031, 053035], name: Northern Hood Canal}
  WAZ323: {office: SEW, counties: [053035], name: Eastern Kitsap County}
  WAZ324: {office: SEW, counties: [053031], name: Port Townsend Area}
  WAZ325: {office: SEW, counties: [053009], name: Eastern Strait of Juan de Fuca}
  WAZ326: {office: SEW, counties: [053009], name: Western Strait of Juan de Fuca}
  WAZ327: {office: SEW, counties: [053009], name: Lake Crescent Area Including US 101}
  WAZ328: {office: SEW, counties: [053009, 053027, 053031, 053045], name: Olympics}
  WAZ329: {office: SEW, counties: [053009, 053027, 053031, 053045], name: Foothills of the Western and Southern Olympic Peninsula}
  WAZ330: {office: SEW, counties: [053009, 053031], name: Northern Washington Coast}
  WAZ331: {office: SEW, counties: [053027], name: Grays Harbor County Coast}
  WAZ332: {office: SEW, counties: [053027], name: Lower Chehalis River Valley}
  WAZ333: {office: SEW, counties: [053029], name: Island County}
retired:
  WAZ019: {office: PQR, counties: [053015, 053059], name: South Washington Cascades}
  WAZ020: {office: PQR, counties: [053015, 053049, 053069], name: Willapa Hills}
  WAZ021: {office: PQR, counties: [053049, 053069], name: South Washington Coast}
  WAZ022: {office: PQR, counties: [053015, 053069], name: Lower Columbia and I - 5 Corridor in Cowlitz County}
  WAZ023: {office: PQR, counties: [053011, 053059], name: Western Columbia River Gorge}
  WAZ039: {office: PQR, counties: [053011], name: Greater Vancouver Area}
  WAZ040: {office: PQR, counties: [053011, 053015, 053059], name: South Washington Cascade Foothills}
  WAZ045: {office: PQR, counties: [053011, 053059], name: Western Columbia River Gorge}
  WAZ046: {office: PQR, counties: [053059], name: Central Columbia River Gorge}
  WAZ503: {office: SEW, counties: [053073], name: Western Whatcom County}
  WAZ504: {office: SEW, counties: [053041, 053067], name: Southwest Interior}
  WAZ505: {office: SEW, counties: [053033, 053053, 053061], name: East Puget Sound Lowlands}
  WAZ506: {office: SEW, counties: [053057], name: Western Skagit County}
  WAZ507: {office: SEW, counties: [053035, 053061], name: Everett and Vicinity}
  WAZ508: {office: SEW, counties: [053033, 053035], name: Seattle/Bremerton Area}
  WAZ509: {office: SEW, counties: [053053], name: Tacoma Area}
  WAZ510: {office: SEW, counties: [053029, 053031], name: Admiralty Inlet Area}
  WAZ511: {office: SEW, counties: [053031, 053035, 053045], name: Hood Canal Area}
  WAZ512: {office: SEW, counties: [053027, 053045], name: Lower Chehalis Valley Area}
  WAZ513: {office: SEW, counties: [053009, 053027, 053031, 053045], name: Olympics}
  WAZ514: {office: SEW, counties: [053009], name: Eastern Strait of Juan de Fuca}
  WAZ515: {office: SEW, counties: [053009], name: Western Strait of Juan De Fuca}
  WAZ516: {office: SEW, counties: [053009, 053031], name: North Coast}
  WAZ517: {office: SEW, counties: [053027], name: Central Coast}
  WAZ518: {office: SEW, counties: [053057, 053061, 053073], name: West Slopes Northern Cascades and Passes}
  WAZ519: {office: SEW, counties: [053033, 053041, 053053], name: West Slopes Central Cascades and Passes}
  WAZ555: {office: SEW, counties: [053033, 053053, 053061], name: East Puget Sound Lowlands}
  WAZ556: {office: SEW, counties: [053033, 053061], name: Bellevue and Vicinity}
  WAZ558: {office: SEW, counties: [053033], name: Seattle and Vicinity}
  WAZ559: {office: SEW, counties: [053035], name: Bremerton and Vicinity}
  WAZ567: {office: SEW, counties: [053057, 053073], name: West Slopes North Cascades and Passes}
  WAZ568: {office: SEW, counties: [053033, 053061], name: West Slopes North Central Cascdes}
  WAZ569: {office: SEW, counties: [053041, 053053], name: West Slopes South Central Cascades and Passes}
counties:
  053009: Clallam
  053011: Clark
  053015: Cowlitz
  053027: Grays Harbor
  053029: Island
  053031: Jefferson
  053033: King
  053035: Kitsap
  053041: Lewis
  053045: Mason
  053049: Pacific
  053053: Pierce
  053055: San Juan
  053057: Skagit
  053059: Skamania
  053061: Snohomish
  053067: Thurston
  053069: Wahkiakum
  053073: Whatcom
