package org.example;

import org.etmfd.testkit.IntegratorContract;
import org.etmfd.time.TimeIntegrator;

class PadeTest extends IntegratorContract {
  @Override
  protected TimeIntegrator integrator() {
    return create("pade");
  }

  @Override
  protected int order() {
    return 4;
  }
}
