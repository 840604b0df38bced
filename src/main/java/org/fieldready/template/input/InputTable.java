package org.fieldready.template.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.layout.ColumnBlock;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Words;

/**
 * An input table on its own sheet, with a message beside each row that has a problem.
 *
 * <p>Its hidden copy has the table's id, a column for each field, and these: {@code used} (1 if the
 * row holds anything), {@code fault} (the number of the first field that is wrong in itself, or a
 * blank), {@code problem} (the message) and {@code ok} (1 if it is used and has no problem). {@link
 * SheetStatus} counts them.
 */
public final class InputTable {
  private static final int NARROW = 12;
  private static final int WIDE = 36;
  private static final int CHECK_WIDTH = 80;
  private static final String FAULT = "{fault}";

  /** Holds in the rows that have anything in them. */
  public static final String USED = "{used}=1";

  /** Holds in the rows whose values are each in order by themselves. */
  public static final String SOUND = "AND({used}=1,{fault}=\"\")";

  private final Design design;
  private final Words words;
  private final String id;
  private final List<InputField> fields;
  private final List<Entry> entries;

  /** What a row is called by. It stays in view, and takes the colour of the row's message. */
  private final String nameField;

  private final Table sheet;
  private final Table copy;
  private final SheetStatus status;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> faultsOfInput = new ArrayList<>();
  private final List<Rule> warnings = new ArrayList<>();
  private String earlierProblem = FAULT;

  InputTable(
      Design design,
      RecordType type,
      List<Entry> entries,
      int rows,
      List<Field> awaited,
      Blanks blanks) {
    this.design = design;
    this.words = design.words();
    this.id = type.id();
    this.fields = type.fields().stream().map(field -> new InputField(type, field)).toList();
    this.entries = entries;
    nameField =
        type.fields().stream()
            .filter(field -> field.need() != Field.Need.IMPLIED)
            .findFirst()
            .orElseThrow()
            .id();
    sheet =
        design
            .page(id)
            .titleApart(words.get("page." + id), words.get("note." + id))
            .mainTable(id + "Sheet", rows);
    fields.forEach(this::addColumn);
    design.publish("input_" + id, first().header());
    copy = design.hiddenPage("copies").table(id, id + "Sheet");
    status = new SheetStatus(design, id, sheet, fields);
    String row = status.headerRow() + "+{#}";
    copy.column(
        "line",
        "IF(%s,0,IF(COUNTA(INDEX(%s,%3$s,0))=0,0,%3$s))"
            .formatted(InputSheets.STOPPED, wholeColumns(), row));
    FieldCopies copies = new FieldCopies(sheet, copy, fields, blanks);
    copies.add();
    String isImplied =
        blanks.impliesRow().isEmpty()
            ? "0"
            : "IF({#}=1,IF(AND(MAX([line])=0,%s),1,0),0)".formatted(blanks.impliesRow());
    copy.column(
        "used",
        awaited.stream()
            .map(field -> "{" + blanks.typed(field.id()) + "}")
            .collect(joining("&", "IF(", "=\"\"," + isImplied + ",1)")));
    copy.when(USED, used -> used.column("fault", copies.firstFaultyField()));
  }

  /** The hidden copy, for further columns. */
  public Table copy() {
    return copy;
  }

  /** Offers a drop-down in a field's cells. */
  public InputTable offer(String field, Validation.Allowed choices) {
    fields.stream()
        .filter(found -> found.id().equals(field))
        .forEach(found -> sheet.block(field).validate(found.validation(choices, words)));
    return this;
  }

  /**
   * A row is wrong where the condition holds. The message is the wording for {@code problem.key}.
   */
  public InputTable reject(String field, String key, String condition) {
    hold(field, key, condition);
    faultsOfInput.add(rules.get(rules.size() - 1));
    return this;
  }

  /**
   * A row gets no results where the condition holds, for a cause that lies elsewhere; an import
   * goes on.
   */
  public InputTable hold(String field, String key, String condition) {
    rules.add(new Rule(field, condition, language -> language.get("problem." + key)));
    return this;
  }

  /** The rules that follow do not apply where the condition holds. */
  public InputTable exempt(String condition) {
    rules.add(new Rule("", condition, language -> ""));
    return this;
  }

  /**
   * Gives the copy two columns in the rows where the condition holds: {@code key}, by which a
   * field's name is found, and {@code first}, the first row that has the same name.
   */
  public InputTable keyBy(String field, String condition) {
    copy.when(
        condition,
        rows ->
            rows.column("key", Keys.of("{" + field + "}"))
                .rowOf(id, "first", Keys.find("{key}", "key")));
    return this;
  }

  /**
   * Rejects a name that stands twice in the {@linkplain #keyBy keyed} field, in the wording for
   * {@code problem.fieldTwice}, and warns of names that only look the same.
   */
  public InputTable requireUnique(String field) {
    return rejectRepeats(field, field + "Twice", "first").warnOfLookAlikes(field, "key", "first");
  }

