package org.fieldready.template.fleet;

import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;

/** The loss by crop as a sentence, the costliest first. Crops of one name count as one. */
final class CropLosses {
  /** A formula for the sentence; blank if no crop loses anything. */
  static final String SENTENCE =
      "IF(INDEX([cropRanks.list],1)=\"\",\"\",SAY(byCrop,INDEX([cropRanks.list],ROWS([cropRanks.list]))))";

  private static final int MOST_SHOWN = 10;

  private CropLosses() {}

  static void layOut(Design design) {
    Page lists = design.hiddenPage("lists");
    lists
        .table("cropLosses", "crops")
        .when(
            "{crops.ok}=1",
            crops ->
                crops
                    .column("own", "SUMIF([operations.cropRow],{#},[plan.moneyLost])")
                    .column("all", "SUMIF([crops.namesake],{#},[own])"))
        .when("N({all})>=1", crops -> crops.column("score", "LN({all})-{#}/10^10"));
    lists
        .table("cropRanks", MOST_SHOWN)
        .rowOf(
            "crops",
            "crop",
            "IF({#}>COUNT([cropLosses.score]),0,MATCH(LARGE([cropLosses.score],{#}),[cropLosses.score],0))")
        .column("loss", "IF({crop}=0,0,{cropLosses.all@crop})")
        .column(
            "list",
            Format.TEXT,
            """
            IF({#}=1,"",{list^}) & IF({crop}=0, "", IF({#}=1,"","; ")&SAY(cropLoss,{crops.crop@crop},{loss}))\
            """);
  }
}
