package org.fieldready.records.mapping;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a mapping can say, besides which column is which. */
public enum Setting {
  TABLE(".+", "log"),
  ENCODING("[\\w.:-]+", "windows-1250"),
  DATES("(day|month)[ -]first", "month first, or day first"),
  DECIMAL_MARK("comma|point", "comma, or point"),
  JOB_TYPES(".+", "Breakdown; Accident"),
  STATUSES(".+", "Closed; Invoiced"),
  METER_REPLACED("(.+?) *; *(\\d+(?:[.,]\\d\\d?)?)", "Heron 1; 1800"),
  ROW_ORDER("any", "any"),
  LOG_ENDS("early", "early"),
  WORKING_DAY(
      "([01]?\\d|2[0-3])(?::([0-5]\\d))? *[-–] *([01]?\\d|2[0-4])(?::([0-5]\\d))?", "8:00-20:00"),
  SEASON_MONTHS("(0?[1-9]|1[0-2]) *[-–] *(0?[1-9]|1[0-2])", "4-10"),
  RAIN_LIMIT("(?=.*[1-9])(\\d+(?:[.,]\\d+)?)(?: ?mm)?", "2"),
  RAIN_BEFORE("(?=.*[1-9])(\\d+(?:[.,]\\d+)?)(?: ?mm)?", "8"),
  FLAGS("none", "none"),
  RAIN_UNIT("mm|cm|tenths|inches", "mm, cm, tenths, or inches"),
  TEMPERATURE_UNIT("°?[CF]|K|tenths", "C, F, K, or tenths");

  private final Pattern form;
  private final String example;

  Setting(String form, String example) {
    this.form = Pattern.compile(form, Pattern.CASE_INSENSITIVE);
    this.example = example;
  }

  static Optional<Setting> named(String key) {
    return Arrays.stream(values()).filter(setting -> setting.key().equals(key)).findFirst();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  String example() {
    return example;
  }

  Matcher match(String value) {
    return form.matcher(value);
  }
}
