package org.fieldready.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Weather as its services give it. The invented year has 25.4 mm on each 4th, and is −5 °C until
 * March and then 10 °C. {@link TemperatureImportTest} works out its shares.
 */
class WeatherDownloadsTest {
  private static final String FROZEN = "3 3 0; 4 1 0.4; 4 2 1; 4 3 1; 5 1 0.7;";
  private static final String BY_RAIN_ALONE = "3 3 1; 4 1 0.7; 4 2 1; 4 3 1; 5 1 0.7;";
  private static final String RP5 =
      "# Weather station Hai, WMO_ID=99001\n"
          + "#\n"
          + "\"Місцевий час у Гаї\";\"T\";\"Tn\";\"RRR\";\"tR\";\"Tg\";\n";
  private static final String DWD =
      "STATIONS_ID;MESS_DATUM;QN_4; RSK;RSKF; TMK; TXK; TNK; TGK;eor\n";

  @TempDir Path folder;

  static Stream<Arguments> withTemperature() {
    return Stream.of(
        record(
            "rp5, whose 6 hours lie within its 12",
            RP5
                + year(
                    day ->
                        rp5(day, 21, wet(day, "20.0", "Опадів немає"), 12)
                            + rp5(day, 15, wet(day, "18.0", ""), 6)
                            + rp5(day, 9, wet(day, "5.4", "Следы осадков"), 12)
                            + rp5(day, 3, "No precipitation", 6))),
        record(
            "rp5 with a day's total each morning",
            RP5
                + year(
                    day ->
                        rp5(day, 21, wet(day, "3.0", "0.0"), 12)
                            + rp5(day, 15, "", 0)
                            + rp5(day, 9, wet(day, "25.4", "0.0"), 24)
                            + rp5(day, 3, "", 0))),
        record(
            "Open-Meteo by the hour",
            "latitude,longitude\n49.0,33.0\n\ntime,temperature_2m (°C),precipitation (mm)\n"
                + hours(
                    (day, hour) ->
                        "%sT%02d:00,%s,%s\n"
                            .formatted(
                                day,
                                hour,
                                warmth(day) + (hour < 12 ? -4 : 4),
                                hour / 2 == 7 ? wet(day, "12.7", "0") : "0"))),
        record(
            "Open-Meteo with hours and then days",
            "time,temperature_2m (°C)\n"
                + hours((day, hour) -> "%sT%02d:00,%s\n".formatted(day, hour, warmth(day)))
                + "\ntime,precipitation_sum (mm)\n"
                + year(day -> day + "," + wet(day, "25.4", "0") + "\n")
                + "\ntime,et0 (mm)\n"
                + year(day -> day + ",3.3\n")),
        record(
            "NASA POWER by the hour",
            "-BEGIN HEADER-\n"
                + "T2M MERRA-2 Temperature at 2 Meters (C)\n"
                + "-END HEADER-\n"
                + "YEAR,MO,DY,HR,T2M,PRECTOTCORR\n"
                + hours(
                    (day, hour) ->
                        "%s,%s,%s,%s\n"
                            .formatted(
                                format("y,M,d", day),
                                hour,
                                warmth(day),
                                hour == 5 ? wet(day, "25.4", "0") : "0"))),
        record(
            "a home station's rain since midnight",
            "Date,Time,Temp (°C),Daily rain (mm)\n"
                + hours(
                    (day, hour) ->
                        "%s,%s:00,%s,%s\n"
                            .formatted(
                                day,
                                hour,
                                warmth(day),
                                wet(day, hour < 8 ? "0" : hour < 20 ? "9.1" : "25.4", "0")))),
        record(
            "GHCN's .dly",
            dly("PRCP", day -> wet(day, "254", "0"))
                + dly("TMAX", day -> "" + (10 * warmth(day) + 30))
                + dly("TMIN", day -> "" + (10 * warmth(day) - 30))
                + dly("SNOW", day -> "77")),
        record(
            "GHCN by station",
            year(
                day ->
                    "UPM00099001,%1$s,PRCP,%2$s,,,S,\nUPM00099001,%1$s,TAVG,%3$s0,H,,S,\n"
                        .formatted(format("yMMdd", day), wet(day, "254", "0"), warmth(day)))),
        record("DWD", DWD + dwd()),
        record(
            "items with a column of units",
            "date,parameter,value,unit\n"
                + year(
                    day ->
                        "%1$s,precipitation,%2$s,cm\n%1$s,temperature,%3$s,K\n%1$s,wind,4,m/s\n"
                            .formatted(day, wet(day, "2.54", "0"), 273.15 + warmth(day)))),
        record(
            "units in a row",
            "date,TAVG,RAIN\n,Fahrenheit,mm\n"
                + year(
                    day ->
                        "%s,%s,%s\n"
                            .formatted(day, 32 + warmth(day) * 9 / 5, wet(day, "25.4", "0")))));
  }

