package org.fieldready.records.schema;

import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.MODELS;
import static org.fieldready.records.schema.Quantity.DATE;
import static org.fieldready.records.schema.Quantity.DAYS;
import static org.fieldready.records.schema.Quantity.HOURS;
import static org.fieldready.records.schema.Quantity.NAME;
import static org.fieldready.records.schema.Quantity.NUMBER;
import static org.fieldready.records.schema.Quantity.SEASON;
import static org.fieldready.records.schema.Quantity.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The tables and columns that farms keep and no template has. */
public final class SourceTables {
  /** The ways to know a machine besides its name, the surest first. */
  public static final List<String> NUMBERS = List.of("number", "plate", "serial");

  /**
   * Any record of machines' repairs, meter readings or hours of work, which is turned into periods.
   * Its dates keep their time of day.
   */
  public static final RecordType LOG =
      widened(
          RecordType.of(
              "log",
              Field.of("machine", NAME),
              Field.of("farm", NAME).optional(),
              Field.of("day", DATE).optional(),
              Field.of("season", SEASON).optional(),
              Field.of("meter", HOURS).optional(),
              Field.of("repair", HOURS).optional(),
              Field.of("start", HOURS).optional(),
              Field.of("end", HOURS).optional(),
              Field.of("worked", HOURS).optional(),
              Field.of("labour", HOURS).optional(),
              Field.of("opened", DATE).optional(),
              Field.of("closed", DATE).optional(),
              Field.of("openedTime", DATE).optional(),
              Field.of("closedTime", DATE).optional(),
              Field.of("jobType", NAME).optional(),
              Field.of("status", NAME).optional()),
          NUMBERS.stream());

  /** Weather by the day or the hour. A row may also name an item, and give its value. */
  public static final RecordType RAIN =
      RecordType.of(
          "rain",
          Field.of("observed", DATE),
          Field.of("rain", NUMBER, 0, 10_000),
          Field.of("temperature", NUMBER, -700, 600).optional(),
          Field.of("minTemperature", NUMBER, -700, 600).optional(),
          Field.of("maxTemperature", NUMBER, -700, 600).optional(),
          Field.of("region", NAME).optional(),
          Field.of("season", SEASON).optional(),
          Field.of("month", WHOLE, 1, 12).optional(),
          Field.of("dayOfMonth", WHOLE, 1, 31).optional(),
          Field.of("dayOfYear", WHOLE, 1, 366).optional(),
          Field.of("timeOfDay", WHOLE, 0, 24).optional(),
          Field.of("rainHours", HOURS, 1, 24).optional(),
          Field.of("item", NAME).optional(),
          Field.of("value", NUMBER).optional());

  public static final RecordType DAYS_SUITABLE =
      RecordType.of(
          "days suitable",
          Field.of("week", DATE),
          Field.of("suitable", DAYS, 0, 7),
          Field.of("region", NAME).optional(),
          Field.of("item", NAME).optional(),
          Field.of("value", NUMBER).optional());

  /** The records of which the Weather table is made. */
  public static final List<RecordType> WEATHER_RECORDS = List.of(RAIN, DAYS_SUITABLE);

  /** The hours of the shift for which a rate is given. */
  public static final Field SHIFT = Field.of("shift", HOURS, 1, 24).optional();

  private SourceTables() {}

  /** The tables to look for in other people's files, on behalf of a template with these. */
  public static List<RecordType> of(List<RecordType> types) {
    List<RecordType> all = new ArrayList<>();
    for (RecordType type : types) {
      if (type.equals(HISTORY)) {
        all.addAll(List.of(widened(type, NUMBERS.stream()), LOG));
      } else if (type.equals(MACHINES)) {
        all.add(widened(type, Stream.concat(NUMBERS.stream(), Stream.of("make"))));
      } else {
        all.add(type.equals(MODELS) ? widened(type, Stream.of("make")) : type);
      }
    }
    all.replaceAll(type -> type.find("rate").isPresent() ? with(type, Stream.of(SHIFT)) : type);
    return all;
  }

  private static RecordType widened(RecordType type, Stream<String> names) {
    return with(type, names.map(id -> Field.of(id, NAME).optional()));
  }

  private static RecordType with(RecordType type, Stream<Field> more) {
    return new RecordType(
        type.id(), Stream.concat(type.fields().stream(), more).toList(), type.key());
  }
}
