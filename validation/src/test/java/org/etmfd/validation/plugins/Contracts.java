package org.etmfd.validation.plugins;

import org.etmfd.space.SpatialScheme;
import org.etmfd.testkit.IntegratorContract;
import org.etmfd.testkit.SchemeContract;
import org.etmfd.time.TimeIntegrator;

/** The contracts, on given parts. */
final class Contracts {
  private Contracts() {}

  abstract static class OfIntegrator extends IntegratorContract {
    private final TimeIntegrator integrator;
    private final int order;

    OfIntegrator(TimeIntegrator integrator, int order) {
      this.integrator = integrator;
      this.order = order;
    }

    @Override
    protected TimeIntegrator integrator() {
      return integrator;
    }

    @Override
    protected int order() {
      return order;
    }
  }

  abstract static class OfScheme extends SchemeContract {
    private final SpatialScheme scheme;
    private final int order;

    OfScheme(SpatialScheme scheme, int order) {
      this.scheme = scheme;
      this.order = order;
    }

    @Override
    protected SpatialScheme scheme() {
      return scheme;
    }

    @Override
    protected int order() {
      return order;
    }
  }
}
