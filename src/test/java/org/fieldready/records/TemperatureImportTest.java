package org.fieldready.records;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The invented year has 25.4 mm on each 4th. Until March it is −5 °C, and the store stays full.
 * Then it is 10 °C, which dries 7 mm a day: 30 mm fall to 23, 16, 9 and 2 on 1 to 4 April, and a
 * month's rain to 18.4, 11.4 and 4.4 on the 5th to the 7th.
 */
class TemperatureImportTest {
  private static final String FROZEN = "3 3 0; 4 1 0.4; 4 2 1; 4 3 1; 5 1 0.7;";
  private static final String BY_RAIN_ALONE = "3 3 1; 4 1 0.7; 4 2 1; 4 3 1; 5 1 0.7;";
  private static final String PLAIN = "date,rain,tmean";

  @TempDir Path folder;

  /** A row has the date as D, the rain as R, and the cold or the warm figures as T. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          date,rain_mm,tmean_c                                    | D,R,T    | 25.4 | -5       | 10
          Дата;Опади, мм;Середня температура повітря, °С          | D;R;T    | 25,4 | −5,0     | +10,0
          Дата;Осадки;Т мин;Т макс                                | D;R;T    | 25,4 | -9;-1    | 4;16
          date,T2M_MAX,T2M_MIN,T2MDEW,PRECTOTCORR                 | D,T,R    | 25.4 | 0,-10,3  | 15,5,3
          time,temperature_2m_mean (°F),precipitation_sum (mm)    | D,T,R    | 25.4 | 23       | 50
          date,tavg,tmin,tmax,prcp,snow                           | D,T,R,   | 25.4 | -5,-6,9  | 10,9,25
          date,tavg,tmin,tmax,prcp,snow                           | D,T,R,   | 25.4 | ,-6,-4   | -999,5,15
          STATION,DATE,PRCP,TMAX,TMIN                             | U,D,R,T  | 254  | -20,-80  | 150,50
          STATION,DATE,PRCP,TMAX,TMIN                             | U,D,R,T  | 25.4 | -2,-8    | 15,5
          STATION,DATE,PRCP,TAVG,TAVG_ATTRIBUTES,TMAX,TMIN        | U,D,R,T  | 1.01 | 23,"H,,S",60,60 | 90,"H,I,S",59,41
          date,rain,Temp                                          | D,R,T    | 25.4 | 23.1     | 50.1
          date,rain,Mean temp (0.1 °C)                            | D,R,T    | 25.4 | -50      | 100
          date,rain,air temperature [K]                           | D,R,T    | 25.4 | 268.15   | 283.15
          """)
  void everyShapeKnowsTheFrost(String header, String row, String rain, String cold, String warm)
      throws IOException {
    Imported weather = read(year(header, row, rain, cold, warm));

    assertThat(shares(weather)).contains(FROZEN);
    assertThat(weather.warnings()).doesNotContain("too hopeful");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,rain,soil temperature | -5 | 10 | dates = day first  | no temperature is used
          date,rain,tmax             | -5 | 10 | dates = day first  | no temperature is used
          date,rain,tmean            | M  | M  | dates = day first  | no temperature is used
          date,rain,tmean            | -5 | '' | dates = day first  | too few days have a temperature
          date,rain,tmean            | x  | y  | temperature = none | no temperature is used
          """)
  void withNoTemperatureRainDecidesAndThatIsSaid(
      String header, String cold, String warm, String mapping, String reason) throws IOException {
    Imported weather = read(year(header, "D,R,T", "25.4", cold, warm), mapping);

    assertThat(shares(weather)).contains(BY_RAIN_ALONE);
    assertThat(weather.warnings())
        .contains(reason, "early spring and late autumn will be too hopeful");
  }

  @Test
  void aMappingNamesTheColumnsAndTheUnit() throws IOException {
    String odd = year("date,rain,Probe,Lo,Hi", "D,R,T", "25.4", "23,20,26", "50,41,59");

    assertThat(read(odd, "temperature = probe").problems())
        .contains("its unit is in doubt", "temperature unit = C");
    assertThat(shares(read(odd, "temperature = probe", "temperature unit = °F"))).contains(FROZEN);
    assertThat(
            shares(
                read(odd, "min temperature = Lo", "max temperature = Hi", "temperature unit = f")))
        .contains(FROZEN);
    assertThat(read(odd, "temperature = prob").problems()).contains("\"prob\"");
  }

  @Test
  void whatIsNoTemperatureIsNamed() throws IOException {
    String year = year(PLAIN, "D,R,T", "25.4", "-5", "10");

    assertThat(read(year.replace("07-10,0,10", "07-10,0,warm")).problems())
        .contains("row 192, column C", "\"warm\" is not a temperature", "temperature = none");
    assertThat(read(year + "2025-07-10,0,12\n").problems()).contains("has another value");
    assertThat(read(year(PLAIN + " (°F)", "D,R,T", "25.4", "-5", "10")).problems())
        .contains("its unit is in doubt");
    Imported coded = read(year.replace("07-10,0,10", "07-10,0,888"));
    assertThat(shares(coded)).contains("7 1 0.6667;");
    assertThat(coded.warnings()).contains("the temperature of 1 day is taken as missing");
  }

  @Test
  void aGapIsNeitherDryNorAFlood() throws IOException {
    String year = year(PLAIN, "D,R,T", "25.4", "-5", "10");

    // One of the 20 days around the 10th has rain, which would spoil the 11th and the 12th.
    assertThat(shares(read(year.replace("07-10,0,", "07-10,,")))).contains("7 1 0.6667; 7 2 0.99;");
  }

  @Test
  void aRecordOfSummersBeginsFullEachSpring() throws IOException {
    String summer =
        year(PLAIN, "D,R,T", "25.4", "-5", "10").replaceAll("2025-(0[1-3]|1[12]).*\n", "");

    assertThat(shares(read(summer + summer.replace(PLAIN, "").replace("2025", "2026"))))
        .startsWith("4 1 0.4; 4 2 1;");
  }

  /** The shares were worked out in Python, in exact fractions. */
  @Test
  void amesKeepsItsSharesWhenOneDayInTwentyIsMissing() throws IOException {
    List<String> lines = Files.readAllLines(Needs.shared("data/weather_ames_ia.csv"));
    Random random = new Random(1);

    double[] whole = numbers(read(String.join("\n", lines)));
    double[] gapped =
        numbers(
            read(
                lines.stream()
                    .filter(line -> line.startsWith("date") || random.nextInt(20) > 0)
                    .collect(joining("\n"))));

    assertThat(List.of(whole[4], whole[9], whole[19], whole[32]))
        .containsExactly(0.156, 0.608, 0.788, 0.572);
    assertThat(StatUtils.mean(gapped)).isCloseTo(StatUtils.mean(whole), within(0.01));
  }

  private Imported read(String text, String... mapping) throws IOException {
    return Imported.from(Files.writeString(folder.resolve("weather.csv"), text), mapping);
  }

  private static String shares(Imported weather) {
    return weather.printed(WEATHER, "month", "third", "workable");
  }

  private static double[] numbers(Imported weather) {
    return weather.rows(WEATHER).stream().mapToDouble(row -> row.number("workable")).toArray();
  }

  private static String year(String header, String row, String rain, String cold, String warm) {
    return LocalDate.of(2025, 1, 1)
        .datesUntil(LocalDate.of(2026, 1, 1))
        .map(
            day ->
                row.replace("D", day.toString())
                    .replace("R", day.getDayOfMonth() == 4 ? rain : "0")
                    .replace("T", day.getMonthValue() < 4 ? cold : warm))
        .collect(joining("\n", header + "\n", "\n"));
  }
}
