package org.etmfd.internal.kernel;

import java.util.Objects;
import java.util.Optional;
import org.etmfd.internal.layout.VmOptions;
import org.etmfd.math.Precision;
import org.jspecify.annotations.Nullable;

/** Finds out once what this JVM can run. */
public final class KernelChoice {
  /** Without the instruction, Math.fma is a thousand times slower than a product and a sum. */
  static final boolean HAS_FMA = VmOptions.value("UseFMA").map(Boolean::parseBoolean).orElse(false);

  private static final DoubleLoops SCALAR = new ScalarDoubleLoops();

  private KernelChoice() {}

  /** Why the vector kernels cannot run here, if they cannot. */
  public static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Java was started without --add-modules jdk.incubator.vector");
    }
    if (!HAS_FMA) {
      return Optional.of("this processor or JVM has no fused multiply-add");
    }
    return Loaded.DOUBLES == null
        ? Optional.of("this JVM has no usable vectors of doubles")
        : Optional.empty();
  }

  /**
   * The vector loops if they are wanted and there is no {@link #obstacle}; else the scalar ones.
   */
  public static DoubleLoops loops(boolean vector) {
    return !vector || obstacle().isPresent() ? SCALAR : Objects.requireNonNull(Loaded.DOUBLES);
  }

  /** The same in a precision. */
  public static Kernels of(Precision precision, boolean vector) {
    if (precision == Precision.DOUBLE) {
      return new DoubleKernels(loops(vector));
    }
    return new FloatKernels(
        !vector || obstacle().isPresent()
            ? new ScalarFloatLoops()
            : Objects.requireNonNull(load("VectorFloatLoops", FloatLoops.class)));
  }

  private static final class Loaded {
    static final @Nullable DoubleLoops DOUBLES = load("VectorDoubleLoops", DoubleLoops.class);
  }

  /** Loads a vector class by name, since it links only where the incubator module is present. */
  private static <T> @Nullable T load(String name, Class<T> type) {
    try {
      return Class.forName(Kernels.class.getPackageName() + "." + name)
          .asSubclass(type)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return null;
    }
  }
}
