package org.etmfd.internal.surface;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;

/** Says where no rule is good, and what cells would do. */
final class SurfaceAdvice {
  private final RuleChoice choice;
  private final Scene scene;
  private final WorkingBand band;
  private final Problems problems;

  /** Of an object's copies, only the first speaks. */
  private final Set<String> told = new HashSet<>();

  SurfaceAdvice(RuleChoice choice, Problems problems) {
    this.choice = choice;
    this.problems = problems;
    scene = choice.index().scene();
    band = choice.setting().band();
  }

  private String key(int owner) {
    return owner == CellSurvey.BACKGROUND ? "medium" : scene.objectKey(owner);
  }

  private String length(double value) {
    return Numbers.atMost(value) + scene.units().suffix("m");
  }

  void give(
      Function<SurfaceRule, Optional<Problem>> why, Narrows narrows, CriticalLayers critical) {
    for (OwnerSurvey owner : choice.owners()) {
      if (!owner.facets().isEmpty() && told.add(key(owner.owner()))) {
        Problems own = problems.under(key(owner.owner()));
        barred(owner, why, own);
        if (owner.gyrates()) {
          sharpMagnetised(owner, own);
        } else {
          thinness(owner, own);
        }
        skin(owner, own);
      }
    }
    told.clear();
    narrows
        .worst()
        .forEach(
            (owner, narrow) -> {
              if (told.add(key(owner))) {
                narrow(narrow, problems.under(key(owner)));
              }
            });
    criticalLayer(critical);
  }

  private void barred(
      OwnerSurvey owner, Function<SurfaceRule, Optional<Problem>> why, Problems own) {
    SurfaceRule best = choice.best(owner.owner());
    SurfaceRule taken = choice.rule(owner.owner());
    if (best == taken
        || (best == SurfaceRule.CONFORMAL && owner.facets().stream().allMatch(this::onNodes))) {
      return;
    }
    why.apply(best)
        .ifPresent(
            reason -> {
              if (choice.stated(owner.owner())) {
                own.error("surface", best.key() + " " + reason.message(), reason.remedy());
              } else {
                own.warning(
                    "",
                    "its surface gets the rule "
                        + taken.key()
                        + ", of first order, since "
                        + best.key()
                        + " "
                        + reason.message(),
                    reason.remedy() + "; or accept this with surface: " + taken.key());
              }
            });
  }

  private void sharpMagnetised(OwnerSurvey owner, Problems own) {
    if (choice.stated(owner.owner()) || scene.grid().polarization() == Polarization.TM) {
      return;
    }
    if (owner.curved() && owner.negative()) {
      own.warning(
          "",
          "this magnetised medium has a sharp, curved surface and ε < 0 in the band, so its absorption and surface waves can be off by tens of percent",
          "let its density fall to zero over five cells or more, by a formula; or accept this with surface: average, and check with etmfd converge");
    } else {
      own.note(
          "",
          "at the sharp surface of a magnetised medium the order is 1, or 2 if the field and the waves are normal to it");
    }
  }

  private boolean onNodes(Facet facet) {
    return facet
        .alongGrid()
        .filter(
            axis -> {
              double place =
                  (facet.at().get(axis) - scene.grid().bounds().min().get(axis))
                      / scene.grid().spacing(axis);
              return Math.abs(place - Math.rint(place)) < 1e-6;
            })
        .isPresent();
  }

  private void thinness(OwnerSurvey owner, Problems own) {
    SurfaceRule rule = choice.rule(owner.owner());
    boolean conductor = rule == SurfaceRule.STAIRCASE || rule == SurfaceRule.SHEET;
    boolean metal =
        choice.metal(owner.owner())
            && scene.grid().polarization() != Polarization.TM
            && (rule == SurfaceRule.MIDPOINT || rule == SurfaceRule.AVERAGE);
    if (!owner.curved() || !(conductor || metal) || choice.stated(owner.owner())) {
      return;
    }
    double needed = conductor ? RuleChoice.THICK : choice.thin();
    double cells = owner.thickness(owner.material(), 0.5, needed);
    if (cells < needed) {
      own.warning(
          "",
          "this curved "
              + (conductor ? "conductor" : "metal")
              + " is "
              + Numbers.brief(cells)
              + " cells thick, so "
              + (rule == SurfaceRule.SHEET
                  ? "it is a staircased pec sheet, which absorbs and passes nothing"
                  : conductor
                      ? "it is staircased"
                          + (cells < Math.sqrt(choice.setting().varying().size())
                              ? ", and may leak"
                              : "")
                      : "its absorption and resonances can be off by tens of percent, or more"),
          "use cells no larger than "
              + length(cells * owner.cellAcross() / needed)
              + "; or accept this with surface: "
              + rule.key());
    }
  }

