package org.fieldready.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fieldready.workbook.formula.Area;

/** Everything in a workbook that a calculation needs. Names ignore case, as in Excel. */
public final class Book {
  /**
   * The workbook's rules of calculation.
   *
   * @param sheetRows how many rows a sheet has
   * @param roundsAsShown whether every result is cut to the digits that its format shows
   */
  public record Settings(int sheetRows, boolean datesFrom1904, boolean roundsAsShown) {
    public static final Settings USUAL = new Settings(Area.MAX_ROWS, false, false);
  }

  private record NameKey(String name, int sheet) {}

  private final List<Worksheet> sheets;
  private final List<DefinedName> names;
  private final List<ExcelTable> tables;
  private final Settings settings;
  private final List<LinkedBook.Source> links;
  private final Map<String, Integer> sheetIndexes = new HashMap<>();
  private final Map<NameKey, DefinedName> namesByKey = new HashMap<>();

  public Book(
      List<Worksheet> sheets, List<DefinedName> names, List<ExcelTable> tables, Settings settings) {
    this(sheets, names, tables, settings, List.of());
  }

  public Book(
      List<Worksheet> sheets,
      List<DefinedName> names,
      List<ExcelTable> tables,
      Settings settings,
      List<LinkedBook.Source> links) {
    this.links = List.copyOf(links);
    this.sheets = List.copyOf(sheets);
    this.names = List.copyOf(names);
    this.tables = List.copyOf(tables);
    this.settings = settings;
    for (int i = 0; i < sheets.size(); i++) {
      sheetIndexes.put(fold(sheets.get(i).name()), i);
      // As formulas mostly spell it, so that it need not be folded.
      sheetIndexes.put(sheets.get(i).name().intern(), i);
    }
    names.forEach(name -> namesByKey.put(new NameKey(fold(name.name()), name.sheet()), name));
  }

  public static Book of(Worksheet... sheets) {
    return new Book(List.of(sheets), List.of(), List.of(), Settings.USUAL);
  }

  public List<Worksheet> sheets() {
    return sheets;
  }

  public List<DefinedName> names() {
    return names;
  }

  public List<ExcelTable> tables() {
    return tables;
  }

  /** The other workbooks, which formulas number from 1. */
  public List<LinkedBook.Source> links() {
    return links;
  }

  public Settings settings() {
    return settings;
  }

  /** The index of the sheet with this name, or −1. */
  public int sheetIndex(String name) {
    Integer index = sheetIndexes.get(name);
    return index != null ? index : sheetIndexes.getOrDefault(fold(name), -1);
  }

  /** What a name means on a sheet: the sheet's own name, or else the workbook's. */
  public Optional<DefinedName> name(String name, int sheet) {
    String folded = fold(name);
    DefinedName local = namesByKey.get(new NameKey(folded, sheet));
    return Optional.ofNullable(
        local != null ? local : namesByKey.get(new NameKey(folded, DefinedName.GLOBAL)));
  }

  public Optional<ExcelTable> table(String name) {
    return tables.stream().filter(table -> table.name().equalsIgnoreCase(name)).findFirst();
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
