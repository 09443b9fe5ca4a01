package org.etmfd.internal.kernel;

import java.util.Objects;
import java.util.Optional;
import org.etmfd.internal.layout.VmOptions;
import org.jspecify.annotations.Nullable;

/** Finds out once what this JVM can run. */
public final class KernelChoice {
  /** Without the instruction, Math.fma is a thousand times slower than a product and a sum. */
  static final boolean HAS_FMA = VmOptions.value("UseFMA").map(Boolean::parseBoolean).orElse(false);

  public static final Kernels SCALAR = new ScalarKernels();

  private KernelChoice() {}

  /** Why the vector kernels cannot run here, if they cannot. */
  public static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Java was started without --add-modules jdk.incubator.vector");
    }
    if (!HAS_FMA) {
      return Optional.of("this processor or JVM has no fused multiply-add");
    }
    return Loaded.VECTOR == null
        ? Optional.of("this JVM has no usable vectors of doubles")
        : Optional.empty();
  }

  /** The vector kernels, or the scalar ones if there is an {@link #obstacle}. */
  public static Kernels fastest() {
    return obstacle().isPresent() ? SCALAR : Objects.requireNonNull(Loaded.VECTOR);
  }

  /** Loads the vector class by name, since it links only where the incubator module is present. */
  private static final class Loaded {
    static final @Nullable Kernels VECTOR = load();

    private static @Nullable Kernels load() {
      try {
        return Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
            .asSubclass(Kernels.class)
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError unusable) {
        return null;
      }
    }
  }
}
