package org.fieldready.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A template in a file, into which a test types as a person would. */
public record Filled(Path file) {
  public static final Path SMALL_PLAN = Path.of("src/test/resources/small-plan");

  private static final int FEW_ROWS = 3;

  /** The same command always writes the same bytes, so tests share them. */
  private static final Map<List<Object>, byte[]> WRITTEN = new ConcurrentHashMap<>();

  public static Filled of(Path folder, String template, Object... options) {
    Path file =
        folder.resolve(
            template + "-" + Integer.toHexString(Arrays.toString(options).hashCode()) + ".xlsx");
    List<Object> command = new ArrayList<>(List.of("template", template));
    command.addAll(List.of(options));
    try {
      if (WRITTEN.containsKey(command)) {
        return new Filled(Files.write(file, WRITTEN.get(command)));
      }
      Cli.ok(Stream.concat(command.stream(), Stream.of("-o", file, "--force")).toArray());
      if (!command.contains("--from") || command.contains(SMALL_PLAN)) {
        WRITTEN.put(command, Files.readAllBytes(file));
      }
      return new Filled(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A fleet plan of three small farms and few spare rows, which is quick to open and to calculate.
   */
  public static Filled smallPlan(Path folder, String edition) {
    return of(folder, "fleet-plan", "--from", SMALL_PLAN, "--for", edition, "--rows", FEW_ROWS);
  }

  /** Any template's sample, of a size that is quick to work with. */
  public static Filled small(Path folder, String template, String edition) {
    return template.equals("fleet-plan")
        ? smallPlan(folder, edition)
        : of(folder, template, "--for", edition);
  }

  /** The sample, with some inputs changed and some spare rows filled in. */
  public static Filled changed(Path folder, String template, String edition) throws IOException {
    return small(folder, template, edition)
        .type(
            book -> {
              switch (template) {
                case "fleet-plan" -> {
                  book.sheet("Farms").row("A7", "Nove *", "nove@example.com", "uk");
                  book.sheet("Machines")
                      .put("E4", 2900)
                      .put("G5", 2.9)
                      .row("A16", "Loader", "Nove *", "loader", null, 500, 700, 6)
                      .row("A17", "Combine 9", "Nove *", "Combine", "Kolos 9", 300, 420, 4.5);
                  book.sheet("History")
                      .put("F4", 52)
                      .row("A40", "Combine 9", null, 2026, 0, 300, 21);
                  book.sheet("Operations")
                      .put("F6", 1400)
                      .row(
                          "A17",
                          "Nove *",
                          "Rape harvest",
                          "combine",
                          null,
                          null,
                          410,
                          46_580,
                          8,
                          12,
                          0.9,
                          3.1,
                          20_000,
                          0.02)
                      .row(
                          "A18", "Nove *", "Baling", "loader", "Loader", 5, 300, 46_590, 8, 10,
                          0.8);
                  book.sheet("Models").put("E4", 9);
                  useEveryRuleOfTheSeason(book);
                }
                case "ageing-curve" -> {
                  book.sheet("Readings").put("C5", 41).row("B18", 7000, 960);
                  book.sheet("Settings").put("B5", 1000, 5000, 6000, 650).put("B12", 900);
                  book.sheet("Machines").put("C5", 4.1).row("A7", "Combine 4", 7500, 2.8);
                }
                case "availability-study" -> {
                  book.sheet("Times")
                      .put("B4", 410)
                      .row("A20", "Cab", 300, 4)
                      .row("A21", "Cab", 220);
                  book.sheet("Observations").row("A20", "Skidder 17", 0.71);
                  book.sheet("Settings").put("B4", 0.95);
                }
                case "service-life" -> {
                  book.sheet("Inspections")
                      .put("E4", 1.2)
                      .row("A28", "Truck 25", 7, 260, null, 4.4);
                  book.sheet("Vehicles").row("A10", "Truck 30", 1, 30, null, 33);
                  book.sheet("Settings").put("B5", 9, 30);
                }
                case "machine-states" -> {
                  book.sheet("Subsystems").put("B4", 150).row("A8", "Winch", 300, 5, "yes");
                  book.sheet("Settings").put("B4", 0.2).put("B8", 0.58);
                }
                default -> throw new IllegalArgumentException("no changes for " + template);
              }
            });
  }

  private static void useEveryRuleOfTheSeason(TestBook book) {
    book.sheet("Crops").row("A4", "Nove *", "Rape", 410, 3.1, 20_000);
    book.under("Operations", "Crop", 13, "Rape")
        .under("Operations", "Area (ha)", 13, null)
        .under("Operations", "Haulage (t/h)", 2, 40)
        .under("Operations", "Machines", 0, "Tractor 2")
        .under("Operations", "After operation", 1, null)
        .under("Operations", "Priority", 0, 1)
        .under("Operations", "Done (ha)", 10, 100)
        .under("Operations", "Machines", 12, null)
        .under("Machines", "Pulled by", 11, "tractor")
        .under("Machines", "Back on", 8, 46_585)
        .under("Farms", "Drivers", 0, 3)
        .under("Farms", "As of", 2, 46_583);
  }

  /** No one types into the hidden sheets, so POI is spared them. */
  public Filled type(Consumer<TestBook> typing) throws IOException {
    Parts visible = Parts.of(file);
    Map<String, byte[]> hidden = visible.takeHiddenSheets();
    TestBook book = TestBook.open(visible.toBytes());
    typing.accept(book);
    Parts typed = Parts.of(book.save(file));
    typed.byName().putAll(hidden);
    typed.save(file);
    return this;
  }

  public Results calculated() throws IOException {
    return Host.ENGINE.calculate(file);
  }

  public Results stored() throws IOException {
    return Results.of(file);
  }
}
