"""The ways in which engineers write units, and the one spelling that each is brought to."""

import re
import unicodedata

SPELLINGS = {
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "m": "meter meters metre metres",
    "km": "kilometer kilometre",
    "um": "μm micron microns micrometer",
    "in": 'inch inches ins "',
    "ft": "foot feet '",
    "yd": "yard yards",
    "thou": "mil mils",
    "kg": "kgs kilogram kilograms",
    "lb": "lbs lbm pound pounds #",
    "oz": "ounce ounces",
    "tonne": "t te tonnes metric_ton",
    "short_ton": "short_tons",
    "long_ton": "long_tons",
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "meganewton",
    "lbf": "pound_force",
    "kip": "kips",
    "kgf": "kp",
    "ozf": "",
    "tf": "",
    "short_ton_force": "",
    "long_ton_force": "",
    "Pa": "pag pascal",
    "kPa": "kpag kilopascal",
    "MPa": "mpag megapascal",
    "GPa": "gigapascal",
    "bar": "barg bars",
    "mbar": "mbarg millibar",
    "psi": "psig",
    "ksi": "",
    "inH2O": "inwc inwg iwc",
    "mmH2O": "mmwc mmwg mmws mmaq",
    "cmH2O": "cmwc",
    "mmHg": "",
    "inHg": "",
    "s": "sec secs second seconds",
    "minute": "min minutes",
    "hour": "h hr hours",
    "day": "days",
    "month": "months",
    "year": "y yr yrs years",
    "mph": "",
    "standard_gravity": "",
    "knot": "knots kt kts",
    "degF": "f °f fahrenheit",
    "degC": "c °c celsius",
    "K": "kelvin",
    "delta_degF": "",
    "delta_degC": "",
    "rad": "radian radians rads",
    "mrad": "",
    "deg": "° degree degrees",
    "percent": "%",
    "liter": "l litre liters litres",
    "gallon": "gal gallons",
    # pint's own "bbl" is the 31.5 gallon barrel, which no tank farm means.
    "oil_barrel": "bbl bbls barrel barrels",
}
"""pint's name for a unit, then its other spellings. Letter case never matters: no tank has millipascals."""

COMPOUNDS = {
    "psf": "lbf/ft2",
    "osi": "ozf/in2",
    "plf": "lbf/ft",
    "pcf": "lbf/ft3",
    "nm": "N*m",
    "knm": "kN*m",
    "mnm": "MN*m",
    "kph": "km/h",
    "kmh": "km/h",
    "mpy": "thou/year",
}
"""Single words for a product or a quotient."""

WEIGHT_OF_MASS = {
    "kg": "kgf",
    "lb": "lbf",
    "oz": "ozf",
    "tonne": "tf",
    "short_ton": "short_ton_force",
    "long_ton": "long_ton_force",
}

_ABSOLUTE = "is an absolute pressure. Give gauge pressure, such as 2 psig."
_TON = "is ambiguous: a ton is 2,000 lb, 2,240 lb or 1,000 kg. Say short_ton, long_ton or tonne."
REFUSED = dict.fromkeys(("ton", "tons"), _TON) | dict.fromkeys(("psia", "bara", "kpaa", "mbara", "atm"), _ABSOLUTE)
"""Words that would give a wrong number if they were guessed at, each with the cause."""

_REWRITES = [
    (r"''", '"'),  # two apostrophes for inches
    (r"(?<=[a-z])\.(?=\s|/|$)", ""),  # in.
    (r"\bw\.([cg])\b", r"w\1"),  # w.c.
    (r'^"\s*(?=[a-z])', "in "),  # " wc
    (r"\b(in|mm|cm)(?:ch|ches)?[\s_]*(?:of )?(?:wc|wg|h2o|water(?: column| gauge)?)$", r"\1wc"),  # inches of water
    (r"\b(in|mm)\s+hg$", r"\1hg"),  # mm hg
    (r"^(?:°|deg(?:rees?)?)\s*([cf])$", r"deg\1"),  # degrees f
    (r"\b(short|long|metric)[ -]ton(?:ne)?s?\b", r"\1_ton"),  # short tons
    (r"\bsq(?:uare)?\s*([a-z]+)", r"\g<1>2"),  # sq ft
    (r"\bcu(?:bic)?\s+([a-z]+)", r"\g<1>3"),  # cu ft
    (r"\s*(?:\(g\)|\bgauge)$|(?<=ar|si|pa)[ .-]g$", ""),  # bar (g), kPa.g
    (r"\s*\(a\)$|\s+abs(?:olute)?$", "a"),  # psi abs, which is then refused
    (r"\s+per\s+", "/"),  # lb per ft
    (r"^ft[-, ]+in$", "ft"),  # ft-in, as the heading of feet and inches
    (r"^k(?=[-*·./ ]+(?:ft|in)\b)|(?<=^ft[-*· ])k$", "kip"),  # k-ft
]
"""Applied in order to text in lower case. Beside each is an example of what it takes."""


def _names_by_spelling() -> dict[str, str]:
    names = {}
    for name, spellings in SPELLINGS.items():
        for spelling in (name, *spellings.split()):
            names[spelling.lower()] = name
    return names


NAME_BY_SPELLING = _names_by_spelling()
"""pint's name for each spelling, which is in lower case."""


def normalised(typed: str) -> str:
    """A user's unit in lower case, with each phrase made one word: "Lb per sq ft" gives "lb/ft2"."""
    text = unicodedata.normalize("NFKC", typed.replace("º", "°")).strip().lower()
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text
