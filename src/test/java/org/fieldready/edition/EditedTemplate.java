package org.fieldready.edition;

import java.util.List;
import java.util.Map;

/**
 * What a person types into a template, for {@link EditingTest}.
 *
 * @param table the input table that is edited most
 * @param column one of its columns of numbers
 * @param value another number for its second record
 * @param optional a column that can be deleted
 * @param added a record for a spare row, below its headers
 * @param farm the records of another farm, by table
 */
record EditedTemplate(
    String name,
    String table,
    String column,
    double value,
    String optional,
    String added,
    Map<String, String> farm) {

  static List<EditedTemplate> all() {
    return List.of(fleetPlan(), ageingCurve(), availabilityStudy(), serviceLife(), machineStates());
  }

  @Override
  public String toString() {
    return name;
  }

  private static EditedTemplate fleetPlan() {
    String operation =
        "Farm|Operation|Type|Area|Start date|Window|Hours per day|Workable share|Yield|Price|Loss"
            + " per day\n";
    return new EditedTemplate(
        "fleet-plan",
        "operations",
        "Area",
        2000,
        "Price",
        operation + "Dubrava|Rape harvest|combine|410|46560|8|12|0.9|3.1|20000|0.02",
        Map.of(
            "farms",
            "Farm\nLypky",
            "machines",
            """
            Machine|Farm|Type|Model|Meter|Season hours|Rate
            Old|Lypky|combine|Niva|2400|300|2.1
            New|Lypky|combine|Niva|900|300|3.4
            Blue|Lypky|tractor|Belarus|5200|700|1.5\
            """,
            "history",
            """
            Machine|Season|Start meter|Hours worked|Repair hours
            Old|2023|1200|300|41
            Old|2024|1500|300|58
            Old|2025|1800|300|55
            Old|2026|2100|300|83
            New|2024|0|300|14
            New|2025|300|300|27
            New|2026|600|300|25\
            """,
            "operations",
            operation
                + """
                Lypky|Barley harvest|combine|520|46575|10|11|0.8|4.2|7000|0.012
                Lypky|Sowing|tractor|150|46490|12|10|0.7|4.2|7000|0.006\
                """,
            "models",
            "Model|Initial availability|MTTR\nBelarus|0.93|9"));
  }

  private static EditedTemplate ageingCurve() {
    String reading = "Operating hours|Accumulated downtime\n";
    return new EditedTemplate(
        "ageing-curve",
        "readings",
        "Accumulated downtime",
        41,
        "Machine",
        reading + "7000|960",
        Map.of(
            "readings",
            reading + "300|11\n700|30\n1200|61\n1900|108\n2500|170\n3300|249",
            "crew",
            "Machine|Meter|Rate\nOld|3000|2.1\nNew|200|3.4"));
  }

  private static EditedTemplate availabilityStudy() {
    String time = "Unit|Up time|Repair time\n";
    return new EditedTemplate(
        "availability-study",
        "times",
        "Up time",
        410,
        "Repair time",
        time + "Cab|300|4",
        Map.of(
            "times",
            time + "Pump|120|5\nPump|90|8\nBoom|400|16\nBoom|260|11\nBoom|310|9",
            "observations",
            "Machine|Availability\nA|0.81\nB|0.74\nC|0.9\nD|0.86\nE|0.69\nF|0.83"));
  }

  private static EditedTemplate serviceLife() {
    return new EditedTemplate(
        "service-life",
        "inspections",
        "Failure rate",
        1.6,
        "Severity",
        "Vehicle|Age|Mileage|Failure rate\nTruck 25|7|260|4.4",
        Map.of(
            "inspections",
            "Vehicle|Age|Failure rate\nA|1|0.8\nB|2|1.1\nC|4|1.9\nD|6|3.4\nE|8|5.1\nF|9|6.6",
            "vehicles",
            "Vehicle|Age\nB|2\nD|6"));
  }

  private static EditedTemplate machineStates() {
    String subsystem = "Subsystem|MTBF|MTTR|Fails while idle\n";
    return new EditedTemplate(
        "machine-states",
        "subsystems",
        "MTBF",
        150,
        "Fails while idle",
        subsystem + "Winch|300|5|yes",
        Map.of("subsystems", subsystem + "Drive|210|7|no\nHeader|60|1.5|no\nWiring|500|3|yes"));
  }
}
