package org.fieldready.distribute;

import static org.fieldready.layout.Chart.Stroke.DASHES;
import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;
import static org.fieldready.template.fleet.machine.MachineSheets.SEASONS;

import java.util.stream.IntStream;
import org.fieldready.distribute.MachineForecast.Costs;
import org.fieldready.distribute.MachineForecast.OwnRecord;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.model.Interval;

/** The machines on a farm's forecast sheet. */
record MachineTables(Design design, Page page, Farm farm, Summary summary) {
  void watched() {
    if (farm.watched().isEmpty()) {
      return;
    }
    Listing<MachineForecast> table =
        Listing.of(page, "watched", farm.watched())
            .text("machine", MachineForecast::name)
            .column(
                "advice",
                GENERAL,
                machine -> said(machine.due() == 1 ? "advice.replace" : "advice.watch"))
            .column("due", GENERAL, this::due)
            .number("next", PERCENT, MachineForecast::next);
    if (farm.watched().stream().anyMatch(machine -> machine.costs().isPresent())) {
      table
          .money("keep", summary.moneyLabel("keep"), machine -> machine.costs().map(Costs::keep))
          .money("new", summary.moneyLabel("new"), machine -> machine.costs().map(Costs::renew))
          .money(
              "outlay",
              summary.moneyLabel("budget.outlay"),
              machine -> machine.costs().map(Costs::outlay));
    } else {
      table.number("replace", WHOLE_PERCENT, MachineForecast::limit);
    }
  }

  void all() {
    Listing.of(page.heading("heading.machines"), "machines", farm.machines())
        .text(
            "machine",
            machine ->
                machine.name()
                    + (isWorse(machine) ? " " + summary.words().get("warning.sign") : ""))
        .column(
            "meter",
            WHOLE,
            machine -> machine.isMeterAssumed() ? said("assumed") : machine.inputs().get("meter"))
        .optional("observed", PERCENT, machine -> machine.own().map(OwnRecord::availability))
        .number("next", PERCENT, MachineForecast::next)
        .column(
            "lower",
            PERCENT,
            machine ->
                machine.range().<Scalar>map(range -> Num.of(range.lower())).orElse(said("tooFew")))
        .optional("upper", PERCENT, machine -> machine.range().map(Interval::upper))
        .column("due", GENERAL, this::due);
    if (farm.machines().stream().anyMatch(MachineTables::isWorse)) {
      page.remark(summary.words().get("worseKey"));
    }
  }

  void chart() {
    MachineForecast weakest = farm.byWear().get(0);
    Listing.hidden(design, "outlook", IntStream.range(0, SEASONS).boxed().toList())
        .number("season", GENERAL, season -> farm.yearOf(season + 1))
        .number("mean", GENERAL, this::meanIn)
        .number("weakest", GENERAL, weakest.seasons()::get)
        .number("limit", GENERAL, season -> weakest.limit());
    Chart chart = Chart.across("ageing", "outlook.season").valuesAs(WHOLE_PERCENT).nearOne();
    if (farm.machines().size() > 1) {
      chart.add(LINE, Colour.GREEN, "outlook.mean");
    }
    page.charts(
        chart
            .add(LINE, Colour.ORANGE, "outlook.weakest", weakest.name())
            .add(DASHES, Colour.GREY, "outlook.limit"));
    farm.machines().stream()
        .flatMapToDouble(machine -> machine.farFrom().stream())
        .filter(season -> season <= SEASONS)
        .min()
        .ifPresent(season -> page.remark(summary.words().get("far", farm.yearOf((int) season))));
  }

  private double meanIn(int season) {
    return farm.machines().stream()
        .mapToDouble(machine -> machine.seasons().get(season))
        .average()
        .orElseThrow();
  }

  private Scalar due(MachineForecast machine) {
    if (!machine.isAdvised()) {
      return Empty.BLANK;
    }
    return machine.due() > SEASONS
        ? new Text(summary.words().get("afterSeason", farm.yearOf(SEASONS)))
        : Num.of(farm.yearOf(machine.due()));
  }

  private Scalar said(String key) {
    return new Text(summary.words().get(key));
  }

  private static boolean isWorse(MachineForecast machine) {
    return machine.own().filter(OwnRecord::isWorse).isPresent();
  }
}
