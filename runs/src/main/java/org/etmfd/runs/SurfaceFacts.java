package org.etmfd.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.solver.Plan;

/** What a plan does at surfaces, as rows of a label and a text. */
public final class SurfaceFacts {
  private SurfaceFacts() {}

  /** Returns the objects under each rule, any cut of the step, and any critical layer. */
  public static List<List<String>> of(Plan plan) {
    Scene scene = plan.theCase().scene();
    List<SurfaceRule> rules = plan.surfaceRules();
    Map<SurfaceRule, Set<String>> objects = new LinkedHashMap<>();
    for (int o = 0; o < rules.size(); o++) {
      objects
          .computeIfAbsent(rules.get(o), unused -> new LinkedHashSet<>())
          .add(scene.objectKey(o));
    }
    List<List<String>> rows = new ArrayList<>();
    objects.forEach((rule, keys) -> rows.add(List.of("surface of " + list(keys), rule.key())));
    if (plan.surfaceStepShare() < 0.999) {
      rows.add(
          List.of(
              "step at surfaces",
              "their rules allow "
                  + Numbers.toDigits(plan.surfaceStepShare(), 2)
                  + " of the usual Δt"));
    }
    if (plan.criticalLayers() > 1) {
      rows.add(List.of("critical layer", plan.criticalLayers() + " systems along each edge there"));
    }
    return rows;
  }

  private static String list(Set<String> keys) {
    int shown = 4;
    return keys.stream().limit(shown).collect(Collectors.joining(", "))
        + (keys.size() > shown ? " and " + (keys.size() - shown) + " more" : "");
  }
}
