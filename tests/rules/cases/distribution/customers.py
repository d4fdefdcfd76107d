"""IEC 61968-11: locations, assets, customers, metering and payment."""

from tests.rules.cases.distribution.network import cim14, cim15, cim100, value
from tests.support.editing import delete, drop, new, put

POINT, METER, VERSION = "PositionPoint", ":House meter", "IEC61968CIMVersion"
EARLY, NOON, LATE = (f"2024-05-01T{hour}:00:00Z" for hour in ("08", "12", "16"))
VENDOR, CASHIER = "VendorShift", "CashierShift"


def plain(selector, **values):
    """A new object with values of its own class."""
    class_ = selector.partition(":")[0]
    return new(selector, {f"{class_}.{name}": each for name, each in values.items()})


def fresh(rule, class_, values, name, bad, good, **more):
    """A new object, in which one value is bad or good; None leaves it out."""
    breaks, keeps = (plain(class_, **values, **({} if each is None else {name: each})) for each in (bad, good))
    return cim14(rule, breaks, keeps, **more)


def record(selector, amount, **values):
    line = plain("LineDetail", amount=amount, rounding=0.02, dateTime=NOON)
    return [line, plain(selector, line="@new", VendorShift=f"@{VENDOR}", CashierShift=f"@{CASHIER}", **values)]


SALES = [
    plain("DateTimeInterval", start=EARLY, end=LATE),
    new(f"{VENDOR}:Day", {"Shift.activityInterval": "@new"}),
    new(f"{CASHIER}:Morning"),
    *record("Receipt:Cash", 1000000.01, isBankable=True),
    *record("Receipt:Cheque", 20, isBankable=True),
    *record("Receipt:Voucher", 5, isBankable=False),
    *record("Transaction:Sale", 30),
    *record("Transaction:Other sale", 30),
]


def total(rule, shift, name, bad, good, also=(), **more):
    return value(rule, shift, name if "." in name else f"Shift.{name}", bad, good, given=[*SALES, *also], **more)


def intervals(class_, start, first, bad, good, number=2):
    def second(number, value):
        return plain(class_, TariffProfiles="@TariffProfile", sequenceNumber=number, **{start: value})

    given = [new("TariffProfile:Blocks"), second(1, first)]
    return cim14("dcim-tariff-interval-order", second(number, bad), second(2, good), given=given)


def stamp(reading, bad, good):
    times = (f"2024-03-01T{each}" for each in (bad, good))
    return value("dcim-interval-readings-uniform", f":Reading {reading}", "MeasurementValue.timeStamp", *times)


