package org.etmfd.media.internal;

import static org.etmfd.media.internal.TokamakKeys.ADDED_DENSITY;
import static org.etmfd.media.internal.TokamakKeys.COCOS;
import static org.etmfd.media.internal.TokamakKeys.COLLISIONS;
import static org.etmfd.media.internal.TokamakKeys.DENSITY;
import static org.etmfd.media.internal.TokamakKeys.EDGE_DECAY;
import static org.etmfd.media.internal.TokamakKeys.EQUILIBRIUM;
import static org.etmfd.media.internal.TokamakKeys.FLUCTUATIONS;
import static org.etmfd.media.internal.TokamakKeys.HEIGHT;
import static org.etmfd.media.internal.TokamakKeys.IONS;

import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Units;

/** The medium {@code tokamak}. */
public final class TokamakPlugin extends Plugin<Medium> {
  public TokamakPlugin() {
    super(
        Kind.MEDIUM,
        "tokamak",
        "a cold plasma in a tokamak's equilibrium: x is R, y is Z and z is −φ",
        EQUILIBRIUM,
        DENSITY,
        EDGE_DECAY,
        FLUCTUATIONS,
        ADDED_DENSITY,
        COLLISIONS,
        IONS,
        COCOS,
        HEIGHT);
  }

  @Override
  public Medium create(Arguments in) {
    if (in.units() != Units.SI) {
      throw in.refusal(
          "",
          "an equilibrium is in metres and tesla, but the case is in natural units",
          "set units: si, or use cold-plasma with omega_p and omega_c");
    }
    Equilibrium equilibrium = read(in);
    Cocos cocos = convention(in, equilibrium);
    Geqdsk file = equilibrium.file();
    in.describe(
        EQUILIBRIUM,
        "%s; axis at %s m with B_φ = %s T; current %s MA; %s, %s"
            .formatted(
                extent(file.grid()),
                file.axis(),
                Numbers.brief(file.f()[0] / file.axis().x()),
                Numbers.brief(file.current() / 1e6),
                cocos,
                in.given(COCOS) ? "as given" : "by Ampère's law"));
    if (file.vacuumField() * file.f()[file.f().length - 1] < 0) {
      in.warn(
          EQUILIBRIUM,
          "the file's F = R B_φ and its vacuum field differ in sign; F is used",
          "check the field's direction, and if it is wrong, export the file anew");
    }
    Torus torus =
        new Torus(
            equilibrium,
            cocos,
            in.get(HEIGHT),
            in.dimensions() == 3,
            at -> offGrid(in, file.grid(), at));
    TokamakPlasma plasma = new TokamakPlasma(torus, in);
    new TokamakCheck(in, torus, plasma).run();
    return plasma;
  }

  private static Equilibrium read(Arguments in) {
    Geqdsk file = GeqdskReader.read(in.get(EQUILIBRIUM));
    try {
      return new Equilibrium(file);
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw in.refusal(EQUILIBRIUM, problem.message(), problem.remedy());
    }
  }

  private static Cocos convention(Arguments in, Equilibrium equilibrium) {
    double stated = equilibrium.file().current();
    double carried = equilibrium.fluxCurrent();
    Optional<Cocos> found = Cocos.carrying(carried, stated);
    if (!in.given(COCOS)) {
      return found.orElseThrow(
          () ->
              in.refusal(
                  EQUILIBRIUM,
                  "Ampère's law does not settle the sign and scale of ψ: the file states a current of %s A, but ψ carries %s A in COCOS 1"
                      .formatted(Numbers.brief(stated), Numbers.brief(carried)),
                  "give cocos, the convention of the code that wrote the file"));
    }
    Cocos given = new Cocos(in.get(COCOS));
    if (!given.exists()) {
      throw in.refusal(COCOS, "there is no COCOS " + given.number(), "give 1 to 8, or 11 to 18");
    }
    if (found.isPresent() && found.get().fluxFactor() != given.fluxFactor()) {
      in.warn(
          COCOS,
          "in this convention ψ carries %s A, but the file states %s A"
              .formatted(Numbers.brief(carried * given.fluxFactor()), Numbers.brief(stated)),
          "unless that is meant, remove the key: Ampère's law gives COCOS " + found.get().number());
    }
    return given;
  }

  private static String extent(Box grid) {
    return "R from %s to %s m, Z from %s to %s m"
        .formatted(
            Numbers.brief(grid.min().x()), Numbers.brief(grid.max().x()),
            Numbers.brief(grid.min().y()), Numbers.brief(grid.max().y()));
  }

  private static InputException offGrid(Arguments in, Box grid, Point at) {
    return in.refusal(
        EQUILIBRIUM,
        "its grid has %s, but the field is needed at R = %s m, Z = %s m"
            .formatted(extent(grid), Numbers.brief(at.x()), Numbers.brief(at.y())),
        "x is R and y is Z: keep the domain on the grid with domain.origin and domain.size, or give this medium to an object that lies within it");
  }
}
