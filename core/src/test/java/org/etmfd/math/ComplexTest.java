package org.etmfd.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexTest {
  private static void assertClose(Complex actual, org.hipparchus.complex.Complex expected) {
    assertThat(actual.minus(new Complex(expected.getReal(), expected.getImaginary())).abs())
        .isLessThanOrEqualTo(1e-14 * expected.norm());
  }

  @Test
  void agreesWithHipparchusInEveryQuadrant() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Complex a = new Complex(3 * random.nextGaussian(), 3 * random.nextGaussian());
      Complex b = new Complex(random.nextGaussian(), random.nextGaussian());
      var ha = new org.hipparchus.complex.Complex(a.re(), a.im());
      var hb = new org.hipparchus.complex.Complex(b.re(), b.im());
      assertClose(a.plus(b), ha.add(hb));
      assertClose(a.minus(b), ha.subtract(hb));
      assertClose(a.times(b), ha.multiply(hb));
      assertClose(a.over(b), ha.divide(hb));
      assertClose(a.conjugate(), ha.conjugate());
      assertClose(a.exp(), ha.exp());
      assertClose(a.log(), ha.log());
      assertClose(a.sqrt(), ha.sqrt());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void dividesWhereTheSquaredModulusIsOutOfRange(double scale) {
    Complex quotient = new Complex(scale, 7 * scale).over(new Complex(3 * scale, scale));
    assertThat(quotient.minus(new Complex(1, 2)).abs()).isLessThan(1e-15);
  }

  @Test
  void theRootOfANegativeNumberDecays() {
    assertThat(Complex.of(-4).sqrt().minus(new Complex(0, 2)).abs()).isLessThan(1e-15);
    assertThat(Complex.of(0).sqrt().abs()).isZero();
  }
}
