# Materials as the trade names them. A name is recognised if it is made of these words and they all agree.
# Where a row has no cell, the name does not settle the matter: plain "stainless steel" may or may not be austenitic.

tables:
  materials:
    title: Materials of pipes and cladding
    clause: 6.2.2
    note: The densities are those behind the examples of Table 5 for steel, and the usual figure for aluminium.
    open: true
    filler: [ASTM, ASME, AISI, API, EN, UNS, grade, gr, type, TP, class, seamless, smls, welded, ERW, pipe, sheet, plate,
             cladding, jacket, jacketing, smooth, corrugated, stucco, embossed, NACE, PSL1, PSL2, H14, H16, SUS,
             A, B, C, L, H, N]
    columns: {family: text, steel: boolean, metal: boolean, austenitic: boolean, galvanized: boolean, density: kg/m3}
    rows:
      steel: {family: steel, steel: true, metal: true, density: 7800, aliases: [Stahl, acier, acero, staal, stål]}
      carbon steel:
        is_a: steel
        austenitic: false
        aliases: [CS, LTCS, KCS, killed carbon steel, low temperature carbon steel, mild steel, A53, SA53, A106, SA106,
                  A333, SA333, A333 6, A333 Gr 6, A333 Grade 6, A671, A672, 5L, X42, X46, X52, X56, X60, X65, X70,
                  P235GH, P265GH, S235JR, St35.8, St37, L245, L360, C60, C65, C70, CC60, CC65, CC70, P355NH,
                  P275NL1, S355, C-Stahl, Kohlenstoffstahl, acier carbone, acier au carbone, acero al carbono,
                  acero carbono, koolstofstaal, karbonstål]
        galvanized: false
      galvanized steel:
        is_a: carbon steel
        galvanized: true
        aliases: [galvanized, galvanised, galv, GS, GI, HDG, zinc coated, hot dip, hot dipped, verzinkt, verzinkter,
                  galvanisé, galvanizado, verzinkt staal, gegalvaniseerd, galvanisert]
      aluminized steel:
        is_a: carbon steel
        aliases: [aluminized, aluminised, aluminium coated steel, aluminum coated steel]
      aluminium-zinc coated steel:
        is_a: carbon steel
        galvanized: true
        aliases: [aluzinc, alu-zinc, galvalume, zincalume]
      low-alloy steel:
        is_a: steel
        austenitic: false
        galvanized: false
        aliases: [LAS, CrMo, chrome moly, A335, SA335, P5, P9, P11, P22, P91, 16Mo3]
      stainless steel:
        is_a: steel
        galvanized: false
        aliases: [stainless, SS, SST, inox, Edelstahl, inoxydable, inoxidable, RVS, roestvast, roestvrij, rustfritt]
      austenitic stainless steel:
        is_a: stainless steel
        austenitic: true
        aliases: [austenitic, ASS, "304", "316", 316Ti, "317", "321", "347", "310", 310S, "904", 6Mo, 254 SMO, A312, SA312,
                  A358, "1.4301", "1.4306", "1.4307", "1.4401", "1.4404", "1.4541", "1.4571", S30400, S30403, S31600,
                  S31603, S31254, X5CrNi18-10, X2CrNi19-11, X2CrNiMo17-12-2, X5CrNiMo17-12-2]
      duplex stainless steel:
        is_a: stainless steel
        austenitic: false
        aliases: [duplex, super duplex, DSS, SDSS, "2205", "2507", 22Cr, 25Cr, A790, "1.4462", "1.4410", S31803, S32205,
                  S32750, S32760]
      nickel alloy:
        {family: nickel alloy, steel: false, metal: true, austenitic: true, galvanized: false,
         aliases: [inconel, incoloy, hastelloy, monel, alloy 625, alloy 825, inconel 625, incoloy 825, monel 400]}
      aluminium:
        {family: aluminium, steel: false, metal: true, austenitic: false, galvanized: false, density: 2700,
         aliases: [aluminum, aluminio, al, alu, alum, aluminium alloy, aluminum alloy, "3003", "3105", "5005", "5754", AlMg3]}
      lead: {family: lead, steel: false, metal: true, austenitic: false, galvanized: false, aliases: [Pb]}
      other metal:
        {family: other metal, steel: false, metal: true, austenitic: false, galvanized: false,
         aliases: [copper, CuNi, cupronickel, brass, titanium, cast iron, ductile iron]}
      plastic:
        {family: plastic, steel: false, metal: false, austenitic: false, galvanized: false,
         aliases: [PVC, uPVC, CPVC, PE, HDPE, PP, GRP, GRE, FRP, polyethylene, polypropylene, vinyl, non-metallic]}
      rubber:
        {family: rubber, steel: false, metal: false, austenitic: false, galvanized: false,
         aliases: [EPDM, CSPE, elastomer]}
      unclad: {family: unclad, steel: false, metal: false, austenitic: false, galvanized: false, density: 0}

  insulants:
    title: Insulating materials, and whether they serve as a porous layer
    clause: "6.3"
    note: Aerogel and elastomeric foam are not among the porous materials of 6.3, so they need a test.
    open: true
    filler: [blanket, blankets, mat, mats, mattress, wired, section, sections, pipe, preformed, slab, board, insulation]
    columns: {porous: boolean, fibre: text}
    rows:
      mineral wool:
        porous: true
        aliases: [MW, min wool, mineral fibre, mineral fiber, slag wool, Mineralwolle, laine minérale, lana mineral,
                  minerale wol, mineralull]
      rock wool:
        is_a: mineral wool
        fibre: rock
        aliases: [stone wool, RW, rock fibre, rock fiber, basalt wool, rock mineral wool, Steinwolle, laine de roche,
                  lana de roca, steenwol, steinull]
      glass wool:
        is_a: mineral wool
        fibre: glass
        aliases: [GW, glass fibre, glass fiber, fibreglass, fiberglass, glass mineral wool, Glaswolle, laine de verre,
                  lana de vidrio, glaswol, glassull]
      ceramic fibre: {is_a: mineral wool, fibre: ceramic, aliases: [ceramic, ceramic fiber, ceramic wool]}
      # Not a kind of mineral wool here, as its upright fibres make it far stiffer than the same wool laid flat.
      lamella mat:
        porous: true
        aliases: [lamella, lamellas, Lamellenmatte, mineral wool lamella, rock wool lamella, stone wool lamella,
                  glass wool lamella]
      open-cell foam:
        porous: true
        aliases: [open-cell flexible foam, flexible open-cell foam, open-cell plastic foam,
                  open-cell flexible plastic foam, open-cell polyurethane foam, melamine, melamine foam]
      rigid foam:
        porous: false
        aliases: [PUF, PUR, PIR, polyisocyanurate, polyisocyanurate foam, rigid polyurethane, rigid polyurethane foam,
                  PIR foam, PUR foam, phenolic, phenolic foam, EPS, XPS, polystyrene]
      closed-cell foam: {porous: false, aliases: [closed-cell elastomeric foam, closed-cell rubber]}
      elastomeric foam:
        is_a: closed-cell foam
        aliases: [FEF, flexible elastomeric foam, elastomeric, nitrile foam, nitrile rubber foam, NBR foam, EPDM foam]
      aerogel: {porous: false, aliases: [silica aerogel, flexible aerogel]}
      cellular glass: {porous: false, aliases: [CG, foam glass, foamglas, foamed glass]}
      calcium silicate: {porous: false, aliases: [cal sil, CaSi, ca sil]}
      perlite: {porous: false, aliases: [expanded perlite]}
      uninsulated: {porous: false}

  sealants:
    title: Materials of vibro-acoustic seals
    clause: 6.2.4
    open: true
    filler: [strip, tape, seal, natural, synthetic, compressed]
    columns: {suitable: boolean}
    rows:
      rubber: {suitable: true, aliases: [EPDM, neoprene, silicone, nitrile, butyl]}
      non-flammable felt: {suitable: true, aliases: [glass felt, ceramic felt, felt]}
      porous material:
        {suitable: true, aliases: [mineral wool, rock wool, stone wool, glass wool, glass fibre, ceramic fibre]}
      unsealed: {suitable: false}
      metal: {suitable: false, aliases: [steel, stainless steel, aluminium, aluminum]}

  fixings:
    title: Ways to hold cladding
    clause: B
    open: true
    filler: [stainless, steel, SS, aluminium, aluminum, retaining]
    columns: {pierces: boolean}
    rows:
      bands: {pierces: false, aliases: [band, banding, banded, straps, strap, strapping, toggle clips]}
      adhesive: {pierces: false, aliases: [glued, bonded]}
      rivets: {pierces: true, aliases: [rivet, riveted, pop rivets, blind rivets]}
      screws: {pierces: true, aliases: [screw, screwed, self-tapping screws, self-tappers, sheet metal screws]}

  services:
    title: Thermal services
    clause: "8"
    open: true
    filler: [service, insulation]
    rows:
      hot: {aliases: [heat conservation, personnel protection]}
      cold: {aliases: [cold conservation, cryogenic, chilled]}
      ambient: {aliases: [acoustic only, acoustic]}
