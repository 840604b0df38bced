package org.fieldready.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.records.InventedYear.FROZEN;
import static org.fieldready.records.InventedYear.RP5;
import static org.fieldready.records.InventedYear.format;
import static org.fieldready.records.InventedYear.hours;
import static org.fieldready.records.InventedYear.rp5;
import static org.fieldready.records.InventedYear.shares;
import static org.fieldready.records.InventedYear.warmth;
import static org.fieldready.records.InventedYear.wet;
import static org.fieldready.records.InventedYear.year;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Function;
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

/** The {@link InventedYear} as weather services give it. */
class WeatherDownloadsTest {
  private static final String DWD =
      "STATIONS_ID;MESS_DATUM;QN_4; RSK;RSKF; TMK; TXK; TNK; TGK;eor\n";

  @TempDir Path folder;

  static Stream<Arguments> byTheHour() {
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
                                wet(day, hour < 8 ? "0" : hour < 20 ? "9.1" : "25.4", "0")))));
  }

  static Stream<Arguments> byTheDay() {
    return Stream.of(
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
  @MethodSource({"byTheHour", "byTheDay"})
  void aDownloadGivesRainAndFrost(String text) throws IOException {
    assertThat(shares(Imported.from(write("w.csv", text)))).contains(FROZEN);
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

  private static Arguments record(String name, String text) {
    return Arguments.of(Named.of(name, text));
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

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
