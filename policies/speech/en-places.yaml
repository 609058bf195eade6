# Place names that an English voice gets wrong. The respellings are model-labelled, and an office should check its own.
format: 1
language: en

say:
  "{Name} Is.": "{Name} Island"
  Accomack: acko mack
  Aguada: ah gwah duh
  Aguadilla: ah gwah dee yuh
  Altamaha: awl tuh muh haw
  Alviso: al vee so
  Anacapa: anna cappa
  Anacortes: anna cor tiss
  Arecibo: ah ray see bo
  Attu: at too
  Añasco: on yoss ko
  Baldwin and Mobile: Baldwin and moe beel
  Barceloneta: bar say lo netta
  Barnstable: barn stubble
  Bastendorf: bass ten dorf
  Bayamón: by ah moan
  Bayocean: bay ocean
  Biloxi: bill ucksy
  Bodega: bo day guh
  Bolinas: bo leenus
  Bolivar Peninsula: bolliver peninsula
  Brazoria: bruh zoria
  Bremerton: bremmer tun
  Cabo Rojo: kah bo ro ho
  Caja de Muertos: kah hah day moo air toes
  Calcasieu: kal kuh shoo
  Camuy: kah moo ee
  Carpinteria: carpin teria
  Cataño: kah tawn yo
  Ceiba: say buh
  Charlotte Amalie: Charlotte uh mahl yuh
  Chowan: chuh wahn
  Christiansted: Christian stead
  Clatsop: clat sup
  Colleton: collit un
  Conimicut: kuh nimmy cut
  Coquille: ko keel
  Culebra: koo lay bruh
  Cypremort: sip ruh more
  Del Norte: del nort
  Depoe: dee poe
  Encinitas: en sin neetus
  Fajardo: fah har doe
  Fourchon: foo shawn
  Fuca: few kuh
  Gaviota: gavvy oh tuh
  Goleta: go leeta
  Gualala: wah lah luh
  Guayama: gwah yah muh
  Guayanilla: gwah yah nee yuh
  Guaynabo: gwy nah bo
  Guánica: gwah nee kuh
  Hatillo: ah tee yo
  Henlopen: hen low pen
  Horry: oh ree
  Hueneme: why nee mee
  Humacao: oo mah cow
  Juana Díaz: wah nuh dee ahs
  Kiptopeke: kip toe peek
  Klamath: clam uth
  Kleberg: clay berg
  La Jolla: luh hoya
  Lafourche: lah foosh
  Lajas: lah hahs
  Lameshur: lamma sure
  Lewes: Lewis
  Lewisetta: Lewis etta
  Loíza: lo ee suh
  Luquillo: loo kee yo
  Magueyes: mah gay yes
  Manatí: mah nah tee
  Manzanita: man zuh neeta
  Mattole: muh toll
  Maunabo: mao nah bo
  Mayagüez: my uh gwez
  Mobile Bay: moe beel Bay
  Mobile County: moe beel County
  "Mobile, Alabama": "moe beel, Alabama"
  Moclips: moe clips
  Montauk: mawn talk
  Naguabo: nah gwah bo
  Neah: nee uh
  Necanicum: nuh canny come
  Nehalem: nuh hay lum
  Neskowin: ness cow in
  Nisqually: niss kwah lee
  Nueces: new ay siss
  Ocracoke: oak ruh coke
  Palmyra: pal my ruh
  Palos Verdes: pal ose verdeez
  Pascagoula: pass kuh goo luh
  Pasquotank: pass kwuh tank
  Patillas: pah tee yoss
  Peñuelas: pen yoo ay lahs
  Pilottown: pilot town
  Plaquemines: plack uh minz
  Ponce de Leon: ponts duh lee on
  Ponce: pon say
  Poquoson: puh ko sun
  Quebradillas: kay brah dee yahs
  Refugio: ruh fury oh
  Rincón: rin cone
  Sabine: suh bean
  Sagadahoc: sagga duh hock
  Santee: san tee
  Sequim: squim
  Service in Mobile: Service in moe beel
  Sewells: soo ulz
  Siletz: sill lets
  Siuslaw: sigh yoo slaw
  Skagit: skadge it
  Skamokawa: skuh mock uh way
  Suwannee: suh wah nee
  Tacony: tuh coney
  Taholah: tuh hola
  Terrebonne: terra bone
  Tillamook: tilla mook
  Toa Baja: toe uh bah hah
  Trujillo: true hee yo
  Tyrrell: terrul
  Unimak: yoony mack
  Vega Baja: vay guh bah hah
  Vieques: vee ay kess
  Volusia: vuh loo shuh
  Waatch: why atch
  Wachapreague: watcha preeg
  Wakulla: wah kulla
  Wauna: wah nuh
  Whatcom: what come
  Willacy: willa see
  Willapa: willa puh
  Yabucoa: yah boo ko uh
  Yachats: yah hots
  Yaquina: yuh kwinna

  # Alaska, Hawaii and the Pacific territories
  Adak: ay dack
  Aunuu: ow noo oo
  Chamorro: chuh more oh
  Chugach: chew gatch
  Fagamalo: fahng ah mah lo
  Fagasa: fahng ah sah
  Haleiwa: hah lay ee vah
  Hanalei: hah nah lay
  Hilo: hee lo
  Inarajan: ee nah rah hahn
  Kahoolawe: kah ho oh lah vay
  Kahului: kah hoo loo ee
  Kauai: kah why
  Kawaihae: kah why high
  Kenai: keen eye
  Kihei: kee hay
  Lahaina: lah high nah
  Lanai: lah nah ee
  Manu'a: mah noo ah
  Molokai: mo lo kah ee
  Nawiliwili: nah willy willy
  Niihau: nee ee how
  Pago Pago: pahng oh pahng oh
  Saipan: sigh pan
  Shemya: shem yuh
  Tau Island: tah oo Island
  Tutuila: too too ee lah
  Valdez: val deez
  Waianae: why uh nigh
  Yakutat: yack uh tat