  @ParameterizedTest
  @MethodSource("withTemperature")
  void aDownloadGivesRainAndFrost(String text) throws IOException {
    assertThat(shares(Imported.from(write("w.csv", text)))).contains(FROZEN);
  }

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
  void aDesertsStatedTenthsAreBelievedWithAWarning() throws IOException {
    Imported weather =
        Imported.from(
            write(
                "w.txt",
                ecad(7, "RR", "precipitation amount in 0.1 mm", day -> wet(day, "70", "0"))));

    assertThat(shares(weather)).contains("4 1 0.9;");
    assertThat(weather.warnings()).contains("84 mm a year is hard to believe");
  }

  @Test
  void ecadsFilesOfOneStationAreOneRecord() throws IOException {
    write(
        "RR_STAID000007.txt",
        ecad(7, "RR", "precipitation amount in 0.1 mm", day -> wet(day, "254", "0")));
    write(
        "TN_STAID000007.txt",
        ecad(7, "TN", "minimum temperature in 0.1 &#176;C", day -> "" + (10 * warmth(day) - 30)));
    write(
        "TX_STAID000007.txt",
        ecad(7, "TX", "maximum temperature in 0.1 &#176;C", day -> "" + (10 * warmth(day) + 30)));
    write("TG_STAID000008.txt", ecad(8, "TG", "mean temperature in 0.1 &#176;C", day -> "200"));

    Imported weather = Imported.from(folder);

    assertThat(shares(weather)).contains(FROZEN);
    assertThat(weather.warnings()).contains("TG_STAID000008.txt: its temperatures are not used");
  }

  @Test
  void downloadsAreUnpacked() throws IOException {
    Path zip = folder.resolve("tageswerte_KL_00044_hist.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("Metadaten_Geographie_00044.txt"));
      out.putNextEntry(new ZipEntry("produkt_klima_tag_20250101_20251231_00044.txt"));
      out.write((DWD + dwd()).getBytes(UTF_8));
    }
    Path gzip = folder.resolve("44.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      out.write((DWD + dwd()).getBytes(UTF_8));
    }

    assertThat(shares(Imported.from(zip))).contains(FROZEN);
    assertThat(shares(Imported.from(gzip))).contains(FROZEN);
    assertThat(
            Imported.from(Files.write(gzip, Arrays.copyOf(Files.readAllBytes(gzip), 99)))
                .problems())
        .contains("its packing is damaged");
  }

  /** With the 10th unknown, six of the period's nine days are workable. */
  @ParameterizedTest
  @CsvSource({
    "PRCP_ATTRIBUTES, G, I",
    "PRCP_ATTRIBUTES, G, H",
    "Q_PRCP, 0, 9",
    "PRCP Flag, '', M",
    "flag, ok, not reported"
  })
  void aFlaggedDayIsMissing(String header, String good, String bad) throws IOException {
    Path file =
        write(
            "w.csv",
            "DATE,PRCP,"
                + header
                + "\n"
                + year(
                    day ->
                        "%s,%s,%s\n"
                            .formatted(
                                day,
                                wet(day, "25.4", "0"),
                                day.toString().endsWith("07-10") ? bad : good)));

    assertThat(shares(Imported.from(file))).contains("7 1 0.6667;");
    assertThat(Imported.from(file).warnings()).contains("1 value");
    assertThat(shares(Imported.from(file, "flags = none"))).contains("7 1 0.7;");
  }

