package org.fieldready.template.input;

import java.util.List;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Sentence;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Words;

/** The sheet of a template's single inputs. Formulas know each as {@code settings.field}. */
public final class Settings {
  /** A formula for the number of settings to correct. */
  public static final String PROBLEM_COUNT = "{settings.problems}";

  private final List<InputField> fields;
  private final List<Entry> entries;
  private final Design design;

  /** {@code entries} has one for each field, in their order. */
  Settings(Design design, RecordType type, List<Entry> entries) {
    this.fields = type.fields().stream().map(field -> new InputField(type, field)).toList();
    this.entries = entries;
    this.design = design;
    Words words = design.words();
    Table sheet =
        design
            .page(type.id())
            .title(words.get("page.settings"))
            .remark(words.get("note.settings"))
            .mainTable("settingsSheet", fields.size());
    sheet.values(
        "setting",
        Format.TEXT,
        fields.stream().map(field -> new Text(field.label(words))).toList());
    sheet.input("value", Format.GENERAL, List.of());
    Table copy = design.hiddenPage("copies").table(type.id(), 1);
    for (int row = 0; row < fields.size(); row++) {
      InputField field = fields.get(row);
      sheet
          .inputAt(
              row, field.id(), field.format(), field.typed(entries.get(row).get(field.id()), words))
          .validate(field.validation(words));
      copy.column(field.id(), field.copyOf("{settingsSheet." + field.id() + "}"));
    }
    sheet.values(
        "meaning",
        Format.MESSAGE,
        fields.stream().map(field -> new Text(field.help(words))).toList());
    check(sheet);
    copy.column(
        "problems",
        "SUMPRODUCT(1*([settingRows.problem]<>\"\"))+IF(" + InputSheets.STOPPED + ",1,0)");
    design
        .hiddenPage("checks")
        .table("settingsStatus", 1)
        .column(
            "warnings", "SUMPRODUCT(([settingRows.problem]=\"\")*([settingRows.message]<>\"\"))")
        .column("lost", SheetStatus.firstLost("settingRows", "lost.setting", "settings"));
    design.publish("input_settings", sheet.block("setting").header());
  }

  private void check(Table sheet) {
    Words words = design.words();
    String labels = sheet.block("setting").wholeColumnsTo(sheet.block("setting"));
    design
        .hiddenPage("checks")
        .table("settingRows", "settingsSheet")
        .rowByRow("label", Format.TEXT, row -> Sentence.literal(fields.get(row - 1).label(words)))
        .rowByRow(
            "inPlace",
            Format.GENERAL,
            row ->
                "IFERROR(IF(INDEX(%s,ROW({settingsSheet.%s}))={label},1,0),0)"
                    .formatted(labels, fields.get(row - 1).id()))
        .rowByRow("problem", Format.TEXT, row -> fields.get(row - 1).problem(words))
        .rowByRow(
            "message",
            Format.TEXT,
            row ->
                "IF({problem}=\"\","
                    + Rule.firstBroken(fields.get(row - 1).warning().stream().toList(), words)
                    + ",{problem})");
    sheet
        .column("check", Format.MESSAGE, "{settingRows.message}")
        .block("check")
        .markByMessage("{check}");
  }

  /** Reports what is wrong with the imported settings. */
  void report(Words english, Remarks remarks) {
    new Findings(entries, design.values("settingRows.message"), design.words(), english)
        .reportWarnings(
            fields.stream().flatMap(field -> field.warning().stream()).toList(), remarks);
    for (int row = 0; row < fields.size(); row++) {
      fields.get(row).check(entries.get(row), english, remarks);
    }
  }
}
