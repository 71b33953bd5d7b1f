# Synthetic data.
kind: handrail-schedule
defaults: {post_spacing: 1.5 m, toe_board: yes}
handrails:
  - {id: J-1, use: walkway, height: 1.1 m, drop: 6 m}
  - {id: J-2, use: stair, height: 36 in, drop: 4 m}