  /** Rejects the rows whose number in a column of the copy also stands in another row. */
  public InputTable rejectRepeats(String field, String key, String column) {
    return reject(field, key, "COUNTIF([" + column + "],{" + column + "})>1");
  }

  /** A remark that stops nothing. The message is the wording for {@code warning.key}. */
  public InputTable warn(String field, String key, String condition) {
    return warn(field, key, condition, "");
  }

  /** The same, with a formula for the text that follows the message. */
  public InputTable warn(String field, String key, String condition, String detail) {
    warnings.add(
        new Rule(field, condition, language -> language.get("warning." + key), detail).asWarning());
    return this;
  }

  /**
   * Warns of names that differ only in Latin and Cyrillic letters that look alike. The copy gains
   * the column {@code fieldLook}.
   *
   * @param key the column of the field's keys
   * @param first the column with the number of the first row that has the same key
   */
  public InputTable warnOfLookAlikes(String field, String key, String first) {
    String look = field + "Look";
    copy.when("{" + first + "}={#}", firsts -> firsts.column(look, Keys.lookOf("{" + key + "}")));
    return warn(
        field, "lookAlike", "IF({%1$s}=\"\",FALSE,COUNTIF([%1$s],{%1$s})>1)".formatted(look));
  }

  /** Where a name was not found, rejects it as a look-alike if it is one of a column of looks. */
  public InputTable rejectLookAlike(String field, String isUnknown, String looks) {
    String look = Keys.lookOf(Keys.of("{" + field + "}"));
    return reject(
        field, "lookAlike", "IF(" + isUnknown + "," + Keys.find(look, looks) + ">0,FALSE)");
  }

  /** Adds a column that is 1 in the rows that keep the rules so far, for later rules to read. */
  public InputTable settle(String name) {
    addProblem(name + "Problem", "FirstRules");
    earlierProblem = "{" + name + "Problem}";
    copy.column(name, "IF(" + earlierProblem + "=\"\",{used},0)");
    return this;
  }

  /** Adds the columns that follow from the rules, once all are declared. */
  public void finish() {
    fields.forEach(field -> field.warning().ifPresent(warnings::add));
    addProblem("problem", "Rules");
    copy.column("ok", "IF({problem}=\"\",{used},0)")
        .column(
            "message",
            "IF({ok}=1,"
                + new RowMessages(design, id).firstBroken("Warnings", warnings)
                + ",{problem})");
    sheet
        .column(
            "check",
            Format.MESSAGE,
            "IFERROR(INDEX([%s.message],ROW()-%s),SAY(status.rowBeyond))"
                .formatted(id, status.headerRow()))
        .width(CHECK_WIDTH)
        .filtered();
    for (String marked : List.of(nameField, "check")) {
      sheet.block(marked).markByMessage("{check}");
    }
    status.layOut();
  }

  /** A formula for the number of things to correct on this sheet. */
  public String problemCount() {
    return "{" + id + "Status.problems}+{" + id + "Status.beyond}";
  }

  /** Reports what is wrong with the imported records, once the design is calculated. */
  void report(Words english, Remarks remarks) {
    entries.forEach(entry -> fields.forEach(field -> field.check(entry, english, remarks)));
    Findings findings = new Findings(entries, design.values(id + ".message"), words, english);
    findings.reportProblems(faultsOfInput, remarks);
    findings.reportWarnings(warnings, remarks);
  }

  /** Adds a column with the row's earlier problem, or else with its first by the rules since. */
  private void addProblem(String column, String stage) {
    RowMessages messages = new RowMessages(design, id);
    String said =
        earlierProblem.equals(FAULT)
            ? messages.complaint(
                fields, "INDEX({%s:%s},1,{fault})".formatted(fields.get(0).id(), lastField().id()))
            : earlierProblem;
    String problem =
        "IF(%s=\"\",%s,%s)".formatted(earlierProblem, messages.firstBroken(stage, rules), said);
    copy.when(USED, used -> used.column(column, problem));
    rules.clear();
  }

  private void addColumn(InputField field) {
    sheet
        .input(
            field.id(),
            field.format(),
            entries.stream().map(entry -> field.typed(entry.get(field.id()), words)).toList())
        .labelled(field.label(words));
    sheet.block(field.id()).validate(field.validation(words));
    if (field.field().quantity() == Quantity.LANGUAGE) {
      sheet.width(NARROW);
    }
    if (field.id().equals("operation") || field.field().quantity() == Quantity.NAMES) {
      sheet.atLeastAsWideAs(WIDE);
    }
    if (field.id().equals(nameField)) {
      sheet.frozen();
    }
  }

  private ColumnBlock first() {
    return sheet.block(fields.get(0).id());
  }

  String wholeColumns() {
    return first().wholeColumnsTo(sheet.block(lastField().id()));
  }

  private InputField lastField() {
    return fields.get(fields.size() - 1);
  }
}
