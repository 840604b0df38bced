package org.fieldready.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.records.InventedYear.BY_RAIN_ALONE;
import static org.fieldready.records.InventedYear.FROZEN;
import static org.fieldready.records.InventedYear.format;
import static org.fieldready.records.InventedYear.shares;
import static org.fieldready.records.InventedYear.warmth;
import static org.fieldready.records.InventedYear.wet;
import static org.fieldready.records.InventedYear.year;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The units, places and mappings of records of the {@link InventedYear}. */
class WeatherSourcesTest {
  @TempDir Path folder;

  /**
   * A row has the date as D and the rain as R. Read as millimetres, 2.54 and 1 would spoil fewer
   * days.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,mm                                    | D,R    | 25.4
          Дата;мм                                    | D;R    | 25,4
          ,rr [mm/d]                                 | D,R    | 25.4
          Units: inches\\ndate,rain                  | D,R    | 1
          Опади, см\\nДата;Опади                     | D;R    | 2,54
          Snow in cm, rain in 0.1 mm\\ndate,rain     | D,R    | 254
          date,rain,unit                             | D,R,in | 1
          date,rain                                  | D,R in | 1
          date,rain (hundredths of an inch)          | D,R    | 100
          """)
  void whatAFileSaysOfItsUnitWins(String header, String row, String rain) throws IOException {
    String text =
        header.replace("\\n", "\n")
            + "\n"
            + year(
                day -> row.replace("D", day.toString()).replace("R", wet(day, rain, "0")) + "\n");

    Imported weather = Imported.from(write("w.csv", text));

    assertThat(shares(weather)).contains(BY_RAIN_ALONE);
    assertThat(weather.account()).contains("305 mm a year");
  }

  /** These would be 900 or 2,400 tenths, or 152 centimetres, in a year. */
  @ParameterizedTest
  @CsvSource({"PRCP, 75", "RR, 75", "rain, 75", "rain, 200", "rain, 12.7"})
  void whereTwoUnitsArePlausibleItAsks(String header, String rain) throws IOException {
    Path file =
        write(
            "w.csv", "date," + header + "\n" + year(day -> day + "," + wet(day, rain, "0") + "\n"));

    assertThat(Imported.from(file).problems()).contains("its unit is in doubt");
    assertThat(Imported.from(file, "rain unit = tenths").problems()).isEmpty();
  }

  @Test
  void recordsThatContinueOneAnotherAreOne() throws IOException {
    write("north 2025.csv", plain("25.4"));
    write("north 2026.csv", plain("25.4").replace("2025", "2026"));
    assertThat(Imported.from(folder).account())
        .contains("all farms: 36 ten-day periods, from 2 years");

    write("more.csv", plain("25.4").replace("2025", "2027"));
    assertThat(Imported.from(folder).account())
        .contains("all farms: 36 ten-day periods, from 3 years");
    assertThat(Imported.from(folder).warnings()).contains("taken for one place's record");

    write("farms.csv", "farm,region\nNyva,North\n");
    Imported regions = Imported.from(folder);
    assertThat(regions.account()).contains("the region north: 36 ten-day periods, from 2 years");
    assertThat(regions.warnings())
        .contains("more.csv: no farm takes the weather of the region more")
        .doesNotContain("of the region north. Write");
  }

  @Test
  void recordsOfTwoPlacesStayApartWithAWarning() throws IOException {
    write("export.csv", "latitude,longitude\n49.0,33.0\n\n" + plain("25.4"));
    write(
        "export (1).csv",
        "latitude,longitude\n46.5,30.7\n\n" + plain("25.4").replace("2025", "2026"));
    assertThat(Imported.from(folder).warnings())
        .contains("of the region export.", "of the region export (1).");

    write("export.csv", plain("25.4"));
    write("export (1).csv", plain("35.5"));
    assertThat(Imported.from(folder).warnings())
        .contains("of the region export.", "of the region export (1).");
  }

  @Test
  void nassRowsOfOtherYearsAreLeftOut() throws IOException {
    String nass =
        """
        Week Ending,State,Data Item,Value
        2025-07-07,IOWA,"FIELDWORK - DAYS SUITABLE, PREVIOUS YEAR, MEASURED IN DAYS / WEEK",1
        2025-07-07,IOWA,"FIELDWORK - DAYS SUITABLE, MEASURED IN DAYS / WEEK",3.5
        2025-07-14,IOWA,"FIELDWORK - DAYS SUITABLE, PREVIOUS YEAR, MEASURED IN DAYS / WEEK",1
        """;
    String wide = "week ending,Central,Previous year,5 year avg\n2025-07-07,4.9,1,2\n";

    assertThat(shares(Imported.from(write("nass.csv", nass)))).isEqualTo("7 1 0.5");
    assertThat(shares(Imported.from(write("wide.csv", wide)))).isEqualTo("7 1 0.7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Qa,Qb,Qc,Qd,Qe | y-MM-dd',Hai,,,' | date = column A; region = column B; rain = column F; temperature = column G
          Qa,Qb,Qc,Qd,Qe | 'Hai,,'d,M,y     | region = qa; day = Qc; month = column D; year = Qe; rain = column F; min temperature = column G; max temperature = column G
          ``             | ',,,,'dd.MM.y    | date = column E; region default = Hai; rain = column F; temperature = column G
          """)
  void everyKeyOfARecordTakesAHeaderOrALetter(String header, String start, String mapping)
      throws IOException {
    write(
        "w.csv",
        header
            + "\n"
            + year(
                day ->
                    "%s,%s,%s\n"
                        .formatted(format(start, day), wet(day, "25.4", "0"), warmth(day))));
    write("mapping.txt", mapping.replace("; ", "\n"));

    Imported weather = Imported.from(folder);

    assertThat(shares(weather)).contains(FROZEN);
    assertThat(weather.printed(WEATHER, "region")).startsWith("Hai;");
  }

  @Test
  void theDraftsForWeatherAreAccepted() throws IOException {
    for (String text :
        List.of(
            "Jour,Pluie\n" + year(day -> day + "," + wet(day, "25.4", "0") + "\n"),
            "Semaine,Jours\n2025-07-07,4.9\n2025-07-14,4.9\n2025-07-21,7\n2025-07-28,7\n")) {
      Path file = write("x.csv", text);
      List<String> draft =
          Imported.from(file).remarks().help().stream()
              .filter(line -> line.matches("  \\w.*"))
              .toList();

      Imported mapped =
          Imported.from(
              file,
              draft.get(0),
              draft.get(1).replace("?", "column A"),
              draft.get(2).replace("?", "column B"));

      assertThat(shares(mapped)).contains("7 1 0.7;");
    }
  }

  @Test
  void whatCannotBeUsedIsNamed() throws IOException {
    String year = plain("25.4");

    assertThat(Imported.from(write("w.csv", year.replace("07-04,25.4", "07-04,25,4"))).problems())
        .contains("row 186", "more cells than the header");
    assertThat(Imported.from(write("w.csv", year + ",7.5\n")).warnings())
        .contains("row 367: left out, with no date");
    assertThat(
            Imported.from(write("w.csv", year + "\ndate,wind\n" + year(day -> day + ",3\n")))
                .warnings())
        .contains("rows 369–733: not used");
  }

  private static String plain(String rain) {
    return "date,rain\n" + year(day -> day + "," + wet(day, rain, "0") + "\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
