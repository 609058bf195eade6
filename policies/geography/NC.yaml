# North Carolina. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  NCZ012: {office: AKQ, counties: [037131], name: Northampton}
  NCZ013: {office: AKQ, counties: [037091], name: Hertford}
  NCZ014: {office: AKQ, counties: [037073], name: Gates}
  NCZ015: {office: AKQ, counties: [037139], name: Pasquotank}
  NCZ016: {office: AKQ, counties: [037029], name: Camden}
  NCZ017: {office: AKQ, counties: [037053], name: Western Currituck}
  NCZ029: {office: MHX, counties: [037117], name: Martin}
  NCZ030: {office: AKQ, counties: [037015], name: Bertie}
  NCZ031: {office: AKQ, counties: [037041], name: Chowan}
  NCZ032: {office: AKQ, counties: [037143], name: Perquimans}
  NCZ044: {office: MHX, counties: [037147], name: Pitt}
  NCZ045: {office: MHX, counties: [037187], name: Washington}
  NCZ046: {office: MHX, counties: [037177], name: Tyrrell}
  NCZ047: {office: MHX, counties: [037055], name: Mainland Dare}
  NCZ079: {office: MHX, counties: [037079], name: Greene}
  NCZ080: {office: MHX, counties: [037013], name: Beaufort}
  NCZ081: {office: MHX, counties: [037095], name: Mainland Hyde}
  NCZ087: {office: ILM, counties: [037155], name: Robeson}
  NCZ090: {office: MHX, counties: [037061], name: Duplin}
  NCZ091: {office: MHX, counties: [037107], name: Lenoir}
  NCZ092: {office: MHX, counties: [037103], name: Jones}
  NCZ094: {office: MHX, counties: [037137], name: Pamlico}
  NCZ096: {office: ILM, counties: [037017], name: Bladen}
  NCZ099: {office: ILM, counties: [037047], name: Columbus}
  NCZ102: {office: AKQ, counties: [037053], name: Eastern Currituck}
  NCZ105: {office: ILM, counties: [037141], name: Inland Pender}
  NCZ106: {office: ILM, counties: [037141], name: Coastal Pender}
  NCZ107: {office: ILM, counties: [037129], name: Inland New Hanover}
  NCZ108: {office: ILM, counties: [037129], name: Coastal New Hanover}
  NCZ109: {office: ILM, counties: [037019], name: Inland Brunswick}
  NCZ110: {office: ILM, counties: [037019], name: Coastal Brunswick}
  NCZ193: {office: MHX, counties: [037049], name: Northern Craven}
  NCZ194: {office: MHX, counties: [037049], name: Southern Craven}
  NCZ195: {office: MHX, counties: [037031], name: West Carteret}
  NCZ196: {office: MHX, counties: [037031], name: East Carteret}
  NCZ198: {office: MHX, counties: [037133], name: Inland Onslow}
  NCZ199: {office: MHX, counties: [037133], name: Coastal Onslow}
  NCZ203: {office: MHX, counties: [037055], name: Northern Outer Banks}
  NCZ204: {office: MHX, counties: [037095], name: Ocracoke Island}
  NCZ205: {office: MHX, counties: [037055], name: Hatteras Island}
retired:
  NCZ093: {office: MHX, counties: [037049], name: Craven}
  NCZ095: {office: MHX, counties: [037031], name: Carteret}
  NCZ097: {office: ILM, counties: [037141], name: Pender}
  NCZ098: {office: MHX, counties: [037133], name: Onslow}
  NCZ103: {office: MHX, counties: [037055], name: Outer Banks Dare}
  NCZ104: {office: MHX, counties: [037095], name: Outer Banks Hyde}
counties:
  037013: Beaufort
  037015: Bertie
  037017: Bladen
  037019: Brunswick
  037029: Camden
  037031: Carteret
  037041: Chowan
  037047: Columbus
  037049: Craven
  037051: Cumberland
  037053: Currituck
  037055: Dare
  037061: Duplin
  037065: Edgecombe
  037073: Gates
  037079: Greene
  037083: Halifax
  037085: Harnett
  037091: Hertford
  037093: Hoke
  037095: Hyde
  037103: Jones
  037107: Lenoir
  037117: Martin
  037125: Moore
  037129: New Hanover
  037131: Northampton
  037133: Onslow
  037137: Pamlico
  037139: Pasquotank
  037141: Pender
  037143: Perquimans
  037147: Pitt
  037155: Robeson
  037163: Sampson
  037165: Scotland
  037177: Tyrrell
  037187: Washington
  037191: Wayne
