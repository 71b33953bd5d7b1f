# Synthetic data: the same system in the plant, at two positions.
kind: field-insulation-test
id: survey-2101
pipe: {size: NPS 16}
distance: 1 m
measurements:
  bare:
    - {125: 84.1, 250: 87.6, 500: 90.2, 1k: 92.8, 2k: 96.5, 4k: 90.3, 8k: 86.9}
    - {125: 83.2, 250: 88.1, 500: 91.0, 1k: 93.4, 2k: 97.1, 4k: 89.5, 8k: 87.4}
  insulated:
    - {125: 86.0, 250: 83.9, 500: 78.8, 1k: 73.5, 2k: 70.2, 4k: 62.6, 8k: 58.1}
    - {125: 85.3, 250: 84.4, 500: 79.7, 1k: 72.9, 2k: 71.0, 4k: 61.8, 8k: 57.7}
