package org.fieldready.template.fleet;

import java.util.Map;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.TemplateRequest;

/** How many rows each of the plan's input tables has. */
final class Capacity {
  private static final int SEASONS_PER_MACHINE = 3;

  private static final Map<String, Integer> OF_AN_EMPTY_PLAN =
      Map.of("machines", 60, "operations", 80, "history", 400);

  /** The starter is for one farm, and its one region. */
  private static final Map<String, Integer> OF_THE_STARTER =
      Map.of(
          "farms", 2,
          "machines", 40,
          "operations", 70,
          "history", 150,
          "crops", 12,
          "models", 20,
          "weather", WeatherInputs.PERIODS_IN_A_YEAR);

  private Capacity() {}

  static int of(TemplateBuilder builder, RecordType type) {
    TemplateRequest request = builder.request();
    int given = builder.records().of(type).size();
    if (request.isStarter() && request.hasUsualRoom()) {
      return OF_THE_STARTER.getOrDefault(type.id(), given);
    }
    if (request.isRoomy() && OF_AN_EMPTY_PLAN.containsKey(type.id())) {
      return OF_AN_EMPTY_PLAN.get(type.id());
    }
    int spare = request.spareRows();
    if (type.is(FleetTables.WEATHER)) {
      return given + (spare == 0 ? 0 : WeatherInputs.PERIODS_IN_A_YEAR);
    }
    return given + (type.is(FleetTables.HISTORY) ? SEASONS_PER_MACHINE * spare : spare);
  }
}
