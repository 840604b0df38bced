package org.fieldready.records.weather;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Remarks;

/** Settles the unit of a file's rain by what it adds up to in a year. */
final class RainTotal {
  private static final double DAYS_IN_A_YEAR = 365.25;

  /** A shorter record may well be all drought or all flood. */
  private static final int LEAST_DAYS = 150;

  private final WeatherHeader header;
  private final Collection<NavigableMap<LocalDate, Double>> places;
  private final double[] known;
  private final double yearly;

  RainTotal(WeatherHeader header, Collection<NavigableMap<LocalDate, Double>> places) {
    this.header = header;
    this.places = places;
    known =
        places.stream()
            .flatMap(days -> days.values().stream())
            .mapToDouble(rain -> rain)
            .filter(Double::isFinite)
            .toArray();
    yearly = DAYS_IN_A_YEAR * Arrays.stream(known).average().orElse(0);
  }

  /** Turns the rain into millimetres, and says from what; empty if that must be asked. */
  Optional<RainUnit> convert(Rules rules, Remarks remarks) {
    String place = header.grid().source() + ", " + header.place(header.values().get(0));
    List<RainUnit> units = possibleUnits(rules);
    if (units.size() != 1) {
      remarks.problem(
          place,
          String.format(
              Locale.ROOT,
              "its unit is in doubt, since it adds up to %,.0f a year. To say which it is, %s; or"
                  + " tenths, or inches.",
              yearly,
              Rules.advice("rain unit = mm")));
      return Optional.empty();
    }
    RainUnit unit = units.get(0);
    places.forEach(days -> days.replaceAll((day, rain) -> unit.toMillimetres(rain)));
    if (!unit.isBelievable(yearly) && known.length > 0) {
      remarks.warning(place + ": " + total(unit) + " is hard to believe. Check the unit.");
    }
    return Optional.of(unit);
  }

  String total(RainUnit unit) {
    return String.format(Locale.ROOT, "%,.0f mm a year", unit.toMillimetres(yearly));
  }

  private List<RainUnit> possibleUnits(Rules rules) {
    Optional<Line> mapped = rules.get(Setting.RAIN_UNIT);
    if (mapped.isPresent()) {
      return List.of(RainUnit.valueOf(mapped.get().value().toUpperCase(Locale.ROOT)));
    }
    String name = header.text(header.values().get(0));
    // Meteostat has the same header, in small letters and beside the mean temperature.
    boolean isNoaa =
        name.equalsIgnoreCase("prcp")
            && (name.equals("PRCP") || !header.columns("weather-station").isEmpty());
    if (isNoaa && known.length > 0) {
      return RainUnit.ofNoaa(yearly, Arrays.stream(known).allMatch(rain -> rain % 1 == 0));
    }
    RainUnit unit = RainUnit.in(name).orElse(RainUnit.MM);
    return unit.isBelievable(yearly) || known.length < LEAST_DAYS ? List.of(unit) : List.of();
  }
}
