package org.fieldready.records.schema;

import static org.fieldready.records.schema.Quantity.ADDRESS;
import static org.fieldready.records.schema.Quantity.AREA;
import static org.fieldready.records.schema.Quantity.DATE;
import static org.fieldready.records.schema.Quantity.DAYS;
import static org.fieldready.records.schema.Quantity.HOURS;
import static org.fieldready.records.schema.Quantity.LANGUAGE;
import static org.fieldready.records.schema.Quantity.NAME;
import static org.fieldready.records.schema.Quantity.NAMES;
import static org.fieldready.records.schema.Quantity.NUMBER;
import static org.fieldready.records.schema.Quantity.PRICE;
import static org.fieldready.records.schema.Quantity.RATE;
import static org.fieldready.records.schema.Quantity.SEASON;
import static org.fieldready.records.schema.Quantity.SHARE;
import static org.fieldready.records.schema.Quantity.THROUGHPUT;
import static org.fieldready.records.schema.Quantity.WHOLE;
import static org.fieldready.records.schema.Quantity.YIELD;

import java.time.LocalDate;
import java.util.List;
import org.fieldready.workbook.Dates;

/**
 * The input tables of the fleet plan. They are a promise: later versions may only add optional
 * fields.
 */
public final class FleetTables {
  /** An age above this is a year of manufacture. */
  public static final int OLDEST_AGE = 80;

  public static final double HOURS_IN_A_YEAR = 8_784;

  private static final double LARGEST_AREA = 1_000_000;
  static final double LONGEST_LIFE = 200_000;

  private static final double FIRST_DAY = Dates.FROM_1900.serial(LocalDate.of(2000, 1, 1));
  private static final double LAST_DAY = Dates.FROM_1900.serial(LocalDate.of(2100, 12, 31));

  public static final RecordType FARMS =
      RecordType.of(
              "farms",
              Field.of("farm", NAME),
              Field.of("email", ADDRESS).optional(),
              Field.of("language", LANGUAGE).optional(),
              Field.of("region", NAME).optional(),
              Field.of("currency", NAME).optional(),
              Field.of("interest", SHARE, 0, 0.5).optional(),
              Field.of("drivers", WHOLE, 1, 10_000).optional(),
              Field.of("asOf", DATE, FIRST_DAY, LAST_DAY).optional())
          .knownBy("farm");

  public static final RecordType MACHINES =
      RecordType.of(
              "machines",
              Field.of("machine", NAME),
              Field.of("farm", NAME).implied(),
              Field.of("type", NAME),
              Field.of("model", NAME).optional(),
              Field.of("meter", HOURS, 0, LONGEST_LIFE).optional(),
              Field.of("seasonHours", HOURS, 1, HOURS_IN_A_YEAR).optional(),
              Field.of("rate", RATE, 0, 1_000).optional(),
              Field.of("age", NUMBER, 0, 2_100).optional(),
              Field.of("pulledBy", NAME).optional(),
              Field.of("backOn", DATE, FIRST_DAY, LAST_DAY).optional())
          .knownBy("farm", "machine");

  public static final RecordType HISTORY =
      RecordType.of(
              "history",
              Field.of("machine", NAME),
              Field.of("farm", NAME).optional(),
              Field.of("season", SEASON).optional(),
              Field.of("start", HOURS, 0, LONGEST_LIFE),
              Field.of("worked", HOURS, 0, LONGEST_LIFE),
              Field.of("repair", HOURS, 0, LONGEST_LIFE))
          .knownBy("farm", "machine", "season", "start");

  public static final RecordType OPERATIONS =
      RecordType.of(
              "operations",
              Field.of("farm", NAME).implied(),
              Field.of("operation", NAME),
              Field.of("type", NAME),
              Field.of("machines", NAMES).optional(),
              Field.of("rate", RATE, 0.001, 1_000).optional(),
              Field.of("area", AREA, 0, LARGEST_AREA).optional(),
              Field.of("date", DATE, FIRST_DAY, LAST_DAY),
              Field.of("window", DAYS, 0.1, 366),
              Field.of("dayHours", HOURS, 0.1, 24),
              Field.of("workable", SHARE, 0.01, 1).optional(),
              Field.of("yield", YIELD, 0, 1_000).optional(),
              Field.of("price", PRICE, 0, 100_000_000).optional(),
              Field.of("loss", SHARE, 0, 0.05).optional(),
              Field.of("field", NAME).optional(),
              Field.of("after", NAME).optional(),
              Field.of("priority", WHOLE, 1, 9).optional(),
              Field.of("haulage", THROUGHPUT, 0.01, 100_000).optional(),
              Field.of("crop", NAME).optional(),
              Field.of("done", AREA, 0, LARGEST_AREA).optional().orAll(),
              Field.of("basis", NAME).optional())
          .knownBy("farm", "operation", "date", "field", "crop");

  public static final RecordType CROPS =
      RecordType.of(
              "crops",
              Field.of("farm", NAME).implied(),
              Field.of("crop", NAME),
              OPERATIONS.field("area"),
              OPERATIONS.field("yield"),
              OPERATIONS.field("price"))
          .knownBy("farm", "crop");

  /** The day on which a progress form reports. */
  public static final RecordType PROGRESS_DATE =
      RecordType.settings(Field.of("asOf", DATE, FIRST_DAY, LAST_DAY));

  public static final RecordType MODELS =
      RecordType.of(
              "models",
              Field.of("model", NAME),
              Field.of("initial", SHARE, 0.05, 1).optional(),
              Field.of("wear", SHARE, 0, 0.99).optional(),
              Field.of("life", HOURS, 100, LONGEST_LIFE).optional(),
              Field.of("mttr", HOURS, 0.1, 2_000).optional(),
              Field.of("replace", SHARE, 0.05, 1).optional(),
              Field.of("newPrice", NUMBER, 1, 1e10).optional(),
              Field.of("power", NUMBER, 1, 2_000).optional(),
              Field.of("rf1", NUMBER, 0, 5).optional(),
              Field.of("rf2", NUMBER, 1, 3).optional(),
              Field.of("c1", NUMBER, 0, 2).optional(),
              Field.of("c2", NUMBER, 0, 1).optional(),
              Field.of("c3", NUMBER, 0, 0.1).optional())
          .knownBy("model");

  /** A row for each ten-day period of a region: the days 1–10, 11–20, and 21 to a month's end. */
  public static final RecordType WEATHER =
      RecordType.of(
              "weather",
              Field.of("region", NAME).optional(),
              Field.of("month", WHOLE, 1, 12),
              Field.of("third", WHOLE, 1, 3),
              Field.of("workable", SHARE, 0, 1),
              Field.of("spell", NUMBER, 0.5, 14).optional())
          .knownBy("region", "month", "third");

  public static final List<RecordType> ALL =
      List.of(FARMS, MACHINES, HISTORY, OPERATIONS, CROPS, MODELS, WEATHER);

  private FleetTables() {}
}
