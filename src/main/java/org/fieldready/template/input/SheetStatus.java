package org.fieldready.template.input;

import java.util.List;
import org.fieldready.layout.ColumnBlock;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.layout.Sentence;
import org.fieldready.layout.Table;

/**
 * How an input table stands as a whole, and the line at the top of its sheet that says so.
 *
 * <p>The hidden table {@code idStatus} has the counts {@code rows}, {@code problems}, {@code
 * warnings} and {@code beyond}, and {@code lost}, a message if a column is out of its place.
 */
record SheetStatus(Design design, String id, Table sheet, List<InputField> fields) {
  /** The first message is quoted, since a row that someone inserted has no cell to show it. */
  private static final String LINE =
      """
      IF(STOPPED, STOP,
      IF({ID_Status.beyond}>0, SAY(status.beyond, {ID_Status.lastRow}),
      IF({ID_Status.problems}>0,
        SAY(status.problems, {ID_Status.problems}, {ID_Status.headerRow}+{ID_Status.first}, {ID_Status.message}),
      IF({ID_Status.warnings}>0,
        SAY(status.warnings, {ID_Status.warnings}, {ID_Status.headerRow}+{ID_Status.first}, {ID_Status.message}),
      IF({ID_Status.rows}=0, SAY(status.empty), SAY(status.fine, {ID_Status.rows}))))))\
      """;

  /** A formula for the message about the first of a table's labels that is not in place. */
  static String firstLost(String table, String key, String page) {
    return "IF(MIN([%1$s.inPlace])=1,\"\",SAY(%2$s,INDEX([%1$s.label],MATCH(0,[%1$s.inPlace],0)),SAY(page.%3$s)))"
        .formatted(table, key, page);
  }

  /** A formula for the row of the sheet that holds the labels. */
  String headerRow() {
    return "{" + id + "Status.headerRow}";
  }

  void layOut() {
    Page checks = design.hiddenPage("checks");
    checks
        .table(id + "Columns", fields.size())
        .rowByRow(
            "label",
            Format.TEXT,
            row -> Sentence.literal(fields.get(row - 1).label(design.words())))
        .rowByRow("column", Format.GENERAL, row -> "IFERROR(COLUMN(" + wholeColumn(row) + "),0)")
        .rowByRow("inPlace", Format.GENERAL, this::inPlace)
        .when("{inPlace}=1", found -> found.rowByRow("beyond", Format.GENERAL, this::beyond));
    checks
        .table(id + "Status", 1)
        .column("headerRow", "IFERROR(ROW(" + block(1).header() + "),1)")
        .column("lastRow", "{headerRow}+" + sheet.rows())
        .column("lost", firstLost(id + "Columns", "lost.column", id))
        .column("rows", own("SUM([ID_.used])"))
        .column("problems", own("{rows}-SUM([ID_.ok])"))
        .column("warnings", own("SUMPRODUCT(1*([ID_.message]<>\"\"))-{problems}"))
        .column("beyond", own("IF(STOPPED,0,SUM([ID_Columns.beyond]))"))
        .when("{problems}+{warnings}>0", this::quoteFirstMessage);
    design.page(id).status(id + "Sheet", own(LINE));
  }

  /** A column is in place if it follows the one before, and still has its label. */
  private String inPlace(int field) {
    return "IFERROR(IF(AND({column}>N({column^}),INDEX(%s,%s)={label}),1,0),0)"
        .formatted(wholeColumn(field), headerRow());
  }

  private void quoteFirstMessage(Table status) {
    status
        .rowOf(
            id,
            "first",
            own("IF({problems}>0,MATCH(\"?*\",[ID_.problem],0),MATCH(\"?*\",[ID_.message],0))"))
        .column("message", own("SUBSTITUTE({ID_.message@first},SAY(warning.sign)&\" \",\"\")"));
  }

  /** Each column is counted by itself, so that what stands in an inserted one is left out. */
  private String beyond(int field) {
    return own(
        "COUNTA(%1$s)-COUNTA(INDEX(%1$s,1):INDEX(%1$s,{ID_Status.lastRow}))"
            .formatted(wholeColumn(field)));
  }

  private String own(String formula) {
    return formula
        .replace("ID_", id)
        .replace("STOPPED", InputSheets.STOPPED)
        .replace("STOP", InputSheets.STOP);
  }

  private String wholeColumn(int field) {
    return block(field).wholeColumnsTo(block(field));
  }

  private ColumnBlock block(int field) {
    return sheet.block(fields.get(field - 1).id());
  }
}
