package org.etmfd.devices.internal.plugin;

import java.util.function.DoubleUnaryOperator;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;

/** The waveforms that a formula gives. */
public final class WaveformPlugins {
  private WaveformPlugins() {}

  private static Parameter<Double> frequency(String help) {
    return Parameter.number("frequency", Dimension.FREQUENCY, help).above(0);
  }

  /** Declares {@code gaussian}. */
  public static final class GaussianPlugin extends Plugin<Waveform> {
    private static final Parameter<Double> FREQUENCY = frequency("f, the centre frequency");
    private static final Parameter<Double> BANDWIDTH =
        Parameter.number(
                "bandwidth",
                Dimension.BANDWIDTH,
                "b, the inverse of the pulse's width in time (Meep's fwidth)")
            .above(0)
            .togetherWith(FREQUENCY);
    private static final Parameter<Band> BAND =
        Parameter.band(
                "band",
                "the frequencies or wavelengths to cover; the spectrum falls to a quarter at both ends")
            .insteadOf(FREQUENCY);

    public GaussianPlugin() {
      super(
          Kind.WAVEFORM,
          "gaussian",
          "the pulse exp(-(b(t - t0))^2/2) sin(2 pi f (t - t0)), with t0 = 6/b",
          FREQUENCY,
          BANDWIDTH,
          BAND);
    }

    @Override
    public Waveform create(Arguments in) {
      return in.find(BAND)
          .map(Waveforms::covering)
          .orElseGet(() -> Waveforms.gaussian(in.get(FREQUENCY), in.get(BANDWIDTH)));
    }
  }

  /** Declares {@code ricker}. */
  public static final class RickerPlugin extends Plugin<Waveform> {
    private static final Parameter<Double> FREQUENCY = frequency("f, where the spectrum peaks");

    public RickerPlugin() {
      super(
          Kind.WAVEFORM,
          "ricker",
          "the pulse (1 - 2a) exp(-a), with a = (pi f (t - 1.5/f))^2",
          FREQUENCY);
    }

    @Override
    public Waveform create(Arguments in) {
      return Waveforms.ricker(in.get(FREQUENCY));
    }
  }

  /** Declares {@code continuous}. */
  public static final class ContinuousPlugin extends Plugin<Waveform> {
    private static final Parameter<Double> FREQUENCY = frequency("f, the frequency");
    private static final Parameter<Double> RISE =
        Parameter.number(
                "rise", Dimension.TIME, "the time to reach full amplitude; five periods by default")
            .above(0)
            .optional();
    private static final Parameter<Double> PHASE =
        Parameter.number("phase", Dimension.ANGLE, "the phase at t = 0").orElse(0);

    public ContinuousPlugin() {
      super(
          Kind.WAVEFORM,
          "continuous",
          "the wave sin(2 pi f t + phase), switched on smoothly",
          FREQUENCY,
          RISE,
          PHASE);
    }

    @Override
    public Waveform create(Arguments in) {
      return Waveforms.continuous(
          in.get(FREQUENCY), in.find(RISE).orElse(5 / in.get(FREQUENCY)), in.get(PHASE));
    }
  }

  /** Declares {@code formula}. */
  public static final class FormulaPlugin extends Plugin<Waveform> {
    private static final Parameter<DoubleUnaryOperator> VALUE =
        Parameter.timeFormula("value", Dimension.NUMBER, "a formula of t");
    private static final Parameter<Double> END =
        Parameter.number(
                "end", Dimension.TIME, "the time after which it is zero; by default it stays on")
            .above(0)
            .optional();
    private static final Parameter<Double> FREQUENCY =
        frequency("the one frequency at which a formula without an end settles").insteadOf(END);

    public FormulaPlugin() {
      super(Kind.WAVEFORM, "formula", "any function of time, from t = 0 on", VALUE, END, FREQUENCY);
    }

    @Override
    public Waveform create(Arguments in) {
      double end = in.find(END).orElse(Double.POSITIVE_INFINITY);
      return in.find(FREQUENCY)
          .map(f -> Waveforms.formula(in.get(VALUE), end, new Band(f, f)))
          .orElseGet(() -> Waveforms.formula(in.get(VALUE), end));
    }
  }
}