CASES = [
    value("dcim-version-format", VERSION, f"{VERSION}.version", "CIM10v31", "IEC61968CIM11v05"),
    value("dcim-version-format", VERSION, f"{VERSION}.date", "31.01.2010", "2011-02-28"),
    cim100("dcim-location-has-points", new("Location:Nowhere"), plain("Location:Mapped", geoInfoReference="17")),
    cim14("dcim-location-has-points", drop(":Lane house", "Location.mainAddress"), []),
    value("dcim-position-zero-based", POINT, f"{POINT}.sequenceNumber", 1, 7),
    cim100(
        "dcim-position-zero-based",
        [],
        put(POINT, f"{POINT}.groupNumber", 2),
        given=put(POINT, f"{POINT}.sequenceNumber", 2),
    ),
    cim15("dcim-position-coordinates", drop(POINT, f"{POINT}.yPosition"), put(POINT, f"{POINT}.yPosition", "52 06 N")),
    cim14("dcim-position-line", delete(f"{POINT}#5"), delete(POINT), at=":Trunk"),
    cim100("dcim-position-line", delete(f"{POINT}#5"), []),
    value("dcim-position-area-closed", f"{POINT}#3", f"{POINT}.xPosition", "8.2", "8.100", at=":Millbrook"),
    value("dcim-position-area-closed", f"{POINT}#3", f"{POINT}.yPosition", "north", "52.1", cim100),
    cim14(
        "dcim-position-owner",
        [],
        put(POINT, f"{POINT}.Location", "@Location"),
        given=drop(POINT, f"{POINT}.CoordinateSystem"),
    ),
    cim14(
        "dcim-asset-new-life",
        [],
        put(METER, "Asset.initialCondition", "rebuilt"),
        given=put(METER, "Asset.initialLossOfLife", 20),
    ),
    fresh("dcim-date-order", "DateTimeInterval", {"start": NOON}, "end", EARLY, NOON),
    fresh("dcim-date-order", "Document", {"createdDateTime": NOON}, "lastModifiedDateTime", EARLY, LATE),
    value("dcim-date-order", METER, "Asset.installationDate", "2023-11-01", "2023-11-02"),
    value("dcim-date-order", "Tariff", "Tariff.endDate", "2023-12-31", "2024-01-01"),
    fresh("dcim-pricing-code-unique", "PricingStructure", {}, "code", "D1", "D2"),
    value("dcim-pricing-usage-order", ":Domestic", "PricingStructure.dailyFloorUsage", 11, 10),
    value("dcim-pricing-usage-order", ":Domestic", "PricingStructure.dailyCeilingUsage", 9, 10),
    cim14(
        "dcim-pricing-standalone-point",
        [],
        drop(":House supply", "ServiceDeliveryPoint.CustomerAgreement"),
        given=put(":Domestic", "PricingStructure.ServiceDeliveryPoints", "@:House supply"),
    ),
    cim14("dcim-service-location-points", drop(":House supply", "ServiceDeliveryPoint.ServiceLocation"), []),
    fresh(
        "dcim-service-location-points",
        "ServiceDeliveryPoint",
        {"ServiceLocation": "@:Lane house"},
        "ServiceCategory",
        "@:Gas",
        "@:Electricity",
        given=plain("ServiceCategory:Gas", kind="cim:ServiceKind.gas"),
    ),
    fresh("dcim-demand-interval", "DynamicDemand", {}, "interval", 20, "15.0"),
    *(
        fresh(
            "dcim-demand-rolling-subinterval",
            "DynamicDemand",
            {"kind": "cim:DemandKind.rollingBlock", "interval": 15},
            "subInterval",
            bad,
            5,
        )
        for bad in (10, 0, None)
    ),
    value("dcim-meter-metrology", METER, "EndDeviceAsset.metrology", False, "1"),
    value("dcim-device-phase-count", METER, "EndDeviceAsset.phaseCount", 2, 3),
    cim14(
        "dcim-device-disconnect-capability",
        [],
        put(":Supply relay", "DeviceFunction.disabled", True),
        given=put(METER, "EndDeviceAsset.disconnect", False),
    ),
    fresh("dcim-pending-scalar-exclusive", "Pending", {"scalarFloat": 0.5}, "scalarNumerator", 1, None),
    fresh("dcim-pending-denominator", "Pending", {"scalarNumerator": 1}, "scalarDenominator", 0, 2),
    fresh("dcim-pending-denominator", "Pending", {"scalarDenominator": 2}, "scalarNumerator", None, 1),
    fresh(
        "dcim-pending-new-reading-type",
        "Pending",
        {"IntervalBlocks": "@IntervalBlock"},
        "ReadingType",
        "@:Quarter-hour energy",
        "@:Billed",
        given=new("ReadingType:Billed"),
    ),
    fresh("dcim-reading-quality-not-good", "ReadingQuality", {}, "quality", "Good", "Not good"),
    fresh("dcim-reading-quality-owner", "ReadingQuality", {}, "IntervalReading", None, "@:Reading 1"),
    stamp(3, "10:45:00Z", "11:30:00+01:00"),
    stamp(2, "10:20:00Z", "10:15:00Z"),
    stamp(2, "10:00:00Z", "10:15:00Z"),
    *(
        fresh(
            "dcim-energy-limit-order",
            "RemoteConnectDisconnectInfo",
            {"isEnergyLimiting": True, "energyUsageWarning": 80},
            "energyLimit",
            bad,
            80,
        )
        for bad in (79, None)
    ),
    fresh("dcim-accounting-unit-choice", "AccountingUnit", {"energyUnit": 1}, "monetaryUnit", "cim:Currency.EUR", None),
    fresh("dcim-due-sum", "Due", {"principle": 0.1, "arrears": 0.2, "interest": 1, "charges": 2}, "current", 3.31, 3.3),
    fresh(
        "dcim-charge-parent",
        "Charge",
        {"variablePortion": 20},
        "ParentCharge",
        None,
        "@:Base",
        given=new("Charge:Base"),
    ),
    cim14(
        "dcim-charge-parent",
        put(":Base", "Charge.ParentCharge", "@:Tax"),
        [],
        given=[new("Charge:Base"), plain("Charge:Tax", ParentCharge="@:Base")],
        count=2,
    ),
    intervals("ConsumptionTariffInterval", "startValue", 50, 50, 51),
    intervals("ConsumptionTariffInterval", "startValue", 50, 60, 60, number=1),
    intervals("TimeTariffInterval", "startDateTime", NOON, EARLY, LATE),
    cim14("dcim-cashier-shift-within-vendor", drop(":Sale", "Transaction.VendorShift"), [], given=SALES),
    total(
        "dcim-cashier-shift-within-vendor",
        ":Sale/Transaction.line",
        "LineDetail.dateTime",
        "2024-05-02T08:00:00Z",
        LATE,
    ),
    total("dcim-shift-receipt-totals", CASHIER, "receiptsGrandTotalBankable", 1000020, 1000020.01),
    total("dcim-shift-receipt-totals", VENDOR, "receiptsGrandTotalNonBankable", 4, 6, says="expected 5"),
    total("dcim-shift-transaction-total", CASHIER, "transactionsGrandTotal", 30, 60, says="expected 60"),
    total(
        "dcim-shift-rounding-totals",
        CASHIER,
        "transactionsGrandTotalRounding",
        0.05,
        0.04,
        [put(CASHIER, "Shift.transactionsGrandTotal", 60)],
    ),
    total(
        "dcim-shift-rounding-totals",
        CASHIER,
        "receiptsGrandTotalRounding",
        0.05,
        0.06,
        [
            put(CASHIER, "Shift.receiptsGrandTotalBankable", 1000020.01),
            put(CASHIER, "Shift.receiptsGrandTotalNonBankable", 5),
        ],
    ),
    total(
        "dcim-vendor-shift-totals",
        VENDOR,
        "transactionsGrandTotal",
        80,
        90,
        [put(CASHIER, "Shift.transactionsGrandTotal", 90)],
    ),
    total("dcim-vendor-debit-amount", VENDOR, "VendorShift.merchantDebitAmount", 59, 60),
    fresh("dcim-tender-change", "Tender", {"Receipt": "@:Cheque", "amount": 50}, "change", 20, 30, given=SALES),
    *(
        cim14(
            "dcim-tender-kind",
            plain(other, Tender="@Tender"),
            plain(kind, Tender="@Tender"),
            given=plain("Tender", kind=f"cim:TenderKind.{kind.lower()}"),
        )
        for kind, other in (("Card", "Cheque"), ("Cheque", "Card"))
    ),
    *(
        fresh("dcim-reversal-reference", "Transaction", {"kind": f"cim:TransactionKind.{kind}"}, "reversedId", *ids)
        for kind, ids in (("transactionReversal", (None, "T1")), ("accountPayment", ("T1", None)))
    ),
]
