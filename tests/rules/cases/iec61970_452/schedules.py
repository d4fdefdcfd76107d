"""IEC 61970-452: schedules."""

from tests.support.cases import Case
from tests.support.editing import new

CGMES2, CGMES3, IEC = "cgmes2/clean", "cgmes3/clean", "iec61970/clean"
OWNERS = {
    "ConformLoadSchedule": {"ConformLoadSchedule.ConformLoadGroup": "@:Estravia loads"},
    "RegulationSchedule": {"RegulationSchedule.RegulatingControl": "@:Dunmere G1 control"},
    "SwitchSchedule": {"SwitchSchedule.Switch": "@:COR-ESK breaker"},
    "TapSchedule": {"TapSchedule.TapChanger": "@:Corvale TR1 tap changer"},
}
DAYS = [new("DayType:Weekday"), new("DayType:Weekend")]


def schedule(class_="ConformLoadSchedule", values=None, name="Day"):
    return new(f"{class_}:{name}", OWNERS[class_] | (values or {}), "estravia_EQ")


def on_days(class_, *days):
    return [schedule(class_, {"SeasonDayTypeSchedule.DayType": f"@DayType:{each}"}) for each in days]


def period(start, end):
    values = {"BasicIntervalSchedule.startTime": start, "RegularIntervalSchedule.endTime": end}
    return schedule(values=values | {"RegularIntervalSchedule.timeStep": 3600})


def point(number=1, **values):
    values |= {"IntervalSchedule": "@:Day", "sequenceNumber": number}
    return new("RegularTimePoint", {f"RegularTimePoint.{name}": each for name, each in values.items()}, "estravia_EQ")


def points(*numbers):
    return list(map(point, numbers))


def units(first, second):
    pairs = enumerate((first, second), 1)
    return schedule(values={f"BasicIntervalSchedule.value{n}Unit": f"cim:UnitSymbol.{unit}" for n, unit in pairs})


def season(start, end):
    return new("Season:Winter", {"Season.startDate": start, "Season.endDate": end}, "OP")


MORNING = period("2026-01-14T00:00:00Z", "2026-01-14T06:00:00Z")

CASES = [
    *(
        Case(
            "452-schedule-unique-season-day",
            on_days(class_, "Weekday", "Weekday"),
            on_days(class_, "Weekday", "Weekend"),
            given=DAYS,
            says="2 schedules",
        )
        for class_ in OWNERS
    ),
    Case("452-schedule-unique-season-day", schedule(name="Night"), schedule("TapSchedule"), given=schedule(), on=IEC),
    Case("452-time-point-sequence", points(0, 1), points(1, 5), given=schedule(), on=CGMES2, says="number 0"),
    Case("452-time-point-sequence", points(2, 3), points(2, 1), given=schedule(), on=IEC, says="number 2"),
    Case("452-time-point-sequence", points(-1), points(0), given=schedule()),
    Case("452-time-point-in-period", points(1, 2, 2), points(1, 2), given=MORNING, says="number 2"),
    Case(
        "452-time-point-in-period",
        points(1, 8),
        points(1, 7),
        given=MORNING,
        says="point 8",
    ),
    Case("452-time-point-in-period", points(26), points(25), given=period("00:00:00", "24:00:00"), on=IEC),
    Case("452-day-type-name", new("DayType:Holiday"), new("DayType:All"), says="'Holiday'"),
    Case("452-load-schedule-units", units("VA", "VAr"), units("W", "VAr"), says="first"),
    Case("452-load-schedule-units", units("W", "W"), units("W", "VAr"), says="second"),
    Case("452-regulation-schedule-values", point(value2=-1), point(value2=0), given=schedule("RegulationSchedule")),
    Case(
        "452-switch-schedule-values",
        point(value1=0.5),
        [point(value1=0), point(2, value1="1.0")],
        given=schedule("SwitchSchedule"),
    ),
    Case("452-tap-schedule-values", point(value1=10), point(value1=9), given=schedule("TapSchedule"), says="-9 to 9"),
    Case("452-tap-schedule-values", point(value1=-10), point(value1=-9), given=schedule("TapSchedule")),
    Case("452-schedule-time-format", period("6:00", "24:00:00"), period("06:00:00", "24:00:00"), on=IEC),
    Case(
        "452-schedule-time-format",
        period("2026-01-14T00:00:00", "2026-13-01T00:00:00"),
        period("2026-01-14T00:00:00", "2026-12-01T00:00:00+01:00"),
        on=IEC,
    ),
    Case("452-schedule-time-range", period("00:00:00", "24:00:01"), period("00:00:00", "24:00:00"), on=IEC),
    Case("452-schedule-time-range", period("24:00:00", "24:00:00"), period("23:59:59", "24:00:00"), on=IEC),
    Case("452-season-date-format", season("2026-10-01", "--03-31"), season("10-01", "--03-31"), on=IEC),
    Case("452-season-date-format", season("--10-01", "--02-30"), season("--10-01", "--02-29"), on=IEC),
]
