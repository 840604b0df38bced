package org.fieldready.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A way to put a table that ends in spare rows on A4. LibreOffice prints those too, since they hold
 * formulas, so the table is shrunk until no sheet of paper has only those.
 *
 * @param scale of the print, where 1 is full size
 */
record PaperFit(Orientation orientation, int sheets, double scale) {
  /** Type of 11 points is then about 5. A very wide table is smaller than that in any case. */
  private static final double LEAST_SCALE = 0.45;

  /** What the margins leave of the paper, in points. */
  private static final double SHORT_SIDE = 523;

  private static final double LONG_SIDE = 770;

  /** The heights of a page's parts in points, and its width. */
  record Size(double width, double height, double filledHeight, double repeatedHeight) {}

  /**
   * Of the prints that can be read, the largest with something on every sheet, or else the one with
   * fewest sheets.
   */
  static Optional<PaperFit> of(Size size) {
    double leastScale = Math.min(LEAST_SCALE, 0.85 * LONG_SIDE / size.width);
    return Arrays.stream(Orientation.values())
        .flatMap(
            orientation ->
                IntStream.rangeClosed(1, 1 + (int) (size.height / SHORT_SIDE))
                    .mapToObj(sheets -> of(size, orientation, sheets)))
        .filter(fit -> fit.scale >= leastScale)
        .max(
            Comparator.comparingInt((PaperFit fit) -> fit.fillsEverySheet(size) ? 0 : -fit.sheets)
                .thenComparingDouble(PaperFit::scale));
  }

  private static PaperFit of(Size size, Orientation orientation, int sheets) {
    double across = (SHORT_SIDE + LONG_SIDE - down(orientation)) / size.width;
    double along = sheets * down(orientation) / (size.height + sheets * size.repeatedHeight);
    return new PaperFit(orientation, sheets, Math.min(1, Math.min(across, along)));
  }

  private boolean fillsEverySheet(Size size) {
    return (sheets - 1) * down(orientation) / scale < size.filledHeight;
  }

  private static double down(Orientation orientation) {
    return orientation == Orientation.PORTRAIT ? LONG_SIDE : SHORT_SIDE;
  }
}
