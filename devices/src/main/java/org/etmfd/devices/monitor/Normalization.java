package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Recording;
import org.etmfd.scene.Scene;

/** Divides a flux by that of the reference run, where the ratio means something. */
final class Normalization {
  /** A net flux under this share of what the fields could carry is only a remainder of errors. */
  private static final double CANCELLED = 1e-2;

  /** A ratio beyond this is more than the error of a usable grid. */
  private static final double ABOVE_ONE = 1.005;

  private final Flux flux;
  private final Recording recording;
  private final Box region;
  private final Surface incident;

  Normalization(Flux flux, Recording recording) {
    this.flux = flux;
    this.recording = recording;
    region = flux.incidentRegion(recording.surroundings());
    incident =
        new Surface(
            Face.of(recording.scene(), region),
            recording.reference(),
            null,
            flux.request().frequencies().size());
  }

  List<Channel> channels() {
    return incident.channels();
  }

  /** Returns the ratios; NaN where the reference has no flux. */
  double[] ratios(double[] own, DoublePredicate excited) {
    List<Double> frequencies = flux.request().frequencies();
    boolean plane = isPlane(flux.region());
    double[] ratios = new double[own.length];
    List<Double> still = new ArrayList<>();
    int highest = -1;
    for (int f = 0; f < own.length; f++) {
      double reference = incident.flux(f);
      if (!(Math.abs(reference) > CANCELLED * possibleFlux(f))) {
        still.add(frequencies.get(f));
        ratios[f] = Double.NaN;
        continue;
      }
      // A reflected wave, or one round a bend, need not run the way of the incident one.
      if (flux.request().has(SpectrumOption.SCATTERED) || (plane && flux.incident().isPresent())) {
        ratios[f] = Math.abs(own[f] / reference);
      } else {
        ratios[f] = own[f] / (flux.incident().isPresent() ? Math.abs(reference) : reference);
      }
      if (plane
          && ratios[f] > (highest < 0 ? ABOVE_ONE : ratios[highest])
          && excited.test(frequencies.get(f))) {
        highest = f;
      }
    }
    if (!still.isEmpty()) {
      warnOfNoFlux(still);
    }
    if (highest >= 0) {
      recording
          .problems()
          .warning(
              key(),
              "the ratio is "
                  + Numbers.brief(ratios[highest])
                  + " at the frequency "
                  + Numbers.brief(frequencies.get(highest))
                  + ", but no passive device transmits or reflects more than 1",
              "mend any other warning first. The ratio is to the reference run: to leave a substrate or a graded background out of that,"
                  + " remove reference: true, or state reference: {medium: vacuum}. A lens, or a mirror near a current, can rightly give more than 1;"
                  + " else use smaller cells");
    }
    return ratios;
  }

  private void warnOfNoFlux(List<Double> frequencies) {
    recording
        .problems()
        .warning(
            key(),
            "in the reference run next to no net flux passes here at "
                + Spectra.describe(frequencies)
                + ", so there is no ratio",
            isPlane(region)
                ? "the reference must carry the wave past this monitor: end the domain with a pml and make a mirror an object,"
                    + " state reference: {medium: vacuum}, or divide by another monitor with incident: NAME"
                : "for a cross-section, use harmonic and divide by the plane wave's intensity; or divide by a plane's flux with incident: NAME");
  }

  private String key() {
    return flux.incident().isPresent() ? "incident" : "normalize";
  }

  private boolean isPlane(Box box) {
    return !Regions.flatAxes(box, recording.scene().grid()).isEmpty();
  }

  /**
   * Through a box, what goes in and out; through a plane, what its E and B could carry in the mode
   * that they are most like.
   */
  private double possibleFlux(int f) {
    Scene scene = recording.reference().scene();
    Point center = Regions.clip(region, scene.interior(), scene.grid()).center();
    if (!isPlane(region) || scene.mediumAt(center).perfectConductor()) {
      return incident.grossFlux(f);
    }
    Point normal = Point.ZERO.with(Regions.flatAxes(region, scene.grid()).get(0), 1);
    return Refraction.indices(
            scene.mediumAt(center).at(center),
            flux.request().frequencies().get(f),
            normal,
            scene.grid())
        .stream()
        .mapToDouble(
            index -> incident.travellingFlux(f, scene.units().speedOfLight() / index.abs()))
        .min()
        .orElseThrow();
  }
}
