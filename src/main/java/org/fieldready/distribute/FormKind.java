package org.fieldready.distribute;

import java.io.IOException;

/** The forms that a farm can be sent. */
public enum FormKind {
  /** For the records of a season that is over. */
  SEASON("_form.xlsx"),
  /** For a week of a season that is under way. */
  PROGRESS("_progress.xlsx");

  final String fileEnding;

  FormKind(String fileEnding) {
    this.fileEnding = fileEnding;
  }

  byte[] blankFor(Farm farm) throws IOException {
    return this == SEASON ? InputForm.of(farm) : ProgressForm.of(farm);
  }
}
