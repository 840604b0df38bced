package org.fieldready.template.fleet.season;

import java.util.List;
import org.fieldready.layout.Table;

/**
 * How fast each rig gets on, with its machines aged by their earlier operations. A machine's {@code
 * drag} is its repair hours per operating hour in that operation.
 */
final class CrewPaces {
  private static final List<String> SIDES = List.of("lead", "partner");

  private CrewPaces() {}

  static void layOut(Table steps, Table crew) {
    steps
        .when("N({rate})>0")
        .column("area", "{operations.area@row}")
        .column("operatingHours", "{area}/{rate}");
    crew.when("{step}<>\"\"").column("hours", "IF({lead}=0,0,N({steps.operatingHours@step}))");
    age(crew);
    crew.when("{step}<>\"\"")
        .column("group", "IF({isNew}=0,IF({lead}=0,0,{steps.group@step}),0)")
        .column("partnerGroup", "IF({partner}=0,0,{machines.group@partner})")
        .column(
            "leadDrag",
            """
            IF({hours}=0, 0, IF({isNew}=1, %s, %s))\
            """
                .formatted(dragWhenNew("like", "lead"), drag("lead")))
        .column("partnerDrag", "IF({partner}*{hours}=0,0,%s)".formatted(drag("partner")));
    steps
        // One step from this guess gives FLEET_DURATION to about six digits.
        .column(
            "hours",
            """
            {area}/SUMPRODUCT([crew.rate@crewFirst:lastRig]
              / (1+[crew.leadDrag@crewFirst:lastRig]+[crew.partnerDrag@crewFirst:lastRig]))\
            """)
        .column("output", "SUM([crew.output@crewFirst:lastRig])")
        .column("headStart", "SUM([crew.headStart@crewFirst:lastRig])")
        .column("variance", "SUM([crew.variance@crewFirst:lastRig])");
    pace(crew);
    gains(crew);
  }

  /** A machine's last use is twice that row of the crew, plus 1 if it was the partner there. */
  private static void age(Table crew) {
    crew.when("N({lead})>0").column("farmFirst", "{steps.farmCrew@step}");
    for (String side : SIDES) {
      crew.when("N({%s})>0".formatted(side))
          .column(
              side + "Use",
              """
              SUMPRODUCT(MAX(([number@farmFirst:number]<{first}) * (
                ([lead@farmFirst:number]={%1$s})*2*[number@farmFirst:number]
                + ([partner@farmFirst:number]={%1$s})*(2*[number@farmFirst:number]+1))))\
              """
                  .formatted(side));
    }
    for (String side : SIDES) {
      crew.when("N({%s})>0".formatted(side))
          .column(
              side + "Worked",
              """
              {hours}+IF({%1$sUse}=0, 0,
                INDEX([leadWorked:partnerWorked^], INT({%1$sUse}/2)+1, MOD({%1$sUse},2)+1))\
              """
                  .formatted(side));
    }
  }

  private static void pace(Table crew) {
    crew.when("N({hours})>0")
        .column(
            "wear",
            """
            IF({isNew}=1, {condition.modelA2@like}, {condition.a2@lead}+IF({partner}=0,0,{condition.a2@partner}))\
            """)
        .column("slowness", "1+{leadDrag}+{partnerDrag}-{wear}*{hours}")
        .column("up", "2/({slowness}+SQRT({slowness}^2+4*{wear}*{steps.hours@step}))")
        .when("N({group})*N({hours})>0")
        .column("output", "{rate}*{up}")
        .column(
            "memory",
            """
            {up}*IF({partnerDrag}=0, {condition.mttr@lead},
              ({leadDrag}*{condition.mttr@lead}+{partnerDrag}*{condition.mttr@partner})/({leadDrag}+{partnerDrag}))\
            """)
        .column("headStart", "({rate}-{output})*{memory}*(1-EXP(-{steps.hours@step}/{memory}))")
        .column("variance", "2*{output}*({rate}-{output})*{memory}");
  }

  /** The output that a rig gains if one of its machines is repaired faster, or is renewed. */
  private static void gains(Table crew) {
    for (String side : SIDES) {
      crew.when("IF({output}=\"\",FALSE,{%s}>0)".formatted(side))
          .column(side + "Faster", gain("{" + side + "Drag}/2"))
          .column(
              side + "Renewed",
              "IF({machines.isWorst@%s}=0,0,%s)"
                  .formatted(side, gain("{" + side + "Drag}-(" + dragWhenNew(side, side) + ")")));
    }
  }

  private static String gain(String dragRemoved) {
    return "{rate}/MAX(1,1/{up}-(%s))-{output}".formatted(dragRemoved);
  }

  private static String drag(String side) {
    return "{condition.a1@%1$s}+{condition.a2@%1$s}*(2*({machines.meter@%1$s}+{%1$sWorked})-{hours})"
        .formatted(side);
  }

  private static String dragWhenNew(String machine, String side) {
    return "{condition.modelA1@%1$s}+{condition.modelA2@%1$s}*(2*{%2$sWorked}-{hours})"
        .formatted(machine, side);
  }
}