  @Test
  void aDayWithHoursMissingIsNotDry() throws IOException {
    String hourly =
        "time,rain (mm)\n"
            + hours(
                (day, hour) ->
                    "%s %02d:00,%s\n"
                        .formatted(day, hour, hour == 5 ? wet(day, "25.4", "0") : "0"));
    String halves =
        RP5
            + year(
                day ->
                    rp5(day, 21, wet(day, "25.4", ""), 12)
                        + rp5(day, 15, "", 0)
                        + rp5(day, 9, wet(day, "0", ""), 12)
                        + rp5(day, 3, "", 0));

    assertThat(shares(Imported.from(write("a.csv", hourly.replaceAll("2025-07-10 0.*\n", "")))))
        .contains("7 1 0.6667;");
    assertThat(shares(Imported.from(write("a.csv", hourly + "2025-10-26 03:00,2.5\n"))))
        .contains("10 3 0.9091;");
    assertThat(Imported.from(write("b.csv", halves)).problems()).contains("rain default = 0");
    assertThat(shares(Imported.from(folder.resolve("b.csv"), "rain default = 0"))).contains(FROZEN);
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

  private static Arguments record(String name, String text) {
    return Arguments.of(Named.of(name, text));
  }

  private static String plain(String rain) {
    return "date,rain\n" + year(day -> day + "," + wet(day, rain, "0") + "\n");
  }

  private static String rp5(LocalDate day, int hour, String rain, int hours) {
    return "\"%s %02d:00\";\"%s.0\";\"\";\"%s\";\"%s\";\"-20\";\n"
        .formatted(format("dd.MM.y", day), hour, warmth(day), rain, rain.isEmpty() ? "" : hours);
  }

  private static String dwd() {
    return year(
        day ->
            "   44;%s;  3; %s;  6; %s.0;-999;-999; -9.0;eor\n"
                .formatted(format("yMMdd", day), wet(day, "25.4", "0.0"), warmth(day)));
  }

  private static String ecad(
      int station, String element, String meaning, Function<LocalDate, String> value) {
    return "17-21 %2$s   : %3$s\n\nThis is the blended series of station HAI, UKRAINE (STAID: %1$s).\n\n SOUID,    DATE,   %2$s, Q_%2$s\n"
            .formatted(station, element, meaning)
        + year(day -> "100001,%s,%5s,    0\n".formatted(format("yMMdd", day), value.apply(day)));
  }

  private static String dly(String element, Function<LocalDate, String> value) {
    return year(
        day ->
            (day.getDayOfMonth() == 1 ? "UPM00099001" + format("yMM", day) + element : "")
                + "%5s  S".formatted(value.apply(day))
                + (day.getDayOfMonth() == day.lengthOfMonth()
                    ? "-9999   ".repeat(31 - day.lengthOfMonth()) + "\n"
                    : ""));
  }

  private static String year(Function<LocalDate, String> rows) {
    return LocalDate.of(2025, 1, 1)
        .datesUntil(LocalDate.of(2026, 1, 1))
        .map(rows)
        .collect(joining());
  }

  private static String hours(BiFunction<LocalDate, Integer, String> row) {
    return year(
        day -> IntStream.range(0, 24).mapToObj(hour -> row.apply(day, hour)).collect(joining()));
  }

  private static String wet(LocalDate day, String onTheFourth, String otherwise) {
    return day.getDayOfMonth() == 4 ? onTheFourth : otherwise;
  }

  private static int warmth(LocalDate day) {
    return day.getMonthValue() < 4 ? -5 : 10;
  }

  private static String format(String pattern, LocalDate day) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(day);
  }

  private static String shares(Imported weather) {
    return weather.printed(WEATHER, "month", "third", "workable");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
