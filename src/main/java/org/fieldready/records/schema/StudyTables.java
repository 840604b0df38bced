package org.fieldready.records.schema;

import static org.fieldready.records.schema.FleetTables.LONGEST_LIFE;
import static org.fieldready.records.schema.Quantity.AREA;
import static org.fieldready.records.schema.Quantity.HOURS;
import static org.fieldready.records.schema.Quantity.NAME;
import static org.fieldready.records.schema.Quantity.NUMBER;
import static org.fieldready.records.schema.Quantity.RATE;
import static org.fieldready.records.schema.Quantity.SHARE;
import static org.fieldready.records.schema.Quantity.WHOLE;
import static org.fieldready.records.schema.Quantity.YES_NO;

import org.fieldready.function.value.Bool;

/**
 * The input tables of the templates that study one machine or one group. They are a promise too.
 */
public final class StudyTables {
  private static final double ANY = 1_000_000_000;
  private static final double MOMENT = 0.001;

  public static final RecordType READINGS =
      RecordType.of(
              "readings",
              Field.of("machine", NAME).optional(),
              Field.of("hours", HOURS, 0, LONGEST_LIFE),
              Field.of("downtime", HOURS, 0, LONGEST_LIFE))
          .knownBy("machine", "hours", "downtime");

  /** Machines that follow one ageing curve, and share a job. */
  public static final RecordType CREW =
      RecordType.of(
              "crew",
              Field.of("machine", NAME),
              Field.of("meter", HOURS, 0, LONGEST_LIFE),
              Field.of("rate", RATE, 0, 1_000))
          .knownBy("machine");

  public static final RecordType AGEING_SETTINGS =
      RecordType.settings(
          Field.of("origin", YES_NO).preset(Bool.FALSE),
          Field.of("from", HOURS, 0, LONGEST_LIFE).optional(),
          Field.of("to", HOURS, 0, LONGEST_LIFE).optional(),
          Field.of("now", HOURS, 0, LONGEST_LIFE).optional(),
          Field.of("seasonHours", HOURS, 1, FleetTables.HOURS_IN_A_YEAR).preset(800),
          Field.of("early", SHARE, 0.1, 0.95).preset(0.6),
          Field.of("initial", SHARE, 0.05, 1).preset(0.95),
          Field.of("life", HOURS, 100, LONGEST_LIFE).preset(8_000),
          Field.of("area", AREA, 0.01, 1_000_000).preset(600));

  public static final RecordType TIMES =
      RecordType.of(
          "times",
          Field.of("unit", NAME),
          Field.of("up", HOURS, MOMENT, LONGEST_LIFE),
          Field.of("down", HOURS, 0, LONGEST_LIFE).optional());

  public static final RecordType OBSERVATIONS =
      RecordType.of(
          "observations",
          Field.of("machine", NAME).optional(),
          Field.of("availability", SHARE, 0, 1));

  public static final RecordType STUDY_SETTINGS =
      RecordType.settings(
          Field.of("confidence", SHARE, 0.5, 0.999).preset(0.9),
              Field.of("required", SHARE, 0.05, 1).preset(0.75),
          Field.of("analytic", SHARE, 0, 1).optional(), Field.of("bins", WHOLE, 4, 9).optional());

  public static final RecordType INSPECTIONS =
      RecordType.of(
          "inspections",
          Field.of("vehicle", NAME).optional(),
          Field.of("age", NUMBER, 0, ANY),
          Field.of("mileage", NUMBER, 0, ANY).optional(),
          Field.of("severity", NUMBER, 0, ANY).optional(),
          Field.of("failureRate", NUMBER, 0, ANY));

  public static final RecordType VEHICLES =
      RecordType.of(
              "vehicles",
              Field.of("vehicle", NAME),
              Field.of("age", NUMBER, 0, ANY),
              Field.of("mileage", NUMBER, 0, ANY).optional(),
              Field.of("severity", NUMBER, 0, ANY).optional(),
              Field.of("mileageGrowth", NUMBER, 0, ANY).optional(),
              Field.of("severityGrowth", NUMBER, -ANY, ANY).optional())
          .knownBy("vehicle");

  public static final RecordType LIFE_SETTINGS =
      RecordType.settings(
          Field.of("degree", WHOLE, 1, 3).preset(2),
          Field.of("limit", NUMBER, MOMENT, ANY).preset(8),
          Field.of("job", Quantity.DAYS, 0.01, 3_650).preset(14));

  public static final RecordType SUBSYSTEMS =
      RecordType.of(
              "subsystems",
              Field.of("subsystem", NAME),
              Field.of("mtbf", HOURS, MOMENT, 1_000_000),
              Field.of("mttr", HOURS, MOMENT, 10_000),
              Field.of("failsIdle", YES_NO))
          .knownBy("subsystem");

  public static final RecordType STATE_SETTINGS =
      RecordType.settings(
          Field.of("approach", HOURS, MOMENT, 100).preset(0.15),
          Field.of("cycle", HOURS, MOMENT, 100).preset(0.35),
          Field.of("load", NUMBER, MOMENT, 1_000_000).preset(4.5),
          Field.of("shift", HOURS, 0.1, 24).preset(8),
          Field.of("target", SHARE, 0.01, 1).preset(0.66));

  private StudyTables() {}
}
