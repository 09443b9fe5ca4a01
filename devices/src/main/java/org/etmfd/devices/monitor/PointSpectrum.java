package org.etmfd.devices.monitor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.etmfd.devices.internal.harmonic.Signal;
import org.etmfd.devices.internal.region.CurvedSurfaces;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.RunLength;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/** The complex fields at one point against frequency. */
record PointSpectrum(String name, Point at, Components fields, SpectrumRequest request)
    implements Monitor {
  @Override
  public Optional<Box> extent() {
    return Optional.of(Box.at(at));
  }

  @Override
  public void check(Scene scene, Problems problems) {
    fields.check(scene, problems);
    request.check(scene, problems);
    Probe.checkPlace(scene, at, problems);
    CurvedSurfaces.check("at", at, fields.on(scene.grid()), scene, problems);
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    request.checkSources(waveforms, problems);
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    request.checkSurroundings(surroundings, problems);
    if (!needsReference()) {
      NearSheets.check("at", Box.at(at), surroundings, problems);
    }
  }

  @Override
  public List<Double> frequencies() {
    return request.frequencies();
  }

  @Override
  public boolean needsReference() {
    return request.needsReference();
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    int count = fields.on(surroundings.scene().grid()).size();
    long held =
        Trace.BYTES
            + request.bytes(Collections.nCopies(count, Lattice.at(at)).stream(), surroundings);
    long passing = 0;
    if (surroundings.length().isPresent() && !SteadyState.suits(surroundings.waveforms())) {
      RunLength run = surroundings.length().get();
      double interval = (double) Spectra.interval(request, false, run.highestFrequency(), run.dt());
      double samples = run.steps() / interval;
      held += (long) (count * Signal.bytes(samples));
      passing =
          DenseSpectrum.bytes(
              samples, (request.highest() - frequencies().get(0)) * interval * run.dt());
    }
    return new MonitorMemory(held, passing, count * (needsReference() ? 2 : 1));
  }

  @Override
  public Recorder open(Recording recording) {
    return new PointRecorder(this, recording);
  }
}