  private void skin(OwnerSurvey owner, Problems own) {
    SurfaceRule rule = choice.rule(owner.owner());
    double opacity = owner.opacity();
    if (rule == SurfaceRule.SHEET || (opacity <= 0.5 && rule != SurfaceRule.LOSSY_WALL)) {
      return;
    }
    double skin = owner.cellAcross() / opacity;
    String frequency = Numbers.brief(band.middle() / (2 * Math.PI)) + scene.units().suffix("Hz");
    if (rule == SurfaceRule.LOSSY_WALL && band.high() > 1.02 * band.low()) {
      own.note(
          "",
          "its wall has the impedance of the frequency "
              + frequency
              + "; at f, a conductor's loss is off by the root of that over f");
    }
    if (rule == SurfaceRule.LOSSY_WALL && opacity < 0.5) {
      own.warning(
          "surface",
          "the skin depth at the frequency "
              + frequency
              + " is "
              + Numbers.brief(1 / opacity)
              + " cells, far too deep for a lossy wall",
          "leave this out");
      return;
    }
    boolean film =
        rule == SurfaceRule.AVERAGE && owner.thickness(owner.material(), 0.9, 1) * opacity < 0.5;
    if (rule == SurfaceRule.LOSSY_WALL ? opacity < 2 : !film) {
      own.warning(
          "",
          "the skin depth at the frequency "
              + frequency
              + " is "
              + Numbers.brief(1 / opacity)
              + " cells, so "
              + (rule == SurfaceRule.LOSSY_WALL
                  ? "its absorption can be off by 10 %"
                  : "what it absorbs or lets through can be off by "
                      + (opacity < 1 ? "10 % or more" : "a large factor")),
          "use cells no larger than "
              + length(skin / 2)
              + (opacity > 1 && rule != SurfaceRule.LOSSY_WALL
                  ? "; or, for a lossy wall, make it 2 cells and 5 skin depths thick throughout the band"
                  : ""));
    }
  }

  private void narrow(Narrows.Narrow narrow, Problems own) {
    String effect = ", where absorption and resonances can be off by tens of percent";
    if (narrow.wedge()) {
      own.warning(
          "",
          "at "
              + narrow.at()
              + " the metal has a sharp "
              + (narrow.gap() ? "crevice" : "tip")
              + effect,
          "round it off to a width of "
              + length(choice.thin() * choice.index().cell())
              + " or more; no cell size resolves a sharp one");
    } else {
      own.warning(
          "",
          "at "
              + narrow.at()
              + (narrow.gap() ? " a gap in the metal is " : " the metal is ")
              + Numbers.brief(narrow.cells())
              + " cells wide"
              + effect,
          "use cells no larger than "
              + length(0.95 * narrow.width() / (narrow.gap() ? 1.5 : choice.thin())));
    }
  }

  private void criticalLayer(CriticalLayers critical) {
    if (critical.wanted() > CriticalLayers.MOST) {
      String key =
          critical.owner() == CellSurvey.BACKGROUND ? "medium" : key(critical.owner()) + ".medium";
      problems.warning(
          key,
          "ε passes zero in the band, in a layer too thin for these cells, so a false echo comes after the time "
              + Numbers.brief(2 * Math.PI * CriticalLayers.MOST / critical.largestStep())
              + scene.units().suffix("s"),
          "give a collision rate of at least "
              + Numbers.brief(1.01 * critical.largestStep() / 16)
              + scene.units().suffix("1/s")
              + ", or end the run by "
              + Numbers.atMost(5 * CriticalLayers.MOST / critical.largestStep())
              + scene.units().suffix("s"));
    }
  }
}
