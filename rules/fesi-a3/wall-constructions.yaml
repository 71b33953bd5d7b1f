# 3.3.1.1 and 3.3.2.1: walls whose single numbers the text prints. A wall names one as its construction.

tables:
  wall_constructions:
    title: Single walls and stud partitions, mostly as measured in laboratories
    clause: 3.3.1.1
    see: Tables 1 and 4
    columns: {thickness: mm, mass_per_area: kg/m2, coincidence: Hz, rw: dB, rw_c: dB, rw_ctr: dB}
    rows:
      # Table 1. The socket slabs of 160 and 265 mm are uncoated. The other two have a topping of 80 and 60 mm.
      concrete 100 mm: {thickness: 100, mass_per_area: 235, coincidence: 200, rw: 48, rw_c: 47, rw_ctr: 42}
      concrete 120 mm: {thickness: 120, mass_per_area: 280, coincidence: 170, rw: 51, rw_c: 50, rw_ctr: 45}
      concrete 140 mm: {thickness: 140, mass_per_area: 330, coincidence: 145, rw: 54, rw_c: 52, rw_ctr: 48}
      concrete 150 mm: {thickness: 150, mass_per_area: 350, coincidence: 135, rw: 55, rw_c: 53, rw_ctr: 49}
      concrete 160 mm: {thickness: 160, mass_per_area: 375, coincidence: 125, rw: 57, rw_c: 55, rw_ctr: 51}
      concrete 170 mm: {thickness: 170, mass_per_area: 400, coincidence: 118, rw: 58, rw_c: 56, rw_ctr: 52}
      concrete 180 mm: {thickness: 180, mass_per_area: 423, coincidence: 112, rw: 59, rw_c: 57, rw_ctr: 53}
      concrete 190 mm: {thickness: 190, mass_per_area: 445, coincidence: 106, rw: 60, rw_c: 58, rw_ctr: 54}
      concrete 200 mm: {thickness: 200, mass_per_area: 470, coincidence: 100, rw: 60, rw_c: 59, rw_ctr: 54}
      concrete 210 mm: {thickness: 210, mass_per_area: 495, coincidence: 96, rw: 61, rw_c: 60, rw_ctr: 55}
      concrete 220 mm: {thickness: 220, mass_per_area: 515, coincidence: 92, rw: 62, rw_c: 61, rw_ctr: 56}
      concrete 230 mm: {thickness: 230, mass_per_area: 540, coincidence: 87, rw: 63, rw_c: 61, rw_ctr: 57}
      concrete 240 mm: {thickness: 240, mass_per_area: 565, coincidence: 84, rw: 64, rw_c: 63, rw_ctr: 58}
      concrete 250 mm: {thickness: 250, mass_per_area: 590, coincidence: 81, rw: 65, rw_c: 63, rw_ctr: 59}
      socket slab 160 mm: {thickness: 160, mass_per_area: 283, rw: 56, rw_c: 54, rw_ctr: 50}
      socket slab 265 mm: {thickness: 265, mass_per_area: 350, rw: 59, rw_c: 58, rw_ctr: 55}
      socket slab 280 mm: {thickness: 280, mass_per_area: 430, rw: 64, rw_c: 63, rw_ctr: 59}
      socket slab 325 mm: {thickness: 325, mass_per_area: 500, rw: 63, rw_c: 62, rw_ctr: 58}
      gas concrete blocks 150 mm: {thickness: 150, mass_per_area: 110, coincidence: 400, rw: 40, rw_c: 39, rw_ctr: 36}
      gas concrete blocks 200 mm: {thickness: 200, mass_per_area: 145, coincidence: 360, rw: 44, rw_c: 43, rw_ctr: 41}
      gas concrete blocks 250 mm: {thickness: 250, mass_per_area: 180, coincidence: 320, rw: 48, rw_c: 47, rw_ctr: 44}
      hollow concrete blocks 100 mm: {thickness: 100, mass_per_area: 150, coincidence: 300, rw: 43, rw_c: 42, rw_ctr: 40}
      hollow concrete blocks 125 mm: {thickness: 125, mass_per_area: 185, coincidence: 270, rw: 45, rw_c: 44, rw_ctr: 42}
      hollow concrete blocks 150 mm: {thickness: 150, mass_per_area: 220, coincidence: 250, rw: 48, rw_c: 47, rw_ctr: 45}
      hollow concrete blocks 175 mm: {thickness: 175, mass_per_area: 250, coincidence: 200, rw: 52, rw_c: 51, rw_ctr: 48}
      hollow concrete blocks 200 mm: {thickness: 200, mass_per_area: 275, coincidence: 160, rw: 55, rw_c: 54, rw_ctr: 51}
      plain concrete blocks 100 mm: {thickness: 100, mass_per_area: 240, coincidence: 320, rw: 50, rw_c: 49, rw_ctr: 46}
      plain concrete blocks 125 mm: {thickness: 125, mass_per_area: 285, coincidence: 250, rw: 53, rw_c: 52, rw_ctr: 49}
      perforated concrete blocks 150 mm: {thickness: 150, mass_per_area: 330, coincidence: 200, rw: 56, rw_c: 55, rw_ctr: 51}
      perforated concrete blocks 170 mm: {thickness: 170, mass_per_area: 375, coincidence: 180, rw: 59, rw_c: 57, rw_ctr: 54}
      perforated concrete blocks 200 mm: {thickness: 200, mass_per_area: 420, coincidence: 160, rw: 62, rw_c: 61, rw_ctr: 57}
      lightweight concrete blocks 150 mm: {thickness: 150, mass_per_area: 250, coincidence: 250, rw: 51, rw_c: 50, rw_ctr: 45}
      lightweight concrete blocks 200 mm: {thickness: 200, mass_per_area: 310, coincidence: 200, rw: 54, rw_c: 53, rw_ctr: 49}
      hollow bricks 50 mm: {thickness: 50, mass_per_area: 60, coincidence: 700, rw: 32, rw_c: 32, rw_ctr: 31}
      hollow bricks 70 mm: {thickness: 70, mass_per_area: 70, coincidence: 500, rw: 34, rw_c: 34, rw_ctr: 32}
      hollow bricks 100 mm: {thickness: 100, mass_per_area: 150, coincidence: 500, rw: 40, rw_c: 40, rw_ctr: 38}
      hollow bricks 150 mm: {thickness: 150, mass_per_area: 200, coincidence: 400, rw: 46, rw_c: 45, rw_ctr: 42}
      hollow bricks 200 mm: {thickness: 200, mass_per_area: 250, coincidence: 315, rw: 52, rw_c: 51, rw_ctr: 49}
      perforated bricks 220 mm: {thickness: 220, mass_per_area: 330, coincidence: 160, rw: 55, rw_c: 54, rw_ctr: 51}
      plain bricks 110 mm: {thickness: 110, mass_per_area: 210, coincidence: 400, rw: 45, rw_c: 44, rw_ctr: 42}
      plain bricks 220 mm: {thickness: 220, mass_per_area: 410, coincidence: 250, rw: 59, rw_c: 58, rw_ctr: 55}
      gypsum partition 50 mm: {thickness: 50, mass_per_area: 50, coincidence: 800, rw: 32, rw_c: 32, rw_ctr: 30}
      gypsum partition 70 mm: {thickness: 70, mass_per_area: 70, coincidence: 600, rw: 35, rw_c: 34, rw_ctr: 33}
      gypsum partition 100 mm: {thickness: 100, mass_per_area: 100, coincidence: 400, rw: 38, rw_c: 37, rw_ctr: 35}
      THD gypsum partition 70 mm: {thickness: 70, mass_per_area: 90, coincidence: 600, rw: 37, rw_c: 36, rw_ctr: 34}
      THD gypsum partition 100 mm: {thickness: 100, mass_per_area: 130, coincidence: 400, rw: 40, rw_c: 39, rw_ctr: 37}
      steel sheet 1 mm: {thickness: 1, mass_per_area: 8, coincidence: 12000, rw: 32}
      steel sheet 3.5 mm: {thickness: 3.5, mass_per_area: 28, coincidence: 3400, rw: 39}
      steel sheet 7 mm: {thickness: 7, mass_per_area: 55, coincidence: 1714, rw: 35}
      aluminium sheet 0.5 mm: {thickness: 0.5, mass_per_area: 1, coincidence: 24000, rw: 19}
      aluminium sheet 2 mm: {thickness: 2, mass_per_area: 5, coincidence: 6000, rw: 24}
      # Our copy sets the first of these beside the aluminium. Its mass and critical frequency are those of gypsum board.
      gypsum board 9.5 mm: {thickness: 9.5, mass_per_area: 9, coincidence: 4200, rw: 29}
      gypsum board 12.5 mm: {thickness: 12.5, mass_per_area: 11, coincidence: 3200, rw: 30}
      gypsum board 18 mm: {thickness: 18, mass_per_area: 16, coincidence: 2200, rw: 31}

      # Table 4: gypsum boards on studs. A name starts with the whole thickness and the studs' depth, in millimetres.
      # The two figures for Rw + Ctr are those of Figure 9.
      72/36 single frame empty: {thickness: 72, mass_per_area: 36, rw: 37, rw_c: 35}
      72/36 single frame with wool: {thickness: 72, mass_per_area: 36, rw: 44, rw_c: 41}
      72/48 single frame empty: {thickness: 72, mass_per_area: 24, rw: 34, rw_c: 33}
      72/48 single frame with wool: {thickness: 72, mass_per_area: 24, rw: 42, rw_c: 39, rw_ctr: 33}
      84/48 single frame empty: {thickness: 84, mass_per_area: 36, rw: 38, rw_c: 36}
      84/48 single frame with wool: {thickness: 84, mass_per_area: 36, rw: 44, rw_c: 42}
      96/60 single frame empty: {thickness: 96, mass_per_area: 36, rw: 40, rw_c: 38}
      96/60 single frame with wool: {thickness: 96, mass_per_area: 36, rw: 47, rw_c: 44}
      98/48 single frame empty: {thickness: 98, mass_per_area: 48, rw: 42, rw_c: 40}
      98/48 single frame with wool: {thickness: 98, mass_per_area: 48, rw: 49, rw_c: 47, rw_ctr: 41}
      100/70 single frame empty: {thickness: 100, mass_per_area: 30, rw: 39, rw_c: 37}
      100/70 single frame with wool: {thickness: 100, mass_per_area: 30, rw: 46, rw_c: 43}
      120/70 single frame empty: {thickness: 120, mass_per_area: 48, rw: 44, rw_c: 43}
      120/70 single frame with wool: {thickness: 120, mass_per_area: 48, rw: 52, rw_c: 50}
      140/90 single frame empty: {thickness: 140, mass_per_area: 48, rw: 46, rw_c: 45}
      140/90 single frame with wool: {thickness: 140, mass_per_area: 48, rw: 53, rw_c: 51}
      # The next row is printed as empty. By the remarks under the table, its figures are those of a wall with wool.
      120/70 double frame with wool: {thickness: 120, mass_per_area: 48, rw: 59, rw_c: 57}
      140/90 double frame with wool: {thickness: 140, mass_per_area: 48, rw: 61, rw_c: 58}
      160/110 double frame with wool: {thickness: 160, mass_per_area: 48, rw: 62, rw_c: 59}
      180/130 double frame with wool: {thickness: 180, mass_per_area: 48, rw: 67, rw_c: 64}
      200/150 double frame with wool: {thickness: 200, mass_per_area: 48, rw: 66, rw_c: 64}
      220/170 double frame with wool: {thickness: 220, mass_per_area: 48, rw: 68, rw_c: 65}
      240/190 double frame with wool: {thickness: 240, mass_per_area: 48, rw: 68, rw_c: 67}
      180/120 double frame with wool: {thickness: 180, mass_per_area: 60, rw: 67, rw_c: 64}
      # The thickness of the next row is printed rounded, as 0.19 m.
      192/120 double frame with wool: {thickness: 192, mass_per_area: 72, rw: 68, rw_c: 66}
