package org.fieldready.template.fleet;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.Blanks;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The Crops sheet, from which operations take the area, yield and price that they leave blank. */
final class CropInputs {
  /** More tonnes a hectare than any grain or oilseed gives. */
  private static final int HIGHEST_GRAIN_YIELD = 16;

  /** Parts of the names of the crops that give more. */
  private static final List<String> HEAVY_CROPS =
      List.of(
          "beet", "potato", "silage", "forage", "veget", "tomato", "onion", "carrot", "cabbage",
          "cane", "буряк", "картопл", "силос", "сінаж", "зелен", "овоч", "томат", "цибул", "моркв",
          "капуст");

  private CropInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable crops =
        builder.input(
            FleetTables.CROPS,
            Capacity.of(builder, FleetTables.CROPS),
            Blanks.of(Map.of("farm", FarmInputs.SOLE_FARM)));
    crops.copy().when(InputTable.USED, CropInputs::identify);
    FarmInputs.requireFarm(crops)
        .rejectRepeats("crop", "cropTwice", "first")
        .warn("yield", "centners", isInCentners("{yield}", "{crop}"))
        .finish();
  }

  /** A condition that holds where a yield is too high for the crop that a text names. */
  static String isInCentners(String yield, String text) {
    return HEAVY_CROPS.stream()
        .map(part -> "FIND(\"%s\",LOWER(%s))".formatted(part, text))
        .collect(
            joining(",", "IF(N(%s)>%s,COUNT(".formatted(yield, HIGHEST_GRAIN_YIELD), ")=0,FALSE)"));
  }

  private static void identify(Table crops) {
    crops
        .rowOf("farms", "farmId", FarmInputs.FIND_FARM)
        .column("name", Keys.of("{crop}"))
        .column("key", "{farmId}&\"|\"&{name}")
        .rowOf("crops", "first", Keys.find("{key}", "key"))
        .rowOf("crops", "namesake", Keys.find("{name}", "name"));
  }
}
