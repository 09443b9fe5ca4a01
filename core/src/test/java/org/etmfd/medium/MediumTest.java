package org.etmfd.medium;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etmfd.units.Band;
import org.junit.jupiter.api.Test;

class MediumTest {
  private static final Band BAND = new Band(1, 2);

  @Test
  void aConductorWithABandIsStillAConductor() {
    Medium banded = Medium.PEC.validOver(new Band(3, 4)).validOver(BAND);
    assertThat(banded.perfectConductor()).isTrue();
    assertThat(banded.uniform()).isTrue();
    assertThat(banded.validBand()).contains(BAND);
  }

  /** Fails when {@link Medium} gains a method that {@link BandedMedium} does not pass on. */
  @Test
  void everyQuestionButTheBandReachesTheModel() throws ReflectiveOperationException {
    List<Method> asked = new ArrayList<>();
    Medium model =
        (Medium)
            Proxy.newProxyInstance(
                Medium.class.getClassLoader(),
                new Class<?>[] {Medium.class},
                (proxy, method, arguments) -> {
                  asked.add(method);
                  return zero(method.getReturnType());
                });
    for (Method method : Medium.class.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers()) && !method.getName().equals("validBand")) {
        asked.clear();
        method.invoke(
            new BandedMedium(model, BAND),
            Arrays.stream(method.getParameterTypes()).map(MediumTest::zero).toArray());
        assertThat(asked).containsExactly(method);
      }
    }
  }

  private static Object zero(Class<?> type) {
    return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
  }
}
