"""Writes the invented council that the manual's examples of signs, kinds, attributes and continuing use."""
import itertools
import pathlib
import random

draw = random.Random(1).random
WARDS = ["Harbour", "Hill", "Market"]
PARTY = {1: "Reform", 4: "Reform", 2: "Labour", 8: "Labour", 3: "Green", 6: "Green", 9: "Reform"}


def faction(member, year):
    return 0 if member == 5 and year >= 2022 else (member - 1) % 3


def ties(years, members):
    yield "Source,Target,Year,Kind,Sign"
    for year, (one, other) in itertools.product(years, itertools.combinations(range(1, members + 1), 2)):
        allied = faction(one, year) == faction(other, year)
        chances = {"vote,+": 0.55 if allied else 0.03, "vote,-": 0.01 if allied else 0.12, "lunch,+": 0.1}
        yield from (f"c{one:02},c{other:02},{year},{tie}" for tie, chance in chances.items() if draw() < chance)


def nodes():
    yield "Id,Label,Ward,Age,Party"
    for member in range(1, 40):
        ward = WARDS[faction(member, 2020) if draw() < 0.8 else int(3 * draw())]
        yield f"c{member:02},Councillor {member},{ward},{25 + int(50 * draw())},{PARTY.get(member, '')}"


FILES = {"council": ties(range(2020, 2024), 36), "council-2024": ties([2024], 39), "council-nodes": nodes()}
for name, rows in FILES.items():
    pathlib.Path(name + ".csv").write_text("\n".join(rows) + "\n")
