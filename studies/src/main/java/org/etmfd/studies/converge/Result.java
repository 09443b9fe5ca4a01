package org.etmfd.studies.converge;

/**
 * One result, followed over the finest few grids.
 *
 * @param monitor the name of its table or map
 * @param peak the size of the curve or field that it is a part of
 * @param decisive whether the study waits for it
 * @param abscissa for a curve, where its values stand
 * @param sampled for a peak, what each grid recorded; the course is then that of the peak between
 *     the records
 */
@SuppressWarnings("ArrayRecordComponent") // Results are never compared.
record Result(
    String name,
    Form form,
    String monitor,
    String unit,
    Course course,
    double peak,
    boolean decisive,
    double[] abscissa,
    double[] sampled) {
  Result(
      String name,
      Form form,
      String monitor,
      String unit,
      Course course,
      double peak,
      boolean decisive,
      double[] abscissa) {
    this(name, form, monitor, unit, course, peak, decisive, abscissa, new double[0]);
  }

  /** What kind of thing a result is. */
  enum Form {
    /** A number of {@code summary.json}. */
    SCALAR,
    /** A number in a list, such as one resonance's Q. */
    ITEM,
    /** A column of a spectrum or a trace. */
    CURVE,
    /** A component of a map. */
    MAP
  }

  /** A result under this share of its peak is judged against the peak. */
  static final double SMALL = 0.1;

  int last() {
    return course.grids() - 1;
  }

  /** The number itself, or the size of a curve or map. */
  double value(int grid) {
    if (sampled.length > 0) {
      return sampled[grid];
    }
    return form == Form.SCALAR || form == Form.ITEM ? course.values(grid)[0] : course.size(grid);
  }

  double error(int grid) {
    return sampled.length == 0
        ? course.error(grid)
        : Math.hypot(course.error(grid), sampled[grid] - course.values(grid)[0]);
  }

  double relativeError(int grid) {
    return error(grid) == 0 ? 0 : error(grid) / Math.abs(value(grid));
  }

  /** Judges the result; one that the user asked for by name counts on its own terms. */
  Estimate.Status status(double tolerance, boolean asked, boolean counted) {
    double size = Math.abs(value(last()));
    double error = error(last());
    // Changes that do not shrink bound nothing, unless they are mere noise.
    double allowed = course.shrinks() ? tolerance : tolerance / 10;
    boolean enough = course.grids() >= Course.GRIDS;
    if (enough && error <= allowed * size) {
      return Estimate.Status.SETTLED;
    }
    if (!counted
        || Double.isNaN(size)
        || (!asked
            && (!decisive || (size < SMALL * peak && enough && error <= tolerance * peak)))) {
      return Estimate.Status.MINOR;
    }
    return course.vanishes()
        ? Estimate.Status.VANISHING
        : course.diverges() ? Estimate.Status.DIVERGING : Estimate.Status.UNSETTLED;
  }
}
