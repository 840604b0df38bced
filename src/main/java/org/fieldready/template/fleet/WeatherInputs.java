package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.SOUND;
import static org.fieldready.template.input.InputTable.USED;

import org.fieldready.function.value.Num;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.weather.DefaultClimate;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/**
 * The Weather sheet; the table {@code climate}, which has its periods in order; and each farm's
 * part of that in {@code regions}. A year has 365 days, and a region is known by its first row.
 */
final class WeatherInputs {
  static final int PERIODS_IN_A_YEAR = 36;
  private static final double USUAL_SPELL_FACTOR = 2.8;

  private WeatherInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable weather =
        builder.input(FleetTables.WEATHER, Capacity.of(builder, FleetTables.WEATHER));
    weather
        .copy()
        .when(
            USED,
            row ->
                row.column("key", Keys.of("{region}"))
                    .column("regionId", Keys.find("{key}", "key")))
        .when(SOUND, row -> row.column("place", "100*{regionId}+3*({month}-1)+{third}"))
        .when("{ok}=1", row -> row.column("validPlace", "{place}"));
    weather
        .rejectRepeats("third", "periodTwice", "place")
        .warnOfLookAlikes("region", "key", "regionId")
        .finish();

    Page page = builder.design().hiddenPage("climate");
    page.table("kyiv", PERIODS_IN_A_YEAR)
        .values(
            "share",
            Format.GENERAL,
            DefaultClimate.rows().stream().map(row -> Num.of(row.number("workable"))).toList());
    page.table("climate", weather.copy().rows())
        .when("{#}<=COUNT([weather.validPlace])", WeatherInputs::putInOrder);
    page.table("regions", "farms").when("{farms.used}=1", WeatherInputs::findRegion);
  }

  private static void putInOrder(Table climate) {
    climate
        .column("place", "SMALL([weather.validPlace],{#})")
        .rowOf("weather", "row", "MATCH({place},[weather.validPlace],0)")
        .rowOf("kyiv", "period", "MOD({place},100)")
        .column("regionId", "{weather.regionId@row}")
        .column("share", "{weather.workable@row}")
        .column("spell", "{weather.spell@row}")
        .column("firstDay", "DATE(2001,{weather.month@row},10*{weather.third@row}-9)")
        .column(
            "days", "IF({weather.third@row}<3,10,DATE(2001,{weather.month@row}+1,1)-{firstDay})")
        .column("work", "{share}*{days}")
        .column("daysBefore", "IF({regionId}={regionId^},{daysBefore^}+{days^},0)")
        .column("workBefore", "IF({regionId}={regionId^},{workBefore^}+{work^},0)")
        .column("isKyivs", "IF(ABS({share}-{kyiv.share@period})<1E-9,1,0)");
  }

  /** A farm whose region has no rows takes those with no region. */
  private static void findRegion(Table regions) {
    regions
        .column("own", Keys.find(Keys.of("{farms.region}"), "weather.key"))
        .column("id", "IF({own}>0,{own},%s)".formatted(Keys.find(Keys.of("\"\""), "weather.key")))
        .rowOf("climate", "first", Keys.find("{id}", "climate.regionId"))
        .rowOf("climate", "last", "{first}+COUNTIF([climate.regionId],{id})-1")
        .column(
            "spell",
            "IFERROR(AVERAGEIF([climate.regionId],{id},[climate.spell]),%s)"
                .formatted(USUAL_SPELL_FACTOR))
        // A table with a few shares changed is still Kyiv's.
        .column(
            "isKyivs",
            "IF(SUMIF([climate.regionId],{id},[climate.isKyivs])>%s,1,0)"
                .formatted(PERIODS_IN_A_YEAR / 2));
  }
}
