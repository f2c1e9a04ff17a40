"""2.5.1, 2.5.2 and Appendix 5: the design wind and waves of a unit."""

from types import SimpleNamespace

import pytest

from booklet.rules.modu2022.weather import weather_of
from booklet.rules.modu2022.wind_speeds import design_waves, design_wind, height_coefficient
from booklet.vessel.kinds.unit_weather import Sea, UnitWeather
from tests.rules.platforms import platform

approx = pytest.approx


# Table 2.4.3.3-1, in thousandths, from 10 m to 250 m.
TABLE = {
    25.8: "1000 1182 1296 1379 1446 1502 1550 1592 1630 1664 1695 1723 1750 1775 1798 1820 1840 "
    "1860 1879 1896 1913 1929 1945 1960 1974",
    36.0: "1000 1208 1339 1435 1513 1578 1633 1682 1726 1766 1802 1836 1867 1896 1924 1949 1973 "
    "1996 2018 2039 2059 2078 2097 2114 2131",
    51.5: "1000 1242 1396 1510 1602 1680 1746 1805 1858 1905 1949 1990 2027 2062 2095 2126 2155 "
    "2183 2209 2235 2259 2282 2304 2326 2346",
}


@pytest.mark.parametrize("speed", TABLE)
def test_the_height_coefficients_are_those_of_the_table(speed):
    printed = [int(each) / 1000 for each in TABLE[speed].split()]
    assert height_coefficient(range(10, 251, 10), speed) == pytest.approx(printed, abs=0.003)
    assert height_coefficient([-1, 0, 5], speed).tolist() == [1, 1, 1]


@pytest.mark.parametrize(
    ("keys", "mode", "speed", "waves"),
    [
        ({}, "operating", 36, None),
        ({}, "survival", 51.5, None),
        ({"winds": {"changing_draught": {"sheltered": True}}}, "changing-draught", 25.8, None),
        ({"winds": {"transit": {"speed": 30, "wave_height": 4}}}, "transit", 30, 4),
        ({"sea": {"name": "okhotsk", "region": 2}}, "survival", 44, 16),
        ({"sea": {"name": "okhotsk", "region": 2}}, "operating", 36, None),
        ({"sea": {"name": "okhotsk", "region": 9}}, "survival", 51.5, 13),
        ({"sea": {"name": "caspian", "season": "summer"}}, "survival", 36 * 0.8, 13 * 0.75),
    ],
)
def test_the_design_weather(tmp_path, keys, mode, speed, waves):
    weather = weather_of(platform(tmp_path, **keys))
    assert (weather.speed(mode), weather.waves(mode)[0]) == pytest.approx((speed, waves))


# Tables 5.1 to 5.5: the region, and its wind and waves once in 50/100 years. A sea with a part that
# has no wind has none as a whole, and the higher of its parts' waves.
APPENDIX_5 = {
    "baltic": "1 34/36 13/14; 2 34/36 13/14.5; 3 34/36 15/16; 4 36/38 15/16; 5 37/40 13/15; "
    "6 32/34 9/10; 7 35/37 14/16; 8 34/36 9/10; 9 35/37 9/11; all 37/40 15/16",
    "barents": "3 none 18/20; 4 none 18/20; 6 31-33/33-35 17/18; 7 31-33/33-35 15/16; "
    "8 31-45/33-36 13/15; 9 31-33/33-35 14/16; 10 32-45/33-46 11/12; 11 31/33 9/10; all none 18/20",
    "caspian": "1 34/36 8.5/9.5; 2 34/38 13/14; 3 34/36 12/13; all 36/38 13/14",
    "okhotsk": "1 none none; 2 44/46 17/19; 3 44/46 13/15; 4 none 18/20; 5 39/41 18/19; "
    "6 40/42 10/11; 7 none 17/19; 8 44/46 12/13; 9 none 13/14; all none 18/20",
    "black": "1 37/40 12.5/14.5; 2 36/39 13/14.5; 3 none none; all 37/40 13/14.5",
    "azov": "all none none",
}
HIGHEST = {"baltic": 14, "barents": 16, "caspian": 14, "okhotsk": 16, "black": 12, "azov": 6}
SEASONS = {"winter": (1, 1), "spring": (0.9, 0.95), "summer": (0.8, 0.75), "autumn": (0.95, 0.9)}


@pytest.mark.parametrize("sea", APPENDIX_5)
def test_survival_has_the_wind_and_the_waves_of_appendix_5(sea):
    """With the factors of Table 5.6, and within 2.5.2.5."""
    for region, *cells in map(str.split, APPENDIX_5[sea].split("; ")):
        wind, waves = (
            None if cell == "none" else float(cell.split("/")[0].split("-")[-1]) for cell in cells
        )
        for season, (of_wind, of_waves) in SEASONS.items():
            own = Sea(name=sea, region=None if region == "all" else int(region), season=season)
            file = SimpleNamespace(unit_weather=UnitWeather(sea=own))
            assert design_wind(file, "survival").speed == approx(wind * of_wind if wind else 51.5)
            expected = waves and min(waves * of_waves, HIGHEST[sea])
            assert design_waves(file, "survival")[0] == approx(expected)
