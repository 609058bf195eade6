# Atlantic waters north of Currituck Beach Light. Source: the NWS marine zone list (public domain).
format: 1
kind: waters
zones:
  ANZ050: {office: CAR, counties: [073050], name: "Coastal Waters from Eastport, ME to Schoodic Point, ME out 25 NM"}
  ANZ051: {office: CAR, counties: [073051], name: "Coastal Waters from Schoodic Point, ME to Stonington, ME out 25 NM"}
  ANZ052: {office: CAR, counties: [073052], name: "Intra Coastal Waters from Schoodic Point, ME to Stonington, ME"}
  ANZ070: {office: CAR, counties: [073070], name: "Waters from Eastport ME to Schoodic Point, ME from 25 to 40 nm"}
  ANZ071: {office: CAR, counties: [073071], name: "Waters from Schoodic Point, ME to Stonington ME from 25 to 40 nm"}
  ANZ150: {office: GYX, counties: [073150], name: "Coastal Waters from Stonington, ME to Port Clyde, ME out 25 NM"}
  ANZ151: {office: GYX, counties: [073151], name: Penobscot Bay}
  ANZ152: {office: GYX, counties: [073152], name: "Coastal Waters from Port Clyde, ME to Cape Elizabeth, ME out 25 NM"}
  ANZ153: {office: GYX, counties: [073153], name: Casco Bay}
  ANZ154: {office: GYX, counties: [073154], name: "Coastal Waters from Cape Elizabeth, ME to Merrimack River, MA out 25 NM"}
  ANZ170: {office: GYX, counties: [073170], name: Waters from Stonington ME to Port Clyde ME from 25 to 40 nm}
  ANZ172: {office: GYX, counties: [073172], name: Waters from Port Clyde ME to Cape Elizabeth ME from 25 to 40 nm}
  ANZ174: {office: GYX, counties: [073174], name: Waters from Cape Elizabeth ME to Merrimack River MA from 25 to 40 nm}
  ANZ230: {office: BOX, counties: [073230], name: Boston Harbor}
  ANZ231: {office: BOX, counties: [073231], name: Cape Cod Bay}
  ANZ232: {office: BOX, counties: [073232], name: Nantucket Sound}
  ANZ233: {office: BOX, counties: [073233], name: Vineyard Sound}
  ANZ234: {office: BOX, counties: [073234], name: Buzzards Bay}
  ANZ235: {office: BOX, counties: [073235], name: Rhode Island Sound}
  ANZ236: {office: BOX, counties: [073236], name: Narragansett Bay}
  ANZ237: {office: BOX, counties: [073237], name: Block Island Sound}
  ANZ250: {office: BOX, counties: [073250], name: Coastal waters east of Ipswich Bay and the Stellwagen Bank National Marine Sanctuary}
  ANZ251: {office: BOX, counties: [073251], name: Massachusetts Bay and Ipswich Bay}
  ANZ254: {office: BOX, counties: [073254], name: Coastal waters from Provincetown MA to Chatham MA to Nantucket MA out 20 nm}
  ANZ255: {office: BOX, counties: [073255], name: Coastal Waters extending out to 25 nm South of Marthas Vineyard and Nantucket}
  ANZ256: {office: BOX, counties: [073256], name: Coastal Waters from Montauk NY to Marthas Vineyard extending out to 20 nm South of Block Island}
  ANZ270: {office: BOX, counties: [073270], name: Ocean Waters from the Merrimack River to Plymouth from 40 to 60 NM offshore}
  ANZ271: {office: BOX, counties: [073271], name: Ocean Waters from Provincetown to Nantucket from 20 to 35 NM offshore}
  ANZ272: {office: BOX, counties: [073272], name: Ocean Waters from Marthas Vineyard to Nantucket from 25 to 45 NM offshore}
  ANZ273: {office: BOX, counties: [073273], name: Ocean Waters from Montauk NY to Marthas Vineyard from 25 to 40 NM offshore}
  ANZ331: {office: OKX, counties: [073331], name: Long Island Sound East of New Haven CT/Port Jefferson NY to the Mouth of the Connecticut River}
  ANZ332: {office: OKX, counties: [073332], name: Long Island Sound East of the Mouth of the Connecticut River}
  ANZ335: {office: OKX, counties: [073335], name: Long Island Sound West of New Haven CT/Port Jefferson NY}
  ANZ338: {office: OKX, counties: [073338], name: New York Harbor}
  ANZ340: {office: OKX, counties: [073340], name: Peconic and Gardiners Bays}
  ANZ345: {office: OKX, counties: [073345], name: South Shore Bays from Jones Inlet through Shinnecock Bay}
  ANZ350: {office: OKX, counties: [073350], name: Moriches Inlet NY to Montauk Point NY out 20 nm}
  ANZ353: {office: OKX, counties: [073353], name: Fire Island Inlet NY to Moriches Inlet NY out 20 nm}
  ANZ355: {office: OKX, counties: [073355], name: Sandy Hook NJ to Fire Island Inlet NY out 20 nm}
  ANZ370: {office: OKX, counties: [073370], name: Waters from Moriches Inlet NY to Montauk Point NY from 20 to 40 NM}
  ANZ373: {office: OKX, counties: [073373], name: Waters from Fire Island Inlet NY to Moriches Inlet NY from 20 to 40 NM}
  ANZ375: {office: OKX, counties: [073375], name: Waters from Sandy Hook NJ to Fire Island Inlet out 20 to 40 nm}
  ANZ430: {office: PHI, counties: [073430], name: Delaware Bay waters north of East Point NJ to Slaughter Beach DE}
  ANZ431: {office: PHI, counties: [073431], name: Delaware Bay waters south of East Point NJ to Slaughter Beach DE}
  ANZ450: {office: PHI, counties: [073450], name: Coastal waters from Sandy Hook to Manasquan Inlet NJ out 20 nm}
  ANZ451: {office: PHI, counties: [073451], name: Coastal waters from Manasquan Inlet to Little Egg Inlet NJ out 20 nm}
  ANZ452: {office: PHI, counties: [073452], name: Coastal waters from Little Egg Inlet to Great Egg Inlet NJ out 20 nm}
  ANZ453: {office: PHI, counties: [073453], name: Coastal waters from Great Egg Inlet to Cape May NJ out 20 nm}
  ANZ454: {office: PHI, counties: [073454], name: Coastal waters from Cape May NJ to Cape Henlopen DE out 20 nm}
  ANZ455: {office: PHI, counties: [073455], name: Coastal waters from Cape Henlopen to Fenwick Island DE out 20 nm}
  ANZ470: {office: PHI, counties: [073470], name: Waters from Sandy Hook NJ to Manasquan Inlet NJ out 20 to 40 nm}
  ANZ471: {office: PHI, counties: [073471], name: Waters from Manasquan Inlet NJ to Little Egg Inlet NJ out 20 to 40 nm}
  ANZ472: {office: PHI, counties: [073472], name: Waters from Little Egg Inlet NJ to Great Egg Inlet NJ out 20 to 40 nm from 20 to 40 NM}
  ANZ473: {office: PHI, counties: [073473], name: Waters from Great Egg Inlet NJ to Cape May NJ out 20 to 40 nm}
  ANZ475: {office: PHI, counties: [073475], name: Waters from Cape May NJ to Fenwick Island DE out 20 to 40 nm}
  ANZ530: {office: LWX, counties: [073530], name: Chesapeake Bay north of Pooles Island MD}
  ANZ531: {office: LWX, counties: [073531], name: Chesapeake Bay from Pooles Island to Sandy Point MD}
  ANZ532: {office: LWX, counties: [073532], name: Chesapeake Bay from Sandy Point to North Beach MD}
  ANZ533: {office: LWX, counties: [073533], name: Chesapeake Bay from North Beach to Drum Point MD}
  ANZ534: {office: LWX, counties: [073534], name: Chesapeake Bay from Drum Point MD to Smith Point VA}
  ANZ535: {office: LWX, counties: [073535], name: Tidal Potomac from Key Bridge to Indian Head MD}
  ANZ536: {office: LWX, counties: [073536], name: Tidal Potomac from Indian Head to Cobb Island MD}
  ANZ537: {office: LWX, counties: [073537], name: Tidal Potomac from Cobb Island MD to Smith Point VA}
  ANZ538: {office: LWX, counties: [073538], name: Patapsco River including Baltimore Harbor}
  ANZ539: {office: LWX, counties: [073539], name: Chester River to Queenstown MD}
  ANZ540: {office: LWX, counties: [073540], name: Eastern Bay}
  ANZ541: {office: LWX, counties: [073541], name: Choptank River to Cambridge MD and the Little Choptank River}
  ANZ542: {office: LWX, counties: [073542], name: Patuxent River to Broomes Island MD}
  ANZ543: {office: LWX, counties: [073543], name: Tangier Sound and the inland waters surrounding Bloodsworth Island}
  ANZ630: {office: AKQ, counties: [073630], name: Chesapeake Bay from Smith Point to Windmill Point VA}
  ANZ631: {office: AKQ, counties: [073631], name: Chesapeake Bay from Windmill Point to New Point Comfort VA}
  ANZ632: {office: AKQ, counties: [073632], name: Chesapeake Bay from New Point Comfort to Little Creek VA}
  ANZ633: {office: AKQ, counties: [073633], name: Currituck Sound}
  ANZ634: {office: AKQ, counties: [073634], name: Chesapeake Bay from Little Creek VA to Cape Henry VA including the Chesapeake Bay Bridge Tunnel}
  ANZ635: {office: AKQ, counties: [073635], name: Rappahannock River from Urbanna to Windmill Point}
  ANZ636: {office: AKQ, counties: [073636], name: York River}
  ANZ637: {office: AKQ, counties: [073637], name: James River from Jamestown to the James River Bridge}
  ANZ638: {office: AKQ, counties: [073638], name: James River from James River Bridge to Hampton Roads Bridge-Tunnel}
  ANZ650: {office: AKQ, counties: [073650], name: Coastal waters from Fenwick Island DE to Chincoteague VA out 20 nm}
  ANZ652: {office: AKQ, counties: [073652], name: Coastal waters from Chincoteague to Parramore Island VA out 20 nm}
  ANZ654: {office: AKQ, counties: [073654], name: Coastal waters from Parramore Island to Cape Charles Light VA out 20 nm}
  ANZ656: {office: AKQ, counties: [073656], name: Coastal Waters from Cape Charles Light to Virginia-North Carolina border out to 20 nm}
  ANZ658: {office: AKQ, counties: [073658], name: Coastal waters from NC VA border to Currituck Beach Light NC out 20 nm}
  ANZ670: {office: AKQ, counties: [073670], name: Waters from Fenwick Island DE to Chintoteague VA from 20 to 40 nm}
  ANZ672: {office: AKQ, counties: [073672], name: Waters from Chincoteague VA to Parramore Island VA from 20 to 40 nm}
  ANZ674: {office: AKQ, counties: [073674], name: Waters from Parramore Island VA to Cape Charles Light VA from 20 to 40 nm}
  ANZ676: {office: AKQ, counties: [073676], name: Waters from Cape Charles Light to Virginia - North Carolina Border from 20 to 40 nm}
  ANZ678: {office: AKQ, counties: [073678], name: Waters from NC VA border to Currituck Beach Light NC from 20 to 40 nm}
retired:
  ANZ330: {office: OKX, counties: [073330], name: Former marine zone ANZ330}
