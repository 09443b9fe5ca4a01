package org.etmfd.internal.plan;

import java.util.List;
import java.util.Optional;
import org.etmfd.internal.source.Excitation;
import org.etmfd.math.Precision;
import org.etmfd.model.Case;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.RunLength;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.CurrentElement;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;

/** What the monitors of one case see of it. */
record CaseSurroundings(
    Case theCase, Optional<Scene> reference, Excitation excitation, Optional<RunLength> length)
    implements Surroundings {
  CaseSurroundings(Case theCase, Optional<Scene> reference, Excitation excitation) {
    this(theCase, reference, excitation, Optional.empty());
  }

  @Override
  public Scene scene() {
    return theCase.scene();
  }

  @Override
  public boolean referenceMediumStated() {
    return theCase.referenceMedium().isPresent();
  }

  @Override
  public List<Source> sources() {
    return theCase.sources();
  }

  @Override
  public List<CurrentElement> elements(Current current) {
    return excitation.elements(current);
  }

  @Override
  public List<Waveform> waveforms() {
    return excitation.waveforms();
  }

  @Override
  public List<Monitor> monitors() {
    return theCase.monitors();
  }

  @Override
  public boolean leavesCharge() {
    return excitation.leavesCharge();
  }

  @Override
  public Precision precision() {
    return theCase.precision();
  }
}
