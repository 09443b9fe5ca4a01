/** Runs sweeps on Apache Spark. Start at {@link org.etmfd.spark.SparkProvider}. */
@NullMarked
package org.etmfd.spark;

import org.jspecify.annotations.NullMarked;
