"""The practical limit: a Polars query of the eight numeric limits alone. Prints the id of each line that fails."""

import sys

import polars as pl


def main(path: str) -> None:
    letter, diameter = pl.col("Acoustic Class"), pl.col("OD (mm)")
    is_a, is_small = letter == "A", diameter < 300
    least_mass = pl.when(is_a).then(4.5).when(letter == "B").then(6).when(is_small).then(7.8).otherwise(10)
    meets_all = pl.all_horizontal(
        diameter < 1000,
        pl.col("WT (mm)") >= pl.when(is_small).then(4.2).otherwise(6.3),
        pl.col("Insulation Thickness (mm)") >= pl.when(is_a).then(50).otherwise(100),
        pl.col("Stiffness (MN/m3)") <= pl.when(is_a).then(2).otherwise(1),
        pl.col("Flow Resistivity (kPa s/m2)").is_between(25, 75),
        pl.col("Cladding Mass (kg/m2)") >= least_mass,
        pl.col("Seal Thickness (mm)") >= 3,
        pl.col("Seal Width (mm)") >= 50,
    )
    failing = pl.scan_csv(path).filter(~meets_all).select("Line No.").collect()
    print(*failing.to_series(), sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
