package org.fieldready.distribute;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.layout.Phrases;
import org.fieldready.layout.Table;
import org.fieldready.workbook.Dates;

/** A table of values, with a row for each item. */
final class Listing<T> {
  private final Table table;
  private final List<T> items;

  private Listing(Table table, List<T> items) {
    this.table = table;
    this.items = items;
  }

  static <T> Listing<T> of(Page page, String id, List<T> items) {
    return new Listing<>(page.table(id, items.size()), items);
  }

  static <T> Listing<T> hidden(Design design, String id, List<T> items) {
    return new Listing<>(design.hiddenPage("lists").table(id, items.size()), items);
  }

  Listing<T> column(String name, Format format, Function<T, Scalar> value) {
    table.values(name, format, items.stream().map(value).toList());
    return this;
  }

  Listing<T> text(String name, Function<T, String> text) {
    return column(name, Format.TEXT, item -> new Text(text.apply(item)));
  }

  Listing<T> number(String name, Format format, ToDoubleFunction<T> number) {
    return column(name, format, item -> Num.of(number.applyAsDouble(item)));
  }

  Listing<T> optional(String name, Format format, Function<T, Optional<Double>> number) {
    return column(
        name, format, item -> number.apply(item).<Scalar>map(Num::of).orElse(Empty.BLANK));
  }

  /** Money is known only roughly, so it is shown to two significant figures. */
  Listing<T> money(String name, String label, Function<T, Optional<Double>> amount) {
    optional(name, Format.WHOLE, item -> amount.apply(item).map(Phrases::about));
    table.labelled(label);
    return this;
  }

  Listing<T> date(String name, Function<T, LocalDate> date) {
    return number(name, Format.DATE, item -> Dates.FROM_1900.serial(date.apply(item)));
  }
}
