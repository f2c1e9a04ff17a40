"""The figures of 2.1 and 3.12 that the booklet prints for a calculation by hand."""

from booklet.geometry.cutting import Array
from booklet.rules.rs2018 import river_sea_acceleration, rolling, weather
from booklet.rules.ship import Ship
from booklet.rules.storm import FactorTable, WindRule


def factor_table(symbol: str, argument: str, clause: str, table: Array) -> FactorTable:
    return FactorTable(
        symbol, argument, clause, tuple((at, value) for at, value in table.T.tolist())
    )


def wind(ship: Ship) -> WindRule:
    pressure, gustiness = weather.WIND[ship.file.ship.area]
    periods = rolling.S_RESTRICTED if ship.restricted else rolling.S_UNRESTRICTED
    tables = {
        "x1": factor_table("X_1", "B/d", "2.1.5.1", rolling.X1),
        "x2": factor_table("X_2", "C_b", "2.1.5.1", rolling.X2),
        "s": factor_table("S", "T", "2.1.5.1", periods),
        "k": factor_table("k", "100·A_k/(L_wl·B)", "2.1.5.2", rolling.KEELS),
        "k_theta": factor_table("k_θ", "B/d", "3.12.3", river_sea_acceleration.K_THETA),
    }
    if ship.file.hull.bilge == "sharp":
        del tables["k"]
    return WindRule(
        pressure or ship.file.ship.wind_pressure, gustiness, rolling.keel_area(ship), tables
    )
