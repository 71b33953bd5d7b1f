# Columns of plant lists that are no business of these rules. A column that is not read, and is not known from here,
# may hold a value that would change a verdict.
# Words are compared without case, accents or a plural s, and after the ruleset's abbreviations are spelt out. An entry
# of several words needs them all, in any order.
# No word hides a field that the header names: "Insulation thickness at design temperature" stays in doubt.

other_columns:
  # A header with one of these holds that quantity: "Insulation temperature". It does not if it also has a word under
  # `properties` ("Sch / Rating"), or a word under `ours` and the unit of a field ("Insulation height (mm)").
  quantities:
    [pressure, press, pres, psi, psig, psia, bar, barg, bara, kpag, mpag, mawp, maop, mop, vacuum, dp, set point, setpoint,
     temperature, temp, tmp, deg, degc, degf, mdmt, mawt, dew point, flash point, boiling, humidity, rating, ansi, pn, lbs,
     quantity, qty, count, amount, pcs, pieces, length, len, lgth, meters, metres, footage, inventory,
     elevation, elev, el, bop, tos, altitude, northing, easting, coordinate, latitude, longitude, chainage, slope, fall,
     level, offset, invert, cog, gradient, angle, radius, span, spacing, distance, volume, vol, surface area, area m,
     insulation area,
     capacity, duty, power, pwl, swl, voltage, current a, watt, heat loss, conductivity, flow rate, flowrate, mass flow,
     volume flow, volumetric, gas flow, liquid flow, vapour flow, normal flow, max flow, design flow, throughput, gpm,
     velocity, speed, viscosity, visc, friction, molecular, molar, mol, gravity, sg, compressibility, enthalpy, reynolds,
     mach, momentum, rho, rhov, roughness, fraction, frac, ph, ppm, frequency, interval, sif, lof, score,
     percent, percentage, pct, "%", ratio, factor, efficiency, stress, strength, smys, yield, load, force, moment, torque,
     expansion, displacement, hardness, cycles, life, years, hours, manhours, days, duration, time, date, week, month,
     year, cost, price, rate, budget, progress, coats, joints, welds, inch diameter,
     total weight, dry weight, empty weight, operating weight, pipe weight, unit weight, full weight, test weight,
     linear weight, mol wt, molecular wt, dry wt, empty wt, unit wt, operating wt, inside diameter, overall size,
     fluid density, liquid density, gas density, vapour density, vapor density, operating density, mix density,
     druck, temperatur, lange, laenge, anzahl, menge, stuck, lfm, inhalt, flache, viskositat,
     volumen, durchfluss, durchsatz, massenstrom, volumenstrom, geschwindigkeit, gefalle, datum, druckstufe, nenndruck,
     preis, jahr, baujahr, ebene, kote, leistung,
     pression, debit, vitesse, longueur, quantite, pente, prix, viscosite, molaire, volumique, niveau, annee,
     presion, temperatura, longitud, cantidad, caudal, velocidad, elevacion, fecha, precio, viscosidad, superficie,
     nivel, cota, ano, pendiente,
     druk, ontwerpdruk, werkdruk, bedrijfsdruk, proefdruk, temperatuur, lengte, aantal, debiet, snelheid, prijs,
     viscositeit, oppervlakte, inhoud, jaar, bouwjaar, afschot,
     trykk, lengde, antall, mengde, hastighet, dato, pris, viskositet, areal, volum, strømning]

  # These have a thickness, a size or a material of their own. A header with one is about that thing, unless it also has
  # a word under `ours`: "Paint thickness". A height is here because that of insulation is its thickness.
  things:
    [paint, painting, coating, coat, primer, dft, micron, colour, color, ral, lining, liner, galvanizing, refractory,
     concrete, cement, fireproofing, pfp, corrosion, corr, ca, erosion, allowance, tolerance, tol, thread, burial, trench,
     gasket, bolt, bolting, stud, nut, flange, flg, valve, trim, body, orifice, nozzle, fitting, elbow, bend, tee, reducer,
     branch, vent, drain, tubing, shoe, hanger, spring, support, supports, ladder, platform, weld, welding, tracing, trace, tracer,
     traced, eht, cable, fluid, medium, media, commodity, contents, stream, chemical, equipment, equip, eqpt, pump,
     compressor, vessel, tank, instrument, psv,
     height, hohe, hoehe, hauteur, altura, hoogte, hoyde, høyde,
     anstrich, beschichtung, schichtdicke, farbe, korrosion, korrosionszuschlag, zuschlag, dichtung, flansch, armatur,
     schraube, schrauben, bogen, halterung, begleitheizung, beheizung, stoff,
     peinture, couleur, surepaisseur, bride, vanne, boulonnerie, coude, tracage, fluide,
     pintura, sobreespesor, brida, valvula, codo, tornilleria, soporte, traceado, fluido,
     verf, laagdikte, kleur, conservering, corrosie, corrosietoeslag, toeslag, pakking, flens, afsluiter, bocht, stof,
     maling, farge, korrosjon, korrosjonstillegg, varmekabel, ventil]

  # These have none. A header with one is about that topic, unless it also has a word under `ours` or `properties`, or
  # the unit of a field: "Inspection thickness".
  topics:
    [blasting, spool, wps, pwht, heat treatment, preheat, ndt, nde, rt, ut, mt, pt, mpi, dpi, pmi, radiography, xray, x ray,
     inspection, examination, hydrotest, hydro, test, testing, leak, leakage, tightness, flushing, cleaning, cleanliness,
     pickling, purge, steam out, steamout, upset, relief, winterization, winterisation, phase, composition, hazard,
     hazardous, toxic, flammable, lethal, sour, nace, ped, sep, atex, seismic, criticality, critical, risk, safety, fire,
     consequence, likelihood, probability, rank, ranking, quality, cml, tml, sil, rbi, cui, aiv, fiv, module, drawing, dwg,
     drg, iso number, iso rev, iso revision, iso sheet, iso status, p id, pid, pnid, pefs, pfd, isometric, document, doc, pipe class, pipe spec, pipe specification, pipe code,
     line class, line spec, pms, pcl, design code, origin, destination, discipline, contract, order, po, wbs, ctr, cwp, cwa,
     iwp, package, pack, milestone, commissioning, workset, loop, circuit, subsystem, buried, underground, cathodic, audit,
     remark, comment,
     prufung, pruef, pruf, prufgruppe, prufumfang, prufklasse, zfp, ZfP, rohrklasse, zeichnung, isometrie, r i, fliessbild,
     bemerkung, dgrl, aggregatzustand, kostenstelle, warmebehandlung,
     epreuve, essai, controle, radiographie, rx, remarque, observation, commentaire, classe tuyauterie, desp, planche,
     fase, prueba, radiografia, inspeccion, plano, observaciones, comentario,
     tekening, opmerking, opmerkingen, leidingklasse, ndo, gloeien, keuring,
     tegning, merknad, merknader, kommentar, rørklasse, rørspec, varmebehandling]

  # A header that is made of these alone, with no unit, only says which, where, when or by whom: "Sheet No", "Op. P".
  # Words that may as well be about the insulation belong here, since any other word beside them keeps the column in
  # doubt: "Finish".
  labels:
    [rev, revision, issue, version, change, changed, modified, status, state, hold, note, sheet, sht, sh, page, item, row,
     index, seq, sequence, sequential, serial, sl, sr, pos, position, suffix, prefix, tag, id, key, guid, oid, handle,
     rec, record, element, sort, name, title, label, mark, line, pipe, pipeline, segment, section, part, run, from, to,
     start, end, source, src, via, route, routing, connection, location, loc, area, zone, unit, uom, plant, site, facility,
     train, block, building, deck, floor, rack, grid, north, east, south, west, up, system, sys, process, utility, service,
     product, spec, specification, standard, reference, scope, priority, stage, lot, batch, job, project, proj, case, option,
     family, fixture, meaning, legend, history, requirement, by, prepared, checked, chk, chkd, approved, app, appr, appd,
     reviewed, issued, drawn, author, engineer, user, responsible, initials, signature, action, contractor, vendor, supplier,
     manufacturer, fabricator, client, owner, existing, ag, ug, indoor, outdoor, shop, field, tie in, function, use, flow,
     number, finish, facing, cover, weight, density, p, design, operating, oper, op, normal, norm, alt,
     working, ambient, calc, minimum, maximum, inlet, outlet, equivalent, surface, sub, original, new, old,
     erection, construction, const, fabrication, installation, reserved, deleted, model, modelled, file, parent,
     von, nach, blatt, seite, anlage, teil, teilanlage, bereich, lfd, anderung, ausgabe, stand, zustand, betrieb, auslegung,
     berechnung, gepruft, erstellt, freigabe, oberflache,
     depart, arrivee, origine, vers, folio, unite, repere, indice, etat, sous, systeme, calcul, revetement,
     desde, hasta, origen, destino, hoja, unidad, estado, nota, sistema, servicio, diseno, operacion, ta, recubrimiento,
     van, naar, blad, gebied, revisie, volg, systeem, ontwerp, werk, bedrijf,
     fra, til, ark, omrade, revisjon, lope, løpe, drift, overflate]

  # A header with one of these, and with no unit, holds a code and not a measurement: "Insulation type".
  codes:
    [code, type, class, spec, specification, purpose, number, id, tag, reference, standard, grade, symbol, status, name,
     layers, category, group, description, typ, art, kode, codigo, tipo, soort, gruppe, groupe, grupo, groep, beschreibung,
     benennung, descripcion, especificacion, omschrijving, beskrivelse]

  # Whole headers, as written here or in capitals. "Tmin" is a temperature, but "tmin" and "Tmin (mm)" are a wall.
  symbols:
    [P1, P2, Pd, Po, PS, Pmax, Pmin, Pcalc, Pserv, Pdes, Pop, T1, T2, Td, To, TS, Tmax, Tmin, Tcalc, Tserv, Tdes, Top,
     T° calcul, T° service, MW, Z, k, Cp, Cv, Kv, Cp/Cv, Lw, Q, X, Y, X (mm), Y (mm), Z (mm), L, L (mm), Lg, ML, kg/m,
     Di, Di (mm), ID (mm), ID (in), HBOR, TBOR, S/N, Iso, c1 (mm), c2 (mm)]

  # What the fields are about.
  ours: [insulation, insulated, cladding, acoustic, noise, sound, porous, seal, wall, schedule, wool, blanket, ISO 15665,
         iso thickness]

  # What the fields say of those.
  properties: [thickness, material, size, diameter, schedule, resistivity, resistance, stiffness]

  # These part two matters, as / and & do. In "Thickness excl. coating" the thickness is not the coating's.
  joints: [and, or, excl, excluding, incl, including, with, without, less, plus, by, at, per, und, oder, mit, ohne, inkl,
           et, ou, avec, sans, hors, con, sin, en, met, zonder, og, med, uten]

  # A bracket that has only these and numbers does not change what a header means: "Wall thickness (incl. CA)".
  remarks: [layer, layers, incl, including, excl, excluding, with, ca, corrosion, corr, allowance, total, all, approx, nominal,
            minimum, inkl, lagen, lagig, gesamt, couche, capa]

  # The cells of a column such as "Insulated".
  affirmations: ["yes", "y", "true", x, ✓, ja, j, oui, o, si, sí, s]
  denials: ["no", "n", "false", none, nil, nein, non, nee, nei]
