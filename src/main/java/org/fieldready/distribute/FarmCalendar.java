package org.fieldready.distribute;

import static org.fieldready.layout.Format.GENERAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.fieldready.layout.Design;
import org.fieldready.layout.Orientation;
import org.fieldready.layout.Page;
import org.fieldready.template.fleet.report.SeasonCalendar;
import org.fieldready.workbook.Dates;

/** The plan's calendar, drawn from one farm's results. */
final class FarmCalendar {
  private static final int MOST_LINES_ON_ONE_SHEET = 90;

  private record Loaded(String name, int id, int type, double part, double partOfAll) {}

  private FarmCalendar() {}

  /** The farm must have operations. */
  static void layOut(Design design, Farm farm, FarmSeason season) {
    Listing.hidden(design, "shown", List.of(season.progress().asOf()))
        .number("today", GENERAL, day -> day.isPresent() ? Dates.FROM_1900.serial(day.get()) : 0);
    Listing.hidden(design, "bars", farm.byStart())
        .text("name", OperationForecast::name)
        .date("date", OperationForecast::start)
        .number("window", GENERAL, operation -> operation.timing().window())
        .date("begin", OperationForecast::begin)
        .date("finish", OperationForecast::finish)
        .date("safeFinish", OperationForecast::safeFinish)
        .number("chance", GENERAL, operation -> operation.timing().chance());

    List<String> names = farm.machines().stream().map(MachineForecast::name).toList();
    List<String> types =
        farm.machines().stream().map(machine -> key(machine.inputs().text("type"))).toList();
    List<Loaded> loaded = new ArrayList<>();
    season
        .drivers()
        .ifPresent(
            count -> loaded.add(new Loaded(design.words().get("drivers"), -1, -1, 0, 1 / count)));
    for (int i = 0; i < names.size(); i++) {
      double part = 1.0 / Collections.frequency(types, types.get(i));
      loaded.add(new Loaded(names.get(i), i + 1, types.indexOf(types.get(i)) + 1, part, 0));
    }
    Listing.hidden(design, "loaded", loaded)
        .text("name", Loaded::name)
        .number("id", GENERAL, Loaded::id)
        .number("type", GENERAL, Loaded::type)
        .number("part", GENERAL, Loaded::part)
        .number("partOfAll", GENERAL, Loaded::partOfAll);
    Listing.hidden(design, "rigs", season.uses())
        .number("lead", GENERAL, use -> names.indexOf(use.lead()) + 1)
        .number("partner", GENERAL, use -> names.indexOf(use.partner()) + 1)
        .number("puller", GENERAL, use -> types.indexOf(key(use.puller())) + 1);
    Listing.hidden(design, "uses", season.uses())
        .number("from", GENERAL, use -> from(use, season))
        .number("to", GENERAL, use -> to(use, season))
        .number("share", GENERAL, use -> use.days() / (to(use, season) - from(use, season)));
    Page page = design.page("calendar").title(farm.name());
    if (farm.operations().size() + loaded.size() <= MOST_LINES_ON_ONE_SHEET) {
      page.onOneSheet(Orientation.PORTRAIT);
    }
    SeasonCalendar.layOut(design, page);
  }

  private static double from(FarmSeason.Use use, FarmSeason season) {
    LocalDate start = use.operation().start();
    return Dates.FROM_1900.serial(season.progress().asOf().filter(start::isBefore).orElse(start));
  }

  /** The end of its window, or of its work if that has passed. */
  private static double to(FarmSeason.Use use, FarmSeason season) {
    OperationForecast operation = use.operation();
    double end = Dates.FROM_1900.serial(operation.start()) + operation.timing().window();
    return end > from(use, season) ? end : Dates.FROM_1900.serial(operation.finish()) + 1;
  }

  private static String key(String type) {
    return type.toLowerCase(Locale.ROOT);
  }
}
