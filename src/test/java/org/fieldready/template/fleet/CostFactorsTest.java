package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.testing.Needs;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.TypedPlan;
import org.fieldready.testing.season.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A priced machine with no factors costs what one with its kind's published factors does. */
class CostFactorsTest {
  /** Other names for the kinds of the published table, in its order. */
  private static final List<String> NAMES =
      List.of(
          "трактор",
          "гусеничний трактор",
          "зернозбиральний комбайн",
          "причіпний комбайн",
          "кормозбиральний комбайн",
          "причіпний кормозбиральний комбайн",
          "дискова сівалка",
          "просапна сівалка",
          "обприскувач",
          "вентиляторний обприскувач",
          "розкидач добрив",
          "плуг",
          "глибокорозпушувач",
          "дискова борона",
          "лущильник",
          "культиватор",
          "міжрядний культиватор",
          "прес-підбирач",
          "великопаковий прес",
          "рулонний прес",
          "дискова косарка",
          "валкова жатка",
          "бурякозбиральний комбайн",
          "картоплезбиральний комбайн");

  @Test
  void eachKindIsKnownInBothLanguages(@TempDir Path folder) throws IOException {
    List<Row> kinds = Row.read(Needs.shared("data/asabe_repair_factors.csv"));
    List<String> machines = new ArrayList<>();
    List<String> models = new ArrayList<>();
    for (int i = 0; i < kinds.size(); i++) {
      Row kind = kinds.get(i);
      String resale = i < 2 ? "0.976,0.119,0.0019" : i == 2 ? "1.132,0.165,0.0079" : "0.9,0.1,0";
      String given = "given " + i;
      models.add("%s,1000,%s,%s,%s".formatted(given, kind.text("rf1"), kind.text("rf2"), resale));
      models.add(kind.text("machine") + ",1000,,,,,");
      models.add(NAMES.get(i) + ",1000,,,,,");
      for (String type : List.of(given, kind.text("machine"), NAMES.get(i))) {
        machines.add("M%s,%s,500,200,".formatted(machines.size(), type));
      }
    }
    TypedPlan plan =
        new TypedPlan(folder)
            .machines(machines.toArray(String[]::new))
            .table("models", "model,new price,rf1,rf2,c1,c2,c3", models.toArray(String[]::new));

    PublishedColumns results = plan.results();

    double[] costs = results.numbers("renewal_new");
    for (int i = 0; i < costs.length; i++) {
      assertThat(costs[i]).as(machines.get(i)).isCloseTo(costs[i - i % 3], within(1e-9));
    }
    assertThat(Results.of(plan.file()).column("Renewal", "Note").get(3 * 6 + 1))
        .asString()
        .contains("Resale assumed");
  }
}
