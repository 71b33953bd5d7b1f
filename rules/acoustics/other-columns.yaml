# Columns of plant lists that are no business of these rules. A column that is not read, and is not known from here,
# may hold a value that would change a verdict.
# Words are compared without case, accents or a plural s. An entry of several words needs them all, in any order.

other_columns:
  # A header with one of these holds that quantity, whatever else it says: "Insulation temperature".
  quantities:
    [pressure, press, pres, psi, psig, psia, bar, barg, bara, kpag, mpag, mawp, maop, mop, vacuum, dp,
     temperature, temp, tmp, deg, degc, degf, mdmt, dew point, flash point, rating, ansi, pn, lbs, corrosion, corr, ca,
     allowance, tolerance, quantity, qty, count, amount, pcs, pieces, length, len, lgth, meters, metres, footage,
     elevation, elev, el, bop, tos, altitude, northing, easting, coordinate, latitude, longitude, chainage, slope, fall,
     gradient, angle, radius, span, spacing, distance, height, volume, vol, surface area, area m, capacity, duty, power,
     voltage, current a, watt, heat loss, conductivity, flow rate, flowrate, mass flow, volume flow, volumetric, gas flow,
     liquid flow, vapour flow, normal flow, max flow, design flow, throughput, gpm, velocity, speed, viscosity, visc,
     molecular, mol, gravity, sg, compressibility, enthalpy, reynolds, mach, momentum, roughness, fraction, ph, ppm,
     percent, percentage, pct, "%", ratio, factor, efficiency, stress, strength, smys, yield, load, force, moment, torque,
     expansion, displacement, hardness, cycles, life, years, hours, manhours, days, duration, time, date, week, month,
     year, cost, price, rate, budget, progress, dft, micron, layers, coats, joints, welds, inch diameter,
     total weight, dry weight, empty weight, operating weight, pipe weight, unit weight, full weight, test weight,
     inside diameter, inner diameter, internal diameter, fluid density, liquid density, gas density, vapour density,
     vapor density, operating density,
     druck, temperatur, korrosion, korrosionszuschlag, zuschlag, lange, laenge, hohe, hoehe, anzahl, menge, stuck,
     volumen, durchfluss, massenstrom, volumenstrom, geschwindigkeit, gefalle, datum, druckstufe, nenndruck, preis,
     pression, debit, vitesse, longueur, quantite, hauteur, pente, surepaisseur, prix,
     presion, temperatura, longitud, cantidad, caudal, velocidad, elevacion, altura, fecha, sobreespesor, precio,
     druk, ontwerpdruk, werkdruk, bedrijfsdruk, proefdruk, temperatuur, lengte, aantal, hoogte, debiet, snelheid, corrosie, corrosietoeslag, toeslag, prijs,
     trykk, lengde, antall, mengde, hoyde, høyde, hastighet, korrosjon, korrosjonstillegg, dato, pris]

  # A header with one of these is about another thing, unless it also has a word under `ours`: "Paint thickness".
  things:
    [paint, painting, coating, coat, primer, colour, color, finish, lining, liner, wrapping, galvanizing, blasting,
     fireproofing, pfp, gasket, bolt, bolting, stud, nut, flange, flg, facing, valve, trim, orifice, nozzle, fitting,
     elbow, bend, tee, reducer, branch, shoe, hanger, spring, spool, weld, welding, wps, pwht, heat treatment, preheat,
     ndt, nde, rt, ut, mt, pt, mpi, dpi, pmi, radiography, xray, x ray, inspection, examination, hydrotest, hydro,
     test, testing, leak, flushing, cleaning, pickling, purge, steam out, tracing, trace, tracer, traced, eht, cable,
     winterization, winterisation, fluid, medium, media, commodity, product, contents, phase, stream, composition,
     chemical, hazard, hazardous, toxic, flammable, lethal, sour, nace, ped, sep, atex, seismic, criticality, critical,
     risk, safety, fire, category, cat, group, module, equipment, equip, eqpt, pump, compressor, vessel, tank,
     instrument, psv, drawing, dwg, drg, p id, pid, pnid, pefs, pfd, iso, isometric, document, doc, pipe class, pipe spec,
     pipe specification, pipe code, line class, line spec, material class, material spec, material code, pms, pcl,
     design code, service, origin, destination, contractor, vendor, supplier, manufacturer, fabricator, client, owner,
     discipline, project, contract, order, po, wbs, cwp, cwa, iwp, package, pack, loop, circuit, subsystem, buried, burial,
     underground, cathodic, audit, remark, comment, description, desc, descr,
     anstrich, beschichtung, dichtung, flansch, armatur, begleitheizung, beheizung, prufung, pruef, stoff, rohrklasse,
     zeichnung, r i, fliessbild, kategorie, bemerkung, beschreibung, benennung, dgrl, aggregatzustand,
     peinture, revetement, bride, vanne, tracage, fluide, epreuve, essai, categorie, remarque, observation, commentaire,
     classe tuyauterie, desp, pintura, recubrimiento, brida, valvula, traceado, fluido, fase, prueba, plano, categoria,
     observaciones, comentario, descripcion, servicio, especificacion, verf, conservering, pakking, flens, afsluiter,
     tekening, opmerking, opmerkingen, omschrijving, leidingklasse, maling, overflate, varmekabel, ventil, tegning,
     merknad, merknader, kommentar, beskrivelse, rørklasse, rørspec, kategori]

  # A header that is made of these alone only says which, where or by whom: "Sheet No", "From", "Rev".
  labels:
    [rev, revision, issue, version, change, changed, modified, status, state, hold, note, sheet, sht, sh, page, item, row,
     index, seq, sequence, sequential, serial, sl, sr, s n, pos, position, suffix, prefix, tag, id, key, guid, name, title,
     label, mark, line, pipe, pipeline, segment, section, part, run, from, to, start, end, source, via, route, routing,
     connection, location, loc, area, zone, unit, plant, site, facility, train, block, building, deck, floor, rack,
     system, sys, process, utility, spec, specification, standard, reference, scope, priority, stage, lot, batch, job,
     by, prepared, checked, approved, reviewed, issued, author, engineer, user, responsible, initials, signature, action,
     existing, ag, ug, indoor, outdoor, shop, field, tie in, function, use, flow, number,
     von, nach, blatt, seite, anlage, teilanlage, bereich, lfd, anderung, stand, zustand,
     depart, arrivee, origine, vers, folio, unite, repere, indice, etat, desde, hasta, origen, destino, hoja, unidad,
     estado, nota, van, naar, blad, gebied, revisie, fra, til, ark, omrade, revisjon, lopenummer, løpenummer]

  # A header with one of these, and with no unit, holds a code and not a measurement: "Insulation type".
  codes:
    [code, type, class, spec, specification, purpose, number, id, tag, reference, standard, grade, symbol, status, name,
     typ, art, kode, codigo, tipo, soort]

  # What the fields are about.
  ours: [insulation, cladding, acoustic, noise, sound, porous, seal, wall, schedule]
