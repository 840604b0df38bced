package org.fieldready.distribute;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.fieldready.layout.Published;
import org.fieldready.records.schema.Stamp;
import org.fieldready.support.FileException;
import org.fieldready.template.fleet.FleetPlan;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.io.WorkbookFiles;

/**
 * A calculated fleet plan, farm by farm.
 *
 * @param strays the problems of rows that belong to no listed farm
 */
public record Plan(List<Farm> farms, List<String> strays, int format) {
  /**
   * Reads and calculates a plan. {@code today} decides the season of a farm that has no dates at
   * all.
   */
  public static Plan read(Path file, LocalDate today) throws IOException {
    Book book = WorkbookFiles.read(file).book();
    Stamp stamp =
        Stamp.of(new Published(book))
            .filter(found -> found.kind().equals(FleetPlan.NAME))
            .orElseThrow(
                () ->
                    new FileException(
                        "it is not a fleet plan", "Make one with fieldready template fleet-plan."));
    PlanRows rows = new PlanRows(Dates.of(book), stamp.format());
    return new PlanReader(new PlanTables(book), rows, stamp.language(), today).read();
  }

  /** What the chances of a plan of an earlier format leave out. */
  public Optional<String> shortcomings() {
    return switch (format) {
      case 1 ->
          Optional.of(
              "its chances leave out wet spells and queues for machines, and are too hopeful");
      case 2 ->
          Optional.of(
              "its chances leave out that urgent work goes first, the loss of an operation that"
                  + " follows a late one, drivers, tractors that pull, haulage and frost");
      default -> Optional.empty();
    };
  }

  public Optional<Farm> find(String name) {
    return farms.stream().filter(farm -> farm.name().equalsIgnoreCase(name.strip())).findFirst();
  }
}
